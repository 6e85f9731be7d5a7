import type { ArgsLevel, ArgsOptions, ArgsParse, ArgsProgram } from "./table.js";

/** A parse that has not read anything yet. */
export function argsStart(
  program: ArgsProgram,
  list: readonly string[],
  options: ArgsOptions,
): ArgsParse {
  const own = program.fields.arguments;
  const level = {
    name: program.name,
    command: program,
    parents: [],
    options: own.concat(program.builtIns),
    positionals: own.filter(({ row }) => row.positional),
    isCaseSensitive: !!program.caseSensitive,
  };
  const features = program.features ?? [];
  return { program, options, features, level, words: { list, at: 0 }, errors: [] };
}

/** The program and the commands that have been reached, outermost first. */
export function argsLevels({ level }: ArgsParse): ArgsLevel[] {
  return level.parents.concat(level);
}
