import type { ArgumentDescription, CommandDescription } from "../../generator/description/form.js";
import type { NewName } from "../changes.js";
import type { Declarations } from "../declarations.js";
import type { Pairing, Part } from "../pairing.js";
import type { Parser } from "../parser/parser.js";
import type { Relevance } from "../parser/relevance.js";
import { indexBy } from "../structure.js";
import type { Property } from "../tags.js";
import type { LineWriter, Plan, Wish } from "./line-writer.js";

/** A line to try on both parsers, and what it is about. */
export interface Probe extends Plan {
  /** The saved argument that it tries. */
  readonly subject?: ArgumentDescription;
  /** The two saved arguments that it tries together. */
  readonly pair?: readonly ArgumentDescription[];
  /** The new name that may take a word of it. */
  readonly taker?: NewName;
  /** Further saved arguments whose values are compared, though it does not give them. */
  readonly watched?: readonly ArgumentDescription[];
  /** What to blame, where the line does not show it. */
  readonly culprit?: Part;
  /** The setting of the program that it tries. */
  readonly setting?: Property;
  /** Rewrites the finished line. */
  readonly rewrite?: (words: readonly string[]) => string[];
}

/** What probes are made from. */
export interface Bench {
  readonly saved: Parser;
  readonly current: Parser;
  readonly pairing: Pairing;
  readonly relevance: Relevance;
  readonly writer: LineWriter;
  readonly declarations: Declarations;
}

/** A word that looks like an option, and that no program is likely to have. */
export const UNKNOWN_OPTION = "--unlisted";

/** A command, and the default commands below it. */
export function withDefaults(command: CommandDescription): CommandDescription[] {
  const fallback = command.commands.find(({ isDefault }) => isDefault);
  return fallback ? [command, ...withDefaults(fallback)] : [command];
}

/** The length of the shortest word that could stand for a name. */
export function shortestPrefix(name: string): number {
  return name.startsWith("--") ? 3 : name.startsWith("-") ? name.length : 1;
}

/** The beginnings of a name, the longest first. */
export function prefixesOf(name: string): string[] {
  const shortest = shortestPrefix(name);
  return Array.from({ length: Math.max(name.length - shortest, 0) }, (_, cut) => name.slice(0, -1 - cut));
}

/** The ways to leave an argument to its variables: as it is, and with the others that read them typed. */
export function readingAlone({ writer, relevance, pairing }: Bench, argument: ArgumentDescription): Wish[][] {
  const own = { argument, words: [] };
  const path = writer.pathTo(pairing.homeOf(argument));
  const sharers = relevance
    .readersOf(argument.variables ?? [])
    .filter((each) => each !== argument && path.includes(pairing.homeOf(each)));
  const typed = sharers.map((each) => writer.plainly(each));
  return [[own], ...typed.map((wish) => [own, wish]), ...(typed.length > 1 ? [[own, ...typed]] : [])];
}

/** Lines in which a word is a value: of each argument that could take it, and after all of them. */
export function* asValue({ writer }: Bench, owner: CommandDescription, word: string): Generator<Probe> {
  for (const command of withDefaults(owner)) {
    const omitsDefault = command !== owner;
    for (const argument of writer.pathTo(command).flatMap(({ positionals }) => positionals)) {
      const [[, ...otherParts] = [], ...otherItems] = writer.someItems(argument);
      yield { command, omitsDefault, wishes: [writer.inPlace(argument, [[word, ...otherParts], ...otherItems])] };
    }
    yield { command, omitsDefault, ending: [word] };
    // These take the next word only if it is no option in any dialect.
    const greedy = command.options.filter((each) => each.trueIfBare ?? each.variadic);
    for (const [argument] of indexBy(greedy, ({ type, variadic }) => [JSON.stringify([type, variadic])]).values()) {
      if (!argument) continue;
      const [name = ""] = argument.names;
      yield {
        command,
        omitsDefault,
        wishes: [{ argument, words: [name, ...(argument.variadic ? writer.someItems(argument, 1).flat() : []), word] }],
      };
    }
  }
}
