import { dirname, resolve } from "node:path";
import type TypeScript from "typescript";
import { typescript, typescriptParser } from "./libraries.js";
import { SourceFile } from "./source-file.js";

/** Parsed files, reused only while their text is the same. An editor's process lives for days. */
const parsed = new Map<string, SourceFile>();
const PARSED_LIMIT = 200;

/** Reads and parses a file. Returns the reason if it cannot. */
export function loadFile(path: string): SourceFile | string {
  const text = typescript().sys.readFile(path);
  if (text === undefined) return "it cannot be read";
  let file = parsed.get(path);
  if (file?.text !== text) {
    try {
      const options = { filePath: path, sourceType: "module", tsconfigRootDir: dirname(path) } as const;
      const { ast, scopeManager } = typescriptParser().parseForESLint(text, options);
      file = new SourceFile(path, text, ast, scopeManager, ast.comments);
    } catch (error) {
      const { message, lineNumber } = error as { message: string; lineNumber?: number };
      return `it has a syntax error on line ${lineNumber ?? 1} (${message})`;
    }
    if (parsed.size >= PARSED_LIMIT) parsed.clear();
    parsed.set(path, file);
  }
  return file;
}

/** Finds the files that imports name. One instance serves one analysis, so nothing goes stale. */
export class Modules {
  readonly home: SourceFile;
  readonly #files = new Map<string, SourceFile | string>();
  readonly #options = new Map<string, TypeScript.CompilerOptions>();

  constructor(home: SourceFile) {
    this.home = home;
  }

  /** The file that an import names, or the reason that there is none. */
  load(from: SourceFile, specifier: string): SourceFile | string {
    const key = `${dirname(from.path)}\0${specifier}`;
    let file = this.#files.get(key);
    if (file === undefined) this.#files.set(key, (file = this.#find(resolve(from.path), specifier)));
    return file;
  }

  #find(from: string, specifier: string): SourceFile | string {
    const ts = typescript();
    const options = {
      ...(specifier.startsWith(".") ? {} : this.#compilerOptions(dirname(from))),
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
    const found = ts.resolveModuleName(specifier, from, options, ts.sys).resolvedModule;
    if (!found || !/\.[cm]?tsx?$/.test(found.resolvedFileName)) {
      return `no TypeScript file was found for "${specifier}"`;
    }
    const path = resolve(found.resolvedFileName);
    // The linted text may be newer than the file on disk.
    if (path === resolve(this.home.path)) return this.home;
    const file = loadFile(path);
    return typeof file === "string" ? `"${specifier}" cannot be used: ${file}` : file;
  }

  #compilerOptions(folder: string): TypeScript.CompilerOptions {
    const ts = typescript();
    const path = ts.findConfigFile(folder, (name) => ts.sys.fileExists(name));
    if (path === undefined) return {};
    let options = this.#options.get(path);
    if (!options) {
      const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
      const read = (name: string): TypeScript.ParsedCommandLine | undefined =>
        ts.getParsedCommandLineOfConfigFile(name, undefined, host);
      const config = read(path);
      // A solution-style config keeps its paths in the projects that it references.
      const projects = (config?.projectReferences ?? []).map(ts.resolveProjectReferencePath);
      const withPaths = [config, ...projects.map(read)].find((each) => each?.options.paths);
      this.#options.set(path, (options = (withPaths ?? config)?.options ?? {}));
    }
    return options;
  }
}
