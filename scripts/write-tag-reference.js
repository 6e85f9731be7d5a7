// Rewrites the tables of docs/tags.md from the table that the spec reader itself uses.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transform } from "esbuild";
import { format } from "prettier";

export const PAGE = fileURLToPath(new URL("../docs/tags.md", import.meta.url));
const TABLE = new URL("../reader/tags/table.ts", import.meta.url);
const TABLES = /(?<=<!-- begin tag tables -->)[^]*(?=<!-- end tag tables -->)/;

/** Node 20 cannot import TypeScript. */
async function loadTable() {
  const { code } = await transform(readFileSync(TABLE, "utf8"), { loader: "ts" });
  return import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
}

/** The page with its tables up to date. */
export async function withTagTables(page) {
  if (!TABLES.test(page)) throw new Error("docs/tags.md has lost the comments around its tables");
  const { TAG_SECTIONS, tagSyntax } = await loadTable();
  const row = ([name, { on, meaning, repeats }]) =>
    `| \`${tagSyntax(name)}\` | ${on} | ${meaning}${repeats ? " May be repeated." : ""} |`;
  const sections = Object.entries(TAG_SECTIONS).map(([title, tags]) =>
    [`### ${title}`, "", "| Tag | Goes on | Effect |", "| - | - | - |", ...Object.entries(tags).map(row)].join("\n"),
  );
  return format(
    page.replace(TABLES, () => `\n\n${sections.join("\n\n")}\n\n`),
    { parser: "markdown", embeddedLanguageFormatting: "off" },
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(PAGE, await withTagTables(readFileSync(PAGE, "utf8")));
}
