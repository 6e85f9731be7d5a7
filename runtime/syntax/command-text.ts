import { argsFail } from "../parse/line.js";
import type { ArgsLine } from "../parse/table.js";
import { argsShellWords } from "../words/shell-words.js";

/** Gives a line its words. Those of a text are what a POSIX shell would make of it. */
export function argsSplitText(line: ArgsLine, input: readonly string[] | string): void {
  const { words, openQuote } =
    typeof input === "string" ? argsShellWords(input) : { words: input, openQuote: "" };
  line.argv = line.words = openQuote ? [] : words;
  if (!openQuote) return;
  // The words are in doubt, so any further error would be a guess.
  argsFail(line, "invalid-value", openQuote, `a quote (${openQuote}) is never closed`);
  line.isIncomplete = true;
}
