import { describe, expect, it } from "vitest";
import { lint, spec } from "../support/lint.js";
import { EVERY_RULE, fields, specOf } from "./described-fields.js";
import { alias } from "./rule-cases.js";

const COMMANDS = '/** A. */ { command: "a" } | /** B. */ { command: "b" }';

describe("one fault gives one report, and generate-parser's", () => {
  it.each([
    ["a misspelt fallback on a Choice", "valid-tag", specOf("@evn A", "a: Choice<string>")],
    ["a misspelt tag that another needs", "valid-tag", specOf("@fromat file @mustExist", "a: string")],
    ["a misspelt @json on a nested list", "valid-tag", specOf("@jsno", "a: string[][]")],
    ["a misspelt @ignore on a function", "valid-tag", specOf("@ignor", "a?: () => void")],
    [
      "a misspelt @prefix on a second use",
      "valid-tag",
      spec(fields("", "a: Host", "@prefx b", "b: Host"), { after: `interface Host { ${fields("", "host: string")} }` }),
    ],
    ["a misspelt @long that would free a name", "valid-tag", specOf("@lnog other", "help: boolean")],
    [
      "a misspelt @default on a positional",
      "valid-tag",
      specOf("@positional", "a?: string", "@positional @defualt x", "b: string"),
    ],
    ["a misspelt @completions", "valid-tag", spec(fields("@complete String", "a: string"), { tags: "@completion" })],
    [
      "a misspelt @caseSensitive",
      "valid-tag",
      spec(fields("", "a: string", "@long A", "b: string"), { tags: "@caseSensitiv" }),
    ],
    [
      "a misspelt @handler among others",
      "valid-tag",
      alias('/** A. @handler String */ { command: "a" } | /** B. @handlr String */ { command: "b" }'),
    ],
    [
      "a misspelt @required in an alternative",
      "valid-tag",
      alias(`{ ${fields("@requird", "a: boolean")} } | { ${fields("", "b: boolean")} }`),
    ],
    ["a misspelt @configFile", "valid-tag", specOf("@configFil", "a?: string", "", "b: Choice<string>")],
    [
      "a misspelt tag on an alias used twice",
      "valid-tag",
      spec(fields("", "a: Port", "@default 0.5", "b: Port"), { after: "/** @integre */ type Port = number;" }),
    ],
    ["a bad limit beside a default", "valid-tag", specOf("@minimum x @default 1", "a: number")],
    ["crossed limits beside a default", "valid-tag", specOf("@minimum 2 @maximum 1 @default 1", "a: number")],
    [
      "a bad format beside a duration's limit",
      "valid-tag",
      specOf("@format durashun @minimum 1s @default 2s", "a: number"),
    ],
    ["a missing format beside a duration's limit", "valid-tag", specOf("@minimum 1s @default 2s", "a: number")],
    [
      "a bad layout beside a default and a limit",
      "valid-tag",
      specOf("@parseExact DD/MM/yyyy @minimum 01/01/2020 @default 02/01/2020", "a: Date"),
    ],
    ["a bad flag value beside @negatable", "valid-tag", specOf("@flag x @negatable", 'a: "on" | "off"')],
    [
      "a bad mode on the first of two positionals",
      "valid-tag",
      specOf("@positional passThrough", "a: string", "@positional", "b: string[]"),
    ],
    [
      "a bad name on a field that others require",
      "valid-tag",
      specOf("@short ab", "a?: string", "@requires a", "b?: string"),
    ],
    ["a refused default on a negatable flag", "valid-tag", specOf("@default maybe @negatable", "a: boolean")],
    ["a fallback on a record", "valid-tag", specOf("@env A", `a: { ${fields("", "b: string")} }`)],
    ["a missing parser", "valid-tag", specOf("@parser make @default x", "a: Point")],
    ["an unknown type with tags", "supported-type", specOf("@minimum 1 @default 2 @env A", "a: Choice<Port>")],
    [
      "an unknown type with a default function",
      "supported-type",
      spec(fields("@defaultFunction", "a: Choice<Port>"), { after: "const defaultA = (): number => 1;" }),
    ],
    ["an unknown type in both halves of a Choice", "supported-type", specOf("@env A", "a: Choice<Port, Port>")],
    [
      "an unknown type in an alternative",
      "supported-type",
      alias(`{ ${fields("", "a: Port")} } | { ${fields("", "b?: string")} }`),
    ],
    ["an unknown command", "supported-type", alias(`${COMMANDS} | Build`, "", "@handler String")],
    ["an unknown type for a command's name", "supported-type", alias(`${COMMANDS} | /** C. */ { command: Name }`)],
    ["an unknown type under utilities", "supported-type", alias('Partial<Omit<Base, "a">> & {}')],
    [
      "an unresolvable import used twice",
      "supported-type",
      `import type { Port } from "./absent.js";\n${specOf("", "a: Port", "", "b: Port[]")}`,
    ],
    [
      "a record in itself, beside other fields",
      "supported-type",
      specOf("@positional", "a: string[]", "", "next?: Partial<Args>"),
    ],
    ["a plain record among commands", "supported-type", alias('/** A. @alias x */ { command: "a" } | {}')],
    [
      "a missing function in a record used twice",
      "default-function-exists",
      spec(fields("@prefix a", "a: Pool", "@prefix b", "b: Pool"), {
        after: `interface Pool { ${fields("@defaultFunction", "jobs: Choice<number>")} }`,
      }),
    ],
    [
      "an async function with parameters",
      "default-function-exists",
      spec(fields("@defaultFunction", "a: Choice<number>"), {
        after: "async function defaultA(b: 1): Promise<string> {}",
      }),
    ],
    ["a Choice of two types with no fallback", "choice-default-type", specOf("", "a: Choice<number, string>")],
    [
      "a required second collector",
      "single-positional-collector",
      specOf("@positional", "a: string[]", "@positional @required", "b: string[]"),
    ],
    [
      "a collector in a record that commands share",
      "single-positional-collector",
      alias(
        `{ ${fields("@positional", "a: string[]")} } & (One | Two)`,
        `interface Base { ${fields("@positional", "b: string[]")} }\n/** A. */ interface One extends Base { command: "a" }\n/** B. */ interface Two extends Base { command: "b" }`,
      ),
    ],
    [
      "a collector before two positionals",
      "positional-order",
      specOf("@positional", "a: string[]", "@positional", "b?: string", "@positional", "c?: string"),
    ],
    [
      "an optional positional before two required ones",
      "positional-order",
      specOf("@positional", "a?: string", "@positional", "b: string", "@positional", "c: string"),
    ],
    [
      "a record of many fields used twice",
      "no-name-collision",
      spec(fields("", "a: Host", "", "b: Host"), {
        after: `interface Host { ${fields("@short n", "name: string", "@negatable", "tls: boolean")} }`,
      }),
    ],
    [
      "a record of alternatives used twice",
      "no-name-collision",
      spec(fields("", "a: Login", "", "b: Login"), {
        after: `type Login = { ${fields("", "key: string")} } | { ${fields("", "user: string")} };`,
      }),
    ],
    [
      "two negatable flags with one name",
      "no-name-collision",
      specOf("@negatable", "a: boolean", "@negatable @long a", "b: boolean"),
    ],
    [
      "alternatives that differ only in a type",
      "unambiguous-union",
      alias(`{ ${fields("", "a: string")} } | { ${fields("", "a: number")} }`),
    ],
  ])("%s", (_, rule, source) => {
    const reports = lint(source, EVERY_RULE);
    expect(reports.map(({ ruleId }) => ruleId).sort(), reports.map(({ message }) => message).join("\n")).toEqual(
      [`argspec/${rule}`, "argspec/generate-parser"].sort(),
    );
    const { line } = reports.find(({ ruleId }) => ruleId === `argspec/${rule}`);
    expect(reports.find(({ messageId }) => messageId === "cannotGenerate").message).toContain(
      `line ${line} is fixed (argspec/${rule})`,
    );
  });
});

it("reports separate faults together", () => {
  const source = specOf(
    "@shrot a",
    "a: string",
    "",
    "b: symbol",
    "@defaultFunction",
    "c: Choice<string>",
    "",
    "help: boolean",
  );
  expect(lint(source).map(({ messageId }) => messageId)).toEqual([
    "cannotGenerate",
    "misspelt",
    "unsupported",
    "missing",
    "builtIn",
  ]);
});
