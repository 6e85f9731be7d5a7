import { argsRowsIn } from "../fields/alternatives.js";
import { argsAllLevels, argsLevelsTo, argsRowsOf } from "../parse/levels.js";
import type { ArgsLevel, ArgsOffer, ArgsRow, ArgsTable, ArgsUnion } from "../parse/table.js";
import { argsTrailingCollector } from "../syntax/collectors.js";
import { argsEitherOffer, argsOffersOf } from "./offers.js";

/** One positional word of a command. */
export type ArgsPositionalWord = {
  offer: ArgsOffer;
  /** Set on a collector's words, which start again after the last. */
  repeats: boolean;
  /** Whether it must stand before a command word. */
  comesFirst: boolean;
  endsOptions: boolean;
};

/** No alternative is chosen yet when Tab is pressed, so each word offers what any would take there. */
export function argsOverlay(lists: ArgsPositionalWord[][]): ArgsPositionalWord[] {
  const length = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length }, (_, index) => {
    const words = lists.flatMap(
      (list) => list[index] ?? list.slice(-1).filter((last) => last.repeats),
    );
    return {
      offer: words.map(({ offer }) => offer).reduce(argsEitherOffer),
      repeats: index === length - 1 && words.some(({ repeats }) => repeats),
      comesFirst: words.every(({ comesFirst }) => comesFirst),
      endsOptions: words.every(({ endsOptions }) => endsOptions),
    };
  });
}

/** The words of one occurrence of a positional. */
export function argsWordsOf(row: ArgsRow): ArgsPositionalWord[] {
  const facts = {
    repeats: !!row.many,
    comesFirst: !!row.precedesCommand,
    endsOptions: !!row.passesThrough,
  };
  return argsOffersOf(row).map((offer) => ({ offer, ...facts }));
}

/** The positional words of some rows, in order, without those that are counted from the end. */
export function argsPositionalWords(rows: ArgsRow[], unions: ArgsUnion[]): ArgsPositionalWord[] {
  return rows.flatMap((row) => {
    const union = unions.find((each) => argsRowsIn(each).includes(row));
    if (!union) return row.positional && !row.isTrailing && !row.isFromEnd ? argsWordsOf(row) : [];
    if (argsRowsIn(union)[0] !== row) return [];
    const inner = unions.slice(unions.indexOf(union) + 1);
    const lists = union.members
      .map((member) => argsPositionalWords(member.rows, inner))
      .filter(({ length }) => length > 0);
    return lists.length > 1 ? argsOverlay(lists) : lists.flat();
  });
}

/** A command's own positional words. In `cp SRC... DEST`, each but the first may be the last. */
export function argsOwnWords(table: ArgsTable): ArgsPositionalWord[] {
  const rows = argsRowsOf(table);
  const words = argsPositionalWords(rows, Object.values(table.unions ?? {}));
  const last = rows.filter((row) => row.isFromEnd).flatMap(argsOffersOf);
  if (last.length === 0) return words;

  const collector = rows.find((row) => row.positional && !row.isTrailing && row.many);
  const certain = words.filter(
    ({ repeats }) => !repeats || (collector?.required ?? collector?.isNeeded),
  );
  return [
    ...certain.map((word) => ({ ...word, repeats: false })),
    ...words
      .filter(({ repeats }) => repeats)
      .map((word) => ({ ...word, offer: last.reduce(argsEitherOffer, word.offer) })),
  ];
}

/** A level's positional words. If it has no collector, what is left goes to a parent's. */
export function argsWordsAt({ table, parent }: ArgsLevel): ArgsPositionalWord[] {
  const own = argsOwnWords(table);
  if (table.commands || own.some(({ repeats }) => repeats)) return own;
  const inherited = argsLevelsTo(parent).flatMap((above) => argsOwnWords(above.table));
  return [...own, ...inherited.filter(({ repeats }) => repeats)];
}

/** The words of the collector that takes what follows `--` at a level. */
export function argsTrailingAt(level: ArgsLevel): ArgsPositionalWord[] {
  const collector = argsTrailingCollector(level);
  return collector ? argsWordsOf(collector) : [];
}

/** A point on a command line: in a command, after so many of its positionals. */
export type ArgsPoint = {
  /** The positional that the next word would be. */
  word: ArgsPositionalWord | undefined;
  /** The place after that word. */
  next: number;
  /** The place after `--`, if that is another. */
  afterDashes?: number | undefined;
  /** The commands whose own commands may be named here, by their first places. */
  commandOwners: number[];
};

/** Every visible level, and every place in them. A level's places come before those of its commands. */
export type ArgsRoute = {
  stops: ArgsLevel[];
  /** The last is the place after a word that names no known command. */
  places: ArgsPoint[];
  startOf: (level: ArgsLevel) => number;
};

/** Those of some levels that are a level's commands. */
export function argsStopsBelow(stops: ArgsLevel[], level: ArgsLevel): ArgsLevel[] {
  return stops.filter(({ parent }) => parent === level);
}

/** Those of some levels that are a level's default command, that one's default, and so on. */
export function argsDefaultStops(stops: ArgsLevel[], level: ArgsLevel): ArgsLevel[] {
  const below = argsStopsBelow(stops, level).find(({ command }) => command?.isDefault);
  return below ? [below, ...argsDefaultStops(stops, below)] : [];
}

/** A place for each of some words, numbered from `start`. */
export function argsPlacesFor(words: ArgsPositionalWord[], start: number): ArgsPoint[] {
  const loop = words.findIndex(({ repeats }) => repeats);
  return words.map((word, index) => ({
    word,
    next: start + (loop >= 0 && index === words.length - 1 ? loop : index + 1),
    commandOwners: [],
  }));
}

/** Numbers every place, so that a script can follow a command line by looking words up. */
export function argsRouteOf(program: ArgsTable): ArgsRoute {
  const stops = argsAllLevels(program);
  const starts = new Map<ArgsLevel, number>();
  const startOf = (level: ArgsLevel) => starts.get(level) ?? 0;
  let count = 0;
  for (const level of stops) {
    starts.set(level, count);
    count += argsWordsAt(level).length + 1 + argsTrailingAt(level).length;
  }

  const afterUnknownCommand = count;
  const places: ArgsPoint[] = [];
  // Innermost first, because a place takes on what its default command offers.
  for (const level of [...stops].reverse()) {
    const start = startOf(level);
    const ordinary = argsPlacesFor(argsWordsAt(level), start);
    const end = start + ordinary.length;
    const trailing = argsPlacesFor(argsTrailingAt(level), end + 1);
    const [fallback] = argsDefaultStops(stops, level);
    const implied = fallback && places[startOf(fallback)];
    const afterDashes = implied?.afterDashes ?? (trailing.length > 0 ? end + 1 : undefined);
    const ownCommands = level.table.commands ? [start] : [];
    const own: ArgsPoint[] = [
      ...ordinary.map((place) => ({
        ...place,
        afterDashes,
        commandOwners: place.word?.comesFirst ? [] : ownCommands,
      })),
      {
        word: implied?.word,
        next: implied?.word ? implied.next : level.table.commands ? afterUnknownCommand : end,
        afterDashes: afterDashes ?? (fallback && startOf(fallback)),
        commandOwners: [...ownCommands, ...(implied?.commandOwners ?? [])],
      },
      ...trailing,
    ];
    for (const [index, place] of own.entries()) places[start + index] = place;
  }
  places[afterUnknownCommand] = { word: undefined, next: afterUnknownCommand, commandOwners: [] };
  return { stops, places, startOf };
}
