import type { ArgsNegatable } from "../fields/flags.js";
import type { ArgsSwitched } from "../fields/switches.js";
import type { ArgsStyled } from "../fields/word-styles.js";
import type { ArgsBranch } from "../parse/levels.js";
import { argsFindOption } from "../parse/recognise.js";
import type { ArgsArgument, ArgsLevel, ArgsProgram } from "../parse/table.js";
import type { ArgsGreedy } from "../syntax/flag-like.js";
import { argsChoiceHelp, argsFirstLine, argsOffersOf, type ArgsOffer } from "./offers.js";
import { argsDefaultStops, argsStopsBelow } from "./places.js";

/** An option's name, and all that a script knows of it. */
export type ArgsOptionFacts = {
  name: string;
  /** What a shell shows beside it. Unset if it is only followed, and never offered. */
  help: string | undefined;
  cells: string[];
};

/** What a shell shows beside one of an option's names. */
export function argsOptionHelp(argument: ArgsNegatable & ArgsSwitched, name: string): string {
  const { row, label, type, negations, switches } = argument;
  if (negations?.includes(name)) return `Turn off ${label}.`;
  const choice = switches?.get(name);
  return (choice !== undefined && argsChoiceHelp(type, choice)) || argsFirstLine(row.help);
}

/** An argument's visible names that reach it at a level, with their camel case if the program takes that. */
export function argsNamesAt(program: ArgsProgram, level: ArgsLevel, argument: ArgsArgument) {
  const reaches = (name: string) => argsFindOption(level, name)?.argument === argument;
  const isSpelt = (word: string) =>
    !argsFindOption(level, word) &&
    program.features?.some(({ spell }) => spell?.(level, word)?.[0]?.argument === argument);
  return argument.row.names.filter(reaches).flatMap((name) => {
    const camel = name.replace(/(?<=[^-])-(.)/gu, (_, letter: string) => letter.toUpperCase());
    const typed = camel !== name && isSpelt(camel) ? [name, camel] : [name];
    return typed.map((word) => ({ name, word }));
  });
}

/** Whether a name of a built-in option is left to a collector of unknown options. */
export function argsIsYielded(
  { positionals }: ArgsLevel,
  { yields }: ArgsArgument & { yields?: string },
  name: string,
): boolean {
  return yields === name && positionals.some(({ takesUnknown }: ArgsGreedy) => takesUnknown);
}

/** A level as it is before its command word, when its default commands' options work too. */
export function argsWithDefaults(stops: ArgsBranch[], level: ArgsLevel): ArgsLevel {
  const lent = argsDefaultStops(stops, level).flatMap(({ command }) => command.fields.arguments);
  return { ...level, options: [...level.options, ...lent] };
}

/** The options that work at a level, in a set for each command that they come from. */
export function argsOptionSetsAt(
  program: ArgsProgram,
  stops: ArgsBranch[],
  level: ArgsLevel,
  numberOf: (offer: ArgsOffer) => string,
): ArgsOptionFacts[][] {
  const defaults = argsDefaultStops(stops, level);
  // Where there is a default command, each command's options may stand before its word.
  const later = (defaults.length > 0 ? [level, ...defaults] : [])
    .flatMap((each) => argsStopsBelow(stops, each))
    .map((each) => ({ names: each.row?.names ?? [], level: argsWithDefaults(stops, each) }));
  const offered = new Set(argsWithDefaults(stops, level).options);
  const options = new Set([...offered, ...later.flatMap((each) => each.level.options)]);
  const here = { ...level, options: [...options] };

  const factsOf = (argument: ArgsStyled): ArgsOptionFacts[] => {
    const { row, flags, style = "", isVariadic } = argument;
    const rivals = level.options.includes(argument) ? [] : later;
    return argsNamesAt(program, here, argument).flatMap(({ name, word }) => {
      if (row.hidden || argsIsYielded(level, argument, name)) return [];
      const isOffered = offered.has(argument) && !row.positional && row.names.includes(word);
      const values = flags?.includes(name) ? [] : argsOffersOf(argument).map(numberOf);
      const takers = rivals.filter((each) => argsFindOption(each.level, name));
      const cells = [
        style,
        values.join(" "),
        isVariadic ? "repeats" : "",
        takers.flatMap(({ names }) => names).join(" "),
      ];
      return { name: word, help: isOffered ? argsOptionHelp(argument, name) : undefined, cells };
    });
  };

  const inherited = [level, ...level.parents].map(({ command }) => command.fields.arguments);
  const borrowed = here.options.filter((argument) => !level.options.includes(argument));
  return [...inherited, program.builtIns, borrowed].map((list) =>
    [...new Set(list)].flatMap(factsOf),
  );
}
