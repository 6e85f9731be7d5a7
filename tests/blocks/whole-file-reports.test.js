import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { sweep } from "../support/depth.js";
import { fix, generate, lint, spec } from "../support/lint.js";
import { EMPTY_BLOCK } from "./specs.js";

const SPEC = spec("name?: string;");
const CODE = "go(); // One.\n\n// Two.\n/* Three,\n\n   four. */ go();\n".repeat(4);
const MAIN = (body) => `export function main() {\n${body}}\n`;
const LOCAL = SPEC.replace("export ", "");

const reports = (source, rules, more) => lint(source, { config: [{ rules, ...more }] });
const said = (source, messages) => messages.map(({ message, line }) => [message, source.split("\n")[line - 1]]);

/** What a rule says of a file with no block, where the processor plays no part. */
function withoutBlock(source, rules) {
  const own = source.replace(EMPTY_BLOCK, "");
  return said(own, new Linter().verify(own, { languageOptions: { parser: tseslint.parser }, rules }));
}

describe("a limit on size counts the user's code alone", () => {
  const SKIPS = [{}, { skipComments: true }, { skipBlankLines: true }, { skipComments: true, skipBlankLines: true }];
  const cases = [
    ...SKIPS.flatMap((skips) => [
      ["max-lines", "above", skips, SPEC + EMPTY_BLOCK + CODE],
      ["max-lines", "below", skips, SPEC + CODE + EMPTY_BLOCK],
      ["max-lines-per-function", "inside", skips, MAIN(LOCAL + EMPTY_BLOCK + CODE)],
    ]),
    ["max-lines-per-function", "outside", {}, SPEC + EMPTY_BLOCK + MAIN(CODE)],
    ["max-lines-per-function", "two functions deep", {}, MAIN(`go(() => {\n${LOCAL + EMPTY_BLOCK + CODE}});\n`)],
    ["max-statements", "inside", {}, MAIN(LOCAL + EMPTY_BLOCK + CODE)],
    ["max-statements", "in an inner function", {}, MAIN(`go(() => {\n${LOCAL + EMPTY_BLOCK}});\n${CODE}`)],
  ];

  test.each(sweep(cases))("%s, with a block %s and %j", (rule, _, skips, source) => {
    const output = generate(source);
    const limit = (max) => ({ [rule]: ["error", { max, ...skips }] });
    const count = Number(/\((\d+)\)/.exec(withoutBlock(source, limit(1))[0][0])[1]);
    for (const max of [7, count - 1]) {
      expect(said(output, reports(output, limit(max)))).toEqual(withoutBlock(source, limit(max)));
    }
    expect(reports(output, limit(count))).toEqual([]);
  });
});

describe("a report on the whole file stands, though it starts in a block", () => {
  const first = (rest) => generate(EMPTY_BLOCK + SPEC + rest);

  test("if it spans the user's code", () => {
    const messages = reports(first("class A {}\nclass B {}\n"), { "max-classes-per-file": "error" });
    expect(messages).toMatchObject([{ ruleId: "max-classes-per-file" }]);
  });

  test("if it points at the file's start", () => {
    const create = (context) => ({
      Program: () => context.report({ loc: { line: 1, column: 0 }, message: "Rename." }),
    });
    const plugins = { own: { rules: { name: { create } } } };
    expect(reports(first(""), { "own/name": "error" }, { plugins })).toMatchObject([{ message: "Rename." }]);
  });

  test("or at its end", () => {
    const source = generate(SPEC);
    expect(fix(source.trimEnd(), { config: [{ rules: { "eol-last": "error" } }] }).output).toBe(source);
  });
});
