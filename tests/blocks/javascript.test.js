import js from "@eslint/js";
import { Linter } from "eslint";
import { format } from "prettier";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { hasSameSyntax } from "../../block/syntax.js";
import argspec from "../../index.js";
import { sweep } from "../support/depth.js";
import { spec } from "../support/lint.js";
import { importsIn, markers, project } from "./project.js";
import { WIDE_SPECS } from "./specs.js";
import { ids } from "./support.js";

const MARKERS = markers("./args.d.ts#Args");
const PLAIN = spec("/** @default 4 */ jobs: number;");
const CHOICE = 'import type { Choice } from "eslint-plugin-argspec/types";\n';

describe.each(sweep(Object.keys(WIDE_SPECS)))("the block of %s", (name) => {
  const args = CHOICE + WIDE_SPECS[name].replace(/^(?=function|const)/gm, "export ");
  const path = markers("./args.ts#Args");

  test("is its TypeScript less the types, is silent under checkJs, and stays fresh under Prettier", async () => {
    const files = { "args.ts": args, "parser.js": path, "typed.ts": path };
    const user = project(files, [js.configs.recommended]);
    const [javascript, typescript] = [await user.generate("parser.js"), await user.generate("typed.ts")];
    const compilerOptions = { target: "esnext", module: "esnext" };
    expect(hasSameSyntax(javascript, ts.transpileModule(typescript, { compilerOptions }).outputText)).toBe(true);
    expect(user.typeErrors("parser.js")).toEqual([]);

    // The comment that silences the file would also hide a JSDoc type that means something else, or nothing.
    const same = `import * as typed from "./typed.js";\nimport * as plain from "./parser.js";
      type IsAny<T> = 0 extends 1 & T ? true : false;
      export const both: [typeof typed, typeof plain, plain.ArgsResult] = [plain, typed, typed.tryParseArgs([])];
      export const known: IsAny<Extract<plain.ArgsResult, { kind: "error" }>["errors"][0]["code"]> = false;`;
    user.write({ "same.ts": same, "checked.js": javascript.replace("@ts-nocheck", "") });
    expect(user.typeErrors("same.ts")).toEqual([]);
    expect(user.typeErrors("checked.js").filter((error) => /\n \* /.test(error))).toEqual([]);

    const options = { parser: "babel", semi: false, singleQuote: true, useTabs: true, printWidth: 60 };
    user.write({ "parser.js": await format(javascript, options) });
    expect(await user.lint("parser.js")).toEqual([]);
  });
});

describe("the module system", () => {
  const USE = "console.log(parseArgs().jobs);\n// @ts-expect-error\nparseArgs().other;\n";
  const imports = (file) => `import { parseArgs } from "./${file}";\n${USE}`;
  const requires = (file) => `const { parseArgs } = require("./${file}");\n${USE}`;

  test.each(
    sweep([
      ["parser.js", { type: "module" }, "main.js", imports],
      ["parser.mjs", {}, "main.mjs", imports],
      ["parser.js", {}, "main.js", requires],
      ["parser.js", { type: "commonjs" }, "main.mjs", imports],
      ["parser.cjs", { type: "module" }, "main.cjs", requires],
    ]),
  )("of %s in %j suits %s, which is typed", async (parser, manifest, main, write) => {
    const files = { "package.json": JSON.stringify(manifest), "args.d.ts": PLAIN, [parser]: MARKERS };
    const user = project({ ...files, [main]: write(parser) });
    await user.generate(parser);
    expect([user.run(main, "--jobs", "2"), user.typeErrors(main, parser)]).toEqual(["2\n", []]);
  });

  test("is that of the file's own code, if its package does not say", async () => {
    const user = project({ "package.json": "{}", "args.d.ts": PLAIN, "cli.js": `import "node:fs";\n${MARKERS}` });
    expect(await user.generate("cli.js")).toContain("export function parseArgs");
  });
});

