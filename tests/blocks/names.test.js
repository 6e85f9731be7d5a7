import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { typeErrors } from "../support/compile.js";
import { sweep } from "../support/depth.js";
import { fix, generate, spec } from "../support/lint.js";
import { build, load } from "../support/program.js";
import { scratch } from "../support/scratch.js";
import { SMALL, WIDE_SPECS } from "./specs.js";
import { ids, insides, RUNTIME, wideProgram } from "./support.js";

const wide = Object.keys(WIDE_SPECS);
const parse = (source) => tseslint.parser.parseForESLint(source, { sourceType: "module", range: true, lib: [] });

function compileAll(sources) {
  const files = Object.fromEntries(sources.map((source, index) => [`cli${index}.ts`, source]));
  const folder = scratch(files);
  return typeErrors(Object.keys(files).map((name) => join(folder, name)));
}

test("the wide specs pull in every helper", () => {
  const declared = (text) =>
    [...text.matchAll(/^(?:export )?(?:async )?(?:function\*?|type) ([aA]rgs\w+)/gm)].map(([, name]) => name);
  const used = new Set(wide.map(wideProgram).flatMap(declared));
  used.add("ArgsOutcome"); // Only a helpers file has it.
  used.add("argsLazy"); // It needs a second file.
  const helpers = readdirSync(RUNTIME, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => declared(readFileSync(join(RUNTIME, file), "utf8")));
  expect(helpers.length).toBeGreaterThan(0);
  const unused = helpers.filter((name) => !used.has(name));
  expect(unused, "Add a field that needs these to tests/blocks/specs.js").toEqual([]);
});

test.each(sweep(wide))("the block of %s holds only functions and types, and no directive", (name) => {
  const [inside] = insides(wideProgram(name));
  const kinds = parse(inside).ast.body.map((statement) => (statement.declaration ?? statement).type);
  expect(new Set(kinds)).toEqual(new Set(["FunctionDeclaration", "TSTypeAliasDeclaration"]));
  expect(inside.match(/.*(eslint-|@ts-|prettier-ignore|\/\/ #(if|end)).*/g)).toBeNull();
});

describe("Choice", () => {
  const field = "/** @default 1 */ n: Choice<number>;";
  const declarations = (source) => insides(generate(source)).map((text) => /\btype Choice\b/.test(text));

  test("is declared by the first block only", () => {
    const source = spec(field) + spec(field).replace("Args", "Other");
    expect(declarations(source)).toEqual([true, false]);
  });

  test.each([
    ["is not used", SMALL],
    ["is imported", `import type { Choice } from "eslint-plugin-argspec/types";\n${spec(field)}`],
    ["is the user's", spec(field, { after: "type Choice<T> = { value: T; source: string };" })],
  ])("is not declared if it %s", (_, source) => {
    expect(declarations(source)).toEqual([false]);
  });

  test("is declared beside a variable of that name", async () => {
    const { value } = await load(spec(field, { after: "export const Choice = 1;" }));
    expect(value("").n.value).toBe(1);
  });

  test("leaves the block when the user imports it", () => {
    const imported = `import type { Choice } from "eslint-plugin-argspec/types";\n`;
    expect(declarations(imported + generate(spec(field)))).toEqual([false]);
  });

  test("is declared in each namespace that needs it", () => {
    const source = ["A", "B"].map((name) => `export namespace ${name} {\n${spec(field)}}\n`).join("");
    expect(declarations(source)).toEqual([true, true]);
  });
});

test("a spec that is not exported leaves nothing unused, whichever entry point is called", () => {
  const programs = sweep([
    [SMALL, "parseArgs()"],
    [SMALL, "tryParseArgs([])"],
    [WIDE_SPECS.sources, "tryParseArgs([])"],
    [WIDE_SPECS.commands, "await runArgs()"],
    [WIDE_SPECS.values, "parseArgs()"],
  ]).map(([source, call]) => generate(`${source.replaceAll("export ", "")}${call};\n`));
  expect(programs.flatMap(insides).join("")).not.toMatch(/^export /m);
  expect(compileAll(programs)).toEqual([]);
});

describe("a file that shadows globals", () => {
  const globalsOf = (source) =>
    new Set(parse(source).scopeManager.globalScope.through.map(({ identifier }) => identifier.name));
  const UNSHADOWABLE = ["undefined", "globalThis", "const"];

  test("compiles with every global of every helper taken", () => {
    // The specs stand in a namespace, so that their own `Date` and `Map` keep their meaning.
    const programs = sweep(wide).map((name) => {
      const taken = [...globalsOf(wideProgram(name))].filter((each) => !UNSHADOWABLE.includes(each));
      const own = taken.map((each) => `export const ${each} = 0;\nexport type ${each} = 0;\n`).join("");
      const choice = "export type Choice<T> = { readonly value: T; readonly source: string };";
      const inner = `export namespace Inner {\n${own}// argspec:begin Args\n// argspec:end\n}\n`;
      return generate(`${choice}${WIDE_SPECS[name]}${inner}`);
    });
    expect(compileAll(programs)).toEqual([]);
  });

  test("runs", () => {
    const after = `
      export class Error {}
      export interface Record { title: string }
      export const Map = 1, Date = 2, Set = 3, Number = 4, Object = 5, Buffer = 6;
      export function process(): void {}
      console.log(parseArgs().n);`;
    const { run } = build(spec("n: number;", { after }));
    expect(run("--n 5").stdout).toBe("5\n");
    expect(run("--n x")).toMatchObject({ status: 2, stderr: expect.stringContaining("'x'") });
  });
});

test.each([
  ["a function", "function parseArgs() {}\n"],
  ["an import", 'import { parseArgs } from "node:util";\n'],
  ["a type", "type ArgsResult = 1;\n"],
])("%s with a generated name stops the fix", (_, own) => {
  const { output, messages } = fix(own + SMALL);
  expect(output).toBe(own + SMALL);
  expect(ids(messages).sort()).toEqual(["cannotGenerate", "generated"]);
});
