import { format } from "prettier";
import { expect, test } from "vitest";
import { sweep } from "../support/depth.js";
import { generate, spec } from "../support/lint.js";
import { insides } from "./support.js";

const blockOf = (fields, options) => insides(generate(spec(fields, options)))[0];
const lengthOf = async (block) => (await format(block, { parser: "typescript", printWidth: 100 })).split("\n").length;
const PLAIN = "/** @positional */ name: string; /** @integer @minimum 1 @default 1 */ times: number; shout: boolean;";

test("the block of a small spec has at most 600 lines", async () => {
  expect(await lengthOf(blockOf(PLAIN))).toBeLessThanOrEqual(600);
});

test.each(
  sweep([
    "/** @env KEY */ key?: Choice<string>;",
    "/** @count @short v */ verbose: number;",
    "/** @separator , */ tags: string[];",
    "/** @default true */ push: boolean;",
    "/** @conflicts shout */ quiet: boolean;",
    "/** @deprecated */ old?: string;",
    "/** @format file @mustExist */ input?: string;",
    "define: Record<string, string>;",
    'action: { command: "go" } | { command: "stop" };',
  ]),
)("%s makes it less than two thirds longer", async (field) => {
  expect(await lengthOf(blockOf(`${PLAIN}\n${field}`))).toBeLessThan((await lengthOf(blockOf(PLAIN))) * (5 / 3));
});

test("a row's type has only the fields that the block's helpers read", () => {
  expect(blockOf(PLAIN)).not.toMatch(/variables|isSecret|commands|keyPath/);
  expect(blockOf("/** @env KEY */ key?: Choice<string>;")).toMatch(/^ {2}variables\?: string\[\];$/m);
});
