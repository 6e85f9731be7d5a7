import { readFileSync } from "node:fs";
import { join } from "node:path";
import markdown from "@eslint/markdown";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import argspec from "../../index.js";
import { sweep } from "../support/depth.js";
import { spec } from "../support/lint.js";
import { markers, project } from "./project.js";
import { SMALL, WIDE_SPECS } from "./specs.js";
import { ids } from "./support.js";

describe("what a compiler emits passes the lint gate", () => {
  const moved = spec("/** @parser trim */ name: string;", {
    tags: "@parserFile ./parser.ts",
    after: "export function trim(text: string): string { return text; }",
  });

  test.each(sweep(["dist", "."]))("in %s", async (outDir) => {
    const sources = {
      ...Object.fromEntries(sweep(Object.entries(WIDE_SPECS)).map(([name, text]) => [`${name}.ts`, text])),
      "args.ts": moved,
      "one-line.ts": spec('action: { command: "run"; /** @positional */ script: string } | { command: "stop" };'),
      "parser.ts": `${markers("./args.ts#Args").replace("\n", "\n// A comment of the user's.\n")}`,
    };
    const user = project(sources);
    await user.fix(".");
    const options = {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      declaration: true,
      noCheck: true,
    };
    const paths = Object.keys(sources).map((name) => join(user.folder, name));
    ts.createProgram(paths, { ...options, types: [], outDir: join(user.folder, outDir) }).emit();
    const built = [
      "parser.js",
      "args.d.ts",
      ...sweep(Object.keys(WIDE_SPECS)).flatMap((name) => [`${name}.js`, `${name}.d.ts`]),
    ].map((name) => join(outDir, name));
    const before = built.map(user.read);
    expect(await user.fix(".")).toEqual([]);
    expect(built.map(user.read)).toEqual(before);
  });
});

test("a spec in a declaration file is still checked", async () => {
  expect(ids(await project({ "args.d.ts": SMALL.replace("number", "symbol") }).lint("args.d.ts"))).toEqual([
    "unsupported",
  ]);
});

describe("a doc comment that ends a field's line in a declaration file", () => {
  const TYPES = "export interface Options {\n    host?: string; /** @short p */\n    port?: string;\n}\n";
  const outDir = { "tsconfig.json": '{ "compilerOptions": { "outDir": "made", "rootDir": "code" } }' };
  test.each([
    ["is reported if the file is written by hand", "types/a", {}, ["cannotGenerate", "misplacedComment"]],
    ["or describes JavaScript", "lib/a", { "lib/a.js": "", ...outDir }, ["cannotGenerate", "misplacedComment"]],
    ["is the compiler's in the output folder", "made/a", outDir, ["missing"]],
    ["or where a bundler writes", "dist/a", { "src/a.ts": "" }, ["missing"]],
    ["or with a source map", "b/a", { "b/a.d.ts": `${TYPES}//# sourceMappingURL=a.d.ts.map` }, ["missing"]],
  ])("%s", async (_, stem, files, expected) => {
    const cli = `import type { Options } from "./${stem}.js";\n${spec("options: Options;")}`;
    const user = project({ [`${stem}.d.ts`]: TYPES, "cli.ts": cli, ...files });
    expect(ids(await user.lint("cli.ts")).sort()).toEqual(expected);
  });
});

test("a code fence gets no block, and its spec is still checked", async () => {
  const fences = [
    SMALL,
    SMALL + markers("Args"),
    spec("name: string;", { tags: "@parserFile ./parser.ts" }),
    markers("./args.ts#Args"),
    spec("/** @shrot n */ name: string;"),
  ];
  const page = fences.map((text) => `\`\`\`ts\n${text}\`\`\`\n`).join("\n");
  const user = project({ "README.md": page }, markdown.configs.processor);
  expect([ids(await user.fix("README.md")), user.read("README.md")]).toEqual([["misspelt"], page]);
});

describe("a file that is not UTF-8", () => {
  const CAFE = spec("/** Café. @shrot n */ name: string;");
  const SOUND = CAFE.replace("@shrot", "@short");
  const PAGE = "# Café\n\n<!-- argspec:begin ./args.ts#Args -->\n<!-- argspec:end -->\n";
  const latin1 = (text) => Buffer.from(text, "latin1");
  const config = [argspec.configs.markdown, { files: ["**/*.ts"], rules: { "prefer-const": "error" } }];

  test.each([
    ["cli.ts", latin1(`${SOUND}let mine = 1;\n`), ["notUtf8", "useConst"]],
    ["cli.ts", latin1(CAFE), ["notUtf8", "misspelt"]],
    ["parser.js", latin1(`// Café\n${markers("./args.ts#Args")}`), ["notUtf8"]],
    ["README.md", latin1(PAGE), ["notUtf8"]],
    ["README.md", Buffer.from(`\uFEFF${PAGE}`, "utf16le"), ["notUtf8"]],
  ])("is reported, and keeps its bytes: %s %#", async (name, bytes, expected) => {
    const user = project({ "args.ts": SMALL, [name]: bytes }, config);
    const messages = await user.fix(name);
    expect(ids(messages)).toEqual(expected);
    expect(messages.filter(({ fix, suggestions }) => fix ?? suggestions)).toEqual([]);
    expect(readFileSync(join(user.folder, name))).toEqual(bytes);
  });

  test.each([
    ["parser.ts", markers("./args.ts#Args")],
    ["cli.ts", `import type { Args as Base } from "./args.js";\n${spec("base: Base;")}`],
    ["README.md", PAGE],
  ])("puts no garbled text into %s", async (name, text) => {
    const user = project({ "args.ts": latin1(SOUND), [name]: text }, config);
    expect((await user.fix(name)).map(({ message }) => message)).toContainEqual(expect.stringContaining("UTF-8"));
    expect(user.read(name)).toBe(text);
  });

  test("is not mistaken for one that holds U+FFFD", async () => {
    const user = project({ "args.ts": SOUND.replace("é", "\uFFFD"), "README.md": PAGE.replace("é", "\uFFFD") }, config);
    expect(await user.generate("args.ts")).toContain("function parseArgs");
    expect(await user.generate("README.md")).toContain("--name");
  });
});
