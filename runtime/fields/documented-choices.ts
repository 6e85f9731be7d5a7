import { argsEscape, argsLegible } from "../errors/wording.js";
import { argsDeprecationNote } from "../help/command-help.js";
import { argsWatch, argsWordingOf } from "../parse/inspect.js";
import { argsFindNamed, type ArgsNamedValue, type ArgsNamingType } from "../values/choices.js";
import type { ArgsCompoundType } from "../values/compound.js";
import { argsWarn } from "./remarks.js";
import type { ArgsSwitched } from "./switches.js";

/** A line of long help for one choice, if there is something to say about it. */
export function argsChoiceDetail(names: string[], { help, deprecated }: ArgsNamedValue): string[] {
  const notes = deprecated === undefined ? [] : [`[${argsDeprecationNote(deprecated)}]`];
  const text = [help ?? [], notes].flat().join(" ");
  return text || names.length > 1
    ? [`- ${argsEscape(names.map(argsLegible).join(", "))}${text && `: ${text}`}`]
    : [];
}

/** Explains an argument's choices in its long help, and warns of a deprecated one that is typed. */
export function argsDocumentedChoices(argument: ArgsSwitched): void {
  const { take, switches, label } = argument;
  const type: ArgsCompoundType = argument.type;
  const parts: ArgsNamingType[] = type.parts ?? [type];
  const rows = parts.flatMap(({ named = [] }) => named);

  const namesOf = ({ names }: ArgsNamedValue) =>
    switches ? argument.row.names.filter((name) => switches.get(name) === names[0]) : names;
  const details = rows.flatMap((row) => (row.hidden ? [] : argsChoiceDetail(namesOf(row), row)));
  (argsWordingOf(argument).details ??= []).push(...details);

  const typed: string[] = [];
  argsWatch(argument, (item) => typed.push(...[item].flat()));
  argument.take = (parse, use) => {
    take(parse, use);
    for (const text of typed.splice(0)) {
      const { deprecated } = argsFindNamed(rows, text) ?? {};
      const subject = switches
        ? use.name
        : `${"isSecret" in argument ? "this value" : `'${text}'`} for ${label}`;
      if (deprecated !== undefined)
        argsWarn(parse, `${subject} is ${argsDeprecationNote(deprecated)}`);
    }
  };
}
