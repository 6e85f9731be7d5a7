import assert from "node:assert/strict";
import { EMPTY_BLOCK, SMALL } from "../../blocks/specs.js";
import { CONFIG, SETUPS, WIDE_FILES } from "../stage.js";

const CURLY = 'export default [argspec.configs.recommended, { rules: { curly: "error" } }];';
const ESM_CONFIG = CONFIG.replace(/export .*/, CURLY);
const CJS_CONFIG = `const argspec = require("eslint-plugin-argspec");\n${CURLY.replace("export default", "module.exports =")}`;
const TYPED_CONFIG = `import { defineConfig } from "eslint/config";
import argspec from "eslint-plugin-argspec";

export default defineConfig(
  argspec.configs.recommended,
  { files: ["strict/**"], extends: [argspec.configs.strict] },
  { files: ["**/*.ts"], plugins: { argspec }, extends: ["argspec/recommended"] },
  { files: ["**/*.ts"], processor: argspec.processors.blocks, rules: { curly: "error" } },
);
`;
const FILES = { ...WIDE_FILES, "marked.mts": `\uFEFF${SMALL}${EMPTY_BLOCK}`.replaceAll("\n", "\r\n") };
const STRICTEST = {
  noEmit: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  verbatimModuleSyntax: true,
  declaration: true,
};

/** One `--fix` must settle beside `curly`, on the bytes that the newest ESLint writes without it. */
async function fixesAlike(stage, setup, config, ...args) {
  const expected = await stage.once("eslint files", () => stage.fixed(FILES));
  const project = await stage.project({ ...FILES, ...config }, setup);
  await project.eslint("--fix", ...args, ...Object.keys(FILES));
  for (const name of Object.keys(FILES)) assert.equal(project.read(name), expected[name]);
  return project;
}

export const checks = {};

for (const [setup, { eslint, typescript }] of Object.entries(SETUPS)) {
  checks[`${eslint} from eslint.config.js`] = (stage) => fixesAlike(stage, setup, { "eslint.config.js": ESM_CONFIG });
  checks[`${eslint} from eslint.config.cjs`] = (stage) => fixesAlike(stage, setup, { "eslint.config.cjs": CJS_CONFIG });

  // ESLint 9.0 reads no TypeScript config, and has no types of its own.
  if (setup !== "oldest") {
    checks[`${eslint} from eslint.config.ts, which compiles`] = async (stage) => {
      const project = await fixesAlike(stage, setup, { "eslint.config.ts": TYPED_CONFIG });
      await project.tsc(["eslint.config.ts"], { ...STRICTEST, skipLibCheck: false });
    };
  }

  checks[`${eslint} with --print-config`] = async (stage) => {
    const project = await stage.project({ "eslint.config.js": CONFIG }, setup);
    const { rules, processor } = JSON.parse((await project.eslint("--print-config", "cli.ts")).stdout);
    assert.equal(rules["argspec/generate-parser"][0], 2);
    assert.match(processor, /argspec\/blocks/);
  };

  checks[`${eslint} with --cache, which misses a change in an imported file`] = async (stage) => {
    const parser = `import type { Args } from "./spec.js";\n${EMPTY_BLOCK}`;
    const project = await stage.project({ "eslint.config.js": CONFIG, "spec.ts": SMALL, "cli.ts": parser }, setup);
    await project.eslint("--cache", "--fix", "cli.ts");
    await project.eslint("--cache", "cli.ts");
    project.write({ "spec.ts": SMALL.replace("count", "times") });
    assert.deepEqual(await project.reports("--cache", "cli.ts"), []);
    assert.deepEqual(await project.reports("--no-cache", "cli.ts"), ["stale"]);
  };

  checks[`TypeScript ${typescript} compiles every helper and the exported types`] = async (stage) => {
    const typed = `import type { Choice, Handler } from "eslint-plugin-argspec/types";
      export const handle: Handler<{ n: Choice<number> }> = ({ n }) => n.value;`;
    const files = { ...(await stage.widePrograms()), "typed.ts": typed };
    await (await stage.project(files, setup)).tsc(Object.keys(files), STRICTEST);
  };
}

checks["every helper compiles in .mts, .cts and .tsx files"] = async (stage) => {
  const sources = ["mts", "cts", "tsx"].flatMap((extension) =>
    Object.entries(WIDE_FILES).map(([name, source]) => [name.replace(/ts$/, extension), source]),
  );
  const files = await stage.fixed(Object.fromEntries(sources));
  // A CommonJS file cannot use `export` under `verbatimModuleSyntax`.
  const options = { ...STRICTEST, verbatimModuleSyntax: false };
  await (await stage.project(files)).tsc(Object.keys(files), options);
};

checks["--concurrency"] = (stage) => fixesAlike(stage, "newest", { "eslint.config.js": ESM_CONFIG }, "--concurrency=2");
