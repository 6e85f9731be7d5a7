import { dirname, join, relative, resolve } from "node:path";
import type TypeScript from "typescript";
import { isInstalled } from "./dependency-file.js";
import { typescript } from "./libraries.js";
import type { Projects } from "./projects.js";

const DECLARATION = /\.d\.([cm]?)ts$/;
/** Where bundlers write, which no `tsconfig` tells. */
const USUAL_OUTPUT = /^(?:dist|lib|build|out)[\\/](?:(?:esm?|[cm]js|types)[\\/])?/;

/** The source that a declaration file would be built from, if it belongs to a package of the workspace. */
export function sourceOf(declaration: string, projects: Projects): string | undefined {
  const ts = typescript();
  const format = DECLARATION.exec(declaration)?.[1];
  if (format === undefined) return undefined;
  const exists = (path: string): boolean => ts.sys.fileExists(path);
  const manifest = ts.findConfigFile(dirname(declaration), exists, "package.json");
  if (manifest === undefined) return undefined;
  const root = dirname(ts.sys.realpath?.(manifest) ?? manifest);
  const inside = relative(dirname(manifest), declaration);
  if (isInstalled(join(root, inside))) return undefined;

  const stem = inside.replace(DECLARATION, "");
  const usualRoots = [join(root, "src"), root];
  const configs = ts.sys.readDirectory(root, [".json"], undefined, ["tsconfig*.json"], 1);
  const stems = configs
    .flatMap((path) => projects.withReferences(projects.at(path)))
    .flatMap(({ options: { declarationDir, outDir, rootDir } }) => {
      const output = declarationDir ?? outDir;
      const rest = output === undefined ? ".." : relative(output, join(root, stem));
      if (rest.startsWith("..")) return [];
      return (rootDir === undefined ? usualRoots : [rootDir]).map((folder) => resolve(folder, rest));
    });
  if (USUAL_OUTPUT.test(stem)) stems.push(...usualRoots.map((folder) => join(folder, stem.replace(USUAL_OUTPUT, ""))));
  return stems.flatMap((each) => [`${each}.${format}ts`, `${each}.ts`, `${each}.tsx`]).find(exists);
}

/** The file system as it will be once the workspace is built, for TypeScript's resolver. */
export function builtHost(projects: Projects): TypeScript.ModuleResolutionHost {
  const { sys } = typescript();
  return {
    fileExists: (path) => sys.fileExists(path) || sourceOf(path, projects) !== undefined,
    readFile: (path) => sys.readFile(path),
    realpath: (path) => sys.realpath?.(path) ?? path,
    getCurrentDirectory: () => sys.getCurrentDirectory(),
  };
}
