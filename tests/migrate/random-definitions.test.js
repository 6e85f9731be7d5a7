import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { differencesOf } from "../../migrate/differences.js";
import { fitted } from "../../migrate/fit/commands.js";
import { writeSpec } from "../../migrate/write/spec.js";
import { outcomeOf } from "../properties/differential.js";
import { runs, sweep } from "../support/depth.js";
import { toJavaScript } from "../support/compile.js";
import { generate } from "../support/lint.js";
import { scratch } from "../support/scratch.js";
import { LIBRARIES } from "./libraries.js";
import { randomLine, randomPlan } from "./random-definition.js";

const LINES = 150;

/** A result with its commands' words in `path`, and their fields beside those of the program. */
function flattened({ command, subcommand, ...own }) {
  const { path = [], ...below } = subcommand ? flattened(subcommand) : {};
  return { ...own, ...below, path: [command ?? [], ...path].flat() };
}

/** An outcome without what is absent. A list of positionals that is empty counts as absent. */
function comparable(outcome) {
  if (typeof outcome === "string") return outcome;
  const isAbsent = ([key, value]) =>
    value === undefined || (/^(args|_|files|positionals)$/.test(key) && value.length === 0);
  return Object.fromEntries(Object.entries(outcome).filter((entry) => !isAbsent(entry)));
}

const isFlag = ({ kind }) => ["flag", "negated", "count"].includes(kind);
const isWord = ({ words, key }) => !key && !words[0].startsWith("-");
const follows = (line, first, second) =>
  line.some((piece, index) => index > 0 && first(line[index - 1]) && second(piece));
const isTrue = ({ words }) => words[0] === "true";
const takesMore = ({ kind, words }) => kind === "variadic" || (kind === "bare" && words.length === 1);

/** The differences that come from where pieces stand, or from what is left over. */
const IN_CONTEXT = {
  "An unknown option": (line, _, { known }) => line.some(({ key }) => key && !known.includes(key)),
  "A value that is no number": (_line, _result, { theirs }) => Object.values(theirs).some(Number.isNaN),
  "A missing value": (line) => line.some(({ kind, words }) => kind === "bare" && /^[^=]*$/.test(words.join("="))),
  "A repeat": (line) =>
    line.some(
      ({ key, kind }, index) =>
        key && !/list|variadic|count/.test(kind) && line.findIndex((each) => each.key === key) < index,
    ),
  "A word too many": (line, { errors = [] }) =>
    errors.some(({ code }) => /^(unexpected-positional|unknown-command)$/.test(code)),
  "A word after a long flag": (line) => follows(line, (each) => isFlag(each) && each.words[0].startsWith("--"), isTrue),
  "A word after a short flag": (line) => follows(line, (each) => isFlag(each) && /^-\w/.test(each.words[0]), isTrue),
  "A word after a count": (line) => follows(line, ({ kind }) => kind === "count", isTrue),
  "A word after a flag in camel case": (line) =>
    follows(line, (each) => isFlag(each) && /[A-Z]/.test(each.key), isWord),
  "`true` and `false` as values": (line) => follows(line, takesMore, isTrue),
  "Words after an attached value": (line) =>
    follows(line, ({ kind, words }) => kind === "variadic" && words[0].includes("="), isWord),
  "A parent's option amid values": (line) =>
    line.some(takesMore) && follows(line.slice(line.findIndex(takesMore)), ({ key }) => key, isWord),
};

/** The keys of the options that hold in the command at some path, or in any if there is none. */
function keysAlong({ options, commands }, path) {
  const chosen = commands.filter(({ name }) => !path || name === path[0]);
  return [...options.map(({ key }) => key), ...chosen.flatMap((each) => keysAlong(each, path?.slice(1)))];
}

/** The names of the differences that a line could bring out. */
function differencesIn(line, result, other) {
  const contextual = Object.keys(IN_CONTEXT).filter((name) => IN_CONTEXT[name](line, result, other));
  return [...line.flatMap(({ differences }) => differences), ...contextual];
}

test.each(sweep(Object.entries(LIBRARIES)))("a program in %s only differs as migrate says", async (_, library) => {
  const counts = { accepted: 0, refused: 0, excused: 0 };
  for (const plan of fc.sample(randomPlan(library), runs(10))) {
    const definition = fitted({ ...library.read(plan), name: "demo" });
    const source = writeSpec(definition);
    const folder = scratch({ "cli.js": toJavaScript(generate(source)) });
    const { tryParseArgs } = await import(pathToFileURL(join(folder, "cli.js")).href);
    const printed = differencesOf(definition).map(({ name }) => name);

    for (const line of fc.sample(randomLine(plan), { ...runs(1), numRuns: LINES })) {
      const words = line.flatMap((piece) => piece.words);
      const result = tryParseArgs(words, { env: {} });
      const ours = comparable(result.kind === "ok" ? flattened(result.value) : outcomeOf(result));
      const theirs = comparable(library.parse(plan, [...words]));
      if (isDeepStrictEqual(ours, theirs)) counts[result.kind === "ok" ? "accepted" : "refused"]++;
      else if (
        differencesIn(line, result, { theirs, known: keysAlong(plan, theirs.path) }).some((name) =>
          printed.includes(name),
        )
      )
        counts.excused++;
      else expect(ours, `${words.join(" ")}\n${source}`).toEqual(theirs);
    }
  }
  expect(counts.refused).toBeGreaterThan(0);
  expect(counts.accepted).toBeGreaterThan(counts.excused / 2);
});
