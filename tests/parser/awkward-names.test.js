import { expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

const KEYS = [
  ...["class", "default", "await", "undefined", "null", "arguments", "eval", "let", "NaN", "Object", "process"],
  ...["__proto__", "constructor", "toString", "hasOwnProperty", "then"],
  ...["scan", "argv", "value", "text", "options", "result", "errors", "argsNext", "tryParseArgs", "Args"],
  ...["it's", 'say "hi"', "back`tick", "${x}", "a\\b", "*/", "1st", "$", "_", "名前", "with space", "a\nb"],
];

test.each(["", "?"])("every field name works, as `name%s: string`", async (mark) => {
  const fields = KEYS.map((key, index) => `/** @long o${index} */ ${JSON.stringify(key)}${mark}: string;`);
  const { value } = await load(spec(fields.join("\n")));
  const result = value(KEYS.map((key, index) => `--o${index}=${key}`));
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  expect(new Map(Object.entries(result))).toEqual(new Map(KEYS.map((key) => [key, key])));
  if (mark) expect(Object.keys(value(""))).toEqual([]);
});

test("field names become kebab-case options", async () => {
  const names = {
    outDir: "out-dir",
    baseURL: "base-url",
    parseHTMLText: "parse-html-text",
    userIDs: "user-ids",
    ipv4Only: "ipv4-only",
    snake_case: "snake-case",
    DRY_RUN: "dry-run",
    x: "x",
  };
  const { value } = await load(
    spec(
      Object.keys(names)
        .map((key) => `${key}: boolean;`)
        .join("\n"),
    ),
  );
  expect(Object.values(value(Object.values(names).map((name) => `--${name}`)))).toEqual(
    Object.keys(names).map(() => true),
  );
});

test("help text, choices and defaults stay text", async () => {
  const text = 'It\'s "quoted", `ticked`, ${process.exit(9)}, back\\slash, $& and // argspec:end argsNext Map';
  const choice = "${x}\"'`\\\u2028\x01";
  const { printed, value } = await load(
    spec(
      `/** ${text} */ a?: ${JSON.stringify(choice)} | "b";\n/** @default ${JSON.stringify(choice).replace("\u2028", "\\u2028")} */ b: string;`,
    ),
  );
  expect(printed("--help").replace(/\s+/g, " ")).toContain(text);
  expect(value(["--a", choice])).toEqual({ a: choice, b: choice });
});

test("the program's functions are found even if the parser has a variable of that name", async () => {
  const { value, codes } = await load(
    spec(
      `/** @parser text @validate value */ a: number; /** @defaultFunction scan.pick */ b: Choice<number>; /** @defaultFunction c */ c: Choice<number>;`,
      {
        after: `const text = (word: string) => word.length;
      const value = (size: number) => (size > 2 ? "too long" : undefined);
      const scan = { size: 7, pick() { return this.size; } };
      const c = () => 8;`,
      },
    ),
  );
  expect(value("--a xy")).toMatchObject({ a: 2, b: { value: 7 }, c: { value: 8 } });
  expect(codes("--a xyz")).toEqual(["invalid-value"]);
});

test("`@parserName` replaces the type's name in every generated name", async () => {
  const { module, output } = await load(spec("a?: string;", { tags: "@parserName Cli @toArgv" }));
  expect(Object.keys(module).sort()).toEqual(["formatCli", "parseCli", "tryParseCli"]);
  expect(output).toContain("export type CliResult");
  expect(output).not.toMatch(/\b[aA]rgs[A-Z]/);
});
