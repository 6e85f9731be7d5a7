import { isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { findAugmenters, type Search } from "./augmenters.js";
import { DependencyFile, isInstalled } from "./dependency-file.js";
import { typescript, ownTypescriptParser } from "./libraries.js";
import { SourceFile } from "./source-file.js";
import { Survey } from "./survey.js";

/** Parsed files, reused only while their text is the same. An editor's process lives for days. */
const parsed = new Map<string, SourceFile>();
const PARSED_LIMIT = 200;

/** Parses a text as the file at a path. Returns the reason if it cannot. */
export function parseFile(path: string, text: string): SourceFile | string {
  const parser = ownTypescriptParser();
  try {
    const options = { filePath: path, sourceType: "module", tsconfigRootDir: dirname(resolve(path)) } as const;
    const { ast, scopeManager } = parser.parseForESLint(text, options);
    return new SourceFile(path, text, ast, scopeManager, ast.comments);
  } catch (error) {
    const { message, lineNumber } = error as { message: string; lineNumber?: number };
    return `it has a syntax error on line ${lineNumber ?? 1} (${message})`;
  }
}

/** Reads and parses a file. Returns the reason if it cannot. */
export function loadFile(path: string): SourceFile | string {
  const text = typescript().sys.readFile(path);
  if (text === undefined) return "it cannot be read";
  const known = parsed.get(path);
  if (known?.text === text) return known;
  const file = parseFile(path, text);
  if (typeof file === "string") return file;
  if (parsed.size >= PARSED_LIMIT) parsed.clear();
  parsed.set(path, file);
  return file;
}

/** Statements that declare names: a file's, or those of a `declare module` or a namespace. */
export interface Part {
  readonly file: SourceFile;
  readonly node: TSESTree.Program | TSESTree.TSModuleDeclaration;
}

export function statementsOf({ node }: Part): readonly TSESTree.Node[] {
  return node.type === "Program" ? node.body : (node.body?.body ?? []);
}

function declarationsIn(part: Part): (Part & { node: TSESTree.TSModuleDeclaration })[] {
  return statementsOf(part).flatMap((node) => (node.type === "TSModuleDeclaration" ? { file: part.file, node } : []));
}

function wholeFile(file: SourceFile): Part {
  return { file, node: file.ast };
}

/** The module that a node declares or augments, if it is a `declare module "..."`. */
export function specifierOf(node: TSESTree.Node): string | undefined {
  return node.type === "TSModuleDeclaration" && node.id.type === "Literal" ? node.id.value : undefined;
}

function declaredModules(file: SourceFile, specifier: string): Part[] {
  return declarationsIn(wholeFile(file)).filter(({ node }) => specifierOf(node) === specifier);
}

export function isScript({ ast }: SourceFile): boolean {
  return !ast.body.some(({ type }) => /^(?:Import|Export|TSExport|TSImport)/.test(type));
}

/** Finds the files that imports name. One instance serves one analysis, so nothing goes stale. */
export class Modules {
  readonly home: SourceFile;
  readonly #survey: Survey;
  readonly #unsaved: readonly SourceFile[];
  readonly #augmenters = new Map<string, readonly SourceFile[]>();
  readonly #files = new Map<string, SourceFile | string>();
  readonly #imports = new Map<string, readonly [Part, ...Part[]] | string>();

  /** `unsaved` files stand in for those on disk, as the linted one does. */
  constructor(home: SourceFile, unsaved: readonly SourceFile[] = [], survey = new Survey()) {
    this.home = home;
    this.#survey = survey;
    this.#unsaved = [...new Set([...unsaved, home])];
    for (const file of this.#unsaved) this.#files.set(resolve(file.path), file);
  }

  /** Every file that has been read so far. */
  get files(): SourceFile[] {
    return [...this.#files.values()].filter((file) => typeof file !== "string");
  }

  /** The file that an import names, or the reason that there is none. */
  load(from: SourceFile, specifier: string): SourceFile | string {
    const parts = this.parts(from, specifier);
    return typeof parts === "string" ? parts : parts[0].file;
  }

  /** All that declares the module that an import names, or the reason that nothing does. */
  parts(from: SourceFile, specifier: string, isRequire = false): readonly [Part, ...Part[]] | string {
    const key = [from.path, specifier, isRequire].join("\0");
    let parts = this.#imports.get(key);
    if (parts === undefined) this.#imports.set(key, (parts = this.#find(from, specifier, isRequire)));
    return parts;
  }

  /** The places that may declare a global type or namespace of this name. */
  globalParts(name: string): Part[] {
    const ambient = this.#usable(this.#survey.ambientFor(this.home).withType(name));
    const files = new Set([this.home, ...ambient, ...this.#augmentersIn({ start: this.home, reach: "project" })]);
    return [...files].flatMap((file) => {
      const outer = declarationsIn(wholeFile(file));
      const blocks = [...outer, ...outer.flatMap(declarationsIn)].filter(({ node }) => node.kind === "global");
      return isScript(file) ? [wholeFile(file), ...blocks] : blocks;
    });
  }

  /** The `declare module` blocks that add to a module which is declared elsewhere. */
  augmentations(search: Search): Part[] {
    const blocks = this.#augmentersIn(search).flatMap((file) => declarationsIn(wholeFile(file)));
    return blocks.filter(({ node }) => specifierOf(node) !== undefined);
  }

  #augmentersIn(search: Search): readonly SourceFile[] {
    const key = `${search.reach} ${search.start.path}`;
    let files = this.#augmenters.get(key);
    if (!files) {
      const paths = findAugmenters(search, this.#unsaved, () => this.#survey.resolverFor(this.home));
      this.#augmenters.set(key, (files = this.#usable(paths).filter((file) => !isScript(file))));
    }
    return files;
  }

  #find(from: SourceFile, specifier: string, isRequire: boolean): readonly [Part, ...Part[]] | string {
    // A package may have the name of one of Node's modules, and Node's wins.
    const builtIn = isBuiltin(specifier) ? this.#ambientModules(specifier) : [];
    const file = builtIn.length > 0 ? undefined : this.#resolve(from, specifier, isRequire);
    if (typeof file === "string") return `"${specifier}" cannot be used: ${file}`;
    const own = file ? (isScript(file) ? declaredModules(file, specifier) : []) : builtIn;
    if (file && own.length === 0) own.push(wholeFile(file));
    const isPackage = !specifier.startsWith(".");
    const mayBeDeclared = file ? file instanceof DependencyFile : builtIn.length === 0;
    const declared = isPackage && mayBeDeclared ? this.#ambientModules(specifier) : [];
    const added = isPackage || from === this.home ? declaredModules(this.home, specifier) : [];
    const [first, ...rest] = new Map([...own, ...declared, ...added].map((part) => [part.node, part])).values();
    if (first) return [first, ...rest];
    return `no TypeScript file was found for "${specifier}"${isBuiltin(specifier) ? "; install `@types/node`" : ""}`;
  }

  #resolve(from: SourceFile, specifier: string, isRequire: boolean): SourceFile | string | undefined {
    const path = this.#survey.resolverFor(this.home).resolve({ from: resolve(from.path), specifier, isRequire });
    return path === undefined ? undefined : this.#file(path);
  }

  #file(path: string): SourceFile | string {
    let file = this.#files.get(path);
    if (file === undefined) {
      file = loadFile(path);
      if (typeof file !== "string" && isInstalled(path) && !isInstalled(resolve(this.home.path)))
        file = new DependencyFile(file);
      this.#files.set(path, file);
    }
    return file;
  }

  #ambientModules(specifier: string): Part[] {
    const files = this.#usable(this.#survey.ambientFor(this.home).withModule(specifier));
    return files.flatMap((file) => declaredModules(file, specifier));
  }

  #usable(paths: readonly string[]): SourceFile[] {
    return paths.map((path) => this.#file(path)).filter((file) => typeof file !== "string");
  }
}
