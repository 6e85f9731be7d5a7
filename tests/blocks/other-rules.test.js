import { join } from "node:path";
import js from "@eslint/js";
import stylistic from "@stylistic/eslint-plugin";
import { ESLint } from "eslint";
import { builtinRules } from "eslint/use-at-your-own-risk";
import tseslint from "typescript-eslint";
import { afterEach, describe, expect, test, vi } from "vitest";
import argspec from "../../index.js";
import { sweep } from "../support/depth.js";
import { fix, generate, lint, spec } from "../support/lint.js";
import { scratch } from "../support/scratch.js";
import { markers, project } from "./project.js";
import { EMPTY_BLOCK, SMALL } from "./specs.js";
import { editBlocks, ids, insides } from "./support.js";

const ruleIds = (messages) => messages.map(({ ruleId }) => ruleId);
const withRules = (rules, more) => ({ config: [{ rules, ...more }] });

afterEach(() => vi.restoreAllMocks());

describe("one --fix settles, with nothing from inside the block", () => {
  const fixable = [...builtinRules].filter(([, { meta }]) => meta.fixable && !meta.deprecated);
  const NEIGHBOURS = {
    "the typed presets": [
      js.configs.recommended,
      ...tseslint.configs.strictTypeChecked,
      ...tseslint.configs.stylisticTypeChecked,
      { languageOptions: { parserOptions: { projectService: true } } },
    ],
    "@stylistic": [stylistic.configs.customize({ indent: "tab", quotes: "single", semi: false })],
    "every fixable core rule": [
      { rules: Object.fromEntries(fixable.map(([name]) => [name, "error"])) },
      { rules: { yoda: ["error", "always"], complexity: ["error", 2] } },
    ],
    "rules that rewrite comments": [
      {
        plugins: { "@stylistic": stylistic },
        rules: {
          "capitalized-comments": "error",
          "@stylistic/spaced-comment": ["error", "never", { block: { markers: ["*"] } }],
          "@stylistic/multiline-comment-style": ["error", "starred-block"],
          "@stylistic/lines-around-comment": ["error", { beforeLineComment: true, afterLineComment: true }],
        },
      },
    ],
  };
  const SETTINGS = [
    ["last", { reportUnusedDisableDirectives: "error" }],
    ["first", { reportUnusedDisableDirectives: "off" }],
    ["last", { noInlineConfig: true }],
    ["first", { noInlineConfig: true }],
  ];
  const SOURCE = `${SMALL}\nexport const greeting = "Hello";\n`;
  const tsconfig = { compilerOptions: { strict: true, lib: ["es2022"], types: [] } };
  let folder;

  describe.each(Object.keys(NEIGHBOURS))("beside %s", (name) => {
    test.each(sweep(SETTINGS))("with our config %s and %j", async (position, linterOptions) => {
      folder ??= scratch({ "cli.ts": SOURCE, "eslint.config.js": "", "tsconfig.json": JSON.stringify(tsconfig) });
      const warn = vi.spyOn(process, "emitWarning");
      const others = [...NEIGHBOURS[name], { linterOptions }];
      const ours = argspec.configs.recommended;
      const overrideConfig = position === "first" ? [ours, ...others] : [...others, ours];
      const eslint = new ESLint({ cwd: folder, fix: true, overrideConfigFile: true, overrideConfig });
      const run = async (text) => (await eslint.lintText(text, { filePath: join(folder, "cli.ts") }))[0];

      const { output, messages } = await run(position === "first" ? SOURCE : `${SOURCE}\n${EMPTY_BLOCK}`);
      expect(messages).toEqual([]);
      expect(insides(output)).toEqual(insides(generate(SOURCE)));
      expect((await run(output)).output).toBeUndefined();
      expect(warn.mock.calls.join()).not.toMatch(/circular/i);
    });
  });
});

describe("the user's code is still linted", () => {
  const noDebugger = withRules({ "no-debugger": "error" });

  test("on the lines next to the markers", () => {
    const { messages } = fix(`${SMALL}debugger;\n${EMPTY_BLOCK}debugger;\n`, noDebugger);
    expect(ruleIds(messages)).toEqual(["no-debugger", "no-debugger"]);
  });

  test("where it has strayed into a block", () => {
    const source = editBlocks(generate(SMALL), (text) => `${text}debugger;\n`);
    expect(ruleIds(lint(source, noDebugger)).sort()).toEqual(["argspec/generate-parser", "no-debugger"]);
  });

  test("between markers that are only text, after a file with a real block", () => {
    generate(SMALL + EMPTY_BLOCK, noDebugger);
    const source = "`\n// argspec:begin\n`;\ndebugger;\n`\n// argspec:end\n`;\n";
    expect(ruleIds(lint(source, noDebugger))).toEqual(["no-debugger"]);
  });

  test("and keeps its own disable comments, used or not", () => {
    const source = `/* eslint-disable no-debugger */\n${generate(SMALL)}debugger;\n/* eslint-enable no-debugger */\ndebugger;\n// eslint-disable-next-line no-debugger\n`;
    const linterOptions = { reportUnusedDisableDirectives: "error" };
    const messages = lint(source, withRules({ "no-debugger": "error" }, { linterOptions }));
    expect(ruleIds(messages)).toEqual(["no-debugger", null]);
  });
});

