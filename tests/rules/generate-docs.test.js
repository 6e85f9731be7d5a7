import { join } from "node:path";
import markdown from "@eslint/markdown";
import { Linter } from "eslint";
import fc from "fast-check";
import { format } from "prettier";
import { describe, expect, it } from "vitest";
import { inline, paragraphText } from "../../generator/markdown/inline.js";
import argspec from "../../index.js";
import { markdownParser } from "../../markdown/language.js";
import { HABITS } from "../programs/habits-spec.js";
import { spec } from "../support/lint.js";
import { scratch, writeFiles } from "../support/scratch.js";

const BEGIN = "<!-- argspec:begin ./cli.ts#Args -->";
const END = "<!-- argspec:end -->";
const EMPTY = `# Demo\n\n${BEGIN}\n${END}\n\nAfter.\n`;

const SMALL = spec(`/** How loud. @short l @default info */ level: "debug" | "info";`);

const LARGE = String.raw`
/**
 * # Copies *.txt and <b>_all_</b> of [these](x) &amp; more | less, with ${"`a|b`"} - 1. + > as seen
 * at https://example.com/a_b_c or www.example.com/_x_ for $5 or $6. <!-- argspec:end -->
 *
 * ファイルをフォルダーにコピーします。これは折り返しが必要になるほど長い説明文で、空白をまったく含んでいません。まだ続きます。
 * - one item that is long enough to be wrapped by a formatter that wraps prose at eighty columns
 * - two
 * 3. three
 * @argParser demo
 * @example demo build ${"```"} --fast
 */