describe("functions", () => {
  const args = (link) =>
    `${CHOICE}${link}\n${spec("/** @defaultFunction text */ jobs: Choice<number>;", { tags: "@handler run" })}`;
  const CODE = `function text() { return 4; }
    /** @param {import("./args.js").Args} args @param {{ services: { prefix: string } }} context */
    function run(args, context) { console.log(context.services.prefix + args.jobs.value); }\n`;
  const RUN = 'void runArgs({ services: { prefix: "jobs " } });\n';
  const UNTYPED = "// @ts-expect-error\nvoid (() => runArgs());\n";

  test.each(
    sweep([
      ["re-exported", 'export { run, text } from "./code.js";', "code.js"],
      ["passed on with a star", 'export * from "./code.js";', "code.js"],
      [
        "declared",
        "export function text(): number;\nexport function run(args: Args, context: { services: { prefix: string } }): void;",
        "args.js",
      ],
    ]),
  )("that are %s in a .d.ts are taken from their JavaScript", async (_, link, file) => {
    for (const [type, exports, imports] of [
      ["module", "export { run, text };", 'import { runArgs } from "./parser.js";'],
      ["commonjs", "module.exports = { run, text };", 'const { runArgs } = require("./parser.js");'],
    ]) {
      const files = { "package.json": JSON.stringify({ type }), "args.d.ts": args(link), [file]: CODE + exports };
      const user = project({ ...files, "parser.js": MARKERS, "main.js": `${imports}\n${RUN}${UNTYPED}` });
      await user.generate("parser.js");
      expect([user.run("main.js"), user.typeErrors("main.js", "parser.js")]).toEqual(["jobs 4\n", []]);
    }
  });

  test("are found in a CommonJS cycle that starts at their own file", async () => {
    const main = `const { runArgs } = require("./parser.cjs");\n${CODE}module.exports = { run, text };\n${RUN}`;
    const user = project({
      "args.d.ts": args('export { run, text } from "./main.cjs";'),
      "main.cjs": main,
      "parser.cjs": MARKERS,
    });
    await user.generate("parser.cjs");
    expect(user.run("main.cjs")).toBe("jobs 4\n");
  });

  test.each(sweep(["cli.mjs", "cli.cjs"]))(
    "may stand in %s with the block, which is called from above",
    async (name) => {
      const user = project({ "args.d.ts": args(""), [name]: RUN + CODE + MARKERS });
      expect(await user.generate(name)).not.toContain("@ts-nocheck");
      expect(user.run(name)).toBe("jobs 4\n");
    },
  );

  test.each(
    sweep([
      ["has no code", "export function text(): number;", {}, "only declares it"],
      ["is in no file", 'export { text } from "./absent.js";', {}, '"./absent.js"'],
      ["is not exported", 'export { text } from "./code.js";', { "code.js": "export {};" }, "does not export `text`"],
      ["is async", 'export { text } from "./code.js";', { "code.js": "export async function text() {}" }, "is async"],
    ]),
  )("one that %s is reported", async (_, link, files, reason) => {
    const user = project({ "args.d.ts": args(link).replace("@handler run", ""), "parser.js": MARKERS, ...files });
    const messages = (await user.fix("parser.js")).filter(({ messageId }) => messageId !== "cannotGenerate");
    expect(messages).toMatchObject([{ message: expect.stringContaining(reason) }]);
  });

  test.each(
    sweep([
      [{ noEmit: true }, "./args.ts"],
      [{ outDir: "dist" }, "./args.ts"],
      [{ outDir: "dist", allowJs: true }, "./args.js"],
    ]),
  )("in a .ts spec under %j are imported from %s", async (compilerOptions, expected) => {
    const own = "export function text() { return 4; }\nexport function run() {}";
    const files = { "tsconfig.json": JSON.stringify({ compilerOptions }), "args.ts": args(own) };
    const user = project({ ...files, "parser.js": markers("./args.ts#Args") });
    expect(importsIn(await user.generate("parser.js"))).toEqual([`import { run, text } from "${expected}";`]);
  });
});

describe("a written block", () => {
  async function edited(change) {
    const user = project({ "args.d.ts": PLAIN, "parser.js": MARKERS });
    const parser = await user.generate("parser.js");
    user.write({ "parser.js": change(parser) });
    const before = ids(await user.lint("parser.js"));
    await user.fix("parser.js");
    return { before, parser, after: user.read("parser.js") };
  }

  test("is stale if a JSDoc type differs", async () => {
    const { before, parser, after } = await edited((text) => text.replace("@returns {Args}", "@returns {any}"));
    expect([before, after]).toEqual([["stale"], parser]);
  });

  test("is fresh with other line endings", async () => {
    expect((await edited((text) => text.replaceAll("\n", "\r\n"))).before).toEqual([]);
  });

  test("stops silencing the compiler when the user's code joins it", async () => {
    const { before, after } = await edited((text) => `${text}parseArgs();\n`);
    expect([before, after.includes("@ts-nocheck")]).toEqual([["stale"], false]);
  });

  test("does not take a statement below a JSDoc type for its own", async () => {
    const { before, after } = await edited((text) => text.replace(/@typedef[^]*?\*\/\n/, "$&mine();\n"));
    expect([before, after.includes("mine();")]).toEqual([["userCode"], true]);
  });
});

describe("other JavaScript", () => {
  test.each([
    ["a typedef", "cli.js", "/**\n * @argParser\n * @typedef {object} Args\n */\n"],
    ["a typedef in TypeScript", "cli.ts", "/** @typedef {{ a: string }} Args @argParser */\nexport {};\n"],
    ["a constant", "cli.cjs", "/** @argParser */\nconst args = {};\n"],
  ])("`@argParser` on %s is shown the layout that works", async (_, name, text) => {
    expect(await project({ [name]: text }).lint(name)).toMatchObject([
      { ruleId: "argspec/supported-type", message: expect.stringContaining("// argspec:begin ./args.d.ts#Args") },
    ]);
  });

  test("keeps its own processor where the config is narrowed to the parser", () => {
    const processor = { preprocess: () => [], postprocess: () => [{ message: "theirs" }] };
    const config = [
      { files: ["**/*.js"], processor },
      { ...argspec.configs.javascript, files: ["**/parser.js"] },
    ];
    const verify = (filename) => ids(new Linter().verify(markers("Args"), config, { filename }));
    expect([verify("query.js"), verify("parser.js")]).toEqual([["theirs"], ["needsPath"]]);
  });

  test.each(["", "Args"])("a marker with no path is told to have one: %j", async (target) => {
    expect(ids(await project({ "cli.js": markers(target) }).lint("cli.js"))).toEqual(["needsPath"]);
  });

  test.each([
    ["a.js", "import x from 'x';\nawait y; // eslint-disable-line no-empty\n"],
    ["a.cjs", "with (a) { return 010 }\n"],
    ["a.mjs", "\uFEFFlet a: number;\n"],
  ])("%s is parsed and reported as it is without the config", (filename, text) => {
    const verify = (...more) => new Linter().verify(text, [js.configs.recommended, ...more], { filename });
    expect(verify()).not.toEqual([]);
    expect(verify(argspec.configs.javascript)).toEqual(verify());
  });
});
