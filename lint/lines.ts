import type { Territory } from "../block/territory.js";
import type { Range } from "../reader/source/range.js";

export interface Line {
  /** From 1, as in a report. */
  readonly number: number;
  readonly start: number;
  readonly text: string;
  /** Whether it is a block's, or a marker's, and holds none of the user's statements. */
  readonly isGenerated: boolean;
}

/** A text's lines, as ESLint divides them. */
export function linesOf(source: string, { generated, strays }: Territory): Line[] {
  const starts = [0, ...[...source.matchAll(/\r\n|[\r\n\u2028\u2029]/g)].map((end) => end.index + end[0].length)];
  return starts.map((start, index) => {
    const text = source.slice(start, starts[index + 1]).replace(/[\r\n\u2028\u2029]+$/, "");
    const touches = ([from, to]: Range): boolean => from <= start + text.length && start < to;
    return { number: index + 1, start, text, isGenerated: generated.some(touches) && !strays.some(touches) };
  });
}
