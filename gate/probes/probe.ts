import type { ArgumentDescription, CommandDescription } from "../../generator/description/form.js";
import type { Pairing, Part } from "../pairing.js";
import type { Parser } from "../parser/parser.js";
import type { Property } from "../tags.js";
import type { LineWriter, Plan } from "./line-writer.js";

/** A line to try on both parsers, and what it is about. */
export interface Probe extends Plan {
  /** The saved argument that it tries. */
  readonly subject?: ArgumentDescription;
  /** The two saved arguments that it tries together. */
  readonly pair?: readonly ArgumentDescription[];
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
  readonly writer: LineWriter;
}

/** A word that looks like an option, and that no program is likely to have. */
export const UNKNOWN_OPTION = "--unlisted";

/** A command, and the default commands below it. */
export function withDefaults(command: CommandDescription): CommandDescription[] {
  const fallback = command.commands.find(({ isDefault }) => isDefault);
  return fallback ? [command, ...withDefaults(fallback)] : [command];
}

/** The beginnings of a name, the longest first. */
export function prefixesOf(name: string): string[] {
  const shortest = name.startsWith("--") ? 3 : name.startsWith("-") ? name.length : 1;
  return Array.from({ length: Math.max(name.length - shortest, 0) }, (_, cut) => name.slice(0, -1 - cut));
}

/** Lines in which a word is a value: of each argument that could take it, and after all of them. */
export function* asValue({ writer, saved }: Bench, owner: CommandDescription, word: string): Generator<Probe> {
  for (const command of withDefaults(owner)) {
    const omitsDefault = command !== owner;
    for (const argument of writer.pathTo(command).flatMap(({ positionals }) => positionals)) {
      const [[, ...otherParts] = [], ...otherItems] = writer.someItems(argument);
      yield { command, omitsDefault, wishes: [writer.inPlace(argument, [[word, ...otherParts], ...otherItems])] };
    }
    yield { command, omitsDefault, ending: [word] };
    // These take the next word only if it is no option in any dialect.
    for (const argument of command.options.filter((each) => (each.trueIfBare ?? each.variadic) && saved.has(each))) {
      const [name = ""] = argument.names;
      yield {
        command,
        omitsDefault,
        wishes: [{ argument, words: [name, ...(argument.variadic ? writer.someItems(argument, 1).flat() : []), word] }],
      };
    }
  }
}
