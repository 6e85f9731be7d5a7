import { describe, expect, test } from "vitest";
import { sweep } from "../support/depth.js";
import { fix, lint, spec } from "../support/lint.js";

const RULE = "argspec/no-ambiguous-comment";
const sourceOf = (comment, type) =>
  spec(`/** ${comment} */\nfield: ${type};\naction: { command: "a" } | { command: "b" };`);
const warnings = (source) => lint(source).filter(({ ruleId }) => ruleId === RULE);

test.each([
  ["64,128", "number[]", "[64, 128]"],
  ["a b", '("a" | "b")[]', '["a", "b"]'],
])("a list's default `%s` that is refused as one item is told how to be several", (text, type, right) => {
  expect(lint(sourceOf(`@default ${text}`, type)).map(({ message }) => message)).toContainEqual(
    expect.stringContaining(`write \`@default ${right}\``),
  );
  expect(fix(sourceOf(`@default ${right}`, type)).messages).toEqual([]);
});

test("the dot of a prefix ends no sentence", () => {
  expect(warnings(sourceOf("Variables to set @prefix env.", "Record<string, string>"))).toEqual([]);
});

describe.each(
  sweep([
    [
      "Show the @hidden files too.",
      "boolean",
      "readAsTag",
      "Show the `@hidden` files too.",
      "Show the files too. @hidden",
    ],
    ["Show all that is @hidden.", "boolean", "readAsTag", "Show all that is `@hidden`.", "Show all that is. @hidden"],
    ["@hidden files are shown.", "boolean", "readAsTag", "`@hidden` files are shown.", "files are shown. @hidden"],
    ["Sets the @group name.", "boolean", "readAsTag", "Sets the `@group` name.", "Sets the. @group name"],
    [
      "From the @local scope. @short l",
      "boolean",
      "readAsText",
      "From the `@local` scope. @short l",
      "From the scope. @short l @local",
    ],
    [
      "@env DB_URL DATABASE_URL",
      "Choice<string>",
      "variables",
      "@env DB_URL `DATABASE_URL`",
      "@env DB_URL @env DATABASE_URL",
    ],
    [
      "@env HOME or USERPROFILE The home.",
      "Choice<string>",
      "variables",
      "@env HOME or `USERPROFILE` The home.",
      "@env HOME @env USERPROFILE The home.",
    ],
    ["@alias dry skip the writes", "boolean", "names", "@alias dry, skip, the, writes", "@alias dry Skip the writes."],
    ["@long dry skip writes", "boolean", "names", "@long dry, skip, writes", "@long dry Skip writes."],
    [
      "@default Ada Who to greet.",
      "string",
      "longValue",
      '@default "Ada Who to greet."',
      '@default "Ada" Who to greet.',
    ],
    [
      "@default main the branch to use",
      "string",
      "longValue",
      '@default "main the branch to use"',
      '@default "main" the branch to use',
    ],
    ["@default main,develop", "string[]", "oneItem", '@default ["main,develop"]', '@default ["main", "develop"]'],
    ["@default src test", "string[]", "oneItem", '@default ["src test"]', '@default ["src", "test"]'],
    [
      "@default a=1,b=2",
      "Record<string, string>",
      "oneItem",
      '@default { "a": "1,b=2" }',
      '@default { "a": "1", "b": "2" }',
    ],
  ]),
)("%s", (comment, type, id, ...readings) => {
  const source = sourceOf(comment, type);

  test("is one warning, and gets its block", () => {
    const { messages, output } = fix(source);
    expect(messages.map(({ messageId, severity }) => [messageId, severity])).toEqual([[id, 1]]);
    expect(output).toContain("function parseArgs");
  });

  test("has a suggestion for each reading, which settles it", () => {
    const edited = warnings(source)[0].suggestions.map(
      ({ fix: { range, text } }) => source.slice(0, range[0]) + text + source.slice(range[1]),
    );
    expect(edited).toEqual(readings.map((reading) => sourceOf(reading, type)));
    expect(edited.flatMap((each) => fix(each).messages)).toEqual([]);
  });
});

test("in a comment of several lines, the tag moves to a line of its own", () => {
  const source = spec("  /**\n   * Show the @hidden files.\n   * All of them.\n   */\n  all: boolean;");
  const { range, text } = warnings(source)[0].suggestions[1].fix;
  expect(source.slice(0, range[0]) + text + source.slice(range[1])).toContain(
    "   * Show the files.\n   * All of them.\n   * @hidden\n   */",
  );
});

test.each([
  ["Show all @hidden", "boolean"],
  ["Where to write to @short o @default out", "string"],
  ["Show all. @hidden Not for long.", "boolean"],
  ["@short j how many there are", "number"],
  ["Mail me@hidden.org, or `@hidden` people.", "boolean"],
  ["Ask the @alice team.", "boolean"],
  ["@env PORT HTTP port to use", "Choice<string>"],
  ["@env PORT The port.", "Choice<string>"],
  ["@alias rm del", "boolean"],
  ["Remove it. @alias del remove erase", "boolean"],
  ["@alias no-op dry-run sim", "boolean"],
  ["@alias dry Skip the writes.", "boolean"],
  ["@default New York City", "string"],
  ["The greeting. @default Hello to all of you", "string"],
  ["@default 3 How many there are.", "number"],
  ["@default main,develop", "string"],
  ["@separator , @default main,develop", "string[]"],
  ["@default *.{ts,js}", "string[]"],
  ['@default "a,b"', "string[]"],
])("%s is clear", (comment, type) => {
  expect(warnings(sourceOf(comment, type))).toEqual([]);
});