test("an edit that reaches into a block from outside is withheld, and its report stands", () => {
  const erase = {
    meta: { fixable: "code", hasSuggestions: true },
    create: (context) => ({
      Program(node) {
        const edit = (fixer) => fixer.remove(node);
        context.report({ node, message: "Erase.", fix: edit, suggest: [{ desc: "Erase", fix: edit }] });
      },
    }),
  };
  const messages = lint(
    generate(SMALL),
    withRules({ "own/erase": "error" }, { plugins: { own: { rules: { erase } } } }),
  );
  expect(messages.map(({ message, fix, suggestions }) => [message, fix, suggestions])).toEqual([
    ["Erase.", undefined, undefined],
  ]);
});

test("an edit that only spans a block's tokens is applied", () => {
  const options = withRules({ "@stylistic/semi": ["error", "never"] }, { plugins: { "@stylistic": stylistic } });
  const around = (code) => `${SMALL}${code}\n${EMPTY_BLOCK}${code}\n`;
  expect(generate(generate(around("go();")), options)).toBe(generate(around("go()")));
});

test("a lost marker gives one report, and no other rule rewrites the code", () => {
  const source = generate(SMALL).replace("// argspec:end\n", "");
  const { output, messages } = fix(source, withRules({ curly: "error", "func-style": "error" }));
  expect([output, ids(messages)]).toEqual([source, ["unmatchedBegin"]]);
});

test("a rule that converts line endings converts the whole file", () => {
  const options = withRules(
    { "@stylistic/linebreak-style": ["error", "windows"] },
    { plugins: { "@stylistic": stylistic } },
  );
  expect(generate(SMALL, options)).toBe(generate(SMALL).replaceAll("\n", "\r\n"));
});

describe("imports that only the block will use survive the first fix", () => {
  const options = (files) => ({
    filename: join(scratch(files), "cli.ts"),
    ...withRules(
      {
        "@typescript-eslint/no-unused-vars": ["error", { enableAutofixRemoval: { imports: true } }],
        "@typescript-eslint/consistent-type-imports": "error",
      },
      { plugins: { "@typescript-eslint": tseslint.plugin } },
    ),
  });

  test("a spec's, while an unused one still goes", () => {
    const needed = 'import type { Args } from "./spec.js";\n';
    const source = `import { join } from "node:path";\n${needed}${EMPTY_BLOCK}`;
    const output = generate(source, options({ "spec.ts": SMALL }));
    expect(output).toContain(needed);
    expect(output).not.toContain("node:path");
  });

  test("a function's that the spec also uses as a type", () => {
    const needed = 'import { read } from "./read.js";\n';
    const source = `${needed}/** @argParser */\nexport interface Args { /** @parser read */ n: ReturnType<typeof read> }\n`;
    const files = { "read.ts": "export function read(text: string): number { return text.length; }" };
    expect(generate(source, options(files))).toContain(needed);
  });
});

describe("with our rules off, as when an editor fixes with chosen ones", () => {
  const OFF = Object.fromEntries(Object.keys(argspec.rules).map((name) => [`argspec/${name}`, "off"]));
  const only = (rules, more) => withRules({ ...OFF, ...rules }, more);
  const [LOOSE, BRACED] = ["if (a) go();\n", "if (a) {go();}\n"];

  test.each(sweep(["cli.ts", "parser.ts", "parser.js", "helpers.ts"]))(
    "only the user's code in %s is fixed",
    async (name) => {
      const user = project({
        "eslint.config.js": "",
        "cli.ts": spec("a?: string;", { tags: "@helpersFile ./helpers.ts" }),
        "helpers.ts": "// argspec:helpers ./cli.ts\n// argspec:end\n",
        "args.ts": SMALL.replace("*/", "@parserFile ./parser.ts */"),
        "parser.ts": markers("./args.ts#Args"),
        "parser.js": markers("./args.ts#Args"),
      });
      await user.fix("helpers.ts");
      const source = await user.generate(name);
      const config = [argspec.configs.javascript, { rules: { ...OFF, curly: "error", quotes: ["error", "single"] } }];
      const { output } = fix(source + LOOSE, { filename: join(user.folder, name), config });
      expect(output).toBe(source + BRACED);
    },
  );

  test("a block that has lost a marker is left alone", () => {
    const source = generate(SMALL).replace("// argspec:end\n", "");
    expect(fix(source, only({ curly: "error" }))).toMatchObject({ output: source, messages: [] });
  });

  test("markers that are only text guard nothing", () => {
    const around = (code) => `\`\n// argspec:begin\n\`;\n${code}\`\n// argspec:end\n\`;\n`;
    expect(fix(around(LOOSE), only({ curly: "error" })).output).toBe(around(BRACED));
  });
});

describe("a manual config", () => {
  const manual = (processor) =>
    new ESLint({
      fix: true,
      overrideConfigFile: true,
      overrideConfig: {
        files: ["**/*.ts"],
        plugins: { cli: argspec },
        languageOptions: { parser: tseslint.parser },
        rules: { "cli/generate-parser": "error", curly: "error" },
        ...(processor && { processor }),
      },
    });

  test("works under any name for the plugin", async () => {
    const [result] = await manual("cli/blocks").lintText(SMALL, { filePath: "cli.ts" });
    expect(result).toMatchObject({ output: generate(SMALL), messages: [] });
  });

  test("without the processor is told to add it", () => {
    const stale = SMALL + EMPTY_BLOCK;
    const other = { preprocess: (text) => [text], postprocess: (lists) => lists.flat() };
    expect(lint(stale, { config: [{ processor: other }] })[0].message).toContain("argspec/blocks");
    expect(lint(stale)[0].message).not.toContain("processor");
  });
});
