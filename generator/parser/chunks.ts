import type { Code, Lines } from "../code/code.js";
import type { Level } from "./level.js";

/**
 * TypeScript refuses a function with some two thousand branches in a row, and each argument adds
 * one or two. So the code of a very large command goes into functions of this many pieces each.
 */
const CHUNK_SIZE = 200;

export function isVeryLarge({ slots }: Level): boolean {
  return slots.size > 2 * CHUNK_SIZE;
}

export function inChunks(level: Level, pieces: Lines, wrap: (chunk: Lines) => Code): Lines {
  if (!isVeryLarge(level)) return pieces;
  const present = pieces.filter((piece) => piece && piece.text);
  return Array.from({ length: Math.ceil(present.length / CHUNK_SIZE) }, (_, index) =>
    wrap(present.slice(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE)),
  );
}
