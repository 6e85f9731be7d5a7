import { expect, test } from "vitest";
import { markers, project } from "../blocks/project.js";
import { ids } from "../blocks/support.js";
import { spec } from "../support/lint.js";

const ARGS = spec("name: string;", { tags: "@parserFile ./parser.ts" });
const CHANGED = ARGS.replace("name", "title");

test.each([
  ["a path", markers("./args.ts#Args")],
  ["an imported spec", `import type { Args } from "./args.js";\n${markers("Args")}`],
])("warns on the spec until the block is written again, where the marker names %s", async (_, parser) => {
  const user = project({ "args.ts": ARGS, "parser.ts": parser });
  await user.generate("parser.ts");
  expect(await user.lint("args.ts")).toEqual([]);
  user.write({ "args.ts": CHANGED });
  expect(await user.lint("args.ts")).toMatchObject([
    { ruleId: "argspec/fresh-parser-file", messageId: "stale", severity: 1, line: 2, column: 18 },
  ]);
  await user.generate("parser.ts");
  expect(await user.lint("args.ts")).toEqual([]);
});

test("judges the text in the editor, whatever is on the disk", async () => {
  const user = project({ "args.ts": ARGS, "parser.ts": markers("./args.ts#Args") });
  await user.generate("parser.ts");
  expect(ids(await user.lint("args.ts", CHANGED))).toEqual(["stale"]);
  user.write({ "args.ts": "}" });
  expect(await user.lint("args.ts", ARGS)).toEqual([]);
});

test("one fix of the whole folder leaves no error, and a fresh parser", async () => {
  const user = project({ "args.ts": ARGS, "parser.ts": markers("./args.ts#Args") });
  expect((await user.fix(".")).filter(({ severity }) => severity === 2)).toEqual([]);
  expect(await user.fix(".")).toEqual([]);
});

test("is silent while the spec has a fault of its own", async () => {
  const user = project({ "args.ts": ARGS.replace("string", "symbol"), "parser.ts": markers("./args.ts#Args") });
  expect(ids(await user.lint("args.ts"))).toEqual(["unsupported"]);
});

test("names the config that an empty JavaScript parser needs", async () => {
  const user = project({ "args.ts": ARGS.replace("parser.ts", "parser.js"), "parser.js": markers("./args.ts#Args") });
  expect(await user.lint("args.ts")).toMatchObject([{ message: expect.stringContaining("configs.javascript") }]);
  await user.generate("parser.js");
  expect(await user.lint("args.ts")).toEqual([]);
  expect(ids(await user.lint("args.ts", CHANGED.replace("parser.ts", "parser.js")))).toEqual(["stale"]);
});
