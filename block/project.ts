import { readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type TS from "typescript";
import { hasModuleSyntax } from "../reader/checks/origins.js";
import { isFile, pathBeside } from "../reader/paths.js";
import { projectOf } from "../reader/source/compiling-project.js";
import { typescript } from "../reader/source/libraries.js";
import { Projects } from "../reader/source/projects.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { isOutside, type Block } from "./markers.js";

interface Manifest {
  readonly type?: unknown;
  readonly bin?: unknown;
  readonly scripts?: unknown;
}

const NODE_COMMAND = /(?:^|\s)node(?: +--\S+)* +([^\s-]\S*)/g;

function findAbove(path: string, name: string): string | undefined {
  return typescript().findConfigFile(dirname(resolve(path)), isFile, name);
}

/** The nearest `package.json`. One that cannot be read says nothing. */
function manifestOf(path: string): Manifest {
  const found = findAbove(path, "package.json");
  try {
    return Object(found && JSON.parse(readFileSync(found, "utf8").replace(/^\uFEFF/, ""))) as Manifest;
  } catch {
    return {};
  }
}

/** The `deno.json` files that a file is under: the nearest of each spelling. */
function denoConfigsOf(path: string): string[] {
  return ["deno.json", "deno.jsonc"].flatMap((name) => findAbove(path, name) ?? []);
}

/** The options of the `tsconfig.json` that compiles a file, unless there is none or a `deno.json` is nearer. */
export function compilerOptionsOf(path: string): TS.CompilerOptions | undefined {
  const { path: config, options } = projectOf(resolve(path), new Projects());
  if (config === undefined) return undefined;
  const isNearer = (deno: string): boolean => resolve(dirname(deno)).startsWith(join(dirname(config), sep));
  return denoConfigsOf(path).some(isNearer) ? undefined : options;
}

/** The TypeScript files that a file's package has Node run as they are: `"bin": "cli.ts"`, or `node cli.ts` in a script. */
export function strippedPrograms(path: string): string[] {
  const { bin, scripts } = manifestOf(path);
  const texts = (value: unknown): string[] =>
    typeof value === "string" ? [value] : Object.values(value ?? {}).map(String);
  const scripted = texts(scripts).flatMap((script) => [...script.matchAll(NODE_COMMAND)].map(([, file = ""]) => file));
  const manifest = findAbove(path, "package.json") ?? path;
  return [...texts(bin), ...scripted]
    .filter((file) => /\.[cm]?ts$/.test(file))
    .map((file) => pathBeside(manifest, file));
}

/** Whether a file is under a `deno.json`. Deno finds a module only by its real name. */
export function isInDenoProject(path: string): boolean {
  return denoConfigsOf(path).length > 0;
}

/** Whether `tsc` turns a TypeScript file into CommonJS. */
export function isCompiledToCommonJs(path: string): boolean {
  const options = compilerOptionsOf(path);
  if (!options || options.noEmit || options.emitDeclarationOnly || path.endsWith(".mts")) return false;
  const { ModuleKind, ScriptTarget } = typescript();
  const { module, target = ScriptTarget.Latest } = options;
  if (path.endsWith(".cts") || module === ModuleKind.CommonJS) return true;
  if (module === undefined) return target < ScriptTarget.ES2015;
  return module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext && manifestOf(path).type !== "module";
}

/** Whether a JavaScript file is CommonJS: by its extension, else its own imports and exports, else its package. */
export function isCommonJs({ path, ast }: SourceFile, blocks: readonly Block[]): boolean {
  if (/\.[cm]js$/.test(path)) return path.endsWith(".cjs");
  const own = ast.body.filter(({ range }) => isOutside(blocks, range[0]));
  return !hasModuleSyntax(own) && manifestOf(path).type !== "module";
}
