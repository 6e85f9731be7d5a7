import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";

let program;
beforeAll(async () => {
  const fields = `/** @configFile */ config?: string; name?: string; force: boolean; port?: number;
    tags: string[]; ids: number[]; /** @separator : */ parts: string[]; /** @separator , */ sizes: number[];
    limits: Map<string, number>; listen?: [string, number]; db?: { host?: string };`;
  program = await load(spec(fields, { tags: "@responseFiles @envPrefix APP_" }));
});

describe("a variable", () => {
  it.each([
    ["name", "a b \r", "a b "],
    ["name", "a\rb", "a\rb"],
    ["name", "\r", undefined],
    ["port", "80\r", 80],
    ["force", "true\r", true],
    ["tags", "a, b,", ["a", "b"]],
    ["tags", " a b ,\tc, \r", ["a b", "c"]],
    ["ids", "1, 2", [1, 2]],
    ["limits", "a=1, b=2,", new Map(Object.entries({ a: 1, b: 2 }))],
    ["listen", "localhost, 80\r", ["localhost", 80]],
    ["parts", "a, b: c:\r", ["a, b", " c", ""]],
  ])("gives %s from %j", (key, text, value) => {
    expect(program.value([], { [`APP_${key.toUpperCase()}`]: text })[key]).toEqual(value);
  });

  it("counts as unset if it has only commas", () => {
    const path = join(scratch({ "app.json": '{"tags": ["a"]}' }), "app.json");
    expect(program.value(["--config", path], { APP_TAGS: " , " }).tags).toEqual(["a"]);
  });
});

describe("errors stop at 100", () => {
  const many = (make) => Array.from({ length: 5000 }, (_, index) => make(index));
  const saved = (text) => join(scratch({ file: text }), "file");
  const inFile = (word) => [[`@${saved(many(() => word).join("\n"))}`]];
  const inConfig = (values) => [["--config", saved(JSON.stringify(values))]];
  const keys = Object.fromEntries(many((index) => [`key${index}`, "x"]));

  it.each([
    ["unknown options", () => [many(() => "--nope")]],
    ["stray words in a response file", () => inFile("word")],
    ["bad values in a response file", () => inFile("--ids x")],
    ["repeats in a response file", () => inFile("--name x")],
    ["comments for values", () => inFile("--name #x")],
    ["absent response files", () => [many((index) => `@absent${index}`)]],
    ["a separated list", () => [[`--sizes=${many(() => "x")}`]]],
    ["a variable's list", () => [[], { APP_IDS: many(() => "x").join() }]],
    ["a variable's repeated keys", () => [[], { APP_LIMITS: many(() => "a=1").join() }]],
    ["a config file's list", () => inConfig({ ids: many(() => "x") })],
    ["a config file's separated list", () => inConfig({ sizes: many(() => "x").join() })],
    ["a config file's map", () => inConfig({ limits: keys })],
    ["a config file's unknown keys", () => inConfig(keys)],
    ["a config file's nested unknown keys", () => inConfig({ db: keys, ...keys })],
  ])("for %s, and say so", (_, input) => {
    const { errors, text } = program.failure(...input());
    expect(errors).toHaveLength(100);
    expect(text).toContain("Parsing stopped after 100 errors.");
  });

  it("and say nothing of that at 99", () => {
    const { errors, text } = program.failure(many(() => "--nope").slice(0, 99));
    expect(errors).toHaveLength(99);
    expect(text).not.toContain("stopped");
  });
});
