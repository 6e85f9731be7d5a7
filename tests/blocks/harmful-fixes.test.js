import { join } from "node:path";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import argspec from "../../index.js";
import { harmfulFixes } from "../../lint/fixes/harmful.js";
import { withBlocks } from "../../processor.js";
import { sweep } from "../support/depth.js";
import { fix, generate, lint, spec } from "../support/lint.js";
import { scratch, writeFiles } from "../support/scratch.js";
import { EMPTY_BLOCK, SMALL } from "./specs.js";
import { insides } from "./support.js";

/** A config whose one rule replaces the first occurrence of each text. */
function replacing(...pairs) {
  const create = (context) => ({
    Program() {
      const { sourceCode } = context;
      for (const [from, to] of pairs) {
        const start = sourceCode.text.indexOf(from);
        if (start < 0) continue;
        const edit = (fixer) => fixer.replaceTextRange([start, start + from.length], to);
        context.report({ loc: sourceCode.getLocFromIndex(start), message: from, fix: edit });
      }
    },
  });
  const own = { rules: { replace: { meta: { fixable: "code" }, create } } };
  return [{ plugins: { own }, rules: { "own/replace": "error" } }];
}

const typed = (rules) => [{ plugins: { "@typescript-eslint": tseslint.plugin }, rules }];
const foreign = (messages) => messages.filter(({ ruleId }) => !ruleId.startsWith("argspec/"));

const [TO, FROM] = ["/** @positional */ to: string;", "/** @positional */ from: string;"];
const [BUILD, CLEAN] = [
  '{ command: "build"; /** @positional */ a: string }',
  '{ command: "clean"; /** @positional */ b: string }',
];
const SOURCE = `interface Left { /** @positional */ left: string }
interface Right { /** @positional */ right: string }
interface ByKey { key: string }
interface ByUser { user: string }
enum Speed { Slow = 1, Fast = 2 }
const defaultJobs = (): number => 4;
const parseOpts = 1;
${spec(`${TO}\n${FROM}
one: Left; other: Right;
/** the password @requires name */ password?: string;
name?: string; quiet: boolean;
/** @conflicts quiet */ loud: boolean;
/** @default info */ level: "info" | "debug";
/** @switches */ format?: "xml" | "json";
/** @defaultFunction */ jobs: Choice<number>;
speed?: Speed; tags: Array<string>; pair?: [string, number];
auth: ByKey | ByUser;
run: ${BUILD} | ${CLEAN};`)}`;
const swap = (one, between, other) => [one + between + other, other + between + one];

describe.each(
  sweep([
    ["before there is a block", () => SOURCE],
    ["beside a block", () => generate(SOURCE)],
    ["with a BOM", () => `\uFEFF${generate(SOURCE)}`],
  ]),
)("%s", (_, start) => {
  test.each(
    sweep([
      ["swaps positionals", swap(TO, "\n", FROM)],
      ["swaps records that hold positionals", swap("one: Left;", " ", "other: Right;")],
      ["swaps a tuple's parts", swap("string", ", ", "number")],
      ["deletes a tag", [" @requires name", ""]],
      ["changes a default", ["@default info", "@default debug"]],
      ["deletes help", ["the password ", ""]],
      ["renames a field", ["loud:", "noisy:"]],
      ["renames the spec", ["interface Args", "interface Arguments"]],
      ["stops exporting the spec", ["export interface Args", "interface Args"]],
      ["unmarks the spec", ["/** @argParser", "/* @argParser"]],
      ["renames a function that a tag names", ["const defaultJobs", "const standardJobs"]],
      ["takes a name from the block", ["const parseOpts", "const parseArgs"]],
    ]),
  )("a fix that %s is withheld, and its report stands", (_, pair) => {
    const { output, messages } = fix(start(), { config: replacing(pair) });
    expect(output.replace(/^\uFEFF/, "")).toBe(generate(SOURCE));
    expect(messages.map(({ message, fix }) => [message, fix])).toEqual([[pair[0], undefined]]);
  });

  test.each(
    sweep([
      ["sorts options", swap("name?: string;", " ", "quiet: boolean;")],
      [
        "moves an option past a positional",
        swap("other: Right;", "\n", "/** the password @requires name */ password?: string;"),
      ],
      [
        "moves a field that has a relation",
        swap(
          "/** the password @requires name */ password?: string;",
          "\nname?: string; quiet: boolean;\n",
          "/** @conflicts quiet */ loud: boolean;",
        ),
      ],
      ["sorts choices", swap('"info"', " | ", '"debug"')],
      ["sorts switches", swap('"xml"', " | ", '"json"')],
      ["sorts an enum", swap("Slow = 1", ", ", "Fast = 2")],
      ["sorts alternatives", swap("ByKey", " | ", "ByUser")],
      ["sorts commands", swap(BUILD, " | ", CLEAN)],
      ["makes a sentence of help", ["the password", "The password."]],
      ["spells a type another way", ["Array<string>", "readonly string[]"]],
      ["makes a field readonly", ["; tags:", "; readonly tags:"]],
      ["turns an interface into an alias", ["interface Left {", "type Left = {"]],
      ["edits other code", ["parseOpts = 1", "parseOptions = 1"]],
    ]),
  )("a fix that %s is applied", (_, pair) => {
    const output = generate(start(), { config: replacing(pair) });
    expect(output.replace(/^\uFEFF/, "")).toBe(generate(SOURCE.replace(...pair)));
  });
});

