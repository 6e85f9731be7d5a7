import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

const ROOT = new URL("..", import.meta.url);

/** The project's files that a file imports, for types too. Helpers in `runtime/` may call each other. */
function importsOf(path) {
  const url = new URL(path, ROOT);
  return ts
    .preProcessFile(readFileSync(url, "utf8"))
    .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    .map(({ fileName }) => new URL(fileName, url).href.slice(ROOT.href.length).replace(/\.js$/, ".ts"))
    .filter((imported) => !imported.startsWith("runtime/"));
}

test("no file's imports lead back to it", () => {
  const cycles = [];
  const finished = new Set();
  const visit = (path, trail) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(" > "));
    else if (!finished.has(path)) {
      for (const imported of importsOf(path)) visit(imported, [...trail, path]);
      finished.add(path);
    }
  };
  visit("index.ts", []);
  expect(finished).toContain("reader/model.ts");
  expect(cycles).toEqual([]);
});
