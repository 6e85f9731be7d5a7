import { relative, resolve, sep } from "node:path";
import type TypeScript from "typescript";
import { typescript } from "./libraries.js";

/** What a `tsconfig.json` says about the files that it compiles. */
export interface Project {
  /** Undefined if there is no config. */
  readonly path: string | undefined;
  readonly options: TypeScript.CompilerOptions;
  readonly references: readonly string[];
  /** Its `files`. */
  readonly named: readonly string[];
  /** Its `include` and `exclude`, if it has or implies them. */
  readonly search: Search | undefined;
}

type Search = Readonly<Parameters<TypeScript.ParseConfigHost["readDirectory"]>>;

export const NO_PROJECT: Project = { path: undefined, options: {}, references: [], named: [], search: undefined };

function parse(
  path: string,
  readDirectory: TypeScript.ParseConfigHost["readDirectory"],
): TypeScript.ParsedCommandLine | undefined {
  const ts = typescript();
  const host = { ...ts.sys, readDirectory, onUnRecoverableConfigFileDiagnostic() {} };
  return ts.getParsedCommandLineOfConfigFile(path, undefined, host);
}

/** Reads a config and those that it extends, but no folder. */
export function readProject(path: string): Project {
  let search: Search | undefined;
  const config = parse(path, (...asked) => {
    search = asked;
    return [];
  });
  return {
    path,
    options: config?.options ?? {},
    references: (config?.projectReferences ?? []).map(typescript().resolveProjectReferencePath),
    named: (config?.fileNames ?? []).map((name) => resolve(name)),
    search,
  };
}

/** All the files that a project lists. This walks its folders. */
export function listedFiles({ path }: Project): string[] {
  const config = path === undefined ? undefined : parse(path, (...asked) => typescript().sys.readDirectory(...asked));
  return (config?.fileNames ?? []).map((name) => resolve(name));
}

/** The compiler's own matcher. It is not in the typings, but is the same from 5.4 to 6.0, the last with an API. */
interface Matcher {
  matchFiles(
    root: string,
    extensions: readonly string[],
    excludes: readonly string[] | undefined,
    includes: readonly string[],
    isCaseSensitive: boolean,
    currentDirectory: string,
    depth: number | undefined,
    entriesOf: (folder: string) => { files: string[]; directories: string[] },
    realpath: (path: string) => string,
  ): string[];
}

/** Whether a project lists a file, saved or not. The matcher is shown a file system that holds nothing else. */
export function lists({ named, search }: Project, file: string): boolean {
  if (named.includes(file)) return true;
  if (!search) return false;
  const ts = typescript() as typeof TypeScript & Matcher;
  const [root, extensions, excludes, includes, depth] = search;
  function entriesOf(folder: string): { files: string[]; directories: string[] } {
    const [next = "..", ...rest] = relative(folder, file).split(sep);
    const names = next === ".." ? [] : [next];
    return rest.length === 0 ? { files: names, directories: [] } : { files: [], directories: names };
  }
  const isCaseSensitive = ts.sys.useCaseSensitiveFileNames;
  return (
    ts.matchFiles(root, extensions, excludes, includes, isCaseSensitive, root, depth, entriesOf, String).length > 0
  );
}
