import { argsIsOption } from "../words/cursor.js";

/** The positionals of one command that have no name, and so must be written in their places. */
export type ArgsUnnamed = {
  texts: string[];
  label?: string;
  /** Set once a place has been left open, which a later word would take. */
  hasGap?: boolean;
};

/** Whether a word is read as a positional wherever it stands, in any dialect. */
export function argsIsPlainWord(word: string, commandWords: string[]): boolean {
  const folded = word.toLowerCase();
  const isKeyword =
    ["true", "false"].includes(folded) ||
    commandWords.some((name) => name.toLowerCase().startsWith(folded));
  return (
    !isKeyword &&
    !argsIsOption(word) &&
    !/^([@/\u2010-\u2015\u2212]|[a-z][\w+.-]*:\/\/)/i.test(word)
  );
}
