import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isJavaScriptFile, isTypeScriptFile } from "../../reader/file-kinds.js";
import { pathBeside, pathBetween } from "../../reader/paths.js";
import { picomatch, tinyglobby } from "../../reader/source/libraries.js";

export const NEVER_SEARCHED = ["**/node_modules/**", "**/.git/**"];

/** A marker's pattern as a glob. A real path may hold a glob's characters, and a folder means all that is in it. */
function globOf(home: string, pattern: string): string {
  const path = pathBeside(home, pattern);
  const found = statSync(path, { throwIfNoEntry: false });
  const relative = pathBetween(home, path).replace(/^\.\//, "");
  if (!found) return relative;
  const literal = tinyglobby().escapePath(relative);
  return found.isDirectory() ? `${literal && `${literal}/`}**` : literal;
}

function globsOf(home: string, patterns: readonly string[]): Record<"wanted" | "unwanted", string[]> {
  return {
    wanted: patterns.flatMap((pattern) => (pattern.startsWith("!") ? [] : globOf(home, pattern))),
    unwanted: patterns.flatMap((pattern) => (pattern.startsWith("!") ? globOf(home, pattern.slice(1)) : [])),
  };
}

/** A test of whether the patterns of a marker in `home` reach a file. It reads no folder. */
export function reachOf(home: string, patterns: readonly string[]): (path: string) => boolean {
  const { wanted, unwanted } = globsOf(home, patterns);
  const isMatch = picomatch()(wanted, { dot: true, ignore: [...unwanted, ...NEVER_SEARCHED] });
  return (path) => isMatch(pathBetween(home, path).replace(/^\.\//, ""));
}

/** The files of code that the patterns of a marker in `home` reach, in a fixed order. */
export function filesAt(home: string, patterns: readonly string[]): string[] {
  const cwd = dirname(resolve(home));
  const options = { cwd, dot: true, absolute: true, expandDirectories: false, ignore: NEVER_SEARCHED };
  return tinyglobby()
    .globSync(globsOf(home, patterns).wanted, options)
    .map((path) => resolve(path))
    .filter((path) => isTypeScriptFile(path) || isJavaScriptFile(path))
    .filter(reachOf(home, patterns))
    .sort();
}
