import { expect, it } from "vitest";
import { lint, spec } from "../support/lint.js";

const commands = (nameless, other = '{ command: "a" }', mark = "") => `action${mark}:\n| ${nameless}\n| ${other};`;
const NAMELESS = "{ command?: undefined }";
const MAP = "Record<string, string>";

// prettier-ignore
it.each([
  [commands(NAMELESS, '{ command?: never; x: string } | { command: "a" }'), "Only one command can have no name"],
  [commands(NAMELESS, '/** @defaultCommand */ { command: "a" }'), "that one is the default"],
  [commands(NAMELESS, undefined, "?"), "the field must not be optional"],
  [commands('{ command?: undefined; sub: { command: "x" } | { command: "y" } }'), "cannot have commands"],
  [commands(`/** @alias r */ ${NAMELESS}`), "no word selects it"],
  [commands(`/** @helpWhenEmpty */ ${NAMELESS}`), "shares the help of its parent"],
  [`/** @local */ x: boolean; ${commands("{ command?: undefined; x: string }")}`, "`--x`"],
  [`x: boolean; ${commands("{ command?: undefined; /** @override */ x: string }")}`, "`--x`"],
  [`/** @positional */ x?: string; ${commands("{ command?: undefined; /** @positional */ y?: string }")}`, "`y` of the command with no name"],
  [commands("{ file: string }"), "or `command?: undefined` to run it when no command is named"],
  ["/** @absolute */ n: number;", "It belongs on a string, or a list of strings"],
  [`/** @absolute */ m: ${MAP};`, "it belongs on a string, or a list of strings"],
  ["/** @absolute @format email */ s: string;", "only a path can be absolute"],
  ["/** @absolute @parser String */ s: string;", "each of them makes the value"],
  ["/** @configFile */ a?: string; /** @configFile */ b?: string;", "make that a `string[]`"],
  ["/** @configFile */ a: number[];", "It belongs on a string, or a list of strings"],
  [`/** @prefix env. @positional */ m: ${MAP};`, "a positional has no name"],
  [`/** @prefix env. @keySeparator : */ m: ${MAP};`, "part of its name"],
  [`/** @prefix env. @long e */ m: ${MAP};`, "the prefix is its long name"],
  [`/** @prefix env */ m: ${MAP}; envFile?: string;`, "both `envFile` and a key of `m`"],
  ["/** @prefix env. */ m: string[];", "It belongs on a record, alternatives or a map"],
])("%s gets one report", (fields, words) => {
  const reports = lint(spec(fields)).filter(({ ruleId }) => ruleId !== "argspec/generate-parser");
  expect(reports.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

it("leaves a union with no named command as the alternatives that it was", () => {
  const reports = lint(spec("a: { command?: undefined; x: string } | { command?: undefined; y: string };"));
  expect(reports.map(({ ruleId }) => ruleId)).toEqual(["argspec/generate-parser"]);
});
