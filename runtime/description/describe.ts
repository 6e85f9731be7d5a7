import { argsFieldsIn, argsIsArgument } from "../parse/inspect.js";
import {
  argsIsCommandSet,
  argsPathOf,
  type ArgsBranch,
  type ArgsCommandRow,
} from "../parse/levels.js";
import type { ArgsArgument, ArgsCommand, ArgsField } from "../parse/table.js";
import { argsJsonText } from "./json-text.js";
import { argsDescribeRow } from "./rows.js";

/** The facts of a description that the rows keep inside their functions. */
export type ArgsSupplement = {
  settings: object;
  /** By their words, and those of their arguments by their labels. */
  commands: Record<string, { arguments?: Record<string, object>; [fact: string]: unknown }>;
};

/** The keys of some labels in a supplement. A label that alternatives share gets a number. */
export function argsSupplementKeys(labels: string[]): string[] {
  const counts = new Map<string, number>();
  return labels.map((label) => {
    const count = (counts.get(label) ?? 0) + 1;
    counts.set(label, count);
    return count === 1 ? label : `${label} (${count})`;
  });
}

/** The visible arguments in a field, each with its own key in the result. */
export function argsVisibleByKey(field: ArgsField, key = ""): [string, ArgsArgument][] {
  if (argsIsArgument(field)) return field.row.hidden ? [] : [[key, field]];
  return (field.parts ?? []).flatMap(([inner, part]) => argsVisibleByKey(part, inner));
}

/** The description of a command and of the visible ones below it. The program has no row. */
export function argsDescribeCommand(
  supplement: ArgsSupplement,
  path: string[],
  { help, examples, fields }: ArgsCommand,
  row?: ArgsCommandRow,
): object {
  function factsOf<T>(table: Record<string, T>, key: string): T | undefined {
    return Object.hasOwn(table, key) ? table[key] : undefined;
  }
  const { arguments: own = {}, ...facts } = factsOf(supplement.commands, path.join(" ")) ?? {};
  const describe = (arePositionals: boolean) => {
    const list = argsVisibleByKey(fields).filter(
      ([, argument]) => (argument.row.positional !== undefined) === arePositionals,
    );
    const keys = argsSupplementKeys(list.map(([, { label }]) => label));
    return list.map(([field, argument], index) => ({
      ...argsDescribeRow(argument, field),
      ...factsOf(own, keys[index] ?? ""),
    }));
  };
  const below = argsFieldsIn(fields).find(argsIsCommandSet)?.rows ?? [];
  return {
    names: row?.names ?? [],
    help,
    examples,
    deprecated: row?.deprecated,
    isDefault: row?.isDefault,
    options: describe(false),
    positionals: describe(true),
    ...facts,
    commands: below
      .filter(({ hidden }) => !hidden)
      .map((each) => argsDescribeCommand(supplement, [...path, each.names[0]], each.table(), each)),
  };
}

/** Makes the help option print a command's description when its value is `json`. */
export function argsHelpJson(option: ArgsArgument, supplement: ArgsSupplement): ArgsArgument {
  const { take, row } = option;
  row.help = "Print help, or with =json a description for programs.";
  option.take = (parse, use) => {
    if (use.text?.toLowerCase() !== "json") return take(parse, use);
    const level: ArgsBranch = parse.level;
    const path = argsPathOf(level);
    const description = {
      version: 1,
      name: parse.program.name,
      path: path.length > 0 ? path : undefined,
      settings: supplement.settings,
      ...argsDescribeCommand(supplement, path, level.command, level.row),
    };
    const text = `${argsJsonText(description)}\n`;
    parse.printout = { kind: "print", reason: "help", text };
    // A help function is for people, and what it makes of this text would not be JSON.
    parse.features.push({ conclude: (_, outcome) => void Object.assign(outcome, { text }) });
  };
  return option;
}
