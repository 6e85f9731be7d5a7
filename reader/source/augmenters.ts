import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import { compiles } from "./compiling-project.js";
import { isInstalled } from "./dependency-file.js";
import { linksIn } from "./file-links.js";
import { graphOf } from "./import-graph.js";
import type { ImportResolver } from "./resolve-import.js";
import type { SourceFile } from "./source-file.js";

/** Where augmentations are looked for. */
export interface Search {
  readonly start: SourceFile;
  /**
   * Each takes in those before it.
   *
   * - `imports`: the files that `start` leads to.
   * - `project`: all that is compiled with it.
   * - `packages`: the installed packages that it imports itself.
   */
  readonly reach: "imports" | "project" | "packages";
}

/** The paths of the files that may augment a module or the globals, in a fixed order. */
export function findAugmenters(
  { start, reach }: Search,
  unsaved: readonly SourceFile[],
  resolverOf: () => ImportResolver,
): string[] {
  const from = resolve(start.path);
  const own = linksIn(start.text);
  const imported = own.specifiers.filter((specifier) => !isBuiltin(specifier));
  // A script that stands alone needs no config to be read.
  if (reach === "imports" && imported.length + own.references.length === 0) return own.mayAugment ? [from] : [];

  const resolver = resolverOf();
  const graph = graphOf(resolver.project);
  const listed = reach !== "imports" && compiles(resolver.project, from) ? graph.listed : [];
  const packages = (reach === "packages" ? imported : [])
    .flatMap((specifier) => resolver.resolve({ from, specifier, isRequire: false }) ?? [])
    .filter(isInstalled);
  const others = unsaved.filter((file) => file !== start);
  const links = new Map(others.map(({ path, text }) => [resolve(path), linksIn(text)])).set(from, own);
  const reached = graph.reachedFrom([from, ...listed, ...packages], links);
  return [...reached.keys()].filter((path) => reached.get(path)).sort();
}
