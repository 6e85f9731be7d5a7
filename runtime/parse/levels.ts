import { argsStart } from "./line.js";
import type { ArgsCommand, ArgsLevel, ArgsLine, ArgsRow, ArgsTable } from "./table.js";

/** The rows of a table, without the options that print something. */
export function argsRowsOf({ rows }: ArgsTable): ArgsRow[] {
  return Object.values(rows).filter((row) => !row.prints);
}

/** The options that print something in place of parsing. Help is the first. */
export function argsBuiltIns({ root }: ArgsLevel): ArgsRow[] {
  return Object.values(root.rows).filter((row) => row.prints);
}

/** A level and those that lead to it, outermost first. */
export function argsLevelsTo(level: ArgsLevel | undefined): ArgsLevel[] {
  return level ? [...argsLevelsTo(level.parent), level] : [];
}

/** The command words that lead to a level. */
export function argsPathOf(level: ArgsLevel): string[] {
  return argsLevelsTo(level).flatMap(({ command }) => command?.names[0] ?? []);
}

/** The arguments of the program and of the commands that have been reached. */
export function argsReached({ level }: ArgsLine): ArgsRow[] {
  return argsLevelsTo(level).flatMap(({ table }) => argsRowsOf(table));
}

/** A command's usage, in the place at the end of its parent's. */
export function argsUsageBelow(above: string[], names: string[], own: string[]): string[] {
  const kept = above.filter((_, index) => index !== above.indexOf("[options]"));
  return [...kept.slice(0, -1), ...names.slice(0, 1), ...own];
}

/** The level of a command below another. Its own options win a name that both have. */
export function argsLevelBelow(parent: ArgsLevel, command: ArgsCommand): ArgsLevel {
  const known = (parent.levelsBelow ??= new Map<ArgsCommand, ArgsLevel>()).get(command);
  if (known) return known;

  const made = command.table();
  const usage = argsUsageBelow(parent.table.usage, command.names, made.usage);
  const table = { ...made, usage };
  const own = Object.values(table.rows);
  const above = argsLevelsTo(parent).reverse();
  const inherited = above.flatMap((level) => Object.values(level.table.rows));
  const options = own.concat(inherited.filter((row) => !row.isLocal));
  const places = own.filter((row) => row.positional && !row.isTrailing).concat(parent.positionals);
  const level = { root: parent.root, table, options, positionals: places, command, parent };
  parent.levelsBelow.set(command, level);
  return level;
}

/** Moves on to one of the current level's commands, which a word may have named. */
export function argsEnter(line: ArgsLine, command: ArgsCommand, word = ""): void {
  line.level = argsLevelBelow(line.level, command);
  [line.level.enteredAt, line.level.namedBy] = [line.at, word];
  line.rows = line.rows.concat(Object.values(line.level.table.rows));
}

/** The commands of a level that help and errors may show. */
export function argsVisibleCommands({ table }: ArgsLevel): ArgsCommand[] {
  return table.commands?.filter((command) => !command.hidden) ?? [];
}

/** A level, and all the visible ones below it, each before its own. */
export function argsLevelsFrom(level: ArgsLevel): ArgsLevel[] {
  const below = argsVisibleCommands(level).map((command) => argsLevelBelow(level, command));
  return [level, ...below.flatMap(argsLevelsFrom)];
}

/** The program's level, and those of all its visible commands. */
export function argsAllLevels(program: ArgsTable): ArgsLevel[] {
  return argsLevelsFrom(argsStart(program, [], {}).level);
}

/** A long name or a command as a level compares it. */
export function argsFold({ root }: ArgsLevel, name: string): string {
  return root.caseSensitive || /^-[^-]$/.test(name) ? name : name.toLowerCase();
}

/** The command that a word names at a level. */
export function argsFindCommand(level: ArgsLevel, word: string): ArgsCommand | undefined {
  const typed = argsFold(level, word);
  const matches = (name: string) => argsFold(level, name) === typed;
  return level.table.commands?.find(
    (each) => each.names.some(matches) || each.hiddenNames?.some(matches),
  );
}

/** The levels of a level's default command, of that one's default, and so on. */
export function argsDefaultLevels(level: ArgsLevel): ArgsLevel[] {
  const command = level.table.commands?.find(({ isDefault }) => isDefault);
  const below = command && argsLevelBelow(level, command);
  return below ? [below, ...argsDefaultLevels(below)] : [];
}
