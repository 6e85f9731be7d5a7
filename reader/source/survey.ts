import { resolve } from "node:path";
import { AmbientFiles } from "./ambient-files.js";
import { projectOf } from "./compiling-project.js";
import { Projects } from "./projects.js";
import { ImportResolver } from "./resolve-import.js";
import type { SourceFile } from "./source-file.js";

/** What has been learnt about the file system. Analyses of one moment may share it. */
export class Survey {
  readonly #projects = new Projects();
  readonly #resolvers = new Map<string, ImportResolver>();
  readonly #ambient = new Map<string, AmbientFiles>();

  resolverFor({ path }: SourceFile): ImportResolver {
    const projects = this.#projects;
    const resolver = this.#resolvers.get(path) ?? new ImportResolver(projectOf(resolve(path), projects), projects);
    this.#resolvers.set(path, resolver);
    return resolver;
  }

  ambientFor(home: SourceFile): AmbientFiles {
    const files = this.#ambient.get(home.path) ?? new AmbientFiles(home, this.resolverFor(home).project);
    this.#ambient.set(home.path, files);
    return files;
  }
}
