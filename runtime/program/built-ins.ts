import type { ArgsError } from "../errors/errors.js";
import { argsArgument } from "../fields/argument.js";
import { argsPrintHelp } from "../help/layout.js";
import { argsManDate, argsManPage } from "../manual/man-page.js";
import { argsPathOf } from "../parse/levels.js";
import type { ArgsArgument, ArgsFeature } from "../parse/table.js";
import { argsPeek } from "../words/cursor.js";

/** An option that does something in place of parsing. */
export function argsAction(
  names: string[],
  help: string,
  take: ArgsArgument["take"],
): ArgsArgument {
  return argsArgument({ names, help, required: false }, { read: String }, { flags: names, take });
}

/** The option that prints help. Its short name prints only first paragraphs. */
export function argsHelpOption(...names: string[]): ArgsArgument {
  return argsAction(names, "Print help.", (parse, { name }) => argsPrintHelp(parse, name === "-h"));
}

/** The option that prints the version. */
export function argsVersionOption(names: string[], version: () => unknown): ArgsArgument {
  const option = argsAction(names, "Print the version.", (parse) => {
    parse.printout = { kind: "print", reason: "version", text: `${String(version())}\n` };
  });
  return Object.assign(option, { version });
}

/** Marks a name of a built-in option as one that a collector of unknown options may have. */
export function argsYielding(name: string, option: ArgsArgument): ArgsArgument {
  return Object.assign(option, { yields: name });
}

/** The option that prints the man page. */
export function argsManOption(): ArgsArgument {
  return argsAction(["--man"], "Print the man page.", (parse) => {
    parse.printout = {
      kind: "print",
      reason: "man",
      text: argsManPage(parse.program, argsManDate(parse.options.env)),
    };
  });
}

/** Lets the program's own function rewrite the help of a command, and of those below that have none. */
export function argsHelpFunction(
  rewrite: (text: string, commandPath: string[]) => string,
): ArgsFeature {
  const feature: ArgsFeature & { isHelpFunction: true } = {
    isHelpFunction: true,
    conclude({ features, level }, outcome) {
      const isInnermost = features.filter((each) => "isHelpFunction" in each).at(-1) === feature;
      if (isInnermost && outcome.kind === "print" && outcome.reason === "help") {
        outcome.text = rewrite(outcome.text, argsPathOf(level));
      }
    },
  };
  return feature;
}

/** Prints a command's help if no word follows it. */
export function argsHelpWhenEmpty(): ArgsFeature {
  return {
    start(parse) {
      if (argsPeek(parse.words) === undefined && parse.errors.length === 0) argsPrintHelp(parse);
    },
  };
}

/** A function of the program's that may reword the errors, or change their exit code. */
export type ArgsErrorHandler = (failure: {
  errors: ArgsError[];
  text: string;
}) => { text?: string | undefined; exitCode?: number | undefined } | undefined | void;

/** Shows the errors to the program's own function before they are printed. */
export function argsErrorFunction(handle: ArgsErrorHandler): ArgsFeature {
  return {
    conclude({ options }, outcome) {
      if (outcome.kind !== "error" || !options.terminal) return;
      const { text = outcome.text, exitCode } =
        handle({ errors: outcome.errors, text: outcome.text }) ?? {};
      // The system keeps eight bits, which would turn 256 into success.
      const isSound =
        exitCode === undefined || (Number.isInteger(exitCode) && exitCode >= 0 && exitCode < 256);
      Object.assign(outcome, { text, exitCode: isSound ? exitCode : 1 });
    },
  };
}
