import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isFile } from "../paths.js";
import { lists, type Project } from "./config-file.js";
import { isInstalled } from "./dependency-file.js";
import { typescript } from "./libraries.js";
import type { Projects } from "./projects.js";

const DECLARATION = /\.d\.([cm]?)ts$/;
/** Where bundlers write, which no `tsconfig` tells. */
const USUAL_OUTPUT = /^(?:dist|lib|build|out)[\\/](?:(?:esm?|[cm]js|types)[\\/])?/;

/** A path with its links followed, as far as it exists. */
function realPath(path: string): string {
  const { sys } = typescript();
  const exists = dirname(path) === path || sys.fileExists(path) || sys.directoryExists(path);
  return exists ? (sys.realpath?.(path) ?? path) : join(realPath(dirname(path)), basename(path));
}

/** The part of a real path that is below a folder, if it is in that folder. */
function below(folder: string | undefined, path: string): string | undefined {
  const rest = folder === undefined ? ".." : relative(realPath(folder), path);
  return rest.split(sep)[0] === ".." || isAbsolute(rest) ? undefined : rest;
}

/** The source whose declarations would have this path, if they were written beside it. */
function sourceAt(declaration: string): string | undefined {
  const endings = DECLARATION.test(declaration) ? [".$1ts", ".$1tsx"] : [];
  return endings.map((ending) => declaration.replace(DECLARATION, ending)).find(isFile);
}

function outputOf({ options }: Project): string | undefined {
  return options.declarationDir ?? options.outDir;
}

/** The source from which one of these referenced projects builds a declaration file. */
export function sourceInReferences(declaration: string, references: readonly Project[]): string | undefined {
  if (references.length === 0 || !DECLARATION.test(declaration)) return undefined;
  const real = realPath(declaration);
  for (const project of references) {
    // A referenced project is composite, so its root is never inferred from its files.
    const root = project.options.rootDir ?? dirname(project.path ?? "");
    const rest = below(outputOf(project) ?? root, real);
    if (rest === undefined) continue;
    const source = sourceAt(resolve(root, rest));
    if (source !== undefined) return source;
  }
  return undefined;
}

/** The source that a declaration file would be built from, if it belongs to a package of the workspace. */
export function sourceInWorkspace(declaration: string, projects: Projects): string | undefined {
  const ts = typescript();
  const format = DECLARATION.exec(declaration)?.[1];
  if (format === undefined) return undefined;
  const manifest = ts.findConfigFile(dirname(declaration), isFile, "package.json");
  if (manifest === undefined) return undefined;
  const root = dirname(realPath(manifest));
  const inside = relative(dirname(manifest), declaration);
  if (isInstalled(join(root, inside))) return undefined;

  const stem = inside.replace(DECLARATION, "");
  const usualRoots = [join(root, "src"), root];
  const stems = ts.sys
    .readDirectory(root, [".json"], undefined, ["tsconfig*.json"], 1)
    .map((path) => projects.at(path))
    .flatMap((project) => [project, ...projects.referencedBy(project)])
    .flatMap((project) => {
      const [rest, { rootDir }] = [below(outputOf(project), join(root, stem)), project.options];
      if (rest === undefined) return [];
      return (rootDir === undefined ? usualRoots : [rootDir]).map((folder) => resolve(folder, rest));
    });
  if (USUAL_OUTPUT.test(stem)) stems.push(...usualRoots.map((folder) => join(folder, stem.replace(USUAL_OUTPUT, ""))));
  return stems.flatMap((each) => [`${each}.${format}ts`, `${each}.ts`, `${each}.tsx`]).find(isFile);
}

/** Whether a declaration file is the output of a build: it has a source, or lies where its project writes. */
export function isBuilt(declaration: string, projects: Projects): boolean {
  const nearest = projects.nearest(declaration);
  const isOutputOf = (project: Project): boolean =>
    below(outputOf(project), realPath(declaration)) !== undefined && !lists(project, declaration);
  return (
    sourceAt(declaration) !== undefined ||
    [nearest, ...projects.referencedBy(nearest)].some(isOutputOf) ||
    sourceInWorkspace(declaration, projects) !== undefined
  );
}
