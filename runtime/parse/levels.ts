import { argsFieldsIn } from "./inspect.js";
import { argsStart } from "./start.js";
import type {
  ArgsArgument,
  ArgsCommand,
  ArgsFeature,
  ArgsField,
  ArgsLevel,
  ArgsParse,
  ArgsProgram,
} from "./table.js";

/** One of a set of commands. Its table is only built if it is needed. */
export type ArgsCommandRow<T = unknown> = {
  /** Its name, and then its aliases. */
  names: [string, ...string[]];
  table: () => ArgsCommand<T>;
  hiddenNames?: string[];
  /** Hidden names whose use gets a warning. */
  renamedFrom?: string[];
  group?: string;
  hidden?: boolean;
  isDefault?: boolean;
  deprecated?: string;
};

/** The field that holds a command's own commands. */
export type ArgsCommandSet<T = unknown> = ArgsField<T> & {
  rows: ArgsCommandRow[];
  isRequired: boolean;
  chosen?: ArgsCommand;
  /** Set after a word that should have been a command. What follows it cannot be judged. */
  isLost?: boolean;
};

/** A level that may have commands below it. */
export type ArgsBranch = ArgsLevel & {
  commands?: ArgsCommandSet | undefined;
  row?: ArgsCommandRow;
};

/** An argument that the commands below its own may not get. */
export type ArgsInheritable = ArgsArgument & { isLocal?: boolean };

/** A feature that may act whenever a command has been reached. */
export type ArgsCommandFeature = ArgsFeature & { arrive?: (parse: ArgsParse) => void };

/** Whether a field is a set of commands. */
export function argsIsCommandSet(field: ArgsField): field is ArgsCommandSet {
  return "rows" in field;
}

/** Lets a level know of its commands. */
export function argsFindCommands(level: ArgsBranch): ArgsBranch {
  const commands = argsFieldsIn(level.command.fields).find(argsIsCommandSet);
  const isRequired = commands?.isRequired && !commands.rows.some((row) => row.isDefault);
  if (commands) level.usageEnd = isRequired ? "<command>" : "[command]";
  level.commands = commands;
  return level;
}

/** The level of one of a level's commands. */
export function argsLevelBelow(
  { builtIns }: ArgsProgram,
  parent: ArgsLevel,
  row: ArgsCommandRow,
): ArgsBranch {
  const command = row.table();
  const parents = [...parent.parents, parent];
  const own = command.fields.arguments;
  const above = parents.map((level): ArgsInheritable[] => level.command.fields.arguments).reverse();
  return argsFindCommands({
    name: row.names[0],
    row,
    command,
    parents,
    options: [...own, ...above.flat().filter(({ isLocal }) => !isLocal), ...builtIns],
    positionals: [...own.filter((argument) => argument.row.positional), ...parent.positionals],
    isCaseSensitive: parent.isCaseSensitive,
  });
}

/** Moves on to one of the current level's commands. */
export function argsEnter(parse: ArgsParse, row: ArgsCommandRow): void {
  const parent: ArgsBranch = parse.level;
  parse.level = argsLevelBelow(parse.program, parent, row);
  const { command } = parse.level;
  if (parent.commands) parent.commands.chosen = command;

  const features: ArgsCommandFeature[] = parse.features;
  for (const feature of features) feature.arrive?.(parse);
  for (const feature of command.features ?? []) {
    features.push(feature);
    feature.start?.(parse);
  }
}

/** The commands of a level that help and errors may show. */
export function argsVisibleCommands({ commands }: ArgsBranch): ArgsCommandRow[] {
  return commands?.rows.filter((row) => !row.hidden) ?? [];
}

/** A level, and all the visible ones below it, each before its own. */
export function argsLevelsFrom(program: ArgsProgram, level: ArgsLevel): ArgsBranch[] {
  const below = argsVisibleCommands(level).map((row) => argsLevelBelow(program, level, row));
  return [level, ...below.flatMap((each) => argsLevelsFrom(program, each))];
}

/** The program's level, and those of all its visible commands. */
export function argsAllLevels(program: ArgsProgram): ArgsBranch[] {
  return argsLevelsFrom(program, argsFindCommands(argsStart(program, [], {}).level));
}

/** The command words that lead to a level. */
export function argsPathOf(level: ArgsLevel): string[] {
  return [...level.parents, level].slice(1).map(({ name }) => name);
}

/** A long name or a command as a level compares it. */
export function argsFold(level: ArgsLevel, name: string): string {
  return level.isCaseSensitive || /^-[^-]$/.test(name) ? name : name.toLowerCase();
}
