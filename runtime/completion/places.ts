import { argsIsUnion } from "../fields/alternatives.js";
import type { ArgsStyled } from "../fields/word-styles.js";
import { argsIsArgument } from "../parse/inspect.js";
import { argsAllLevels, type ArgsBranch } from "../parse/levels.js";
import type { ArgsField, ArgsLevel, ArgsProgram } from "../parse/table.js";
import { argsPrecedesCommand } from "../syntax/command-words.js";
import { argsEitherOffer, argsOffersOf, type ArgsOffer } from "./offers.js";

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

/** The positional words of a field, in order. */
export function argsPositionalWords(field: ArgsField): ArgsPositionalWord[] {
  if (!argsIsArgument(field)) {
    const lists = (field.parts ?? [])
      .map(([, part]) => argsPositionalWords(part))
      .filter((list) => list.length > 0);
    return argsIsUnion(field) && lists.length > 1 ? argsOverlay(lists) : lists.flat();
  }
  const { row, add, endsOptions = false }: ArgsStyled = field;
  const facts = { repeats: add !== undefined, comesFirst: argsPrecedesCommand(field), endsOptions };
  return row.positional ? argsOffersOf(field).map((offer) => ({ offer, ...facts })) : [];
}

/** A level's positional words. If it has no collector, what is left goes to a parent's. */
export function argsWordsAt({ command, commands, parents }: ArgsBranch): ArgsPositionalWord[] {
  const own = argsPositionalWords(command.fields);
  if (commands ?? own.some(({ repeats }) => repeats)) return own;
  const inherited = parents.flatMap((parent) => argsPositionalWords(parent.command.fields));
  return [...own, ...inherited.filter(({ repeats }) => repeats)];
}

/** A point on a command line: in a command, after so many of its positionals. */
export type ArgsPoint = {
  /** The positional that the next word would be. */
  word: ArgsPositionalWord | undefined;
  /** The place after that word. */
  next: number;
  /** The commands whose options work here, by their first place, innermost first. */
  optionOwners: number[];
  /** The commands whose own commands may be named here. */
  commandOwners: number[];
};

/** Every visible level, and every place in them. A level's places come before those of its commands. */
export type ArgsRoute = {
  stops: ArgsBranch[];
  places: ArgsPoint[];
  startOf: (level: ArgsLevel) => number;
};

/** Numbers every place, so that a script can follow a command line by looking words up. */
export function argsRouteOf(program: ArgsProgram): ArgsRoute {
  const stops = argsAllLevels(program);
  const starts = new Map<ArgsLevel, number>();
  const startOf = (level: ArgsLevel) => starts.get(level) ?? 0;
  let count = 0;
  for (const level of stops) {
    starts.set(level, count);
    count += argsWordsAt(level).length + 1;
  }

  const places: ArgsPoint[] = [];
  // Innermost first, because a place takes on what its default command offers.
  for (const level of [...stops].reverse()) {
    const start = startOf(level);
    const words = argsWordsAt(level);
    const fallback = stops.find(({ row, parents }) => row?.isDefault && parents.at(-1) === level);
    const implied = fallback && places[startOf(fallback)];
    const optionOwners = implied?.optionOwners ?? [...level.parents, level].map(startOf).reverse();
    const ownCommands = level.commands ? [start] : [];
    const loop = words.findIndex(({ repeats }) => repeats);
    for (const [index, word] of words.entries()) {
      const next = start + (loop >= 0 && index === words.length - 1 ? loop : index + 1);
      places[start + index] = {
        word,
        next,
        optionOwners,
        commandOwners: word.comesFirst ? [] : ownCommands,
      };
    }
    places[start + words.length] = {
      word: implied?.word,
      next: implied?.word ? implied.next : count,
      optionOwners,
      commandOwners: [...ownCommands, ...(implied?.commandOwners ?? [])],
    };
  }
  // After a word that nothing takes, such as a hidden command, only the program's options are sure.
  places[count] = { word: undefined, next: count, optionOwners: [0], commandOwners: [] };
  return { stops, places, startOf };
}
