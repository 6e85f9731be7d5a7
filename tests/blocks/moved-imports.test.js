import { expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { importsIn, markers, project } from "./project.js";
import { ids } from "./support.js";

const MARK = "/** @generated */\n";
const FIELD = "/** @parser trim */ name: string;";
const ARGS = `${spec(FIELD, { tags: "@parserFile ./parser.ts" })}export const trim = (text: string) => text.trim();\n`;

async function generated() {
  const user = project({ "args.ts": ARGS, "parser.ts": markers("./args.ts#Args") });
  return [user, await user.generate("parser.ts")];
}

test("imports that have lost their comments are still the block's", async () => {
  const [user, text] = await generated();
  expect(await user.lint("parser.ts", text.replaceAll(MARK, ""))).toEqual([]);
});

test("one whose comment was left behind goes when the spec no longer needs it", async () => {
  const [user, text] = await generated();
  const sorted = text.replace(`${MARK}import {`, "import {").replace(MARK, MARK + MARK);
  user.write({ "parser.ts": sorted, "args.ts": ARGS.replace(FIELD, "name: string;") });
  expect(importsIn(await user.generate("parser.ts"))).toEqual(['import type { Args } from "./args.js";']);
});

test.each(['import { mine } from "./mine.js";', 'import "./mine.js";'])("%s is not taken for one", async (own) => {
  const [user, text] = await generated();
  const mixed = text.replace(`${MARK}import {`, `${own}\n${MARK}${MARK}import {`);
  expect(ids(await user.lint("parser.ts", mixed))).toEqual(["userCode"]);
});

test("below code of the user's, a statement stands between the marker and the imports", async () => {
  const user = project({ "args.ts": ARGS, "parser.ts": `export const mine = 1;\n${markers("./args.ts#Args")}` });
  expect(await user.generate("parser.ts")).toMatch(/argspec:begin .*\n.*\nfunction [^]*\nimport /);
});