test("harmless fixes pass in the same run as harmful ones, even where they overlap", () => {
  const harmless = [
    ["from: string", "from:  string"],
    ["Array<string>", "string[]"],
  ];
  const { output } = fix(SOURCE, { config: replacing(swap(TO, "\n", FROM), [" @requires name", ""], ...harmless) });
  expect(output).toBe(generate(harmless.reduce((text, pair) => text.replace(...pair), SOURCE)));
});

test("of two fixes that only do harm together, one is withheld", () => {
  const source = `/** @minimum 1 */ type Count = number;\n${spec("/** @minimum  1 */ count: Count;")}`;
  const { output } = fix(source, { config: replacing(["/** @minimum 1 */", ""], ["/** @minimum  1 */", ""]) });
  expect(output.split("// argspec:begin")[0].match(/@minimum/g)).toHaveLength(1);
});

test("a field that is declared again keeps its own default", () => {
  const source = `type Base = { /** @default 1 @maximum 5 */ n: number };\n/** @argParser */\nexport interface Args extends Base { /** @default 2 */ n: number }\ninterface Other { a: 1 }\nexport type { Other };\n`;
  const config = typed({ "@typescript-eslint/consistent-type-definitions": ["error", "type"] });
  const { output, messages } = fix(source, { config });
  expect(output).toBe(generate(source.replace("interface Other", "type Other =")));
  expect(messages).toHaveLength(1);
});

test("while a spec has a fault, its types and tags are kept and other code is fixed", () => {
  const source = `let a = 1;\n${spec(`${TO}\n${FROM}\n/** @requires nobody */ b?: symbol;`)}`;
  const { output } = fix(source, {
    config: replacing(swap(TO, "\n", FROM), ["@requires nobody", ""], ["let a", "const a"]),
  });
  expect(output).toBe(source.replace("let a", "const a"));
});

test("a function beside a block is not renamed from under an imported spec", () => {
  const filename = join(scratch({ "spec.ts": spec("/** @parser toText */ text: string;") }), "cli.ts");
  const source = `import type { Args } from "./spec.js";\nlet a = 1;\n${EMPTY_BLOCK}function toText(word: string): string { return word; }\n`;
  const rename = {
    meta: { fixable: "code" },
    create: (context) => ({
      "Identifier[name='toText']": (node) =>
        context.report({ node, message: "Rename.", fix: (fixer) => fixer.replaceText(node, "asText") }),
    }),
  };
  const config = [
    { plugins: { own: { rules: { rename } } }, rules: { "own/rename": "error", "prefer-const": "error" } },
  ];
  expect(fix(source, { filename, config }).output).toBe(generate(source.replace("let a", "const a"), { filename }));
});

