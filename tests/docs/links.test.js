import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`)];

const proseOf = (path) => readFileSync(path, "utf8").replace(/^(`{3,})[^]*?^\1$/gm, "");
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

function leadsSomewhere(from, link) {
  const [file, anchor] = link.split("#");
  const path = file ? join(dirname(from), file) : from;
  if (!existsSync(path) || !anchor) return existsSync(path);
  return [...proseOf(path).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor);
}

test("each link in the manual leads to a file or a heading", () => {
  const broken = PAGES.filter((page) => page.endsWith(".md")).flatMap((page) => {
    const links = [...proseOf(join(ROOT, page)).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
    return links.filter((link) => !leadsSomewhere(join(ROOT, page), link)).map((link) => `${page}: ${link}`);
  });
  expect(broken).toEqual([]);
});
