import { argsIsOption } from "../parse/recognise.js";

/** The positionals of one command that have no name, and so must be written in their places. */
export type ArgsUnnamed = {
  texts: string[];
  label?: string;
  /** Set once a place has been left open, which a later word would take. */
  hasGap?: boolean;
};

/** What stands around a word that is written in its place. */
export type ArgsNeighbours = {
  previous: string | undefined;
  commandWords: string[];
  /** Whether a word that starts with `@` would name a response file. */
  escapesAt: boolean;
  /** Whether options have further spellings, which may start with a slash or a bracket. */
  hasDialect: boolean;
};

/** Whether a word is read as a positional where it stands. */
export function argsIsPlainWord(word: string, around: ArgsNeighbours): boolean {
  const { previous, commandWords, escapesAt, hasDialect } = around;
  const folded = word.toLowerCase();
  if (argsIsOption(word) || /^[\u2010-\u2015\u2212]/.test(word)) return false;
  if (commandWords.some((name) => name.toLowerCase().startsWith(folded))) return false;

  const setsFlag = ["true", "false"].includes(folded) && /^--[^=]+$/.test(previous ?? "");
  const isLink = previous === undefined && /^[a-z][\w+.-]*:\/\//i.test(word);
  const isSpelling = hasDialect && /^\/[^/:=]+([:=]|$)|^\[.*\]$/s.test(word);
  return !setsFlag && !isLink && !isSpelling && !(escapesAt && word[0] === "@");
}
