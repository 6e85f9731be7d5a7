import type { BlockPlace } from "../reader/checks/name-lookup.js";
import { findSpecs, type LocalSpec } from "../reader/find-specs.js";
import type { Problems } from "../reader/problem.js";
import { Bindings } from "../reader/source/bindings.js";
import { contains, type Range } from "../reader/source/range.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { assignSpecs, type Assignment, type ServedSpec } from "./assignment.js";
import { contentsOf, type Contents } from "./contents.js";
import type { Finding } from "./finding.js";
import { findBlocks, isOutside, type Block } from "./markers.js";
import { BlockModules } from "./modules.js";

/** A file's blocks and specs, and which serves which. No spec has been read yet. */
export interface Outline {
  readonly file: SourceFile;
  readonly bindings: Bindings;
  readonly blocks: readonly Block[];
  /** A marker that could not be paired. */
  readonly damage: Finding | undefined;
  readonly contents: ReadonlyMap<Block, Contents>;
  readonly locals: readonly LocalSpec[];
  readonly assignments: readonly Assignment[];
}

function isGenerated(range: Range, contents: ReadonlyMap<Block, Contents>): boolean {
  return [...contents].some(
    ([{ inside }, { userStatements }]) =>
      contains(inside, range) && !userStatements.some((own) => contains(own.range, range)),
  );
}

/** `linted` is the file whose text in the editor counts, if that is another one. */
export function outlineOf(file: SourceFile, problems: Problems, linted = file): Outline {
  const bindings = new Bindings(new BlockModules(file, linted));
  const { blocks, damage } = findBlocks(file);
  const contents = new Map(blocks.map((block) => [block, contentsOf(file, block)]));
  // A tag typed just above a block, before its type is, must not make a spec of a generated type.
  const locals = findSpecs(file, problems).filter(({ site }) => !isGenerated(site.range, contents));
  return { file, bindings, blocks, damage, contents, locals, assignments: assignSpecs(blocks, locals, bindings) };
}

/** Where the names in a spec's tags are looked up, for a block of the outlined file. */
export function placeOfBlock({ file, blocks }: Outline, { container }: Assignment, spec: ServedSpec): BlockPlace {
  const place = { ...container, isElsewhere: false };
  if (!spec.origin) return place;
  const isUsers = (offset: number): boolean => isOutside(blocks, offset);
  return { ...place, importer: { file, specFile: spec.declared.file, isUsers, imports: new Map() } };
}
