import type { TSESTree } from "@typescript-eslint/utils";
import type { Bindings } from "../source/bindings.js";
import type { Site } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";
import type { Place } from "./place.js";
import type { Shape } from "./shape.js";

/** What the readers of particular type forms need from the resolver that calls them. */
export interface Resolution {
  readonly bindings: Bindings;
  /** The linted file. */
  readonly home: SourceFile;
  /** The file of the spec that is being read. */
  readonly specFile: SourceFile;
  resolve(node: TSESTree.TypeNode, place: Place): Shape;
  /** Runs `expand`, unless the same thing is already being expanded or a limit is reached. */
  guard(subject: unknown, site: Site, expand: () => Shape): Shape;
}
