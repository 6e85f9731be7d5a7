import { argsBuiltIns, argsLevelsTo, argsRowsOf } from "../parse/levels.js";
import { argsLabel } from "../parse/line.js";
import { argsFindOption } from "../parse/recognise.js";
import { argsTakesValue } from "../parse/slots.js";
import type { ArgsLevel, ArgsOffer, ArgsRow } from "../parse/table.js";
import { argsFirstLine, argsOffersOf } from "./offers.js";
import { argsDefaultStops, argsStopsBelow } from "./places.js";

/** An option's name, and all that a script knows of it. */
export type ArgsOptionFacts = {
  name: string;
  isStart: boolean; // Whether a key is joined to it.
  /** What a shell shows beside it. Unset if it is only followed, and never offered. */
  help: string | undefined;
  cells: string[];
};

/** What a shell shows beside one of an option's names. */
export function argsOptionHelp(row: ArgsRow, name: string): string {
  if (row.negations?.includes(name)) return `Turn off ${argsLabel(row)}.`;
  return row.switchHelp?.[name] ?? argsFirstLine(row.help);
}

/** An argument's visible names that reach it at a level, and their camel case if that works. */
export function argsNamesAt(level: ArgsLevel, row: ArgsRow): { name: string; word: string }[] {
  const reaches = (name: string) => argsFindOption(level, name)?.row === row;
  const isSpelt = (word: string) =>
    !argsFindOption(level, word) &&
    level.root.spellings?.some((spell) => spell(level, word)?.[0]?.row === row);
  return row.names.filter(reaches).flatMap((name) => {
    const camel = name.replace(/(?<=[^-])-(.)/gu, (_, letter: string) => letter.toUpperCase());
    const typed = camel !== name && isSpelt(camel) ? [name, camel] : [name];
    return typed.map((word) => ({ name, word }));
  });
}

/** A level as it is before its command word, when its default commands' options work too. */
export function argsWithDefaults(stops: ArgsLevel[], level: ArgsLevel): ArgsLevel {
  const lent = argsDefaultStops(stops, level).flatMap(({ table }) => argsRowsOf(table));
  return { ...level, options: [...level.options, ...lent] };
}

/** The options that work at a level, in a set for each command that they come from. */
export function argsOptionSetsAt(
  stops: ArgsLevel[],
  level: ArgsLevel,
  numberOf: (offer: ArgsOffer) => string,
): ArgsOptionFacts[][] {
  const defaults = argsDefaultStops(stops, level);
  // Where there is a default command, each command's options may stand before its word.
  const later = (defaults.length > 0 ? [level, ...defaults] : [])
    .flatMap((each) => argsStopsBelow(stops, each))
    .map((each) => argsWithDefaults(stops, each));
  const offered = new Set(argsWithDefaults(stops, level).options);
  const here = {
    ...level,
    options: [...new Set([...offered, ...later.flatMap(({ options }) => options)])],
  };
  const collectsUnknown = level.positionals.some((row) => row.takesUnknown);

  const factsOf = (row: ArgsRow): ArgsOptionFacts[] => {
    const rivals = level.options.includes(row) ? [] : later;
    return argsNamesAt(here, row).flatMap(({ name, word }) => {
      if (row.hidden || (collectsUnknown && row.yields === name)) return [];
      const isOffered = offered.has(row) && !row.positional && row.names.includes(word);
      const values = argsTakesValue({ row, name }) ? argsOffersOf(row).map(numberOf) : [];
      const takers = rivals
        .filter((each) => argsFindOption(each, name))
        .flatMap(({ command }) => command?.names ?? []);
      const cells = [
        row.takes ?? "",
        values.join(" "),
        row.isVariadic ? "repeats" : "",
        takers.join(" ") || (rivals.length > 0 ? "-" : ""), // No command is called that.
      ];
      const help = isOffered ? argsOptionHelp(row, name) : undefined;
      return { name: word, isStart: word === row.keyPrefix, help, cells };
    });
  };
  const inherited = [level, ...argsLevelsTo(level.parent)].map(({ table }) => argsRowsOf(table));
  const borrowed = here.options.filter((row) => !level.options.includes(row));
  return [...inherited, argsBuiltIns(level), borrowed].map((rows) => rows.flatMap(factsOf));
}
