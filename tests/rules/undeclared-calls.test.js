import { expect, test } from "vitest";
import { fix } from "../support/lint.js";

const program = (name, call, tags = "") =>
  `/** @argParser ${tags} */\nexport interface ${name} {\n  force: boolean;\n}\n${call};\n`;

test.each([
  ["parseArgs", "parseOptions"],
  ["tryParseArgs", "tryParseOptions"],
])("%s beside a spec of another name is reported with %s, and the block is still written", (called, right) => {
  const { output, messages } = fix(program("Options", `${called}([])`));
  expect(output).toContain(`function ${right}(`);
  expect(messages).toMatchObject([
    { ruleId: "argspec/generate-parser", line: 5, suggestions: [{ fix: { text: right } }] },
  ]);
  expect(messages[0].message).toContain(`call \`${right}\``);
});

test.each([
  ["runArgs", "@handler"],
  ["formatArgs", "@toArgv"],
])("%s is reported with the tag that generates it", (called, tag) => {
  expect(fix(program("Args", `${called}()`)).messages).toMatchObject([{ message: expect.stringContaining(tag) }]);
});

test.each([
  program("Args", "parseArgs()"),
  program("Options", "parseArgs()", "@parserName Args"),
  program("Options", 'import { parseArgs } from "node:util";\nparseArgs({})'),
  program("Options", "declare function parseArgs(): void;\nparseArgs()"),
  program("Options", "") + program("Args", "parseArgs()"),
])("a call that something declares is left alone: %#", (source) => {
  expect(fix(source).messages).toEqual([]);
});
