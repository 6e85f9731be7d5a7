import { describe, expect, test } from "vitest";
import { generate, lint } from "../support/lint.js";
import { EMPTY_BLOCK, SMALL } from "./specs.js";
import { emptied, insides } from "./support.js";

const crlf = (text) => text.replaceAll("\n", "\r\n");
const AFTER = "export const after = 1;\n";

describe("no byte outside the markers changes", () => {
  const source = SMALL + EMPTY_BLOCK + AFTER;
  test.each(
    Object.entries({
      LF: source,
      CRLF: crlf(source),
      "CRLF above, LF below": crlf(SMALL) + EMPTY_BLOCK + AFTER,
      "CRLF on the markers only": SMALL + crlf(EMPTY_BLOCK) + AFTER,
      "a BOM": `\uFEFF${source}`,
      "a BOM right before the marker": `\uFEFF${EMPTY_BLOCK}${SMALL}`,
      "a shebang": `#!/usr/bin/env node\n${source}`,
      "a BOM, a shebang and CRLF": crlf(`\uFEFF#!/usr/bin/env node\n${source}`),
      tabs: source.replaceAll("  ", "\t"),
      "no final newline": SMALL + EMPTY_BLOCK.trimEnd(),
      "non-ASCII text": `// naïve 日本語 👩‍👩‍👧\u2028${source.replace("Who", "Qui, 誰, 🙂")}// é 🙂`,
      "loosely written markers": `${SMALL}//argspec:begin   Args  \n//   argspec:end Args\n`,
      "replacement patterns": `// $& $1 $\`\n${source.replace("Who", () => "$& $' $$")}`,
    }),
  )("%s", (_, text) => {
    const output = generate(text);
    const withoutCode = output.replace(/(argspec:begin.*\r?\n)[^]*(?=\/\/ *argspec:end)/, "$1");
    expect(withoutCode).toBe(text);
    expect(output).toContain("function parseArgs(");
  });
});

describe("line endings", () => {
  test("a block follows its marker", () => {
    const [plain] = insides(generate(SMALL + EMPTY_BLOCK));
    expect(insides(generate(SMALL + crlf(EMPTY_BLOCK)))).toEqual([crlf(plain)]);
    expect(insides(generate(crlf(SMALL) + EMPTY_BLOCK))).toEqual([plain]);
  });

  test("a new block follows most of the file", () => {
    expect(generate(crlf(SMALL))).toBe(crlf(generate(SMALL)));
    const added = (source) => generate(source).slice(source.length);
    expect(added(`// one\n${crlf(SMALL)}`)).not.toMatch(/[^\r]\n/);
    expect(added(`// one\r\n${SMALL}`)).not.toContain("\r");
  });

  test("a checkout that converts them leaves the block fresh", () => {
    expect(lint(crlf(generate(SMALL)))).toEqual([]);
  });
});

describe("a new block goes after one blank line", () => {
  test.each([
    ["a final newline", SMALL, "\n"],
    ["no final newline", SMALL.trimEnd(), "\n\n"],
    ["a final blank line", `${SMALL}\n`, ""],
    ["a final comment with no newline", `${SMALL}// the end`, "\n\n"],
  ])("%s", (_, source, gap) => {
    expect(emptied(generate(source))).toBe(source + gap + EMPTY_BLOCK);
  });
});

test.each(["mts", "cts", "tsx"])("a .%s file gets the same block", (extension) => {
  expect(generate(SMALL, { filename: `cli.${extension}` })).toBe(generate(SMALL));
});

test.each(["script", "commonjs"])("a file linted as %s gets the same block", (sourceType) => {
  const source = SMALL.replace("export ", "");
  expect(generate(source, { config: [{ languageOptions: { sourceType } }] })).toBe(generate(source));
});

test.each([
  ["a template literal", `export const text = \`\n${EMPTY_BLOCK}\`;\n`, "cli.ts"],
  ["a block comment", `/*\n${EMPTY_BLOCK}*/\n`, "cli.ts"],
  ["JSX text", `export const view = <p>\n${EMPTY_BLOCK}</p>;\n`, "cli.tsx"],
  ["a sentence", "// See argspec:begin below.\n// argspec:ending\n", "cli.ts"],
])("markers in %s are text", (_, text, filename) => {
  expect(generate(text + SMALL, { filename })).toBe(text + generate(SMALL));
});
