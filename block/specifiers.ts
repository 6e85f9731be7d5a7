import type TS from "typescript";
import type { Origin } from "../reader/checks/origins.js";
import { isDeclarationFile, isJavaScriptFile, isTypeScriptFile, twinOf } from "../reader/file-kinds.js";
import { pathBetween } from "../reader/paths.js";
import { typescript } from "../reader/source/libraries.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { isOutside } from "./markers.js";
import { compilerOptionsOf, isInDenoProject, strippedPrograms } from "./project.js";
import type { Outline } from "./outline.js";

/** How a project writes an import of `args.ts`: `./args.ts`, `./args.js` or `./args`. */
type Extension = "ts" | "js" | "none";

/** How the user's own imports of TypeScript files are written, in the block's file or else in its specs'. */
function habitOf({ file: home, blocks, bindings, assignments }: Outline): Extension | undefined {
  const importsOf = (file: SourceFile): string[] =>
    file.ast.body
      .filter(({ range }) => file !== home || isOutside(blocks, range[0]))
      .flatMap((statement) => ("source" in statement && statement.source?.value) || [])
      .filter((specifier) => {
        const target = /^\.\.?\//.test(specifier) ? bindings.modules.load(file, specifier) : "";
        return typeof target !== "string" && /(?<!\.d)\.tsx?$/.test(target.path);
      });
  const specFiles = assignments.flatMap(({ specs }) => specs.map(({ declared }) => declared.file));
  const [first] = [home, ...specFiles].flatMap(importsOf);
  if (first === undefined) return undefined;
  if (isTypeScriptFile(first)) return "ts";
  return isJavaScriptFile(first) ? "js" : "none";
}

function allowsTsExtensions(options: TS.CompilerOptions): boolean {
  return options.allowImportingTsExtensions === true || options.rewriteRelativeImportExtensions === true;
}

function extensionInTypeScript(outline: Outline): Extension {
  const { path } = outline.file;
  const options = compilerOptionsOf(path);
  if (!options) return habitOf(outline) ?? (strippedPrograms(path).length > 0 || isInDenoProject(path) ? "ts" : "js");
  if (allowsTsExtensions(options)) return "ts";
  const { ModuleKind } = typescript();
  const { module = ModuleKind.ESNext } = options;
  if (module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext) return "js";
  // Only a bundler or `require` adds an extension, and some of them cannot turn `.js` into `.ts`.
  const isAdded = module === ModuleKind.CommonJS || options.noEmit === true || options.emitDeclarationOnly === true;
  const habit = habitOf(outline);
  return (habit === "ts" ? undefined : habit) ?? (isAdded ? "none" : "js");
}

/** JavaScript finds a TypeScript file as `.js` only if the compiler puts the two side by side. */
function extensionInJavaScript({ file }: Outline): Extension {
  const options = compilerOptionsOf(file.path);
  if (!options || options.noEmit || options.emitDeclarationOnly || allowsTsExtensions(options)) return "ts";
  return (options.allowJs ?? options.checkJs) || options.outDir === undefined ? "js" : "ts";
}

/** Writes the module of an import as the project's settings need it. */
export class Specifiers {
  readonly #outline: Outline;
  #extension: Extension | undefined;

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  /** For an import statement, or a call of `require`. */
  of({ module, isPath }: Origin): string {
    if (!isPath) return module;
    const { file } = this.#outline;
    const path = pathBetween(file.path, module);
    if (!isTypeScriptFile(path)) return path;
    this.#extension ??= (isJavaScriptFile(file.path) ? extensionInJavaScript : extensionInTypeScript)(this.#outline);
    if (this.#extension === "ts" && !isDeclarationFile(path)) return path;
    const compiled = twinOf(path, "javascript");
    return this.#extension === "none" ? compiled.replace(/\.js$/, "") : compiled;
  }

  /** For a JSDoc type, which only the compiler follows. */
  ofType({ module, isPath }: Origin): string {
    if (!isPath) return module;
    const path = pathBetween(this.#outline.file.path, module);
    return isTypeScriptFile(path) ? twinOf(path, "javascript") : path;
  }
}
