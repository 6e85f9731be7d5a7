import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { Linter } from "eslint";
import argspec from "../../dist/index.js";
import { COUNT_ALLOCATIONS, inTurns, pathTo, probe, writeScratch } from "../harness.js";
import * as large from "../specs/large.js";

const LINE = "--out dist -j 8 --retries=3 -v --level warn --tag a --tag=b x.txt y.txt".split(" ");
const ANSWER = {
  out: "dist",
  jobs: 8,
  retries: 3,
  verbose: true,
  force: false,
  level: "warn",
  tag: ["a", "b"],
  files: ["x.txt", "y.txt"],
};

/** The block of a spec, and a module that offers its parser as the peers' modules offer theirs. */
function generate(name, source) {
  const { output, messages } = new Linter().verifyAndFix(source, [argspec.configs.recommended], "cli.ts");
  assert.deepEqual(messages, []);
  const { code } = transformSync(`${output}\nexport { parseArgs as parse };`, { loader: "ts" });
  const [, block] = /\/\/ argspec:begin.*\n([^]*)\n\/\/ argspec:end/.exec(output);
  return { block, path: writeScratch(`${name}.js`, code) };
}

/** Times each contender, and checks every answer. */
function race(kind, contenders, rounds, line, answer) {
  return inTurns(contenders, rounds, (path, name) => {
    const { time, result, differs } = probe(kind, { path, line });
    const relevant = Object.fromEntries(Object.keys(answer).map((key) => [key, result[key]]));
    assert.deepEqual(relevant, { ...answer, ...differs }, `${name} gave a wrong answer`);
    return time;
  });
}

function fastestPeer(times) {
  return Math.min(
    ...Object.entries(times).flatMap(([name, time]) => (name === "argspec" || name === "floor" ? [] : time)),
  );
}

export function measureParsers() {
  const ours = generate("small", readFileSync(pathTo("specs/small.ts"), "utf8"));
  const small = {
    argspec: ours.path,
    ...Object.fromEntries(readdirSync(pathTo("small")).map((file) => [file.slice(0, -3), pathTo(`small/${file}`)])),
  };
  const largePeers = Object.entries(large.PEERS).map(([name, text]) => [name, writeScratch(`large-${name}.js`, text)]);
  const warm = race("warm", small, 5, LINE, ANSWER);
  const cold = race("cold", small, 41, LINE, ANSWER);
  const coldLarge = race(
    "cold",
    { argspec: generate("large", large.SPEC).path, ...Object.fromEntries(largePeers) },
    21,
    large.LINE,
    large.ANSWER,
  );
  const [few, many] = [100_000, 1_000_000].map((count) =>
    probe("positionals", { path: ours.path, count }, COUNT_ALLOCATIONS),
  );
  const minified = transformSync(ours.block, {
    loader: "ts",
    format: "esm",
    minify: true,
  }).code.trimEnd();
  return {
    times: Object.keys(small)
      .sort((a, b) => cold[a] - cold[b])
      .map((name) => [name, cold[name], warm[name], coldLarge[name]]),
    targets: [
      ["Warm: times as fast as the fastest peer", fastestPeer(warm) / warm.argspec, ">=", 4],
      ["Warm: times the floor's time (an aim)", warm.argspec / warm.floor, "<=", 1.5],
      ["Cold: times as fast as `util.parseArgs`", cold["util.parseArgs"] / cold.argspec, ">=", 1.5],
      ["Cold: times as fast as commander", cold.commander / cold.argspec, ">=", 10],
      ["Cold, large spec: times as fast as the fastest peer", fastestPeer(coldLarge) / coldLarge.argspec, ">", 1],
      ["Eight-argument block: lines", ours.block.split("\n").length, "<=", 250],
      ["Eight-argument block: bytes, minified", Buffer.byteLength(minified), "<=", 5000],
      ["1,000,000 positionals against 100,000: time", many.time / few.time, "<=", 12],
      ["1,000,000 positionals against 100,000: memory", many.bytes / few.bytes, "<=", 12],
    ],
  };
}
