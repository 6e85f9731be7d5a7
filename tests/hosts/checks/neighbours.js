import assert from "node:assert/strict";
import { join } from "node:path";
import { SMALL } from "../../blocks/specs.js";
import { README_SPEC, recipe } from "../manual.js";
import { CONFIG, tool } from "../stage.js";

const CLI = "src/cli.ts";
const TAGGED = `/**
 * Log in.
 * @argParser login
 * @example login --user me
 */
export interface Args {
  /**
   * The password.
   * @requires user
   * @hidden
   */
  password?: string;
  /**
   * Who logs in.
   * @default root
   */
  user: Choice<string>;
}
`;
const PLACES = "  /** @positional */\n  to: string;\n  /** @positional */\n  from: string;\n";

const project = (stage, files) => stage.project(files, "neighbours");
const beside = (plugin, configs) =>
  `import argspec from "eslint-plugin-argspec";\nimport other from "${plugin}";\nexport default [${configs}, argspec.configs.recommended];\n`;
const withRule = (plugin, rule, setting = '"error"') =>
  beside(plugin, `{ plugins: { other: other.plugin ?? other }, rules: { "other/${rule}": ${setting} } }`);

/** One `--fix` must leave the source as it is, write its block, and keep the other rule's report. */
async function isWithheld(stage, config, source) {
  const folder = await project(stage, { "eslint.config.js": config, [CLI]: source });
  assert.notDeepEqual(await folder.reports("--fix", CLI), []);
  assert.equal(folder.read(CLI), (await stage.fixed({ [CLI]: source }))[CLI]);
}

/** Both specs must be reported under the files `without`, and pass once those of the recipe are added. */
async function recipeHelps(stage, without, recipeFiles) {
  const folder = await project(stage, { ...without, [CLI]: README_SPEC, "src/login.ts": TAGGED });
  assert.notDeepEqual(await folder.reports("--fix", CLI), []);
  await folder.write(recipeFiles).eslint("--fix", "src");
  assert(folder.read(CLI).startsWith(README_SPEC) && folder.read("src/login.ts").startsWith(TAGGED));
}

const SORTING = withRule("eslint-plugin-perfectionist", "sort-interfaces");
const JSDOC = beside("eslint-plugin-jsdoc", 'other.configs["flat/recommended-typescript"]');

