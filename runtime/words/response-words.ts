import { argsErrorAt } from "./text-files.js";

/** Splits a response file into words. A backslash is plain text, but for `\"` in double quotes. */
export function argsFileWords(text: string): string[] {
  const words: string[] = [];
  // Other kinds of space occur in file names. Files that were joined have a byte-order mark inside.
  // The bounds keep a very long run from filling the regular expression's stack.
  const piece =
    /([\t-\r \ufeff]{1,4096}|(?<= )\\\n)|'([^']*)'|"([^]*?)(?<!\\)"|([^\t-\r \ufeff'"]{1,4096})/y;
  let word: string | undefined;
  for (let index = 0; index < text.length; index = piece.lastIndex) {
    if (word === undefined && text[index] === "#") index = text.indexOf("\n", index);
    if (index < 0) break;
    piece.lastIndex = index;
    const [match, space, single, double, plain] = piece.exec(text) ?? [];
    // Apostrophes in two names on two lines would otherwise make one word of them.
    const isStray = single?.includes("\n") && /[\p{L}\p{N}]/u.test(text.charAt(index - 1));
    if (match === undefined || isStray) {
      throw argsErrorAt(text, index, `a quote (${text.charAt(index)}) is never closed`);
    }
    if (space && word !== undefined) words.push(word);
    word = space
      ? undefined
      : (word ?? "") + (single ?? plain ?? double?.replaceAll('\\"', '"') ?? "");
  }
  if (word !== undefined) words.push(word);
  return words;
}
