import { readFileSync } from "node:fs";
import { installedPackageOf, isOwnFile, libraryOf, type Package } from "./packages.js";
import { entriesOf, type Run } from "./run-program.js";

function pathsOf(run: Run): string[] {
  return [...new Set(entriesOf(run, "file").map(({ path }) => path))];
}

function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** The text of all the program's own files that a run has loaded. */
export function ownCode(run: Run, script: string): string {
  const paths = [script, ...pathsOf(run).filter((path) => isOwnFile(path, script))];
  return [...new Set(paths)].map(textOf).join("\n");
}

/** The text of all the modules that a run has loaded, but for its parser's. The program's own JSON is data, and left out. */
export function allCode(run: Run, script: string): string {
  const isCode = (path: string): boolean =>
    isOwnFile(path, script) ? !path.endsWith(".json") : !libraryOf(installedPackageOf(path) ?? {});
  return [...new Set([script, ...pathsOf(run).filter(isCode)])].map(textOf).join("\n");
}

/** The dependencies that a run has loaded. */
export function loadedPackages(run: Run): Package[] {
  return [...new Set(pathsOf(run).flatMap((path) => installedPackageOf(path) ?? []))];
}
