import { dirname, resolve } from "node:path";
import type TypeScript from "typescript";
import { typescript } from "./libraries.js";

/** What a `tsconfig.json` says about the files that it compiles. */
export interface Project {
  /** Undefined if there is no config. */
  readonly path: string | undefined;
  readonly options: TypeScript.CompilerOptions;
  readonly references: readonly string[];
}

const NO_PROJECT: Project = { path: undefined, options: {}, references: [] };

function parseConfig(path: string, listsFiles: boolean): TypeScript.ParsedCommandLine | undefined {
  const ts = typescript();
  const host = { ...ts.sys, ...(!listsFiles && { readDirectory: () => [] }), onUnRecoverableConfigFileDiagnostic() {} };
  return ts.getParsedCommandLineOfConfigFile(path, undefined, host);
}

/** Reads `tsconfig` files, each once. */
export class Projects {
  readonly #projects = new Map<string, Project>();
  readonly #files = new Map<Project, ReadonlySet<string>>();

  at(path: string): Project {
    let project = this.#projects.get(path);
    if (!project) {
      const config = parseConfig(path, false);
      const references = (config?.projectReferences ?? []).map(typescript().resolveProjectReferencePath);
      this.#projects.set(path, (project = { path, options: config?.options ?? {}, references }));
    }
    return project;
  }

  /** The project that compiles a file. A solution-style config leaves that to one that it references. */
  of(file: string): Project {
    const ts = typescript();
    const path = ts.findConfigFile(dirname(file), (name) => ts.sys.fileExists(name));
    if (path === undefined) return NO_PROJECT;
    const nearest = this.at(path);
    if (nearest.references.length === 0) return nearest;
    const family = this.withReferences(nearest);
    // A file that is not saved yet is in no project's list.
    return (
      family.find((project) => this.filesOf(project).has(file)) ??
      family.find(({ options }) => options.paths) ??
      nearest
    );
  }

  /** A project, and those that it references at any depth. */
  withReferences(project: Project): Project[] {
    const family = new Set([project]);
    for (const { references } of family) for (const path of references) family.add(this.at(path));
    return [...family];
  }

  /** The files that a project lists. This walks its folders, so it is asked only when it matters. */
  filesOf(project: Project): ReadonlySet<string> {
    let files = this.#files.get(project);
    if (!files) {
      const names = project.path === undefined ? [] : (parseConfig(project.path, true)?.fileNames ?? []);
      this.#files.set(project, (files = new Set(names.map((name) => resolve(name)))));
    }
    return files;
  }
}
