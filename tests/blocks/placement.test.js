import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sweep } from "../support/depth.js";
import { fix, generate, lint } from "../support/lint.js";
import { build, load } from "../support/program.js";
import { scratch, writeFiles } from "../support/scratch.js";
import { EMPTY_BLOCK, SMALL, WIDE_SPECS } from "./specs.js";
import { emptied, ids, insides } from "./support.js";

const OTHER = "/** @argParser */\nexport interface Other { size: number }\n";
const block = (names) => `// argspec:begin ${names}\n// argspec:end\n`;
const parsers = (source) =>
  insides(source).map((text) => [...text.matchAll(/function parse(\w+)/g)].map(([, name]) => name));

describe("several specs", () => {
  test.each([
    ["no block", "", [["Args"], ["Other"]]],
    ["one bare block", block(""), [["Args", "Other"]]],
    ["one block that names both", block("Other, Args"), [["Other", "Args"]]],
    ["a bare block and a named one", block("") + block("Args"), [["Other"], ["Args"]]],
    ["a block for one", block("Other"), [["Other"], ["Args"]]],
  ])("with %s", (_, blocks, expected) => {
    expect(parsers(generate(SMALL + OTHER + blocks))).toEqual(expected);
  });

  test("more specs than ESLint has passes settle in one fix", () => {
    const names = [..."ABCDEFGHIJKL"].map((letter) => `Tool${letter}`);
    const specs = names.map((name) => OTHER.replace("Other", name)).join("");
    expect(parsers(generate(specs)).flat()).toEqual(names);
  });

  test("their parsers work side by side, called from above", async () => {
    const early = 'export const early = parseOther(["--size", "2"]);\n';
    const { module, value } = await load(early + SMALL + OTHER + block(""));
    expect(module.early).toEqual({ size: 2 });
    expect(value("--name x")).toEqual({ name: "x" });
  });

  test("a faulty spec holds back only its own block", () => {
    const { output } = fix(SMALL + OTHER.replace("number", "symbol") + EMPTY_BLOCK + block("Other"));
    expect(parsers(output)).toEqual([["Args"], []]);
  });
});

describe("inside a namespace or a function", () => {
  const indent = (text, unit) => text.replace(/^(?=.)/gm, unit);

  test.each(
    sweep([
      ["spaces", "    ", /^ {4}/],
      ["tabs", "\t", /^\t+(?! {2})/],
    ]),
  )("a block is indented with %s, like its markers", (_, unit, start) => {
    const source = `export namespace Cli {\n${indent(SMALL + EMPTY_BLOCK, unit)}}\n`;
    const output = generate(source);
    expect(emptied(output)).toBe(source);
    for (const line of insides(output)[0].split("\n").filter(Boolean)) expect(line).toMatch(start);
  });

  test("indenting changes no text that the program prints", async () => {
    const source = WIDE_SPECS.commands;
    const exposed = "export const { tryParseArgs } = Cli;\n";
    const nested = await load(`export namespace Cli {\n${indent(source, "\t")}}\n${exposed}`);
    const flat = await load(source);
    for (const line of ["--help", "copy --help", "remote", "--completions bash"])
      expect(nested.parse(line)).toEqual(flat.parse(line));
  });

  test("a new block goes at the end of its spec's namespace", () => {
    const body = indent(SMALL, "  ");
    expect(emptied(generate(`export namespace A.B {\n${body}}\n`))).toBe(
      `export namespace A.B {\n${body}\n${indent(EMPTY_BLOCK, "  ")}}\n`,
    );
  });

  test("a namespace on one line gets a block", () => {
    const source = "export namespace A { /** @argParser */ export interface Args { a: string } }";
    expect(parsers(generate(source))).toEqual([["Args"]]);
  });

  test("a block outside can name a namespace's spec", async () => {
    const { value } = await load(`export namespace Cli {\n${SMALL}}\n${block("Cli.Args")}`);
    expect(value("--name x")).toEqual({ name: "x" });
  });

  test("a block after a function's return works", () => {
    const spec = SMALL.replace("export ", "");
    const source = `function main(): string {\n${spec}return parseArgs().name;\n}\nconsole.log(main());\n`;
    expect(build(source).run("--name x").stdout).toBe("x\n");
  });
});

describe("an imported spec", () => {
  const parserFile = `import type { Args } from "./spec.js";\n${EMPTY_BLOCK}`;
  const config = [{ rules: { "argspec/generate-parser": ["error", { insertMissing: false }] } }];

  test("has its parser in a file of its own", async () => {
    const { value } = await load(parserFile, { files: { "spec.ts": SMALL } });
    expect(value("--name x")).toEqual({ name: "x" });
  });

  test("gets no block in its own file under insertMissing: false", () => {
    expect(generate(SMALL, { config })).toBe(SMALL);
    expect(parsers(generate(SMALL + EMPTY_BLOCK, { config }))).toEqual([["Args"]]);
  });

  test("makes the block stale when it changes, and leaves it alone when it breaks", () => {
    const folder = scratch({ "spec.ts": SMALL });
    const options = { filename: join(folder, "cli.ts") };
    const output = generate(parserFile, options);
    writeFiles(folder, { "spec.ts": SMALL.replace("count", "times") });
    expect(ids(lint(output, options))).toEqual(["stale"]);
    writeFiles(folder, { "spec.ts": SMALL.slice(0, -3) });
    const broken = fix(output, options);
    expect([broken.output, ids(broken.messages)]).toEqual([output, ["unknownSpec"]]);
  });

  test("can take Choice from its parser's file", async () => {
    const spec = `import type { Choice } from "./cli.js";\n/** @argParser */\nexport interface Args { /** @default 1 */ n: Choice<number> }`;
    const { value, output } = await load(parserFile, { files: { "spec.ts": spec } });
    expect(output).toContain("export type Choice");
    expect(value("")).toEqual({ n: { value: 1, source: "default" } });
  });
});
