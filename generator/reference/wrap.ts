import { createRequire } from "node:module";

export const HELP_WIDTH = 80;

let measure: ((text: string) => number) | undefined;

/** How many columns a text takes in a terminal. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // Its Unicode tables are slow to load, and most specs never need them.
  measure ??= (createRequire(import.meta.url)("string-width") as { default: (text: string) => number }).default;
  return measure(text);
}

/** Chinese and Japanese have no spaces; a line may break before any letter, but not before a mark. */
const UNSPACED_LETTER = /(?=[\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff])/;

/** Fills lines with phrases. A phrase is only broken, at its spaces, if no line could hold it. */
export function wrap(phrases: readonly string[], width: number): string[] {
  const rows: string[] = [];
  let used = Infinity;
  const place = (piece: string, gap: string): void => {
    const size = displayWidth(piece);
    const fits = used + gap.length + size <= width;
    rows.push(fits ? (rows.pop() ?? "") + gap + piece : piece);
    used = fits ? used + gap.length + size : size;
  };
  for (const phrase of phrases) {
    for (const word of displayWidth(phrase) > width ? phrase.split(" ") : [phrase]) {
      for (const [index, piece] of word.split(UNSPACED_LETTER).entries()) place(piece, index === 0 ? " " : "");
    }
  }
  return rows;
}

/** Wraps help text, whose line breaks are meant. `notes` follow its last line. */
export function wrapText(text: string, width: number, notes: readonly string[] = []): string[] {
  return text.split("\n").flatMap((line, index, all) => {
    const phrases = [...line.split(" ").filter(Boolean), ...(index === all.length - 1 ? notes : [])];
    return phrases.length > 0 ? wrap(phrases, width) : [""];
  });
}
