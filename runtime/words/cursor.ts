/** A cursor over the words of a command line. */
export type ArgsWords = {
  list: readonly string[];
  /** The index of the next word. */
  at: number;
  /** What ended the options, once they have ended. */
  end?: "--" | "positional" | undefined;
  /** The index of a word that an earlier error explains, so that it gets none of its own. */
  excused?: number;
  /** Puts the word at an index into the list, if words are only found as they are needed. */
  load?: (index: number) => void;
};

/** The next word, without moving past it. */
export function argsPeek(words: ArgsWords): string | undefined {
  words.load?.(words.at);
  return words.list[words.at];
}

/** The next word. */
export function argsNext(words: ArgsWords): string | undefined {
  const word = argsPeek(words);
  words.at++;
  return word;
}

/** Whether a word looks like an option. `-` and negative numbers are values. */
export function argsIsOption(word: string): boolean {
  if (word[0] !== "-" || word === "-") return false;
  return !"0123456789.".includes(word.charAt(1)) || isNaN(Number(word.slice(1)));
}

/** The next word, if it is a value and not an option. */
export function argsNextValue(words: ArgsWords): string | undefined {
  const word = argsPeek(words);
  return word === undefined || argsIsOption(word) ? undefined : argsNext(words);
}

/** Where a word stood on the command line. */
export type ArgsPlace = Pick<ArgsWords, "at" | "end">;

/** Reads a word that was set aside, with the cursor back where it stood. */
export function argsReadAt(words: ArgsWords, { at, end }: ArgsPlace, read: () => void): void {
  const now = { at: words.at, end: words.end };
  Object.assign(words, { at, end });
  read();
  Object.assign(words, now);
}
