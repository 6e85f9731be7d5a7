import { readFileSync } from "node:fs";
import { parseArgs } from "./parser.js";

const { files, top, ignoreCase } = parseArgs();

/** @type {Map<string, number>} */
const counts = new Map();
for (const file of files) {
  const text = readFileSync(file, "utf8");
  for (const word of (ignoreCase ? text.toLowerCase() : text).match(/\p{L}+/gu) ?? []) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
}

const commonest = [...counts].sort(([, one], [, other]) => other - one).slice(0, top.value);
for (const [word, count] of commonest) console.log(`${count} ${word}`);
