import { resolve } from "node:path";
import type TypeScript from "typescript";
import { isFile, pathBeside } from "../paths.js";
import { sourceInReferences, sourceInWorkspace } from "./built-from.js";
import type { Project } from "./config-file.js";
import { isInstalled } from "./dependency-file.js";
import { typescript } from "./libraries.js";
import type { Projects } from "./projects.js";

export interface Import {
  /** The path of the file that imports. */
  readonly from: string;
  readonly specifier: string;
  /** Set for `import x = require(...)`. */
  readonly isRequire: boolean;
}

type Way = readonly [TypeScript.CompilerOptions, TypeScript.ResolutionMode];

/** How the project's compiler resolves an import, then other ways, since a project may have no config. */
function waysToResolve({ from, isRequire }: Import, own: TypeScript.CompilerOptions): Way[] {
  const ts = typescript();
  const { CommonJS, ESNext, NodeNext } = ts.ModuleKind;
  const node = { ...own, module: NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext };
  const lenient = {
    ...own,
    module: ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    customConditions: [...(own.customConditions ?? []), "node"],
  };
  const stated = own.module === undefined && own.moduleResolution === undefined ? node : own;
  const format = ts.getImpliedNodeFormatForFile(from, undefined, ts.sys, stated);
  return [
    [stated, isRequire || (format === undefined && stated.module === CommonJS) ? CommonJS : format],
    [lenient, ESNext],
    [lenient, CommonJS],
    [{ ...lenient, resolvePackageJsonExports: false }, ESNext],
  ];
}

/** Finds the file that an import names once every declaration file with a source is built, and gives that source. */
function firstOf(
  { from, specifier }: Import,
  ways: readonly Way[],
  sourceOf?: (declaration: string) => string | undefined,
): string | undefined {
  const ts = typescript();
  const built: TypeScript.ModuleResolutionHost | undefined = sourceOf && {
    fileExists: (path) => ts.sys.fileExists(path) || sourceOf(path) !== undefined,
    readFile: (path) => ts.sys.readFile(path),
    realpath: (path) => ts.sys.realpath?.(path) ?? path,
    getCurrentDirectory: () => ts.sys.getCurrentDirectory(),
  };
  for (const [way, mode] of ways) {
    const found = ts.resolveModuleName(specifier, from, way, built ?? ts.sys, undefined, undefined, mode);
    const path = found.resolvedModule?.resolvedFileName ?? "";
    if (/\.[cm]?tsx?$/.test(path)) return sourceOf?.(path) ?? resolve(path);
  }
  return undefined;
}

/** The file that the compiler tries first for `./a` or `./a.js`, if it exists. This is much quicker than asking. */
function firstChoice({ from, specifier }: Import): string | undefined {
  if (!/^\.\.?\/(?:.*\/)?[\w-]+(?:\.[cm]?js)?$/.test(specifier)) return undefined;
  return [pathBeside(from, specifier.replace(/(?:\.([cm]?)js)?$/, ".$1ts"))].find(isFile);
}

/** Finds the TypeScript files that imports name, as the compiler of one project does. */
export class ImportResolver {
  readonly project: Project;
  readonly #projects: Projects;
  /** The projects whose sources stand in for their output. Those are compiled with their own settings. */
  readonly #builtApart: Set<Project>;

  constructor(project: Project, projects: Projects) {
    this.project = project;
    this.#projects = projects;
    this.#builtApart = new Set(projects.referencedBy(project));
  }

  resolve(request: Import): string | undefined {
    const { project } = this;
    const mayHaveSuffixes =
      project.path === undefined || [project, ...this.#builtApart].some(({ options }) => options.moduleSuffixes);
    const first = mayHaveSuffixes ? undefined : firstChoice(request);
    if (first !== undefined) return first;
    if (isInstalled(request.from)) return this.#resolveIn(project, request);
    const own = this.#projects.listing(request.from);
    if (own === project || project.path === undefined || this.#builtApart.has(own))
      return this.#resolveIn(own, request);
    // A file that is merely imported is compiled with the importer's settings, whatever config is beside it.
    return this.#resolveIn(project, request) ?? this.#resolveIn(own, request);
  }

  #resolveIn(project: Project, request: Import): string | undefined {
    const ts = typescript();
    const references = this.#projects.referencedBy(project);
    const sourceOf = references.length > 0 ? (path: string) => sourceInReferences(path, references) : undefined;
    const { options } = project;
    if (request.specifier.startsWith(".")) {
      // This way looks for no `package.json`. A marker's path may name a file that the suffixes rule out.
      const plain = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
      return (
        firstOf(request, [[{ ...options, ...plain }, undefined]], sourceOf) ??
        firstOf(request, [...waysToResolve(request, options), [plain, undefined]], sourceOf)
      );
    }
    const ways = waysToResolve(request, options);
    const found = firstOf(request, ways, sourceOf);
    if (found !== undefined) return found;
    const unbuilt = firstOf(request, ways, (path) => sourceInWorkspace(path, this.#projects));
    if (unbuilt !== undefined) this.#builtApart.add(this.#projects.listing(unbuilt));
    return unbuilt;
  }
}
