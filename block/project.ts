import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type TS from "typescript";
import { hasModuleSyntax } from "../reader/checks/origins.js";
import { isFile } from "../reader/paths.js";
import { typescript } from "../reader/source/libraries.js";
import { Projects } from "../reader/source/projects.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { isOutside, type Block } from "./markers.js";

interface Manifest {
  readonly type?: unknown;
  readonly bin?: unknown;
  readonly scripts?: unknown;
}

/** The nearest `package.json`. One that cannot be read says nothing. */
function manifestOf(path: string): Manifest {
  const found = typescript().findConfigFile(dirname(resolve(path)), isFile, "package.json");
  try {
    return Object(found && JSON.parse(readFileSync(found, "utf8").replace(/^\uFEFF/, ""))) as Manifest;
  } catch {
    return {};
  }
}

/** The options of the `tsconfig.json` that a file is under, if there is one. */
export function compilerOptionsOf(path: string): TS.CompilerOptions | undefined {
  const project = new Projects().of(resolve(path));
  return project.path === undefined ? undefined : project.options;
}

/** Whether a file's package has Node run TypeScript as it is: `"bin": "cli.ts"`, or `node cli.ts` in a script. */
export function runsTypeScript(path: string): boolean {
  const { bin, scripts } = manifestOf(path);
  const texts = (value: unknown): string[] =>
    typeof value === "string" ? [value] : Object.values(value ?? {}).map(String);
  return (
    texts(bin).some((file) => /\.[cm]?ts$/.test(file)) ||
    texts(scripts).some((script) => /(?:^|\s)node(?: +--\S+)* +[^\s-]\S*\.[cm]?ts(?:\s|$)/.test(script))
  );
}

/** Whether a JavaScript file is CommonJS: by its extension, else its own imports and exports, else its package. */
export function isCommonJs({ path, ast }: SourceFile, blocks: readonly Block[]): boolean {
  if (/\.[cm]js$/.test(path)) return path.endsWith(".cjs");
  const own = ast.body.filter(({ range }) => isOutside(blocks, range[0]));
  return !hasModuleSyntax(own) && manifestOf(path).type !== "module";
}
