import assert from "node:assert/strict";
import { EMPTY_BLOCK, SMALL } from "../../blocks/specs.js";
import { tool, WIDE_FILES } from "../stage.js";

const OXLINT = tool("oxlint/bin/oxlint");

function project(stage, files, rules = {}) {
  const config = {
    jsPlugins: ["eslint-plugin-argspec"],
    rules: {
      "argspec/generate-parser": "error",
      "argspec/valid-tag": "error",
      "argspec/supported-type": "error",
      ...rules,
    },
  };
  return stage.project({ ...files, ".oxlintrc.json": config });
}

/** Each report, as its file, line and rule. */
async function reports(folder, ...args) {
  const { stdout, stderr } = await folder.attempt(OXLINT, "--format=json", ...args);
  assert(stdout.startsWith("{"), stdout + stderr);
  const describe = ({ filename, labels, code, message }) => `${filename}:${labels[0]?.span.line} ${code ?? message}`;
  return JSON.parse(stdout).diagnostics.map(describe).sort();
}

export const checks = {
  async "reports on each file of a run"(stage) {
    const folder = await project(stage, {
      "missing.ts": SMALL,
      "plain.ts": "export const plain = 1;\n",
      "tag.ts": SMALL.replace("Who to greet.", "@shrot n"),
      "type.ts": SMALL.replace("number", "symbol"),
      "marker.ts": `${SMALL}// argspec:end\n`,
    });
    assert.deepEqual(await reports(folder), [
      "marker.ts:7 argspec(generate-parser)",
      "missing.ts:2 argspec(generate-parser)",
      "tag.ts:2 argspec(generate-parser)",
      "tag.ts:3 argspec(valid-tag)",
      "type.ts:2 argspec(generate-parser)",
      "type.ts:5 argspec(supported-type)",
    ]);
  },

  async "--fix writes the same bytes as ESLint"(stage) {
    const files = {
      ...WIDE_FILES,
      "marked.mts": `\uFEFF// é 日本語 🙂\n${SMALL}${EMPTY_BLOCK}// 🙂`.replaceAll("\n", "\r\n"),
      "script.cts": `#!/usr/bin/env node\n${SMALL.replace("export ", "")}parseArgs();`,
      "view.tsx": `${SMALL}export const view = <p>\n${EMPTY_BLOCK}</p>;\n`,
      "nested.ts": `export namespace A.B {\n${SMALL}}\nexport function f() {\n${SMALL.replace("export ", "")}return parseArgs();\n}\n`,
      "shadows.ts": `${SMALL}export class Error {}\nexport const process = 1;\n`,
      "spec.ts": SMALL,
      "imported.ts": `import type { Args } from "./spec.js";\n${EMPTY_BLOCK}`,
    };
    const expected = await stage.fixed(files);
    const folder = await project(stage, files);
    await folder.run(OXLINT, "--allow=correctness", "--fix");
    for (const name of Object.keys(files)) assert.equal(folder.read(name), expected[name]);
    assert.deepEqual(await reports(folder, "--allow=correctness"), []);
  },

  async "its default rules find nothing in a block"(stage) {
    assert.deepEqual(await reports(await project(stage, await stage.widePrograms())), []);
  },

  async "ignore comments between the markers keep its other rules out, and ours in"(stage) {
    const block = "// argspec:begin Args\n// oxlint-disable\n// oxlint-enable\n// argspec:end\n";
    const folder = await project(
      stage,
      { "cli.ts": `debugger;\n${SMALL}${block}debugger;\n` },
      { curly: "error", "no-ternary": "error" },
    );
    const rulesOf = async () => (await reports(folder)).map((report) => report.split(" ")[1]).sort();
    const own = ["eslint(no-debugger)", "eslint(no-debugger)"];
    assert.deepEqual(await rulesOf(), ["argspec(generate-parser)", ...own]);
    await folder.attempt(OXLINT, "--fix");
    assert.deepEqual(await rulesOf(), own);
    folder.write({ "cli.ts": folder.read("cli.ts").replace("count?", "times?") });
    assert.deepEqual(await rulesOf(), ["argspec(generate-parser)", ...own]);
  },
};
