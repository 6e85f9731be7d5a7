import { isDeepStrictEqual } from "node:util";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../../generator/generate.js";
import { openSpecs } from "../../markdown/load-spec.js";
import { Problems } from "../../reader/problem.js";
import { described, GATE, lintAgainst } from "../description/support.js";
import { scratch } from "../support/scratch.js";
import { piecesFor, randomEdit, variablesOf } from "./random-edits.js";
import { runs } from "./settings.js";

/** The `tryParseArgs` of a source's block, or undefined if the spec has a fault. */
function parserOf(source) {
  const spec = openSpecs(`${scratch({ "cli.ts": source })}/cli.ts`).specs[0].analyse(new Problems());
  if (!spec) return undefined;
  const { code } = transformSync(generate({ ...spec, isExported: false }).text, { loader: "ts" });
  const tryParse = new Function(`${code}\nreturn tryParseArgs;`)();
  return ({ words, env }) => tryParse(words, { env });
}

/** A result's values by their fields, without the shapes that are the program's own affair. */
function valuesIn(record) {
  const itemsOf = (value) => {
    if (typeof value !== "object" || value instanceof Date)
      return [typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value];
    return [...(Symbol.iterator in value ? value : Object.entries(value))].flatMap(itemsOf);
  };
  return Object.entries(record).flatMap(([key, value]) =>
    key === "action" || key === "group" ? valuesIn(value) : [[key, itemsOf(value)]],
  );
}

/** Whether a line that worked now fails or gives something else. New fields do not count. */
function differs(before, after, [oldSource, newSource]) {
  if (before.kind !== after.kind || before.reason !== after.reason) return true;
  if (before.kind !== "ok") return false;
  const [old, now] = [before, after].map(({ value }) => new Map(valuesIn(value)));
  const has = (source, key) => new RegExp(`\\b${key}\\??:`).test(source);
  const isNothing = (items) => items === undefined || items.length === 0;
  const isImplied = (items) => isNothing(items) || (items.length === 1 && [false, 0].includes(items[0]));
  return [...new Set([...old.keys(), ...now.keys()])].some((key) => {
    const pair = [old.get(key), now.get(key)];
    if (!has(oldSource, key) || isDeepStrictEqual(...pair)) return false;
    // A field that is gone only matters to a line that gave it, and that line now fails or fills another.
    if (!has(newSource, key)) return false;
    return !(pair.every(isImplied) && !pair.every((items) => items?.[0] === 0));
  });
}

function isCommandAfterEnd({ words }, source) {
  const afterEnd = words.includes("--") ? words.slice(words.indexOf("--")) : [];
  return source.includes("command:") && afterEnd.some((word) => /^(r|go|bu|run|build|bundle|show|help)$/i.test(word));
}

/** Lines that a parser accepts. Each grows from an earlier one that worked, or only lacked something. */
function workingLines(parse, sources, seed) {
  const variables = variablesOf(sources[0]);
  const steps = fc.sample(fc.tuple(piecesFor(...sources), fc.noBias(fc.nat()), fc.noBias(fc.nat())), {
    seed,
    numRuns: 1500,
  });
  const lacks = (result) => (result.errors ?? []).length;
  const empty = { words: [], env: {} };
  let [pool, least] = [[empty], Infinity];
  const working = lacks(parse(empty)) === 0 ? [empty] : [];
  for (const [piece, which, where] of steps) {
    const { words, env } = pool[which % pool.length];
    const line =
      variables.length > 0 && where % 7 === 0
        ? { words, env: { ...env, [variables[which % variables.length]]: piece.at(-1) } }
        : { words: words.toSpliced(where % 2 ? words.length : where % (words.length + 1), 0, ...piece), env };
    const result = parse(line);
    // Help is printed for any line, and a command may follow `--` by a courtesy: see the rule's page.
    const isAccident =
      isCommandAfterEnd(line, sources[0]) ||
      (result.kind === "print" && (piece.length > 1 || line.words.at(-1) !== piece[0]));
    if (lacks(result) === 0 && !isAccident) working.push(line);
    if (result.kind === "print" || result.errors?.some(({ code }) => !/^missing-(argument|command)$/.test(code)))
      continue;
    if (lacks(result) < least) [pool, least] = [[empty], lacks(result)];
    if (lacks(result) <= least + 1 && line.words.length < 9) pool.push(line);
  }
  return working;
}

/** The command line in a message, as a shell would read it. */
function lineIn(message) {
  const words = /^`(.*?)` would now/
    .exec(message)[1]
    .match(/(?:'[^']*'|[^ '])+/g)
    .map((word) => word.replaceAll("'", ""));
  const at = words.indexOf("demo");
  return {
    words: words.slice(at + 1),
    env: Object.fromEntries(words.slice(0, at).map((word) => word.split(/=(.*)/s, 2))),
  };
}

test("the rule reports an edit if the parsers disagree on a line that worked, and only by such a line", () => {
  const counts = { reported: 0, passed: 0 };
  const property = fc.property(fc.noBias(fc.nat()), (seed) => {
    const { before, after } = randomEdit(seed);
    const sources = [before, after];
    const oldParse = parserOf(before);
    const newParse = oldParse && parserOf(after);
    fc.pre(newParse !== undefined);

    const messages = lintAgainst(after, { "v1.json": described(before).text }).filter(({ ruleId }) => ruleId === GATE);
    const isBroken = (line) => differs(oldParse(line), newParse(line), sources);
    const context = `${before}\n${after}`;
    for (const { message } of messages) {
      const line = lineIn(message);
      expect(oldParse(line).kind, `${message}\n${context}`).not.toBe("error");
      expect(isBroken(line), `${message}\n${context}`).toBe(true);
    }
    if (messages.length === 0) expect(workingLines(oldParse, sources, seed).find(isBroken), context).toBeUndefined();
    counts[messages.length > 0 ? "reported" : "passed"]++;
  });
  fc.assert(property, runs(100));
  expect(Math.min(counts.reported, counts.passed)).toBeGreaterThan(20);
}, 3_600_000);
