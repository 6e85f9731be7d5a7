import { describe, expect, it } from "vitest";
import { lint, spec } from "../support/lint.js";
import { EVERY_RULE, fields, specOf } from "./described-fields.js";
import { alias } from "./rule-cases.js";

describe("a sound spec gives no report but its missing block", () => {
  it.each([
    ["an empty spec", spec("")],
    [
      "every fallback at once",
      specOf("@env A @sticky @defaultFunction Date.now @default 1 @minimum 0", "a: Choice<number>"),
    ],
    [
      "a flag of every kind",
      specOf(
        "@default true",
        "a: boolean",
        "@flag on @negatable",
        'b: "on" | "off"',
        "@count @maximum 3 @short v",
        "c: number",
        "@switches",
        'd: ("x" | "y")[]',
        "@required",
        "e: boolean",
      ),
    ],
    [
      "checks on items and on the whole",
      specOf(
        "@minimum 1 @maxItems 2 @separator , @validate String",
        "a: Set<number>",
        "@pattern ^a @keySeparator : @lastWins",
        "b: Map<string, string>",
      ),
    ],
    [
      "dates and durations with limits",
      specOf(
        "@minimum 2020-01-01 @default 2021-01-01",
        "a: Date",
        "@format duration @parseExact mm:ss @maximum 10:00 @default 01:30",
        "b: number",
      ),
    ],
    [
      "help tags",
      specOf("@valueName FILE @group Files and folders @deprecated Use `--b`. @example a.txt @secret", "a?: string"),
    ],
    [
      "optional values",
      specOf("@optionalValue always @default auto", 'a: "always" | "auto"', "@allowHyphenValues", "b?: string"),
    ],
    [
      "positionals of every kind",
      specOf(
        "@positional",
        "a: [string, number]",
        "@positional @default 1",
        "b: number",
        "@positional passThrough",
        "c: Choice<string>[]",
      ),
    ],
    [
      "tags on a record",
      specOf(
        "@prefix db @group Database @secret @validate String @conflicts b",
        `a?: { ${fields("", "url: URL")} }`,
        "",
        "b?: string",
      ),
    ],
    [
      "commands with a default and shared options",
      alias(
        `{ ${fields("", "quiet: boolean")} } & (/** A. @defaultCommand @alias x y */ { command: "a" } | /** B. */ { command: "b" | "c" })`,
      ),
    ],
    [
      "every tag of a program",
      spec("", {
        tags: "@version 1 @caseSensitive @lastWins @abbreviations @dialect windows, posix @envPrefix A_ @responseFiles @acceptString @toArgv @completions @manPage @handler String @middleware String @helpFunction String",
      }),
    ],
  ])("%s", (_, source) => {
    expect(lint(source, EVERY_RULE).map(({ message }) => message)).toEqual([
      expect.stringContaining("has no parser yet"),
    ]);
  });
});

describe("a fault that a parser can live with leaves the block to be fixed", () => {
  it.each([
    ["a plain field with a fallback", "needsChoice", specOf("@env A @sticky @defaultFunction String", "a: string")],
    ["a needless Choice", "noFallback", specOf("", "a: Choice<string>")],
    ["no help text", "argument", spec("a: string;")],
  ])("%s", (_, id, source) => {
    expect(lint(source, EVERY_RULE).map(({ messageId }) => messageId)).toEqual(["missing", id]);
  });
});
