import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { RUNTIME_LAYERS } from "../generator/code/helpers.js";

const ROOT = new URL("..", import.meta.url);
const HELPER_FILES = readdirSync(new URL("runtime", ROOT), { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => `runtime/${path.replaceAll("\\", "/")}`);

/** The project's files that a file imports, for types too. */
function importsOf(path) {
  const url = new URL(path, ROOT);
  return ts
    .preProcessFile(readFileSync(url, "utf8"))
    .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    .map(({ fileName }) => new URL(fileName, url).href.slice(ROOT.href.length).replace(/\.js$/, ".ts"));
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
  for (const entry of ["index.ts", ...HELPER_FILES]) visit(entry, []);
  expect([...finished]).toEqual(expect.arrayContaining(["reader/model.ts", "runtime/parse/table.ts"]));
  expect(cycles).toEqual([]);
});

test("each helper is in a layer, and imports only from that layer and those below it", () => {
  const depthOf = (path) => RUNTIME_LAYERS.indexOf(/^runtime\/(\w+)\/[^/]+$/.exec(path)?.[1]);
  expect(HELPER_FILES.filter((path) => depthOf(path) < 0)).toEqual([]);
  const upwards = HELPER_FILES.flatMap((path) =>
    importsOf(path).flatMap((imported) => (depthOf(imported) < depthOf(path) ? `${path} > ${imported}` : [])),
  );
  expect(upwards).toEqual([]);
});