export type Args = {
  /** Either a|b or ${"`c\\|d`"}.
   *
   * C:\dir\ @pattern ^(a|b)\|c$ @env DEMO_NAME */
  name?: string;
  /** @hidden */ internal?: string;
  /** @secret @default hunter2 */ token: string;
} & (
  | /** Build it. @alias b */ { command: "build"; mode: "a, b" | "c|d" | "${"`"}"; /** @positional */ files: string[] }
  | /** @deprecated use build */ { command: "make" }
  | /** @hidden */ { command: "backdoor" }
);
`;

function project(source = SMALL, config = [argspec.configs.markdown]) {
  const folder = scratch({ "cli.ts": source });
  const linter = new Linter({ cwd: folder });
  const options = { filename: join(folder, "README.md") };
  return {
    folder,
    lint: (text) => linter.verify(text, config, options),
    ids: (text) => linter.verify(text, config, options).map(({ messageId }) => messageId),
    fix(text) {
      const { output, messages } = linter.verifyAndFix(text, config, options);
      expect(messages).toEqual([]);
      return output;
    },
  };
}

const parse = markdownParser({});
const textOf = (node) => node.value ?? node.children?.map(textOf).join("") ?? "";

describe("the reference", () => {
  it("is written between the markers", () => {
    expect(project().fix(EMPTY)).toMatchInlineSnapshot(`
      "# Demo

      <!-- argspec:begin ./cli.ts#Args -->

      \`\`\`text
      demo [options]
      \`\`\`

      | Options               | Description                                          |
      | --------------------- | ---------------------------------------------------- |
      | \`-l, --level <level>\` | How loud. Choices: \`debug\`, \`info\`. Default: \`info\`. |
      | \`-h, --help\`          | Print help.                                          |

      <!-- argspec:end -->

      After.
      "
    `);
  });

  it("goes stale when the spec's file changes", () => {
    const { folder, fix, lint } = project();
    const fresh = fix(EMPTY);
    writeFiles(folder, { "cli.ts": SMALL.replace("How loud", "How chatty") });
    expect(lint(fresh)).toMatchObject([{ messageId: "stale", line: 3, column: 1, endColumn: 37 }]);
    expect(fix(fresh)).toContain("How chatty");
  });

  it("shows help text as written, and nothing hidden or secret", () => {
    const output = project(LARGE).fix(EMPTY);
    const shown = textOf(parse(output));
    expect(shown).toContain("# Copies *.txt and <b>_all_</b> of [these](x) &amp; more | less");
    expect(shown).toContain("https://example.com/a_b_c or www.example.com/_x_ for $5 or $6.");
    expect(shown).toContain(String.raw`Either a|b or c\|d.`);
    expect(shown).toContain(String.raw`Pattern: ^(a|b)\|c$. Env: DEMO_NAME.`);
    expect(shown).toContain('Choices: "a, b", c|d, `.');
    expect(shown).toContain("demo build ``` --fast");
    expect(output).not.toMatch(/internal|backdoor|hunter2/);
  });

  it("shows how each kind of value is typed, where an option works, and what its choices mean", () => {
    const output = project(HABITS).fix(EMPTY).replace(/ +/g, " ");
    const expected = [
      "demo dev [options] [site] [-- <rest>...]",
      "demo build [options] [--store disk | --store memory] [target]",
      "demo copy [options] <from>... <to>",
      "| `[rest]...` | Choices: `inspect`, `watch`. After `--`. |",
      "| `--host [directory], --no-host` |",
      "| `--timeout <number>, --no-timeout` |",
      "| `--workers <number>` | Or: `auto`. |",
      "| `--listen <number\\|string>` |",
      "| `--langs <langs>...` | Choices: `en`, `fr`. Takes several words. |",
      "<br>`read`: Look only. |",
      "<br>`json`, `js`: For machines: \\*all\\* of them.<br>`xml`: Deprecated: Use json. |",
      "<br>`-s`, `--silent`: Say little. |",
      "<br>`disk`: On a disk. |",
      "| `-j <jobs>` |",
      "| `-v, --version` | Print the version. |",
      "| `-f, --force` | Only before a command. |",
      "| `-f, --flavour <flavour>` | Choices: `sweet`, `sour`. |",
      "| `-q, --query <query>` | Choices: `all`, `any`. Overrides: `-q`. |",
      "--optionName",
    ];
    for (const text of expected) expect(output).toContain(text);
    expect(output).not.toMatch(/\b(own|trace|internal|peek|serve|dest|goal)\b|--jobs/);
  });

  it("puts commands one level below the heading above it", () => {
    const output = project(LARGE).fix(`# Demo\n\n### Usage\n\n${BEGIN}\n${END}\n`);
    expect(output.match(/^#+ `.*/gm)).toEqual(["#### `demo build`", "#### `demo make`"]);
  });

  it("keeps any text without code as text, in a paragraph or a cell", () => {
    const pieces = [..."\\*_[]()<>&|~$#!-+=:.1a ", "&lt;", "www.", "http://", "a@b.c", "<!--"];
    const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((list) => list.join("").trim());
    fc.assert(
      fc.property(texts, (text) => {
        expect(textOf(parse(paragraphText(text)))).toBe(text);
        expect(textOf(parse(`| ${inline(text, true)} |\n| - |`))).toBe(text);
      }),
    );
  });

  it("follows a spec that a parser's file imports, and names an unnamed one after the file", () => {
    const { folder, fix } = project('import type { Args } from "./spec.js";\n// argspec:begin Args\n// argspec:end\n');
    writeFiles(folder, { "spec.ts": SMALL.replace(" demo", "") });
    expect(fix(EMPTY)).toContain("\ncli [options]\n");
  });
});

describe("layout", () => {
  it("follows CRLF and keeps a BOM", () => {
    const { fix } = project();
    const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
    expect(fix(windows(EMPTY))).toBe(windows(fix(EMPTY)));
  });

  it.each([
    ["a list", `1. Options:\n\n   ${BEGIN}\n   ${END}\n\n2. Next\n`, "   "],
    ["the start of an item", `- ${BEGIN}\n  ${END}\n`, "  "],
    ["a quotation", `> ${BEGIN}\n> ${END}\n`, "> "],
    ["an element", `<details>\n<summary>Options</summary>\n${BEGIN}\n${END}\n</details>\n`, ""],
  ])("follows the indentation of %s, before and after Prettier", async (_, text, indent) => {
    const { fix, ids } = project();
    const output = fix(text);
    expect(output).toContain(`\n${indent}demo [options]\n`);
    expect(output).not.toMatch(/ $/m);
    expect(ids(await format(output, { parser: "markdown" }))).toEqual([]);
  });

  it("is already as Prettier would write it", async () => {
    const output = project(LARGE).fix(EMPTY);
    expect(await format(output, { parser: "markdown" })).toBe(output);
  });

  it.each([
    { proseWrap: "always" },
    { proseWrap: "always", printWidth: 1 },
    { proseWrap: "never" },
    { tabWidth: 4, useTabs: true, endOfLine: "crlf" },
  ])("stays fresh after Prettier with %o", async (options) => {
    const { fix, ids } = project(LARGE);
    const formatted = await format(fix(EMPTY), { parser: "markdown", ...options });
    expect(formatted).not.toBe(fix(EMPTY));
    expect(ids(formatted)).toEqual([]);
  });

  it.each([
    ["a word", "How loud", "How low"],
    ["a space", "How loud", "Howloud"],
    ["emphasis", "How loud", "How _loud_"],
    ["code made text", "`info`.", "info."],
    ["a space in a fence", "demo [options]", "demo  [options]"],
    ["a row", /\| `-h.*\n/, ""],
    ["a paragraph", END, `More.\n\n${END}`],
  ])("is stale after a change of %s", (_, from, to) => {
    const { fix, ids } = project();
    const fresh = fix(EMPTY);
    expect(ids(fresh.replace(from, to))).toEqual(["stale"]);
    expect(fix(fresh.replace(from, to))).toBe(fresh);
  });
});

describe("markers", () => {
  const begin = (target) => `<!-- argspec:begin ${target} -->\n${END}\n`;

  it.each([
    ["unmatchedBegin", `${BEGIN}\n\nMine.\n`],
    ["unmatchedEnd", `${END}\n`],
    ["unmatchedEnd", `${END}\n\nMine.\n\n${BEGIN}\n`],
    ["unmatchedEnd", `${BEGIN}\n${END}\n${END}\n`],
    ["nested", `${BEGIN}\n\nMine.\n\n${BEGIN}\n${END}\n${END}\n`],
    ["misplaced", `See ${BEGIN} and ${END}.\n`],
    ["misplaced", `${BEGIN}${END}\n`],
    ["misplaced", `- One\n\n  ${BEGIN}\n- Two\n\n  ${END}\n`],
    ["misplaced", `<div>\n    ${BEGIN}\n    ${END}\n</div>\n`],
    ["noTarget", begin("")],
    ["noTarget", begin("./cli.ts")],
    ["unreadable", begin("./gone.ts#Args")],
    ["unknownSpec", begin("./cli.ts#Other")],
  ])("gives one %s and no fix for %j", (messageId, text) => {
    expect(
      project()
        .lint(text)
        .map((each) => [each.messageId, each.fix]),
    ).toEqual([[messageId, undefined]]);
  });

  it("reports a second reference to a spec, however its path is spelt", () => {
    const { fix, lint } = project();
    const messages = lint(`${fix(EMPTY)}\n${begin("cli.ts#Args")}`);
    expect(messages.map((each) => [each.messageId, each.fix])).toEqual([["duplicate", undefined]]);
  });

  it.each([
    [spec("a: symbol;\nb: symbol;"), "line 3 of ./cli.ts is fixed (argspec/supported-type)"],
    ["export interface {", "./cli.ts cannot be used: it has a syntax error on line 1"],
  ])("leaves the reference of a faulty spec alone", (source, text) => {
    const messages = project(source).lint(EMPTY);
    expect(messages.map((each) => [each.message, each.fix])).toEqual([[expect.stringContaining(text), undefined]]);
  });

  it.each([
    `\`\`\`md\n${BEGIN}\n\`\`\`\n`,
    `~~~\n${BEGIN}\n${END}\n~~~\n`,
    `    ${BEGIN}\n`,
    `Write \`${BEGIN}\`.\n`,
    `<pre>\n${BEGIN}\n</pre>\n`,
    "<!-- argspec:beginning -->\n",
  ])("are not found in %j", (text) => {
    expect(project().lint(text)).toEqual([]);
  });

  it("serve several specs in one document", () => {
    const { folder, fix } = project();
    writeFiles(folder, { "my tools/other.ts": SMALL.replace("demo", "other") });
    expect(fix(`${EMPTY}\n${begin("my tools/other.ts#Args")}`)).toMatch(/^demo \[[^]*^other \[/m);
  });
});

describe("configs.markdown", () => {
  it.each([
    ["before", [argspec.configs.markdown, ...markdown.configs.recommended]],
    ["after", [...markdown.configs.recommended, argspec.configs.recommended, argspec.configs.markdown]],
  ])("works %s @eslint/markdown's own config", (_, config) => {
    const { fix, lint } = project(SMALL, config);
    const fresh = fix(EMPTY);
    expect(fresh).toBe(project().fix(EMPTY));
    expect(lint(`${fresh}\n[empty]()\n`)).toMatchObject([{ ruleId: "markdown/no-empty-links" }]);
  });

  it("holds nothing of @eslint/markdown that enumerating it could reach", () => {
    const seen = new Set();
    const visit = (value) => {
      if (typeof value !== "object" || value === null || seen.has(value)) return;
      seen.add(value);
      Object.values(value).forEach(visit);
    };
    visit(argspec.configs.markdown);
    expect(seen).toContain(argspec.rules["generate-docs"]);
    expect(seen.has(markdown.languages.gfm)).toBe(false);
  });
});
