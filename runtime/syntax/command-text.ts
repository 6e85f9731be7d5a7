import { argsFail } from "../parse/accept.js";
import { argsExcuseMissing } from "../parse/inspect.js";
import type { ArgsFeature } from "../parse/table.js";
import { argsShellWords } from "../words/shell-words.js";

/** Parses a text as the words that a POSIX shell would make of it. */
export function argsSplitText(line: readonly string[] | string): ArgsFeature {
  return {
    start(parse) {
      const { words, openQuote } =
        typeof line === "string" ? argsShellWords(line) : { words: line, openQuote: "" };
      parse.words.list = openQuote ? [] : words;
      if (!openQuote) return;
      // The words are in doubt, so any further error would be a guess.
      argsFail(parse, "invalid-value", openQuote, `a quote (${openQuote}) is never closed`);
      argsExcuseMissing(parse);
    },
  };
}
