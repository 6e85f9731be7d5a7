import type { ArgsStyled } from "../fields/word-styles.js";
import { argsAddNote, argsWordingOf } from "../parse/inspect.js";
import type { ArgsCommandFeature } from "../parse/levels.js";
import { argsGive, argsVacancy } from "../parse/read-words.js";
import { argsMustBeGiven } from "../parse/resolve.js";
import type { ArgsArgument, ArgsFeature, ArgsParse } from "../parse/table.js";
import { argsRelease, type ArgsHeld } from "./held-positionals.js";

/** A positional that may get its words from the end of the command line. */
export type ArgsEndward = ArgsStyled & { isTrailing?: boolean; isFromEnd?: boolean };

/** Makes a collector take what follows `--`, and nothing else. */
export function argsTrailing(argument: ArgsEndward): void {
  const { usage } = argument;
  argument.isTrailing = true;
  argument.usage = (withOptions) =>
    usage(withOptions).map((term) =>
      argsMustBeGiven(argument) ? `-- ${term}` : `[-- ${argument.label}...]`,
    );
  argsWordingOf(argument).usageRank = 2;
  argsAddNote(argument, "after --");
}

/** Gives what follows `--` to the collector that is there for it. */
export function argsTrailingWords(): ArgsCommandFeature {
  let collector: ArgsArgument | undefined;
  const arrive = ({ level }: ArgsParse) => {
    const positionals: ArgsEndward[] = level.positionals;
    collector = positionals.find(({ isTrailing }) => isTrailing) ?? collector;
    level.positionals = positionals.filter(({ isTrailing }) => !isTrailing);
  };
  return {
    start: arrive,
    arrive,
    read(parse, { word }) {
      const { words, level } = parse;
      if (!collector || !words.end) return false;
      if (words.end === "--") {
        argsGive(parse, { argument: collector, name: "", text: word });
        return true;
      }
      // A positional has ended the options. `--` still counts, unless all is passed through.
      const next: ArgsStyled | undefined = argsVacancy(level);
      if (word !== "--" || next?.endsOptions) return false;
      words.end = "--";
      return true;
    },
  };
}

/** Makes a positional that follows the collector take its word from the end. */
export function argsFromEnd(argument: ArgsEndward): void {
  argument.isFromEnd = true;
}

/** Sets a collector's words aside until it is known which are the last, as in `cp SRC... DEST`. */
export function argsLastPositionals(): ArgsFeature {
  const held: ArgsHeld[] = [];
  const lastOnes = (positionals: ArgsEndward[]) =>
    positionals.filter(({ isFromEnd, slot }) => isFromEnd && !slot.source);
  return {
    read({ level, words }, { word, isOption }) {
      if (isOption || !argsVacancy(level)?.add) return false;
      if (held.length === 0 && lastOnes(level.positionals).length === 0) return false;
      held.push({ word, at: words.at, end: words.end });
      return true;
    },
    finish(parse) {
      const collector = argsVacancy(parse.level);
      const places = lastOnes(parse.level.positionals);
      const firstFromEnd = held.length - places.length;
      for (const [index, each] of held.entries())
        argsRelease(parse, each, places[index - firstFromEnd] ?? collector);
    },
  };
}
