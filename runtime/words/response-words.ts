import { argsCountLines, argsErrorAt } from "./text-files.js";

/** The words of a response file. */
export type ArgsFileWords = {
  words: string[];
  /** By its index, the line of each word that a comment such as `#ff0000` follows. */
  beforeHash: Map<number, number>;
};

/** Whether a character is one that words are made of. */
export function argsIsLetter(char: string | undefined): boolean {
  return char !== undefined && /[\p{L}\p{N}\p{M}\ud800-\udfff]/u.test(char);
}

/** Why the quotes from one place to another are no pair, if they seem not to be. */
export function argsQuoteFault(text: string, open: number, close: number): string | undefined {
  const quote = text.charAt(open);
  const unclosed = `a quote (${quote}) is never closed`;
  if (close < 0) return unclosed;

  const inner = text.slice(open + 1, close);
  const followsLetter = argsIsLetter(text[open - 1]);
  const precedesLetter = argsIsLetter(text[close + 1]);
  if (inner.includes("\n")) {
    const endsWord = /^\s?$/.test(text.charAt(close + 1));
    if (!endsWord || (quote === "'" && followsLetter)) return `${unclosed} on its line`;
  }
  const areApostrophes = precedesLetter
    ? /\S\s/.test(inner) || (followsLetter && argsIsLetter(inner[0]))
    : followsLetter && /^\s+\S/.test(inner);
  const advice = "put a word that has an apostrophe in double quotes";
  return quote === "'" && areApostrophes ? `${unclosed}; ${advice}` : undefined;
}

/** Reads the quoted text that starts at a place. Returns it, and the place after it. */
export function argsQuotedPiece(text: string, open: number): [piece: string, end: number] {
  const isDouble = text[open] === '"';
  const closing = isDouble ? /(?<!\\)"/g : /'/g;
  closing.lastIndex = open + 1;
  const close = closing.exec(text)?.index ?? -1;
  const fault = argsQuoteFault(text, open, close);
  if (fault) throw argsErrorAt(text, open, fault);

  const inner = text.slice(open + 1, close);
  return [isDouble ? inner.replaceAll('\\"', '"') : inner, close + 1];
}

/** Reads the word that starts at a place. Returns it, and the place after it. */
export function argsFileWord(text: string, start: number): [word: string, end: number] {
  // Other kinds of space occur in file names. Files that were joined have a byte-order mark inside.
  const plain = /[^\t-\r \ufeff'"]*/y;
  const isOption = text[start] === "-";
  let word = "";
  for (let index = start; ;) {
    plain.lastIndex = index;
    plain.test(text);
    word += text.slice(index, plain.lastIndex);
    // An editor puts these where a straight quote was typed.
    const curly = index === start && /^(?:-[A-Za-z]|[^=]*=)?([«‘“”„])/.exec(word)?.[1];
    if (curly) {
      throw argsErrorAt(
        text,
        start,
        `a curly quote (${curly}) does not quote; use a straight one (")`,
      );
    }

    index = plain.lastIndex;
    const char = text[index];
    if (char !== "'" && char !== '"') return [word, index];
    const isApostrophe =
      char === "'" && !isOption && argsIsLetter(text[index - 1]) && argsIsLetter(text[index + 1]);
    const [piece, end] = isApostrophe ? [char, index + 1] : argsQuotedPiece(text, index);
    word += piece;
    index = end;
  }
}

/** Splits a response file into words. A backslash is plain text, but for `\"` in double quotes. */
export function argsFileWords(text: string): ArgsFileWords {
  const words: string[] = [];
  const beforeHash = new Map<number, number>();
  // White space, a comment, or a backslash that has nothing else after it on its line.
  const gap = /[\t-\r \ufeff]+|#[^\n]*|\\(?=[\t ]*(?:\n|$)|[\t ]+#)/y;
  const hash = /[\t ]+#\S/y;
  const counted = { index: 0, line: 1 };

  for (let index = 0; index < text.length;) {
    gap.lastIndex = index;
    if (gap.test(text)) {
      index = gap.lastIndex;
      continue;
    }
    const [word, end] = argsFileWord(text, index);
    hash.lastIndex = index = end;
    if (hash.test(text)) {
      counted.line += argsCountLines(text.slice(counted.index, end));
      counted.index = end;
      beforeHash.set(words.length, counted.line);
    }
    words.push(word);
  }
  return { words, beforeHash };
}
