import { join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { describe, expect, test, vi } from "vitest";
import { sweep } from "../support/depth.js";
import { markers, project } from "./project.js";
import { WIDE_SPECS } from "./specs.js";
import { ids } from "./support.js";

const helpers = (patterns = "./*.ts") => `// argspec:helpers ${patterns}\n// argspec:end\n`;
const spec = (fields, tags = "@helpersFile ./argspec.ts") =>
  `/** @argParser demo ${tags} */\nexport interface Args {\n  ${fields}\n}\n`;
const PRINT = "console.log(JSON.stringify(parseArgs()));\n";
const [FLAG, NUMBER, DATE] = ["force: boolean;", "/** @integer */ count?: number;", "since?: Date;"];
const errors = (messages) => messages.filter(({ severity }) => severity === 2).map(({ message }) => message);

/** A project on which one `--fix` has been run, and has left nothing to report. */
async function settled(files) {
  const user = project({ "argspec.ts": helpers(), ...files });
  expect(errors(await user.fix("."))).toEqual([]);
  const before = Object.keys(files).map(user.read);
  expect(await user.fix(".")).toEqual([]);
  expect(Object.keys(files).map(user.read)).toEqual(before);
  return user;
}

function edit(user, name, from, to) {
  expect(user.read(name)).toContain(from);
  user.write({ [name]: user.read(name).replace(from, to) });
}

const exportsIn = (text) => [...text.matchAll(/^ {2}(?:type )?\w+ as (\w+),$/gm)].map(([, name]) => name).sort();
const usesIn = (text) => [...new Set([...text.matchAll(/(?<![/\w])argspec\.(\w+)/g)].map(([, name]) => name))].sort();

describe("two scripts and their helpers", () => {
  const files = { "a.ts": spec(NUMBER) + PRINT, "z.ts": spec(DATE) + PRINT, "argspec.ts": helpers() };

  test("are the same whichever is fixed first, compile and run", async () => {
    const [first, last] = [project(files), project(files)];
    for (const name of ["argspec.ts", "a.ts", "z.ts"]) expect(await first.fix(name)).toEqual([]);
    for (const name of ["z.ts", "a.ts", "argspec.ts"]) expect(errors(await last.fix(name))).toEqual([]);
    const names = Object.keys(files);
    expect(names.map(last.read)).toEqual(names.map(first.read));
    expect(first.typeErrors(...names)).toEqual([]);
    first.compile(...names);
    expect(first.run("a.js", "--count=3")).toBe('{"count":3}\n');
    expect(first.run("z.js", "--since", "soon")).toContain("invalid value 'soon' for --since");
  });

  test("a bundle of one has nothing that only the other needs", async () => {
    const { folder } = await settled(files);
    const bundle = (name) =>
      buildSync({ entryPoints: [join(folder, name)], bundle: true, format: "esm", write: false }).outputFiles[0].text;
    expect([bundle("a.ts"), bundle("z.ts")].map((text) => /function args\w*Date/.test(text))).toEqual([false, true]);
  });

  test("a usual edit touches the script alone", async () => {
    const user = await settled(files);
    edit(user, "a.ts", NUMBER, `${NUMBER}\n  /** More. @short m @integer */ more?: number;\n  ${DATE}`);
    await user.generate("a.ts");
    expect(await user.lint("argspec.ts")).toEqual([]);
  });

  test("a helper that is lacking is a warning with the command to run", async () => {
    const user = await settled({ "my tools/a.ts": spec(FLAG), "my tools/argspec.ts": helpers() });
    edit(user, "my tools/a.ts", FLAG, DATE);
    expect(await user.fix("my tools/a.ts")).toMatchObject([
      { severity: 1, line: 1, message: expect.stringContaining('`npx eslint --fix "my tools/argspec.ts"`') },
    ]);
    expect(ids(await user.lint("my tools/argspec.ts"))).toEqual(["staleHelpers"]);
  });

  test("what no spec needs any more goes, down to the last line", async () => {
    const user = await settled(files);
    user.write({ "z.ts": "" });
    expect(await user.generate("argspec.ts")).not.toContain("Date");
    user.write({ "a.ts": "" });
    expect(await user.generate("argspec.ts")).toBe(helpers());
  });

  test.each(
    sweep([
      ["a fault", "since?: symbol;"],
      ["a syntax error", "since?: ;"],
    ]),
  )("a spec with %s keeps its helpers, and holds no other back", async (_, field) => {
    const user = await settled(files);
    const before = exportsIn(user.read("argspec.ts"));
    edit(user, "z.ts", DATE, field);
    edit(user, "a.ts", NUMBER, FLAG);
    expect(exportsIn(await user.generate("argspec.ts"))).toEqual([...before, "flag"].sort());
  });

  test("linting one script reads no other", async () => {
    const user = await settled(files);
    const readFile = vi.spyOn(ts.sys, "readFile");
    expect(await user.lint("a.ts")).toEqual([]);
    const names = readFile.mock.calls.map(([path]) => path.replace(/.*[\\/]/, ""));
    readFile.mockRestore();
    expect(names).toContain("argspec.ts");
    expect(names).not.toContain("z.ts");
  });
});

test("every kind of spec compiles against one file, which exports just what they use", async () => {
  const sources = sweep(Object.entries(WIDE_SPECS)).map(([name, text]) => [
    `${name}.ts`,
    text.replace(/@argParser(?: +[a-z][\w-]*)?/, "$& @helpersFile ./argspec.ts"),
  ]);
  const user = await settled(Object.fromEntries(sources));
  const names = sources.map(([name]) => name);
  expect(user.typeErrors("argspec.ts", ...names)).toEqual([]);
  const exported = exportsIn(user.read("argspec.ts"));
  expect(exported).toEqual(usesIn(names.map(user.read).join()));
  expect(exported).not.toContain("then");
  expect(exported).not.toContain("default");
});

describe("the marker", () => {
  test.each(
    sweep([
      ["../src/*.ts", true],
      ["../**/*.ts", true],
      ["../src", true],
      ["../src/a.ts", true],
      ["..\\src\\a.ts", true],
      ["./*.ts, ../src/{a,b}.ts", true],
      ["./*.ts", false],
      ["./**/*.ts", false],
      ["../src/*.ts !../src/a.ts", false],
    ]),
  )("%s reaches a spec in the folder beside it: %s", async (patterns, isReached) => {
    const user = project({ "src/a.ts": spec(FLAG, "@helpersFile ../lib/h.ts"), "lib/h.ts": helpers(patterns) });
    expect((await user.generate("lib/h.ts")).includes("argsFlag")).toBe(isReached);
    const advice = expect.stringContaining("Add `../src/a.ts` after `// argspec:helpers`");
    expect(errors(await user.fix("src/a.ts"))).toEqual(isReached ? [] : [advice]);
  });

  test.each(
    sweep([
      ["./**/*.ts", ".scripts/a.ts"],
      ['"./my scripts/*.ts"', "my scripts/a.ts"],
      ["./[id]/(a).ts", "[id]/(a).ts"],
    ]),
  )("%s reaches %s", async (patterns, name) => {
    const user = project({ [name]: spec(FLAG, "@helpersFile ../argspec.ts"), "argspec.ts": helpers(patterns) });
    expect(await user.generate("argspec.ts")).toContain("argsFlag");
    expect(ids(await user.lint(name, user.read(name)))).toEqual(["missing"]);
  });

  test("passes over specs that name another file, or none", async () => {
    const others = { "b.ts": spec(DATE, ""), "c.ts": spec(DATE, "@helpersFile ./more.ts"), "more.ts": helpers() };
    const user = await settled({ "a.ts": spec(FLAG), ...others });
    expect(user.read("argspec.ts")).not.toContain("Date");
  });

  test.each(
    sweep([
      ["needsPatterns", "// argspec:helpers\n// argspec:end\n"],
      ["secondHelpers", helpers() + helpers()],
      ["unmatchedBegin", "// argspec:helpers ./*.ts\n"],
      ["misplaced", `namespace Inner {\n${helpers()}}\n`],
      ["userCode", helpers().replace("\n", "\nexport const mine = 1;\n")],
      ["helperTaken", `export const flag = 1;\n${helpers()}`],
    ]),
  )("%s leaves the file alone", async (id, text) => {
    const user = project({ "a.ts": spec(FLAG), "argspec.ts": text });
    expect(ids(await user.fix("argspec.ts"))).toEqual([id]);
    expect(user.read("argspec.ts")).toBe(text);
  });
});

describe("the tag", () => {
  test.each([
    ["./argspec.ts", {}, "./argspec.ts does not exist. Create it with the two lines `// argspec:helpers ./a.ts`"],
    ["./argspec.js", {}, "./argspec.ts does not exist"],
    ["./argspec.ts", { "argspec.ts": "" }, "has no block of helpers. Add the two lines `// argspec:helpers ./a.ts`"],
    ["./argspec.ts", { "argspec.ts": "const" }, "syntax error"],
    ["./argspec.js", { "argspec.js": helpers() }, "name a TypeScript file"],
    ["./a.ts", {}, "the block itself is there"],
    ["./argspec", {}, "named with its extension"],
    ["./argspec.d.ts", {}, "not a `.d.ts`"],
  ])("%s beside %j", async (path, files, message) => {
    const user = project({ "a.ts": spec(FLAG, `@helpersFile ${path}`), ...files });
    expect(errors(await user.fix("a.ts"))).toEqual(expect.arrayContaining([expect.stringContaining(message)]));
  });

  test("is not followed from the declarations that the compiler writes", async () => {
    expect(await project({ "dist/a.d.ts": spec(FLAG) }).lint("dist/a.d.ts")).toEqual([]);
  });
});

describe("names", () => {
  test("step around the user's in both files", async () => {
    const own = "export const argsFlag = 1;\nexport type ArgsRow = string;\nexport const Map = 2;\n";
    const user = await settled({
      "a.ts": `export const argspec = 1, argsTable = 2;\n${spec(FLAG)}${PRINT}`,
      "argspec.ts": own + helpers(),
    });
    expect(user.read("argspec.ts").startsWith(own)).toBe(true);
    expect(user.typeErrors("a.ts", "argspec.ts")).toEqual([]);
    user.compile("a.ts", "argspec.ts");
    expect(user.run("a.js", "--force")).toBe('{"force":true}\n');
  });

  test("two blocks share an import, and one block may mix layouts", async () => {
    const named = (name, tags) => spec(FLAG, tags).replace("Args", name);
    const source = named("One") + named("Two") + named("Three", "") + markers("One Three") + markers("Two");
    const user = await settled({ "a.ts": source });
    expect(user.read("a.ts").match(/^import /gm)).toHaveLength(1);
    expect(user.typeErrors("a.ts")).toEqual([]);
  });
});

describe("the import", () => {
  const IMPORT = 'import * as argspec from "./argspec.js";';

  test("is the user's own, if there is one", async () => {
    const user = await settled({ "a.ts": `import * as rows from "./argspec.js";\n${spec(FLAG)}` });
    expect(user.read("a.ts").match(/^import /gm)).toHaveLength(1);
    expect(user.typeErrors("a.ts")).toEqual([]);
  });

  test("goes to the top of the file for a block in a namespace", async () => {
    const user = project({ "a.ts": `export namespace Cli {\n${spec(FLAG)}}\n`, "argspec.ts": helpers() });
    await user.generate("argspec.ts");
    const [report] = await user.fix("a.ts");
    expect(report.message).toContain(IMPORT);
    user.accept("a.ts", report);
    await user.generate("a.ts");
    expect(user.typeErrors("a.ts")).toEqual([]);
  });

  describe("compiled to CommonJS", () => {
    const commonJs = (code, more) =>
      project({ "package.json": "{}", "a.ts": spec(FLAG) + code, "argspec.ts": helpers(), ...more });

    test.each(
      sweep([
        PRINT,
        "function main() { parseArgs(); }\nmain();\n",
        "const read = () => parseArgs();\nasync function main() { read(); }\nvoid main();\n",
        "export const args = (() => parseArgs())();\n",
        "(async () => { tryParseArgs([]); })();\n",
      ]),
    )("is reported under %j", async (code) => {
      const user = commonJs(code);
      await user.generate("argspec.ts");
      const reports = await user.fix("a.ts");
      expect(ids(reports)).toEqual(["calledEarly"]);
      user.accept("a.ts", reports[0]);
      const text = await user.generate("a.ts");
      expect([text.startsWith(IMPORT), text.split(IMPORT).length]).toEqual([true, 2]);
    });

    test.each(
      sweep([
        ["export function main() { parseArgs(); }\n", {}],
        ["const main = () => parseArgs();\nexport { main };\n", {}],
        [markers("Args") + PRINT, {}],
        [PRINT, { "tsconfig.json": '{ "compilerOptions": { "module": "nodenext", "noEmit": true } }' }],
      ]),
    )("is not under %j with %j", async (code, more) => {
      expect(errors(await commonJs(code, more).fix("."))).toEqual([]);
    });
  });

  test("is reported if Node strips the script's types, and would not find it", async () => {
    const manifest = '{ "type": "module", "scripts": { "a": "node a.ts --force" } }';
    const user = project({ "package.json": manifest, "a.ts": spec(FLAG), "argspec.ts": helpers() });
    await user.generate("argspec.ts");
    expect(ids(await user.fix("a.ts"))).toEqual(["strippedImport"]);
    user.write({ "tsconfig.json": '{ "compilerOptions": { "rewriteRelativeImportExtensions": true } }' });
    expect(await user.generate("a.ts")).toContain('"./argspec.ts";');
  });
});

describe("with a parser file", () => {
  test("helpers follow the functions at the block, and the warning is on the spec", async () => {
    const field = "name: string;\n  /** @defaultFunction */ copy: Choice<string>;";
    const user = await settled({
      "args.ts": `import type { Choice } from "eslint-plugin-argspec/types";\n${spec(field, "@parserFile ./cli/parser.ts @helpersFile ./argspec.ts")}`,
      "cli/parser.ts": `import type { Args } from "../args.js";\nconst defaultCopy = ({ name }: Pick<Args, "name">) => name;\n${markers("../args.ts#Args")}`,
    });
    expect(user.typeErrors("cli/parser.ts", "argspec.ts")).toEqual([]);
    edit(user, "args.ts", "name: string;", `name: string;\n  ${DATE}`);
    await user.generate("cli/parser.ts");
    expect(ids(await user.lint("args.ts"))).toEqual(["lacksHelper"]);
  });

  test.each(
    sweep([
      ["mjs", 'import { parseArgs, tryParseArgs } from "./parser.mjs";'],
      ["cjs", 'const { parseArgs, tryParseArgs } = require("./parser.cjs");'],
    ]),
  )("a program in .%s runs, and its callers are typed", async (extension, head) => {
    const [parser, shared, main] = ["parser", "argspec", "main"].map((name) => `${name}.${extension}`);
    const wrong = `const result = tryParseArgs([], { columns: "wide" });\nif (result.kind === "ok") result.value.nope;\n`;
    const user = await settled({
      "args.d.ts": spec(NUMBER, `@parserFile ./${parser} @helpersFile ./${shared}`),
      [parser]: markers("./args.d.ts#Args"),
      [shared]: helpers("./*.d.ts"),
      [main]: `${head}\n${PRINT}${wrong}`,
    });
    expect(user.run(main, "--count", "2")).toBe('{"count":2}\n');
    expect(user.typeErrors(main, parser, shared)).toEqual([
      expect.stringContaining("not assignable to type 'number'"),
      expect.stringContaining("'nope'"),
    ]);
    expect(user.read(parser).split("\n").length).toBeLessThan(100);
  });
});
