import type { ArgsInheritable } from "../parse/levels.js";
import type { ArgsTag } from "../parse/table.js";
import { argsIsFlagOnly } from "./flags.js";
import { argsWarn } from "./remarks.js";

/** Gives an argument further names, which help and completion leave out. */
export function argsHiddenNames(...hidden: string[]): ArgsTag {
  return (argument) => {
    const isFlag = argsIsFlagOnly(argument);
    argument.names = [...argument.names, ...hidden];
    if (isFlag) argument.flags = argument.names;
  };
}

/** Keeps an argument's earlier names working, with a warning. */
export function argsRenamedFrom(...former: string[]): ArgsTag {
  return (argument) => {
    const { take } = argument;
    argsHiddenNames(...former)(argument);
    argument.take = (parse, use) => {
      if (former.includes(use.name))
        argsWarn(parse, `${use.name} has been renamed; use ${argument.label}`);
      take(parse, use);
    };
  };
}

/** Keeps an option from the commands below its own. */
export function argsLocal(argument: ArgsInheritable): void {
  argument.isLocal = true;
}
