import { dirname, join, resolve } from "node:path";
import { isFile } from "../paths.js";
import { lists, NO_PROJECT, readProject, type Project } from "./config-file.js";

/** Finds `tsconfig` files, and reads each once. */
export class Projects {
  readonly #projects = new Map<string, Project>();
  readonly #listings = new Map<string, Project>();
  readonly #above = new Map<string, readonly string[]>();

  at(written: string): Project {
    const path = resolve(written);
    let project = this.#projects.get(path);
    if (!project) this.#projects.set(path, (project = readProject(path)));
    return project;
  }

  /** The project of the nearest `tsconfig.json`, whether or not it compiles the file. */
  nearest(file: string): Project {
    const [path] = this.#configsFrom(dirname(file));
    return path === undefined ? NO_PROJECT : this.at(path);
  }

  /**
   * The project that lists a file, looked for as an editor does: from the nearest `tsconfig.json`
   * upwards, each after those that it references. If none does, the likeliest.
   */
  listing(file: string): Project {
    let project = this.#listings.get(file);
    if (!project) this.#listings.set(file, (project = this.#findListing(file)));
    return project;
  }

  #findListing(file: string): Project {
    const [configs, nearest] = [this.#configsFrom(dirname(file)), this.nearest(file)];
    if (configs.length <= 1 && nearest.references.length === 0) return nearest;
    for (const path of configs) {
      const project = this.at(path);
      const found = [...this.referencedBy(project), project].find((each) => lists(each, file));
      if (found) return found;
    }
    return [nearest, ...this.referencedBy(nearest)].find(({ options }) => options.paths) ?? nearest;
  }

  /** The other projects that one references, at any depth. */
  referencedBy(project: Project): Project[] {
    const family = new Set([project]);
    for (const { references } of family) for (const path of references) family.add(this.at(path));
    return [...family].slice(1);
  }

  /** The `tsconfig.json` files in a folder and above it, nearest first. */
  #configsFrom(folder: string): readonly string[] {
    let paths = this.#above.get(folder);
    if (!paths) {
      const further = dirname(folder) === folder ? [] : this.#configsFrom(dirname(folder));
      this.#above.set(folder, (paths = [...[join(folder, "tsconfig.json")].filter(isFile), ...further]));
    }
    return paths;
  }
}
