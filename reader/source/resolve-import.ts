import { resolve } from "node:path";
import type TypeScript from "typescript";
import { typescript } from "./libraries.js";
import type { Projects } from "./projects.js";
import { builtHost, sourceOf } from "./unbuilt.js";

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

/** The TypeScript file that an import names. `options` are asked for only if they can matter. */
export function resolveImport(
  request: Import,
  options: () => TypeScript.CompilerOptions,
  projects: Projects,
): string | undefined {
  const ts = typescript();
  const { from, specifier } = request;
  function firstOf(ways: readonly Way[], host: TypeScript.ModuleResolutionHost): string | undefined {
    for (const [way, mode] of ways) {
      const found = ts.resolveModuleName(specifier, from, way, host, undefined, undefined, mode).resolvedModule;
      if (found && /\.[cm]?tsx?$/.test(found.resolvedFileName)) return resolve(found.resolvedFileName);
    }
    return undefined;
  }

  const plain = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const near = specifier.startsWith(".") ? firstOf([[plain, undefined]], ts.sys) : undefined;
  if (near !== undefined) return near;
  const ways = waysToResolve(request, options());
  const found = firstOf(ways, ts.sys);
  if (found !== undefined || specifier.startsWith(".")) return found;
  const unbuilt = firstOf(ways, builtHost(projects));
  return unbuilt && sourceOf(unbuilt, projects);
}
