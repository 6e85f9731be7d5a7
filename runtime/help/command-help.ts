import { argsVisibleCommands, type ArgsBranch, type ArgsCommandRow } from "../parse/levels.js";
import { argsFindOption } from "../parse/recognise.js";
import type {
  ArgsArgument,
  ArgsHelpEntry,
  ArgsLevel,
  ArgsParse,
  ArgsSections,
} from "../parse/table.js";
import { argsHelpEntry } from "./entries.js";

/** `deprecated`, with the spec's advice if it gives any. */
export function argsDeprecationNote(advice: string): string {
  return advice ? `deprecated: ${advice}` : "deprecated";
}

/** A command as its parent's help lists it. */
export function argsCommandEntry({
  names,
  table,
  deprecated,
  isDefault,
}: ArgsCommandRow): ArgsHelpEntry {
  const [help = ""] = table().help?.split("\n") ?? [];
  const notes = deprecated === undefined ? [] : [argsDeprecationNote(deprecated)];
  return { term: names.join(", "), help, notes: isDefault ? [...notes, "default"] : notes };
}

/** Some sections, with a level's commands before them. */
export function argsWithCommands(level: ArgsLevel, sections: ArgsSections): ArgsSections {
  const all: ArgsSections = new Map([["Commands", []]]);
  const add = (heading: string, entries: ArgsHelpEntry[]) =>
    all.set(heading, [...(all.get(heading) ?? []), ...entries]);
  for (const row of argsVisibleCommands(level))
    add(row.group ?? "Commands", [argsCommandEntry(row)]);
  for (const [heading, entries] of sections) add(heading, entries);
  return all;
}

/** Entries for the visible ones of some arguments, by the names that still reach them at a level. */
export function argsEntriesAt(level: ArgsLevel, list: ArgsArgument[]): ArgsHelpEntry[] {
  return list.flatMap((argument) => {
    const { row } = argument;
    const names = row.names.filter((name) => argsFindOption(level, name)?.argument === argument);
    return !row.hidden && (row.positional || names.length > 0)
      ? [argsHelpEntry(argument, names)]
      : [];
  });
}

/** The help of a program with commands: they come first, and what a command inherits comes last. */
export function argsExplainCommands(
  { level, program }: ArgsParse,
  own: ArgsSections,
): ArgsSections {
  const sections = argsWithCommands(level, own);

  // Of the built-in options, a command lists only the first, which is help.
  const builtIns = level.parents.length > 0 ? program.builtIns.slice(0, 1) : program.builtIns;
  const isOwn = (entry: ArgsHelpEntry) => !program.builtIns.some((each) => each === entry.argument);
  sections.set("Options", [
    ...(sections.get("Options") ?? []).filter(isOwn),
    ...argsEntriesAt(level, builtIns),
  ]);

  const inherited = argsEntriesAt(
    level,
    level.parents.flatMap(({ command }) => command.fields.arguments),
  );
  const hasPositionals = inherited.some(({ argument }) => argument?.row.positional);
  return sections.set(hasPositionals ? "Global arguments" : "Global options", inherited);
}

/** What a command's own help says if it is deprecated. */
export function argsDeprecationWarning({ row }: ArgsBranch): string {
  if (row?.deprecated === undefined) return "";
  return row.deprecated ? `Deprecated: ${row.deprecated}` : "Deprecated.";
}

/** A command's help text, with a warning if it is deprecated. */
export function argsCommandHelp(level: ArgsBranch): string {
  return [level.command.help, argsDeprecationWarning(level)].filter(Boolean).join("\n\n");
}
