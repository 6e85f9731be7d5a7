import assert from "node:assert/strict";
import { SMALL } from "../../blocks/specs.js";
import { CONFIG, tool } from "../stage.js";

const BIOME = tool("@biomejs/biome/bin/biome");
const STYLES = {
  "the default style": {},
  "a narrow, bare style": {
    lineWidth: 40,
    lineEnding: "crlf",
    quoteStyle: "single",
    semicolons: "asNeeded",
    trailingCommas: "none",
    arrowParentheses: "asNeeded",
    bracketSpacing: false,
    operatorLinebreak: "before",
  },
  "a wide style": {
    lineWidth: 320,
    indentStyle: "space",
    indentWidth: 4,
    quoteProperties: "preserve",
    expand: "never",
  },
};

export const checks = {
  async "ignore comments between the markers keep its lint fixes out"(stage) {
    const block =
      "// argspec:begin Args\n// biome-ignore-start lint: generated\n// biome-ignore-end lint: generated\n// argspec:end\n";
    const files = await stage.fixed({ "cli.ts": SMALL + block });
    const linter = { rules: { style: { useBlockStatements: "error", noTernary: "error" } } };
    const project = await stage.project({ ...files, "biome.json": { linter } });
    await project.run(BIOME, "lint", "--write", "--unsafe", "--error-on-warnings", "cli.ts");
    assert.equal(project.read("cli.ts"), files["cli.ts"]);
  },
};

for (const [style, formatter] of Object.entries(STYLES)) {
  checks[`blocks are fresh after formatting in ${style}`] = async (stage) => {
    const files = await stage.widePrograms();
    const project = await stage.project({
      ...files,
      "eslint.config.js": CONFIG,
      "biome.json": { javascript: { formatter } },
    });
    await project.run(BIOME, "format", "--write", ...Object.keys(files));
    for (const [name, text] of Object.entries(files)) assert.notEqual(project.read(name), text);
    await project.eslint(".");
  };
}
