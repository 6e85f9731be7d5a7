import { isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { listedFiles, NO_PROJECT, type Project } from "./config-file.js";
import { isInstalled } from "./dependency-file.js";
import { linksAt, mayAugment, type Links } from "./file-links.js";
import { Projects } from "./projects.js";
import { ImportResolver } from "./resolve-import.js";

interface Node {
  /** The files that it imports or references. Imports of installed packages are left out. */
  readonly targets: readonly string[];
  readonly mayAugment: boolean;
}

/** A graph is kept for this many times as long as it took to find, so that finding it is a small share of any run. */
const KEEPING_FACTOR = 50;
const LEAST_KEPT_MS = 5000;

/** Which files import which, in one project. It is worked out only as far as it is asked about. */
export class ImportGraph {
  readonly #resolver: ImportResolver;
  readonly #nodes = new Map<string, Node>();
  readonly #targets = new Map<string, string | undefined>();
  /** What names an installed package in one folder is taken to do so in all. */
  readonly #packages = new Set<string>();
  #listed: readonly string[] | undefined;
  #expires = performance.now() + LEAST_KEPT_MS;

  constructor(config: string | undefined) {
    const projects = new Projects();
    this.#resolver = new ImportResolver(config === undefined ? NO_PROJECT : projects.at(config), projects);
  }

  get isExpired(): boolean {
    return performance.now() > this.#expires;
  }

  /** The files that the project lists. */
  get listed(): readonly string[] {
    return (this.#listed ??= this.#timed(() => listedFiles(this.#resolver.project)));
  }

  /**
   * Some files and all that they lead to, each with whether it may augment another. `unsaved`
   * links stand in for those on disk.
   */
  reachedFrom(roots: readonly string[], unsaved: ReadonlyMap<string, Links> = new Map()): Map<string, boolean> {
    const reached = new Map(roots.map((path) => [path, false]));
    for (const path of reached.keys()) {
      const links = unsaved.get(path);
      const node = links ? this.#nodeOf(path, links) : this.#savedNode(path);
      reached.set(path, node.mayAugment);
      for (const target of node.targets) if (!reached.has(target)) reached.set(target, false);
    }
    return reached;
  }

  #savedNode(path: string): Node {
    let node = this.#nodes.get(path);
    if (!node) this.#nodes.set(path, (node = this.#timed(() => this.#nodeOf(path, linksAt(path)))));
    return node;
  }

  #nodeOf(path: string, { specifiers, references, mayAugment }: Links): Node {
    const imported = specifiers.flatMap((specifier) => this.#targetOf(path, specifier) ?? []);
    return { targets: [...imported, ...references.map((name) => resolve(dirname(path), name))], mayAugment };
  }

  #targetOf(from: string, specifier: string): string | undefined {
    if (isBuiltin(specifier) || this.#packages.has(specifier)) return undefined;
    const key = `${dirname(from)}\0${specifier}`;
    if (!this.#targets.has(key)) {
      const target = this.#resolver.resolve({ from, specifier, isRequire: false });
      const isPackage = target !== undefined && isInstalled(target) && !/^[.#]/.test(specifier);
      if (isPackage) this.#packages.add(specifier);
      this.#targets.set(key, isPackage ? undefined : target);
    }
    return this.#targets.get(key);
  }

  #timed<T>(work: () => T): T {
    const start = performance.now();
    const result = work();
    this.#expires += KEEPING_FACTOR * (performance.now() - start);
    return result;
  }
}

const graphs = new Map<string | undefined, ImportGraph>();

/** A project's graph. It outlives an analysis, so that a keystroke does not walk the project. */
export function graphOf({ path }: Project): ImportGraph {
  let graph = graphs.get(path);
  if (!graph || graph.isExpired) graphs.set(path, (graph = new ImportGraph(path)));
  return graph;
}

let lastLinted = { path: "", text: "" };

/**
 * Drops the graphs if a lint hints that they are out of date. A text is linted twice running when
 * it is fixed on saving, or when something else has changed. A file that augments may have been saved.
 */
export function noteLinted(path: string, text: string): void {
  const last = lastLinted;
  lastLinted = { path, text };
  if (graphs.size > 0 && (path === last.path ? text === last.text : mayAugment(last.text))) graphs.clear();
}
