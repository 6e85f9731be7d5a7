import { argsBare } from "../errors/suggest.js";
import { argsMustBeGiven } from "../parse/resolve.js";
import type { ArgsArgument, ArgsField, ArgsLevel } from "../parse/table.js";

/** What stands for an argument's value: `<integer>`. */
export function argsPlaceholder({ row, type, label }: ArgsArgument): string {
  return row.positional ?? row.valueName ?? `<${type.name ?? argsBare(label)}>`;
}

/** An argument as it is typed, by some of its names: `-o, --out <string>` or `[files]...`. */
export function argsTerm(argument: ArgsArgument, names: string[]): string {
  const { row, label, wording } = argument;
  const dots = argument.add ? "..." : "";
  if (!row.positional) {
    const value = argument.flags ? "" : ` ${argsPlaceholder(argument)}${dots}`;
    return wording?.term?.(names) ?? names.join(", ") + value;
  }
  return (argsMustBeGiven(argument) ? label : `[${label.replace(/^<(\S*)>$/, "$1")}]`) + dots;
}

/** What an argument adds to a usage line. */
export function argsArgumentUsage(argument: ArgsArgument, withOptions: boolean): string[] {
  const isShown = argument.row.positional || (withOptions && argsMustBeGiven(argument));
  return isShown && !argument.row.hidden ? [argsTerm(argument, [argument.label])] : [];
}

/** What some fields add to a usage line: the options first, and then the positionals. */
export function argsFieldsUsage(fields: ArgsField[], withOptions: boolean): string[] {
  const rank = (field: ArgsField) =>
    Math.max(
      0,
      ...field.arguments.map(({ row, wording }) => wording?.usageRank ?? (row.positional ? 1 : 0)),
    );
  return fields.sort((a, b) => rank(a) - rank(b)).flatMap((field) => field.usage(withOptions));
}

/** A level's usage line, in phrases that should not be broken. */
export function argsUsagePhrases(level: ArgsLevel): string[] {
  const mostOptions = 6; // More than this would bury the rest of the line.
  const phrases = [...level.parents, level].flatMap((each) => {
    const { fields } = each.command;
    const required = fields.arguments.filter(
      (argument) => argsMustBeGiven(argument) && !argument.row.positional,
    );
    const own =
      required.length > mostOptions
        ? ["<required options>", ...fields.usage(false)]
        : fields.usage(true);
    return each === level ? [each.name, "[options]", ...own] : [each.name, ...own];
  });
  return level.usageEnd ? [...phrases, level.usageEnd] : phrases;
}
