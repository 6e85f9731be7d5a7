// Milliseconds in our rules for a folder of scripts that share a helpers file: for all of it, and for one keystroke.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import argspec from "../../dist/index.js";
import { median, pathTo } from "../harness.js";

const { count } = JSON.parse(process.argv[2]);
const cwd = pathTo(".tmp/scripts");
rmSync(cwd, { recursive: true, force: true });
mkdirSync(cwd, { recursive: true });
writeFileSync(join(cwd, "argspec.ts"), "// argspec:helpers ./*.ts\n// argspec:end\n");
const spec = readFileSync(pathTo("specs/small.ts"), "utf8");
for (let n = 0; n < count; n++) {
  writeFileSync(join(cwd, `script${n}.ts`), spec.replace("@argParser build", `$&${n} @helpersFile ./argspec.ts`));
}

const options = { cwd, overrideConfigFile: true, overrideConfig: [argspec.configs.recommended] };
await ESLint.outputFixes(await new ESLint({ ...options, fix: true }).lintFiles("."));

const eslint = new ESLint({ ...options, stats: true });
const timeOf = ({ stats }) => Object.values(stats.times.passes[0].rules).reduce((sum, { total }) => sum + total, 0);
const results = await eslint.lintFiles(".");
assert.deepEqual(
  results.flatMap(({ messages }) => messages),
  [],
);
const text = readFileSync(join(cwd, "script0.ts"), "utf8");
const keystrokes = [];
for (let n = 0; n < 101; n++) {
  const [result] = await eslint.lintText(text.replace("Say more", `Say ${n}`), { filePath: "script0.ts" });
  keystrokes.push(timeOf(result));
}
const all = results.map(timeOf).reduce((sum, time) => sum + time);
console.log(JSON.stringify({ all, keystroke: median(keystrokes) }));
