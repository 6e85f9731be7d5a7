import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import argspec from "../../index.js";
import { fix, generate } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";
import { describeWith } from "./shells.js";

const SOURCE = `/**
 * Pack a book.
 *
 * ~~~text
 * book/
 *
 *   .pages/   <b>\\fI
 * ~~~
 * Kinds:
 * 1. bound
 *    - hard \\
 *      cover
 * 2. loose
 *
 * One \\
 * two
 * @argParser demo @manPage
 */
export interface Args {
  /**
   * Sizes:
   * | a | b |
   * |---|---|
   * - big
   *   - huge
   */
  size?: string;
}
`;

test("help keeps lines and indentation", async () => {
  const { text } = (await load(SOURCE)).parse("--help");
  expect(text).toContain(
    "book/\n\n  .pages/   <b>\\fI\nKinds:\n1. bound\n   - hard\n     cover\n2. loose\n\nOne\ntwo\n",
  );
  expect(text).toMatch(/\n( +)\| a \| b \|\n\1\|---\|---\|\n\1- big\n\1 {2}- huge\n/);
});

describeWith(["mandoc"], "the man page", () => {
  test("keeps them too, and mandoc finds no fault", async () => {
    const input = (await load(SOURCE)).parse("--man").text;
    const mandoc = (...words) => spawnSync("mandoc", words, { input, encoding: "utf8" }).stdout;
    expect(mandoc("-Tlint", "-Wwarning")).toBe("");
    expect(mandoc("-Tascii").replace(/^ {5,7}/gm, (margin) => margin.slice(5))).toMatch(
      /\n( *)book\/\n\n\1 {2}\.pages\/ {3}<b>\\fI\n\1Kinds:\n\1(?:1)\. bound\n\1 {3}- hard\n\1 {5}cover\n\1(?:2)\. loose\n/,
    );
  });
});

test("so does Markdown", () => {
  const filename = join(scratch({ "cli.ts": SOURCE }), "README.md");
  const markers = "<!-- argspec:begin ./cli.ts#Args -->\n<!-- argspec:end -->\n";
  const { output } = fix(markers, { filename, config: [argspec.configs.markdown] });
  expect(output).toContain(
    "```text\nbook/\n\n  .pages/   <b>\\fI\n```\n\nKinds:\n\n1. bound\n   - hard\\\n     cover\n2. loose\n\nOne\\\ntwo\n",
  );
  expect(output).toContain("Sizes:<br>`\\| a \\| b \\|`<br>`\\|---\\|---\\|`<br>- big<br>&nbsp;&nbsp;- huge");
});

test("a file whose lines end in CR gets the same block", () => {
  const output = generate(SOURCE.replaceAll("\n", "\r"));
  expect(output.replace(/\r\n?/g, "\n")).toBe(generate(SOURCE));
});