describe("in a file that a spec imports", () => {
  const PLACES = `export interface Places {\n${TO}\n${FROM}\nlist: Array<string>;\n}\n`;
  const CLI = `import type { Places } from "../lib/index.js";\n${spec("places: Places;")}`;
  const FILES = { "eslint.config.js": "", "lib/places.ts": PLACES, "lib/index.ts": 'export * from "./places.js";' };
  const config = replacing(swap(TO, "\n", FROM), ["Array<string>", "string[]"]);
  const fixPlaces = (folder) => fix(PLACES, { filename: join(folder, "lib/places.ts"), config });
  const isSwapped = ({ output }) => output.includes(`${FROM}\n${TO}`);

  test("only the harmless fix is applied, though the spec was never linted", () => {
    const { output, messages } = fixPlaces(scratch({ ...FILES, "bin/cli.ts": CLI }));
    expect(output).toBe(PLACES.replace("Array<string>", "string[]"));
    expect(foreign(messages)).toHaveLength(1);
  });

  test.each([
    ["the spec", ".scripts/cli.ts", "lib"],
    ["the types", "bin/cli.ts", ".shared/lib"],
    ["both", ".scripts/bin/cli.ts", ".scripts/lib"],
  ])("a dot folder may hold %s", (_, cli, lib) => {
    const from = `${"../".repeat(cli.split("/").length - 1)}${lib}/places.js`;
    const folder = scratch({
      "eslint.config.js": "",
      [cli]: CLI.replace("../lib/index.js", from),
      [`${lib}/places.ts`]: PLACES,
    });
    const { output } = fix(PLACES, { filename: join(folder, lib, "places.ts"), config });
    expect(output).toBe(PLACES.replace("Array<string>", "string[]"));
  });

  test("both are, until a spec does import it", () => {
    const folder = scratch({ ...FILES, "bin/cli.ts": SMALL });
    expect(isSwapped(fixPlaces(folder))).toBe(true);
    writeFiles(folder, { "bin/cli.ts": CLI });
    lint(CLI, { filename: join(folder, "bin/cli.ts") });
    expect(isSwapped(fixPlaces(folder))).toBe(false);
  });
});

test("a harmful fix is withheld with our rules off", () => {
  const source = generate(spec(`${TO}\n${FROM}\nlist: Array<string>;`));
  const rules = Object.fromEntries(Object.keys(argspec.rules).map((name) => [`argspec/${name}`, "off"]));
  const config = [...replacing(swap(TO, "\n", FROM), ["list: Array<string>", "list: string[]"]), { rules }];
  expect(fix(source, { config }).output).toBe(source.replace("list: Array<string>", "list: string[]"));
});

test("a thousand harmless fixes and one harmful one take few trials", () => {
  const offers = Array.from({ length: 1001 }, (_, index) => ({
    ruleId: "a",
    fix: { range: [index * 2, index * 2 + 1], text: "" },
  }));
  let trials = 0;
  const harmful = harmfulFixes(offers, (edits) => ++trials && !edits.includes(offers[617].fix), 200);
  expect([...harmful]).toEqual([offers[617].fix]);
  expect(trials).toBeLessThan(25);
});

test("when the trials run out, another rule's fixes have passed and no harmful one has", () => {
  const offers = Array.from({ length: 1000 }, (_, index) => ({
    ruleId: index % 2 ? "harmful" : "harmless",
    fix: { range: [index * 2, index * 2 + 1], text: "" },
  }));
  const bad = new Set(offers.filter(({ ruleId }) => ruleId === "harmful").map(({ fix }) => fix));
  expect(harmfulFixes(offers, (edits) => !edits.some((edit) => bad.has(edit)), 10)).toEqual(bad);
});

describe("withBlocks runs another processor too", () => {
  const TEMPLATE = "export const view = `var inner`;\n";
  const partOf = (text) => ({ text: /`(var \w+)`/.exec(text)[1], filename: "part.js" });
  const postprocess = (lists) => lists.flat();

  test.each([
    ["that also lints the whole file", (text) => [text, partOf(text)]],
    ["that lints only parts", (text) => [partOf(text)]],
  ])("one %s", async (_, preprocess) => {
    const overrideConfig = [
      argspec.configs.recommended,
      { files: ["**/*.ts"], processor: withBlocks({ preprocess, postprocess }), rules: { curly: "error" } },
      { files: ["**/*.js"], rules: { "no-var": "error" } },
    ];
    const eslint = new ESLint({ fix: true, overrideConfigFile: true, overrideConfig });
    const [{ output, messages }] = await eslint.lintText(SMALL + TEMPLATE, { filePath: "cli.ts" });
    expect(insides(output)).toEqual(insides(generate(SMALL)));
    expect(output).toContain(TEMPLATE);
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(["no-var"]);
  });

  test("but not a processor's name", () => {
    expect(() => withBlocks("angular/extract")).toThrow("processor object");
  });
});
