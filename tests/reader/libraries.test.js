import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import argspec from "../../index.js";
import { sweep } from "../support/depth.js";
import { generate, lint, spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";

const json = JSON.stringify;
const OPTIONS = "interface Options { found?: string }";
const WRONG = "export interface Options { wrong?: string }";
const NAMED = 'import type { Options } from "lib";';

const extending = (head, base = "Options", fields = "") =>
  `${head}\n/** @argParser */\nexport interface Args extends ${base} {${fields}}\n`;
const library = (types) => ({
  "node_modules/lib/index.d.ts": types,
  "node_modules/lib/package.json": json({ types: "index.d.ts" }),
});
const beside = (files, name = "cli.ts") => ({ filename: join(scratch(files), name) });
const applied = (source, { fix: { range, text } }) => source.slice(0, range[0]) + text + source.slice(range[1]);

describe("follows", () => {
  const assigned = `declare function lib(): void;\ndeclare namespace lib { ${OPTIONS} }\nexport = lib;`;
  it.each(
    sweep([
      ["`export =` of a namespace", assigned, NAMED, "Options"],
      ["it through a default import", assigned, 'import type lib from "lib";', "lib.Options"],
      ["it through a namespace import", assigned, 'import type * as lib from "lib";', "lib.Options"],
      ["it through `import = require`", assigned, 'import lib = require("lib");', "lib.Options"],
      ["`export =` of a type", `${OPTIONS}\nexport = Options;`, 'import Options = require("lib");', "Options"],
      ["an alias of a namespace's member", assigned, 'import * as lib from "lib";\nimport O = lib.Options;', "O"],
      [
        "a namespace that re-exports",
        "interface Inner { found?: string }\ndeclare namespace lib { export { Inner as Options } }\nexport = lib;",
        NAMED,
        "Options",
      ],
      [
        "`export import`",
        `declare namespace a { ${OPTIONS} }\nexport declare namespace b { export import Options = a.Options; }`,
        'import type { b } from "lib";',
        "b.Options",
      ],
      [
        "a name from another block of its namespace",
        "declare namespace lib { interface Base { found?: string } }\ndeclare namespace lib { interface Options extends Base {} }\nexport = lib;",
        NAMED,
        "Options",
      ],
      ["a declaration that is exported without `export`", `${OPTIONS}\nexport const x: 1;`, NAMED, "Options"],
      ["a package that is one `declare module`", `declare module "lib" { ${OPTIONS} }`, NAMED, "Options"],
      [
        "the user's augmentation of a package",
        "export interface Options { other?: string }",
        `${NAMED}\ndeclare module "lib" { ${OPTIONS} }`,
        "Options",
      ],
      [
        "named members beside an index signature",
        "export interface Options { found?: string; [key: string]: unknown }",
        NAMED,
        "Options",
      ],
      [
        "an open-ended base",
        "export interface Options extends Record<string, unknown> { found?: string }",
        NAMED,
        "Options",
      ],
    ]),
  )("%s", (_, types, head, base) => {
    expect(generate(extending(head, base), beside(library(types)))).toContain("--found");
  });

  const exporting = (exports) => ({
    "node_modules/lib/package.json": json({ name: "lib", exports }),
    "node_modules/lib/right.d.ts": `export ${OPTIONS}`,
    "node_modules/lib/wrong.d.ts": WRONG,
  });
  const config = (compilerOptions) => ({ "tsconfig.json": json({ compilerOptions }) });
  const [right, wrong] = ["./right.js", "./wrong.js"];
  it.each(
    sweep([
      ["the node condition", exporting({ node: right, default: wrong })],
      ["the require condition when it is the only one", exporting({ require: right })],
      ["the require condition in CommonJS", { ...exporting({ import: wrong, require: right }), "package.json": "{}" }],
      [
        "the import condition in a module",
        { ...exporting({ require: wrong, import: right }), "package.json": json({ type: "module" }) },
      ],
      ["a bundler's conditions", { ...exporting({ node: wrong, default: right }), ...config({ module: "preserve" }) }],
      [
        "a custom condition",
        { ...exporting({ own: right, default: wrong }), ...config({ module: "nodenext", customConditions: ["own"] }) },
      ],
      ["`declare module` in the project", { ...config({}), "types/lib.d.ts": `declare module "lib" { ${OPTIONS} }` }],
      [
        "`declare module` in a referenced file of a types package",
        {
          ...config({ types: ["all"] }),
          "node_modules/@types/all/index.d.ts": '/// <reference path="lib.d.ts" />',
          "node_modules/@types/all/lib.d.ts": `declare module "inner" { ${OPTIONS} }\ndeclare module "lib" { export * from "inner"; }`,
        },
      ],
      [
        "a global type of a declaration file",
        {
          ...config({}),
          ...library("export interface Options extends Shared.Base {}"),
          "globals.d.ts": "declare namespace Shared { interface Base { found?: string } }",
        },
      ],
      [
        "the paths of the one referenced project that holds the file",
        {
          "tsconfig.json": json({ files: [], references: [{ path: "./app.json" }, { path: "./more.json" }] }),
          "app.json": json({ include: ["app"], compilerOptions: { paths: { lib: ["./wrong.ts"] } } }),
          "more.json": json({ files: [], references: [{ path: "./node.json" }, { path: "./tsconfig.json" }] }),
          "node.json": json({ include: ["cli.ts"], compilerOptions: { paths: { lib: ["./right.ts"] } } }),
          "right.ts": `export ${OPTIONS}`,
          "wrong.ts": WRONG,
          "cli.ts": "",
        },
      ],
    ]),
  )("%s", (_, files) => {
    expect(generate(extending(NAMED), beside(files))).toContain("--found");
  });

  it.each(
    sweep([
      ["by its tsconfig", { types: "./made/main.d.ts" }, "code/main.ts", { outDir: "made", rootDir: "code" }],
      ["by its exports", { exports: { ".": { import: "./made/main.js" } } }, "src/main.ts", { outDir: "made" }],
      ["by the usual layout", { exports: "./dist/esm/main.mjs" }, "src/main.ts", undefined],
      ["by its main file", { main: "lib/index.js" }, "src/index.ts", undefined],
    ]),
  )("a workspace package that is not built, %s", (_, manifest, source, options) => {
    const folder = scratch({
      "packages/lib/package.json": json({ name: "lib", ...manifest }),
      [`packages/lib/${source}`]: `export ${OPTIONS}`,
      ...(options && { "packages/lib/tsconfig.json": json({ compilerOptions: options }) }),
    });
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(join(folder, "packages/lib"), join(folder, "node_modules/lib"), "junction");
    expect(generate(extending(NAMED), { filename: join(folder, "cli.ts") })).toContain("--found");
  });

  it("Node's own types", async () => {
    const head = 'import type { RmOptions } from "node:fs";\nimport type fs from "fs";';
    const program = await load(extending(head, "RmOptions, fs.ObjectEncodingOptions", "signal?: NodeJS.Signals"));
    expect(program.parse("--max-retries 2 --encoding hex --signal SIGINT").value).toMatchObject({
      maxRetries: 2,
      encoding: "hex",
      signal: "SIGINT",
    });
  });

  it.each(
    sweep([
      ["aliases", "import A = B;\nimport B = A;\nexport import Options = A.Options;"],
      ["`export =`", 'import self = require("lib");\nexport = self;'],
    ]),
  )("a circle of %s to one report", (_, types) => {
    const messages = lint(extending(NAMED), beside(library(types)));
    expect(messages.map(({ messageId }) => messageId).sort()).toEqual(["cannotGenerate", "unresolved"]);
  });
});

describe("a library's doc comments", () => {
  const files = library(`export interface Options {
    /** @default process.cwd() */ root?: string;
    /** @default the name of the folder */ name?: string;
    /** @default ['a', 'b'] */ tags?: string[];
    /** @default Infinity */ limit?: number;
    /** @default 1 @default 2 @defualt 3 */ twice?: number;
    /** @requires node >= 18 @minimum */ modern?: string;
    /** @alias root */ base?: string;
    /** @version 2 @schema Thing @env THING */ thing?: string; /** Trailing. */
    /** @default 'localhost' */ host?: string;
    /** @default 80 @short p @maximum 99 */ port?: number;
  }`);

  it("lose the tags that would be reported, and keep the rest", async () => {
    const program = await load(extending(NAMED), { files });
    expect(program.parse("").value).toEqual({ tags: undefined, twice: 1, host: "localhost", port: 80 });
    expect(program.parse("-p 100").errors).toMatchObject([{ code: "invalid-value" }]);
  });

  it("need no descriptions", () => {
    generate(extending(NAMED), { ...beside(files), config: [argspec.configs.strict] });
  });

  it("still ask for a function that the library exports", () => {
    const types =
      "export interface Options { /** @validate check */ a?: string }\nexport function check(a: string): undefined;";
    const messages = lint(extending(NAMED), beside(library(types)));
    expect(messages.map(({ messageId }) => messageId)).toContain("unusableName");
  });

  it("are still the user's in a file of the project", () => {
    const own = beside({ "lib.ts": "export interface Options { /** @default Infinity */ limit?: number }" });
    const messages = lint(extending(NAMED.replace("lib", "./lib.js")), own);
    expect(messages.map(({ messageId }) => messageId)).toContain("refusedDefault");
  });
});

describe("a library's member that cannot be an argument", () => {
  const files = library(`export interface Logger { info(text: string): void; warn(text: string): void }
    export interface Options { port?: number; logger?: Logger; onClose?(): void; parent?: Options }
    export interface Outer { server: Options }`);
  const head = 'import type { Options, Outer } from "lib";';
  const reports = (source, options) =>
    lint(source, options).filter(({ ruleId }) => ruleId !== "argspec/generate-parser");

  it("gets one report, on the user's line", () => {
    const messages = reports(extending(head), beside(files));
    expect(messages.map(({ line, message }) => [line, message.split(" ")[0]])).toEqual([
      [3, "`logger`"],
      [3, "`onClose`"],
      [3, "`parent`"],
    ]);
  });

  const all = '"logger" | "onClose" | "parent"';
  it.each([
    [extending(head), `extends Omit<Options, ${all}>`],
    [extending(head, 'Omit<Options, "port">'), `extends Omit<Options, "port" | ${all}>`],
    [extending(head, 'Pick<Options, "port" | "logger">'), 'Omit<Pick<Options, "port" | "logger">, "logger">'],
    [
      `${head}\n${spec('a: Pick<Options, "port">;\n/** @prefix b */ b: Partial<Options>;')}`,
      `b: Omit<Partial<Options>, ${all}>`,
    ],
    [`${head}\n${spec('server: Outer["server"];')}`, `Omit<Outer["server"], ${all}>`],
  ])("has a suggestion that works: %#", (written, expected) => {
    const options = beside(files);
    let source = written;
    for (let round = 0; round < 3; round++) {
      const [report] = reports(source, options);
      if (report) source = applied(source, report.suggestions[0]);
    }
    expect(generate(source, options)).toContain(expected);
  });
});

describe("a type that is inferred from a schema", () => {
  const head = 'import { z } from "zod";\nconst port = z.coerce.number();\nconst all = z.object({ port });\n';

  it.each([
    [spec("port: z.infer<typeof port>;"), "`@schema port`"],
    [spec("port: typeof port.infer;"), "`@schema port`"],
    ["/** @argParser */\nexport type Args = z.output<typeof all>;", "write them out in an interface"],
  ])("gets advice: %s", (source, advice) => {
    const messages = lint(head + source, beside({})).filter(({ ruleId }) => ruleId === "argspec/supported-type");
    expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
  });

  it("works once the advice is taken", async () => {
    const fields =
      "/** @schema port */ port: z.infer<typeof port>;\n/** @schema all @json */ all: z.infer<typeof all>;";
    const program = await load(head + spec(fields));
    expect(program.parse('--port 80 --all {"port":1}').value).toEqual({ port: 80, all: { port: 1 } });
  });
});
