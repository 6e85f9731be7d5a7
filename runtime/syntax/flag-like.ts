import { argsGive } from "../parse/read-words.js";
import { argsFindOption } from "../parse/recognise.js";
import type { ArgsArgument, ArgsFeature } from "../parse/table.js";
import { argsIsOption } from "../words/cursor.js";

/** A collector that may also take unknown options. */
export type ArgsGreedy = ArgsArgument & { takesUnknown?: boolean };

/** Makes a collector take unknown options too. */
export function argsIncludeFlagLike(argument: ArgsGreedy): void {
  argument.takesUnknown = true;
}

/** Gives unknown options to the collector that takes them. */
export function argsFlagLikeValues(): ArgsFeature {
  return {
    read(parse, { word, isOption, uses }) {
      const { level } = parse;
      const positionals: ArgsGreedy[] = level.positionals;
      const collector = positionals.find(({ takesUnknown }) => takesUnknown);
      // `-V` only stands for the version where it would not be collected.
      const isKnown = uses?.every(
        ({ argument, name }) => !("yields" in argument && argument.yields === name),
      );
      if (!collector || !isOption || isKnown || !argsIsOption(word)) return false;

      // `-out` is a slip for `--out`, if it was only refused for that reason.
      const short = argsFindOption(level, word.slice(0, 2));
      const takesRest = short && !short.argument.flags?.includes(short.name);
      if (takesRest && !uses) return false;
      argsGive(parse, { argument: collector, name: word, text: word });
      return true;
    },
  };
}
