import { describe, expect, test } from "vitest";
import { fix, lint, spec } from "../support/lint.js";

const reports = (source) => lint(source).filter(({ ruleId }) => ruleId !== "argspec/generate-parser");
const COMMAND = (fields) => `action: { command: "go"; ${fields} } | { command: "stop" };`;
const picks = (name, keys) => `function ${name}(_: Pick<Args, ${keys}>): number { return 1; }`;

test.each([
  ["valid-tag", "no effect", "/** @variadic */ a: string;"],
  ["valid-tag", "no effect", "/** @variadic @positional */ a: string[];"],
  ["valid-tag", "never takes the next word", "/** @variadic @optionalValue x */ a: string[];"],
  ["valid-tag", "needs a list", "/** @positional trailing */ a: string;"],
  ["valid-tag", "has commands below it", "/** @local */ a: boolean;"],
  ["valid-tag", "has commands below it", "a: boolean;", { tags: "@local" }],
  ["valid-tag", "no effect", `/** @local @positional */ a: string; ${COMMAND("")}`],
  ["valid-tag", "needs a `@short`", "/** @noLong */ a: boolean;"],
  ["valid-tag", "gives a long name", "/** @noLong @short a @long b */ a: boolean;"],
  ["valid-tag", "@negatable -X", "/** @noLong @short a @negatable */ a: boolean;"],
  ["valid-tag", "one letter", "/** @negatable -Ab */ a: boolean;"],
  ["valid-tag", "no effect", "/** @negatable */ a: string;"],
  ["valid-tag", "belongs on one flag", "a: boolean;", { tags: "@negatable -C" }],
  ["valid-tag", "Did you mean `loud`", "/** @cancels luod */ a: boolean; loud: boolean;"],
  ["valid-tag", "cannot be cancelled", "/** @cancels b */ a: boolean; b: string;"],
  ["valid-tag", "is not an option", "/** @cancels b */ a: boolean; /** @positional */ b?: string;"],
  ["valid-tag", "only one of the two", "/** @cancels b @conflicts b */ a: boolean; b: boolean;"],
  ["valid-tag", "named already", "/** @env A @env A */ a: Choice<string>;"],
  ["valid-tag", "repeat the tag", "/** @env A,B */ a: Choice<string>;"],
  ["valid-tag", "each value is a flag", '/** @switches @hiddenAlias b */ a?: "x" | "y";'],
  ["valid-tag", "each value is a flag", '/** @noLong @switches */ a?: "x" | "y";'],
  ["valid-tag", "each value is a flag", '/** @switches @variadic */ a: ("x" | "y")[];'],
  ["supported-type", "`(boolean | T)[]`", "a: boolean | string[];"],
  ["valid-tag", "a numeric enum", '/** @bitmask */ a: "x" | "y";'],
  ["valid-tag", "32-bit", "/** @bitmask */ a: E;", { after: "enum E { A = 1, B = 2 ** 40 }" }],
  ["valid-tag", "`@version`", "a: boolean;", { tags: "@versionFlags -v" }],
  ["valid-tag", "as it is typed", "a: boolean;", { tags: "@version 1 @versionFlags v" }],
  ["valid-tag", "a flag", "/** @noPrompt */ a: string;"],
  ["valid-tag", "`handle`", "a: boolean;", { tags: "@errorFunction handle" }],
  ["valid-tag", "under `@switches`", 'a: | /** @short x */ "x" | "y";'],
  ["valid-tag", "give every member", 'a: { /** @long mode */ kind: "x" } | { b: string };'],
  ["valid-tag", "one option chooses", 'a: { /** @long m */ kind: "x" } | { /** @long n */ kind: "y" };'],
  ["no-name-collision", "both `y` and `x`", 'a: | /** @alias y */ "x" | "y";'],
  ["no-name-collision", "`--b`", "/** @hiddenAlias b */ a: boolean; b: boolean;"],
  ["no-name-collision", "`-v` is built in", "/** @short v */ a: boolean;", { tags: "@version 1 @versionFlags -v" }],
  ["no-name-collision", "`--a`", "a: boolean; /** @override @long a */ b: boolean;"],
  ["no-name-collision", "`--mode`", 'mode?: string; a: { /** @long mode */ kind: "x" } | { kind: "y" };'],
  [
    "single-positional-collector",
    "`a`",
    "/** @positional trailing */ a: string[]; /** @positional trailing */ b: string[];",
  ],
  ["positional-order", "Only a required", "/** @positional */ a: string[]; /** @positional */ b?: string;"],
  ["positional-order", "plain collector", "/** @positional passThrough */ a: string[]; /** @positional */ b: string;"],
  ["supported-type", "`T | T[]`", "a: string | number[];"],
  ["unambiguous-union", "`@long`", 'a: { kind: "x" } | { kind: "y" };'],
  [
    "default-function-exists",
    "a > b > a",
    "/** @defaultFunction */ a: Choice<number>; /** @defaultFunction */ b: Choice<number>;",
    { after: `${picks("defaultA", '"b"')}\n${picks("defaultB", '"a"')}` },
  ],
  [
    "default-function-exists",
    "not a field of the same record",
    "b: number; inner: { /** @defaultFunction */ a: Choice<number> };",
    { after: picks("defaultA", '"b"') },
  ],
  [
    "default-function-exists",
    "typed `Pick<Args",
    "/** @defaultFunction */ a: Choice<number>;",
    { after: "const defaultA = (n: number) => n;" },
  ],
])("%s says %s", (rule, text, fields, options) => {
  expect(reports(spec(fields, options))).toMatchObject([
    { ruleId: `argspec/${rule}`, message: expect.stringContaining(text) },
  ]);
});

describe("a collision that a tag mends", () => {
  test.each([
    [`/** Try harder. */\nforce: boolean;\n${COMMAND("readonly force: boolean")}`, ["local", "override"]],
    ["/**\n * Which one.\n */\nhelp?: string;", ["override"]],
    ["/** @long file */ a?: string; /** @positional*/ file: string;", ["noLong"]],
  ])("%s", (fields, tags) => {
    const source = spec(fields);
    const [{ suggestions }] = reports(source);
    expect(suggestions.map(({ desc }) => /@(\w+)/.exec(desc)[1])).toEqual(tags);
    for (const { fix: edit } of suggestions) {
      expect(fix(source.slice(0, edit.range[0]) + edit.text + source.slice(edit.range[1])).messages).toEqual([]);
    }
  });
});

test.each([
  "/** @override */ a: boolean;",
  "/** @negatable turn it off with the other form */ a: boolean;",
  'a: "x" | false; noA: boolean;',
  "/** @short V */ a: boolean;",
])("what the first release accepted is still sound: %s", (fields) => {
  expect(reports(spec(fields, { tags: "@version 1" }))).toEqual([]);
});
