// Milliseconds to lint 1,000 files with no spec, with and without the plugin. The files are this
// project's own sources. Each is linted both ways in turn, and counts with its best of three times.
import { readdirSync, readFileSync } from "node:fs";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import argspec from "../../dist/index.js";
import { pathTo } from "../harness.js";

const texts = ["generator", "runtime", "spec"]
  .flatMap((folder) =>
    readdirSync(pathTo(`../${folder}`), { recursive: true }).map((name) => pathTo(`../${folder}/${name}`)),
  )
  .filter((path) => path.endsWith(".ts"))
  .map((path) => readFileSync(path, "utf8"))
  .filter((text) => !/@argParser|argspec:/.test(text));
const linters = [[], [argspec.configs.recommended]].map(
  (extra) =>
    new ESLint({
      overrideConfigFile: true,
      overrideConfig: [...tseslint.configs.recommended, ...extra],
    }),
);

const totals = [0, 0];
for (let file = 0; file < 1000; file++) {
  const best = [Infinity, Infinity];
  for (let turn = file; turn < file + 6; turn++) {
    const text = `${texts[file % texts.length]}// ${turn}\n`;
    const start = performance.now();
    await linters[turn % 2].lintText(text, { filePath: `file${file}.ts` });
    best[turn % 2] = Math.min(best[turn % 2], performance.now() - start);
  }
  for (const side of [0, 1]) totals[side] += best[side];
}
console.log(JSON.stringify({ without: totals[0], with: totals[1] }));
