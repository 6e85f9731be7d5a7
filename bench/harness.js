import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const pathTo = (name) => fileURLToPath(new URL(name, import.meta.url));

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** Writes a file of the run's own, from which the peers can be imported. */
export function writeScratch(name, text) {
  mkdirSync(pathTo(".tmp"), { recursive: true });
  writeFileSync(pathTo(`.tmp/${name}`), text);
  return pathTo(`.tmp/${name}`);
}

/** A source with its block. ESLint is loaded here, so that a probe which imports this file does not pay for it. */
export async function generate(source, path = pathTo(".tmp/cli.ts")) {
  const [{ Linter }, { default: argspec }] = await Promise.all([import("eslint"), import("../dist/index.js")]);
  const { output, messages } = new Linter().verifyAndFix(source, [argspec.configs.recommended], path);
  assert.deepEqual(messages, []);
  return output;
}

/** Runs a script of probes/ in a new process, and returns the JSON that it prints. */
export function probe(name, input, flags = [], node = process.execPath) {
  return JSON.parse(
    execFileSync(node, [...flags, pathTo(`probes/${name}.js`), JSON.stringify(input)], {
      encoding: "utf8",
    }),
  );
}

/** With a young generation this large nothing is collected, so the heap's growth is all that was allocated. */
export const COUNT_ALLOCATIONS = ["--expose-gc", "--min-semi-space-size=512", "--max-semi-space-size=512"];

/** The median of each contender's results. They take turns, so that a busy moment touches all alike. */
export function inTurns(contenders, rounds, measure) {
  const results = new Map(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, list] of results) list.push(measure(contenders[name], name));
  }
  return Object.fromEntries([...results].map(([name, list]) => [name, median(list)]));
}