export const checks = {
  "perfectionist cannot swap positionals": (stage) =>
    isWithheld(stage, SORTING, `/** @argParser */\nexport interface Args {\n${PLACES}}\n`),

  async "perfectionist sorts options, and cannot swap imported positionals"(stage) {
    const places = `export interface Places {\n${PLACES}}\n`;
    const cli = `import type { Places } from "../base.js";\n${SMALL.replace("Args", "Args extends Places")}`;
    const folder = await project(stage, { "eslint.config.js": SORTING, "base.ts": places, [CLI]: cli });
    assert.deepEqual(await folder.reports("--fix", "base.ts", CLI), ["unexpectedInterfacePropertiesOrder"]);
    assert.equal(folder.read("base.ts"), places);
    assert.match(folder.read(CLI), /Places {\n {2}count\?/);
  },

  "eslint-plugin-jsdoc cannot delete @requires": (stage) => isWithheld(stage, JSDOC, TAGGED),

  "unicorn cannot rename the spec": (stage) =>
    isWithheld(
      stage,
      withRule("eslint-plugin-unicorn", "prevent-abbreviations"),
      `${SMALL.replace("export ", "")}parseArgs();\n`,
    ),

  "consistent-type-definitions cannot change a field that is declared again": (stage) =>
    isWithheld(
      stage,
      withRule("typescript-eslint", "consistent-type-definitions", '["error", "type"]'),
      "type Base = { /** @default 1 */ n: number };\n/** @argParser */\nexport interface Args extends Base { /** @default 2 */ n: number }\n",
    ),

  "the recipe for eslint-plugin-jsdoc": (stage) =>
    recipeHelps(stage, { "eslint.config.js": JSDOC }, { "eslint.config.js": recipe("eslint-plugin-jsdoc", "js") }),

  "the recipe for eslint-plugin-tsdoc": (stage) =>
    recipeHelps(
      stage,
      { "eslint.config.js": withRule("eslint-plugin-tsdoc", "syntax"), "tsconfig.json": {} },
      { "tsdoc.json": recipe("eslint-plugin-tsdoc", "json") },
    ),

  async "the recipe for no-use-before-define, in both of its versions"(stage) {
    const core = CONFIG.replace("]", ', { rules: { "no-use-before-define": "error" } }]');
    const advised = recipe("no-use-before-define", "js");
    await recipeHelps(stage, { "eslint.config.js": core }, { "eslint.config.js": advised });
    const typed = (setting) => ({ "eslint.config.js": withRule("typescript-eslint", "no-use-before-define", setting) });
    await recipeHelps(stage, typed('"error"'), typed(/\["error".*?\]/.exec(advised)[0]));
  },

  async "the recipe for xo"(stage) {
    const files = { "xo.config.js": recipe("xo", "js"), [CLI]: README_SPEC };
    const folder = await stage.project(files, "xo");
    const xo = [tool(".bin/node"), join(folder.modules, ".bin/xo"), "--fix", CLI];
    await folder.run(...xo);
    assert.match(folder.read(CLI), /export function parseArgs\(/);
    await folder.write({ [CLI]: TAGGED }).run(...xo);
    assert.match(folder.read(CLI), /@requires user/);
  },

  async "the recipe for prettier-plugin-jsdoc"(stage) {
    const config = recipe("prettier-plugin-jsdoc", "json");
    const folder = await project(stage, { ".prettierrc.json": config, [CLI]: TAGGED, "src/other.ts": TAGGED });
    await folder.run(join(folder.modules, ".bin/prettier"), "--write", "src");
    assert.equal(folder.read(CLI), TAGGED);
    assert.match(folder.read("src/other.ts"), /@ignore/);
  },

  async "the recipe for Angular's processor"(stage) {
    const component = (binding) =>
      `import { Component } from "@angular/core";\n@Component({ template: '<input ${binding}="name">' })\nexport class View {}\n${SMALL}`;
    const config = recipe("Another processor", "js").replace(
      /\];\n$/,
      '{ files: ["**/*.ts"], rules: { curly: "error" } }];',
    );
    const name = "view.component.ts";
    const folder = await project(stage, { "eslint.config.js": config, [name]: component("([ngModel])"), [CLI]: SMALL });
    await folder.eslint("--fix", name, CLI);
    const expected = await stage.fixed({ [name]: component("[(ngModel)]"), [CLI]: SMALL });
    for (const file of [name, CLI]) assert.equal(folder.read(file), expected[file]);
  },

  async "a bulk suppression hides a stale block"(stage) {
    const folder = await stage.project({ "eslint.config.js": CONFIG, ...(await stage.fixed({ [CLI]: SMALL })) });
    const rename = (from, to) => folder.write({ [CLI]: folder.read(CLI).replace(from, to) });
    await rename("count?", "times?").eslint("--suppress-all", CLI);
    await rename("times?", "rounds?").eslint(CLI);
    assert.deepEqual(await folder.write({ "eslint-suppressions.json": {} }).reports(CLI), ["stale"]);
  },

  async "the tag names and the combined processor have types"(stage) {
    const source = `import argspec from "eslint-plugin-argspec";
      import { withBlocks } from "eslint-plugin-argspec/processor";
      import { tagNames } from "eslint-plugin-argspec/tags";
      export const used: [string[], object] = [tagNames, withBlocks(argspec.processors.blocks)];`;
    await (await stage.project({ "config.ts": source })).tsc(["config.ts"], { noEmit: true });
  },
};
