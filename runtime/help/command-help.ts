import {
  argsBuiltIns,
  argsDefaultLevels,
  argsLevelsTo,
  argsRowsOf,
  argsVisibleCommands,
} from "../parse/levels.js";
import { argsFindOption } from "../parse/recognise.js";
import type { ArgsLevel, ArgsLine, ArgsRow } from "../parse/table.js";
import { argsSectionsOf, type ArgsSections } from "./entries.js";

/** A level's commands and then some rows, under their headings. */
export function argsWithCommands(level: ArgsLevel, rows: ArgsRow[]): ArgsSections {
  const sections: ArgsSections = new Map([["Commands", []]]);
  const add = (heading: string, more: ArgsRow[]) =>
    sections.set(heading, [...(sections.get(heading) ?? []), ...more]);
  for (const { names, table, notes = [], group = "Commands" } of argsVisibleCommands(level))
    add(group, [{ names, notes, help: table().help?.split("\n")[0] ?? "" }]);
  for (const [heading, own] of argsSectionsOf(rows)) add(heading, own);
  return sections;
}

/** The visible ones of some rows, by the names that still reach them at a level. */
export function argsRowsAt(level: ArgsLevel, rows: ArgsRow[]): ArgsRow[] {
  return rows.flatMap((row) => {
    const names = row.names.filter((name) => argsFindOption(level, name)?.row === row);
    if (row.hidden || (!row.positional && names.length === 0)) return [];
    // In a term, a comma and a space come before each name but the first.
    const isLost = (name: string) => row.names.includes(name) && !names.includes(name);
    const drop = (piece: string, name: string) => (isLost(name) ? "" : piece);
    const term =
      row.term && `, ${row.term}`.replace(/, (-.*?)(?=[ ,[]|\.\.\.|$)/g, drop).replace(/^, /, "");
    return { ...row, names, ...(term && { term }) };
  });
}

/** What help lists: commands first, and what is inherited last. `reach` has the names that work. */
export function argsCommandSections(
  { level }: ArgsLine,
  reach = (_: ArgsLevel, rows: ArgsRow[]) => rows.filter((row) => !row.hidden),
): ArgsSections {
  // Of the built-in options, a command lists only the first, which is help.
  const builtIns = argsBuiltIns(level).slice(0, level.parent ? 1 : undefined);
  const own = [...argsRowsOf(level.table), ...reach(level, builtIns)];
  const above = argsLevelsTo(level.parent).flatMap(({ table }) => argsRowsOf(table));
  const [sections, inherited] = [argsWithCommands(level, own), reach(level, above)];
  const heading = inherited.some((row) => row.positional) ? "Global arguments" : "Global options";
  return sections.set(heading, inherited);
}

/** Adds the arguments of the default command to the help of its parent. */
export function argsWithDefaultCommand({ level }: ArgsLine, sections: ArgsSections): ArgsSections {
  const all = [...sections];
  const inherited = all.splice(-1);
  for (const { command, table } of argsDefaultLevels(level)) {
    if (command?.hidden || !command?.names[0]) break;
    const own = [...argsSectionsOf(argsRowsOf(table)).values()].flat();
    all.push([`Arguments of the default command, ${command.names[0]}`, own]);
  }
  return new Map([...all, ...inherited]);
}
