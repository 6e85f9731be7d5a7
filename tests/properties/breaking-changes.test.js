import { isDeepStrictEqual } from "node:util";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { described, GATE, lintAgainst, QUIET } from "../description/support.js";
import { lint } from "../support/lint.js";
import { longPiecesFor, piecesFor, randomEdit, variablesOf } from "./random-edits.js";
import { runs } from "../support/depth.js";

/** The `tryParseArgs` of a source's block, or undefined if the spec has a fault. */
function parserOf(source) {
  const errors = lint(source, { config: QUIET.slice(1) }).filter(({ severity }) => severity === 2);
  if (!errors.every(({ fix }) => fix)) return undefined;
  const { code } = transformSync(errors[0].fix.text.replace(/^export /gm, ""), { loader: "ts" });
  let found;
  const statSync = () => {
    if (!found) throw new Error("no such file");
    return { isDirectory: () => found === "directory" };
  };
  const standIn = { getBuiltinModule: () => ({ statSync }) };
  const tryParse = new Function("process", `${code}\nreturn tryParseArgs;`)(standIn);
  return ({ words, env, disk }) => {
    found = disk;
    return tryParse(words, { env });
  };
}

/** A line on each disk that could matter: one where every path is a file, one where it is a folder, and an empty one. */
function onDisks(line, sources) {
  const disks = sources.some((source) => source.includes("@mustExist"))
    ? ["file", "directory", undefined]
    : [undefined];
  return disks.map((disk) => ({ ...line, disk }));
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
    .replace(/ …$/, "")
    .replace(/x+…\((\d+) characters\)/g, (_, length) => "x".repeat(length))
    .match(/(?:'[^']*'|[^ '])+/g)
    .map((word) => word.replaceAll("'", ""));
  const at = words.indexOf("demo");
  return {
    words: words.slice(at + 1),
    env: Object.fromEntries(words.slice(0, at).map((word) => word.split(/=(.*)/s, 2))),
  };
}

test("the rule reports an edit if the parsers disagree on a line that worked, only by such a line, and on the edit", () => {
  const counts = { reported: 0, passed: 0 };
  const property = fc.property(fc.noBias(fc.nat()), (seed) => {
    const { before, after, editedKey } = randomEdit(seed);
    const sources = [before, after];
    const oldParse = parserOf(before);
    const newParse = oldParse && parserOf(after);
    fc.pre(newParse !== undefined);

    const messages = lintAgainst(after, { "v1.json": described(before).text }).filter(({ ruleId }) => ruleId === GATE);
    const works = (line) => oldParse(line).kind !== "error";
    const breaksOnDisk = (line) => works(line) && differs(oldParse(line), newParse(line), sources);
    const isBroken = (line) => onDisks(line, sources).some(breaksOnDisk);
    const lengthened = (line) => [
      line,
      ...longPiecesFor(after)
        .flatMap((piece) => [
          [...line.words, ...piece],
          [...piece, ...line.words],
        ])
        .map((words) => ({ ...line, words })),
    ];
    const context = `${before}\n${after}`;
    for (const { message, line: row } of messages) {
      const line = lineIn(message);
      expect((message.includes(" …`") ? lengthened(line) : [line]).some(isBroken), `${message}\n${context}`).toBe(true);
      // The row of a tag is above that of its field.
      const [, key] = /^(?:\/\*\*.*\n)?(\w*)/.exec(
        after
          .split("\n")
          .slice(row - 1)
          .join("\n"),
      );
      if (editedKey) expect(key, `${message}\n${context}`).toBe(editedKey);
    }
    if (messages.length === 0) {
      const onBestDisk = (line) => oldParse({ ...line, disk: /@format (\w+) @mustExist/.exec(before)?.[1] });
      const lines = workingLines(onBestDisk, sources, seed);
      const running = lines.filter((line) => onBestDisk(line).kind === "ok");
      expect([...lines, ...running.slice(0, 3).flatMap(lengthened)].find(isBroken), context).toBeUndefined();
    }
    counts[messages.length > 0 ? "reported" : "passed"]++;
  });
  fc.assert(property, runs(100));
  expect(Math.min(counts.reported, counts.passed)).toBeGreaterThan(runs(20).numRuns);
}, 3_600_000);
