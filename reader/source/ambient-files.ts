import { dirname, join, resolve } from "node:path";
import { listedFiles, type Project } from "./config-file.js";
import { typescript } from "./libraries.js";

const REFERENCE = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)["']/gm;

/**
 * The texts, by path, of the declaration files that a file's compiler sees without an import: the
 * project's own, the `types` packages, and what they reference. Node's are always among them,
 * because a block needs those.
 */
function readAll(home: { path: string; text: string }, project: Project): Map<string, string> {
  const ts = typescript();
  const homePath = resolve(home.path);
  const paths = new Set(listedFiles(project).filter((path) => /\.d\.[cm]?ts$/.test(path)));

  function addTypes(name: string, from: string): void {
    const found = ts.resolveTypeReferenceDirective(name, from, project.options, ts.sys).resolvedTypeReferenceDirective;
    if (found?.resolvedFileName) paths.add(resolve(found.resolvedFileName));
  }
  function addReferences(from: string, text: string): void {
    for (const [, kind, name = ""] of text.matchAll(REFERENCE)) {
      if (kind === "types") addTypes(name, from);
      else paths.add(join(dirname(from), name));
    }
  }

  const listed = project.path === undefined ? [] : ts.getAutomaticTypeDirectiveNames(project.options, ts.sys);
  for (const name of ["node", ...listed]) addTypes(name, homePath);
  addReferences(homePath, home.text);
  const texts = new Map<string, string>();
  for (const path of paths) {
    const text = ts.sys.readFile(path);
    if (text === undefined) continue;
    texts.set(path, text);
    addReferences(path, text);
  }
  return texts;
}

const DECLARATION = /\bmodule\s+["']([^"']+)["']|\b(?:type|interface|enum|namespace)\s+([\p{ID_Continue}$]+)/gu;

/** Tells from their text which of those files may declare something. There may be hundreds, too many to parse. */
export class AmbientFiles {
  readonly #modules = new Map<string, Set<string>>();
  readonly #types = new Map<string, Set<string>>();

  constructor(home: { path: string; text: string }, project: Project) {
    for (const [path, text] of readAll(home, project)) {
      for (const [, module, type = ""] of text.matchAll(DECLARATION)) {
        const [index, name] = module === undefined ? [this.#types, type] : [this.#modules, module];
        index.set(name, (index.get(name) ?? new Set<string>()).add(path));
      }
    }
  }

  withModule(specifier: string): string[] {
    return [...(this.#modules.get(specifier) ?? [])];
  }

  withType(name: string): string[] {
    return [...(this.#types.get(name) ?? [])];
  }
}
