import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { buildSync, transformSync } from "esbuild";
import { format } from "prettier";
import { COUNT_ALLOCATIONS, generate, inTurns, pathTo, probe, writeScratch } from "../harness.js";
import * as large from "../specs/large.js";
import * as nested from "../specs/nested.js";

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
async function build(name, source, adapter = "export { parseArgs as parse };") {
  const output = await generate(source);
  const { code } = transformSync(`${output}\n${adapter}`, { loader: "ts" });
  const [, block] = /\/\/ argspec:begin.*\n([^]*)\n\/\/ argspec:end/.exec(output);
  return { block, path: writeScratch(`${name}.js`, code), typed: writeScratch(`${name}.ts`, `${output}\n${adapter}`) };
}

/** A module and all that it imports, as one file. Some libraries still call `require` for Node's modules. */
function bundled(name, path) {
  const { outputFiles } = buildSync({
    entryPoints: [path],
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  const [{ text }] = outputFiles;
  const lead = text.includes("__require(")
    ? 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);\n'
    : "";
  return writeScratch(`bundled-${name}.js`, lead + text);
}

/** Times each contender, and checks every answer. */
function race(kind, contenders, rounds, line, answer, node) {
  return inTurns(contenders, rounds, (path, name) => {
    const { time, result, differs } = probe(kind, { path, line }, [], node);
    const relevant = Object.fromEntries(Object.keys(answer).map((key) => [key, result[key]]));
    assert.deepEqual(relevant, { ...answer, ...differs }, `${name} gave a wrong answer`);
    return time;
  });
}

function fastestLibrary(times) {
  const others = ["argspec", "floor", "util.parseArgs"];
  return Math.min(...Object.entries(times).flatMap(([name, time]) => (others.includes(name) ? [] : time)));
}

/** How many lines one text has that the other lacks, in both directions. */
function changedLines(before, after) {
  const counts = new Map();
  for (const line of before.split("\n")) counts.set(line, (counts.get(line) ?? 0) + 1);
  for (const line of after.split("\n")) counts.set(line, (counts.get(line) ?? 0) - 1);
  return [...counts.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

async function measureNested() {
  const ours = await build("nested", nested.SPEC, nested.ADAPTER);
  const flag = "  /** Never use the network, and fail if something is missing. */\n  offline: boolean;\n";
  const more = await build("more", nested.SPEC.replace("interface Args {\n", `$&${flag}`));
  const contenders = { argspec: ours.path, commander: writeScratch("nested-commander.js", nested.COMMANDER) };
  const cold = race("cold", contenders, 21, nested.LINE, nested.ANSWER);
  return [
    ["204 nested commands: block against its spec's bytes", ours.block.length / nested.SPEC.length, "<=", 3],
    ["The same: lines changed by one new global flag", changedLines(ours.block, more.block), "<=", 12],
    ["The same: cold, times as fast as commander", cold.commander / cold.argspec, ">=", 6],
  ];
}

/** Both programs are `.ts` files, so both pay for Node's type stripper to load. */
function measureStripped({ typed }) {
  const commander = writeScratch("commander.ts", readFileSync(pathTo("small/commander.js"), "utf8"));
  const cold = race("cold", { argspec: typed, commander }, 21, LINE, ANSWER, pathTo("node_modules/node/bin/node"));
  return [["Cold, as `.ts` under Node 24: times as fast as commander", cold.commander / cold.argspec, ">", 1]];
}

/** The same parser, with its helpers in a second module. */
async function measureShared(inline) {
  const spec = readFileSync(pathTo("specs/small.ts"), "utf8").replace(
    "@argParser build",
    "$& @helpersFile ./helpers.ts",
  );
  const [script, marker] = [writeScratch("shared.ts", spec), "// argspec:helpers ./shared.ts\n// argspec:end\n"];
  const helpers = await generate(marker, writeScratch("helpers.ts", marker));
  writeScratch("helpers.ts", helpers);
  writeScratch("helpers.js", transformSync(helpers, { loader: "ts" }).code);
  const output = `${await generate(spec, script)}\nexport { parseArgs as parse };`;
  const shared = writeScratch("shared.js", transformSync(output, { loader: "ts" }).code);
  const cold = race("cold", { inline: inline.path, shared }, 41, LINE, ANSWER);
  return [["Cold: ms added by a helpers file", cold.shared - cold.inline, "<=", 1]];
}

export async function measureParsers() {
  const ours = await build("small", readFileSync(pathTo("specs/small.ts"), "utf8"));
  const small = {
    argspec: ours.path,
    ...Object.fromEntries(readdirSync(pathTo("small")).map((file) => [file.slice(0, -3), pathTo(`small/${file}`)])),
  };
  const largePeers = Object.entries(large.PEERS).map(([name, text]) => [name, writeScratch(`large-${name}.js`, text)]);
  const warm = race("warm", small, 5, LINE, ANSWER);
  const cold = race("cold", small, 41, LINE, ANSWER);
  const bundles = Object.entries(small).map(([name, path]) => [name, bundled(name, path)]);
  const coldBundled = race("cold", Object.fromEntries(bundles), 41, LINE, ANSWER);
  const coldLarge = race(
    "cold",
    { argspec: (await build("large", large.SPEC)).path, ...Object.fromEntries(largePeers) },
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
  const formatted = await format(ours.block, { parser: "typescript", printWidth: 100 });
  const lineCount = (text) => text.trimEnd().split("\n").length;
  return {
    times: Object.keys(small)
      .sort((a, b) => cold[a] - cold[b])
      .map((name) => [name, cold[name], coldBundled[name], warm[name], coldLarge[name]]),
    targets: [
      ["Cold: times as fast as `util.parseArgs`", cold["util.parseArgs"] / cold.argspec, ">=", 1.1],
      ["Cold: times as fast as the fastest library", fastestLibrary(cold) / cold.argspec, ">", 1],
      ["The same, with every library bundled", fastestLibrary(coldBundled) / coldBundled.argspec, ">", 1],
      ["Cold: times as fast as cac, bundled", coldBundled.cac / coldBundled.argspec, ">=", 1.1],
      ["Cold: times as fast as commander", cold.commander / cold.argspec, ">", 1],
      ...(await measureShared(ours)),
      ...measureStripped(ours),
      ["Warm: times as fast as the fastest library", fastestLibrary(warm) / warm.argspec, ">=", 2],
      ["Eight-argument block: bytes, minified", Buffer.byteLength(minified), "<=", 9500],
      ["The same: lines, under Prettier at 100 columns", lineCount(formatted), "<=", 600],
      [
        "50 commands: cold, times as fast as the fastest library",
        fastestLibrary(coldLarge) / coldLarge.argspec,
        ">",
        1,
      ],
      ...(await measureNested()),
      ["1,000,000 positionals against 100,000: time", many.time / few.time, "<=", 12],
      ["1,000,000 positionals against 100,000: memory", many.bytes / few.bytes, "<=", 12],
    ],
  };
}
