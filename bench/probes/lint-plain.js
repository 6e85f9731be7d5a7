// Milliseconds to lint 1,000 files with no spec, and the milliseconds that the plugin adds. The files
// are this project's own sources. Linting them varies by more than the plugin adds, so its share is
// timed on the same texts turned into comments: all of its work is there, and little else.
import { readdirSync, readFileSync } from "node:fs";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import argspec from "../../dist/index.js";
import { median, pathTo } from "../harness.js";

const texts = ["generator", "runtime", "reader"]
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

const files = Array.from({ length: 1000 }, (_, index) => texts[index % texts.length]);
let count = 0;

async function time(linter, text) {
  const start = performance.now();
  await linter.lintText(`${text}// ${++count}\n`, { filePath: `file${count}.ts` });
  return performance.now() - start;
}

let without = 0;
for (const text of files) without += await time(linters[0], text);

const differences = [];
for (let round = 0; round < 5; round++) {
  for (const [index, text] of files.entries()) {
    const comment = `/*${text.replaceAll("*/", "**")}*/`;
    const times = [];
    for (const side of index % 2 ? [0, 1] : [1, 0]) times[side] = await time(linters[side], comment);
    differences.push(times[1] - times[0]);
  }
}
console.log(JSON.stringify({ without, added: median(differences) * files.length }));
