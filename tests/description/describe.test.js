import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Ajv from "ajv";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { describeSpec } from "../../generator/description/describe.js";
import { withoutHidden } from "../../generator/description/visible.js";
import { openSpecs } from "../../markdown/load-spec.js";
import { Problems } from "../../reader/problem.js";
import { argsJsonText } from "../../runtime/description/json-text.js";
import { randomSpec } from "../properties/random-spec.js";
import { runs, sweep } from "../support/depth.js";
import { generate, spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";
import { described, lintAgainst, QUIET } from "./support.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const EVERYTHING = read("everything.ts.txt");
const SCHEMA = JSON.parse(read("../../description.schema.json"));
const ajv = new Ajv();
const faultsOf = (text) => (ajv.validate(SCHEMA, JSON.parse(text)) ? [] : ajv.errors);

function visible(command) {
  return { ...withoutHidden(command), commands: command.commands.filter(({ hidden }) => !hidden).map(visible) };
}

describe("a description", () => {
  it("is what was stored as version 1, and fits the schema", () => {
    const { text } = described(EVERYTHING);
    expect(JSON.parse(text)).toEqual(JSON.parse(read("version-1.json")));
    expect(faultsOf(text)).toEqual([]);
    expect(faultsOf(text.replace('"flag"', '"flog"'))).not.toEqual([]);
  });

  it("has, for that spec or a second, every property that the schema has", () => {
    const second = described(
      spec("/** @absolute */ out?: string;\n/** @prefix env. */ env: Record<string, string>;", {
        tags: "@helpWhenEmpty fail",
      }),
    );
    expect(faultsOf(second.text)).toEqual([]);
    const text = described(EVERYTHING).text + second.text;
    const names = Object.values(SCHEMA.definitions).flatMap(({ properties }) => Object.keys(properties));
    expect(names.filter((name) => !text.includes(`"${name}":`))).toEqual([]);
  });

  it("marks what is hidden, and leaves out a secret's values", () => {
    const { text } = described(EVERYTHING);
    const { options } = JSON.parse(text);
    expect(options.find(({ label }) => label === "--internal").hidden).toBe(true);
    expect(options.find(({ label }) => label === "--token").withheld).toEqual(["default", "optionalValue"]);
    expect(text).not.toMatch(/hunter2|swordfish/);
  });

  it("has the same bytes whatever the line endings, and gains one line for a choice", () => {
    const { text } = described(EVERYTHING);
    expect(described(`\ufeff${EVERYTHING.replaceAll("\n", "\r\n")}`).text).toBe(text);
    const longer = described(EVERYTHING.replace('"debug" |', '"debug" | "warn" |')).text.split("\n");
    expect(longer.filter((line) => !line.includes('"warn"'))).toEqual(text.split("\n"));
  });

  it("of a random spec fits the schema, is what --help=json prints, and passes the gate", async () => {
    const property = fc.asyncProperty(randomSpec, async ({ source }) => {
      const typed = `${source.replace("@argParser demo", "$& @helpJson")}\nimport type { Choice } from "eslint-plugin-argspec/types";`;
      const model = openSpecs(`${scratch({ "cli.ts": typed })}/cli.ts`).specs[0].analyse(new Problems());
      const description = describeSpec(model, "demo");
      const text = argsJsonText(description);
      expect(faultsOf(text)).toEqual([]);
      const { printed } = await load(source.replace("@argParser demo", "$& @helpJson"), { config: QUIET.slice(1) });
      expect(printed("--help=json")).toBe(`${argsJsonText(visible(description))}\n`);
      // A tag that the spec has lost makes the rule try every argument, and nothing else has changed.
      const saved = text.replace(/"form": "/g, '"noPrompt": true, $&');
      expect(
        lintAgainst(typed, { "v1.json": saved }).filter(({ message }) => !message.includes("ask for what")),
      ).toEqual([]);
    });
    await fc.assert(property, runs(10));
  }, 3_600_000);
});

describe("--help=json", () => {
  let program;
  let whole;
  beforeAll(async () => {
    program = await load(EVERYTHING, { config: QUIET.slice(1) });
    whole = JSON.parse(described(EVERYTHING).text);
  });

  it("prints the description, less what is hidden", () => {
    const text = program.printed("--help=json");
    expect(JSON.parse(text)).toEqual(JSON.parse(JSON.stringify(visible(whole))));
    expect(text).not.toMatch(/hidden|renamedFrom|internal|trace|csv|colour|--tls-odd|--depth|hunter2|swordfish/);
    expect(faultsOf(text)).toEqual([]);
  });

  it.each([
    ["s", 0],
    ["make", 1],
    ["debug", 2],
  ])("prints the command %s", (word, index) => {
    const { version, name, settings, commands } = whole;
    const expected = { version, name, path: [commands[index].names[0]], settings, ...visible(commands[index]) };
    const text = program.printed(`${word} --help=json`);
    expect(JSON.parse(text)).toEqual(JSON.parse(JSON.stringify(expected)));
    expect(faultsOf(text)).toEqual([]);
  });

  it("wins over errors, and leaves any other value to help", () => {
    expect(program.printed("--out-dir --help=JSON")).toBe(program.printed("--help=json"));
    expect(program.printed("--help=yaml")).toContain("USAGE:");
  });

  it("adds nothing without the tag, and with it describes an option once beside its row", () => {
    const fields = "/** Says more. */ verbose: boolean;";
    expect(generate(spec(fields))).not.toMatch(/Descri|JsonText/);
    expect(generate(spec(fields, { tags: "@helpJson" })).match(/"Says more/g)).toHaveLength(2);
  });
});

describe("the describe command", () => {
  const script = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
  const run = (files, ...words) =>
    spawnSync(process.execPath, [script, ...words], { cwd: scratch(files), encoding: "utf8" });
  const TWO =
    "/** @argParser */ interface A { a: string }\n/** @argParser */ interface B { b: string }\nthrow new Error();";

  it("prints the spec that is named, without running its file", () => {
    const { status, stdout, stderr } = run({ "tool.ts": TWO }, "describe", "tool.ts#B");
    expect([status, stderr]).toEqual([0, ""]);
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, name: "tool", options: [{ names: ["--b"] }] });
  });

  it("prints a spec's problems, and fails", () => {
    const { status, stdout, stderr } = run({ "cli.ts": spec("  a: symbol;") }, "describe", "cli.ts");
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/^cli\.ts:3:6 {2}.*symbol.* {2}argspec\/supported-type\nerror: 'Args' cannot be described/);
  });

  it.each(
    sweep([
      ["a spec with problems", spec("a: symbol;"), "v1.json", "cannot be described"],
      ["a file of code", spec("a: string;"), "cli.ts", "is for code"],
      ["a folder that is absent", spec("a: string;"), "absent/v1.json", "its folder does not exist"],
    ]),
  )("changes no file for --output after %s", (_, source, output, message) => {
    const files = { "cli.ts": source, "v1.json": "saved" };
    const cwd = scratch(files);
    const result = spawnSync(process.execPath, [script, "describe", "cli.ts", "--output", output], {
      cwd,
      encoding: "utf8",
    });
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
    const now = readdirSync(cwd).filter((name) => name in files || name.endsWith(".tmp"));
    expect(Object.fromEntries(now.map((name) => [name, readFileSync(join(cwd, name), "utf8")]))).toEqual(files);
  });

  it("writes with --output what it would print, which is ASCII", () => {
    const cwd = scratch({ "cli.ts": spec("/** Zoë 😀 */ a: string;"), "v1.json": "saved" });
    const describeTo = (...words) =>
      spawnSync(process.execPath, [script, "describe", "cli.ts", ...words], { cwd, encoding: "utf8" });
    expect(describeTo("--output", "v1.json")).toMatchObject({ status: 0, stdout: "", stderr: "" });
    const saved = readFileSync(join(cwd, "v1.json"), "utf8");
    expect(saved).toBe(describeTo().stdout);
    expect(saved).toMatch(/^[ -~\n]+$/);
    expect(JSON.parse(saved).options[0].help).toBe("Zoë 😀");
  });

  it("has help, and refuses a bad command line", () => {
    expect(run({}, "describe", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("cli.ts#Args") });
    expect(run({}, "descibe")).toMatchObject({ status: 2, stderr: expect.stringContaining("did you mean 'describe'") });
  });

  it.each(
    sweep([
      [TWO, /has several specs; name '.*cli\.ts#A' or '.*cli\.ts#B'/],
      ["export {};", /has no spec; tag a type there with @argParser/],
      ["interface {", /cannot read .*syntax error on line 1/],
      [Buffer.from("/** @argParser caf\xe9 */ interface A {}", "latin1"), /not valid UTF-8/],
    ]),
  )("says why there is nothing to describe: %#", (source, expected) => {
    expect(described(source).errors).toEqual([expect.stringMatching(expected)]);
  });

  it("follows a parser's file to its spec", () => {
    const files = { "args.ts": "/** @argParser @parserFile ./cli.ts */ export interface Args { a: string }" };
    expect(JSON.parse(described("// argspec:begin ./args.ts#Args\n// argspec:end\n", files).text).name).toBe("args");
  });
});
