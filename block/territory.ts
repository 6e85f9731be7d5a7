import type { Range } from "../reader/source/range.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { isGeneratedDoc, type Contents } from "./contents.js";
import type { Block } from "./markers.js";

/** The parts of a file that other rules must keep out of. */
export interface Territory {
  /** Blocks, with their markers. */
  readonly generated: readonly Range[];
  /** The user's statements that have strayed into a block. They are still linted. */
  readonly strays: readonly Range[];
  /** Imports that may only look unused, or used as types alone, until a block is written. */
  readonly awaited: readonly Range[];
}

/** Generated top-level statements, with their comments, for when the markers cannot be trusted. */
function taggedStatements({ ast, comments, text }: SourceFile): Range[] {
  const ends = new Map(ast.body.map(({ range }) => range));
  const space = /\s*/y;
  return comments.filter(isGeneratedDoc).flatMap(({ range }): Range[] => {
    space.lastIndex = range[1];
    space.test(text);
    const end = ends.get(space.lastIndex);
    return end === undefined ? [] : [[range[0], end]];
  });
}

export function territoryOf(
  file: SourceFile,
  contents: ReadonlyMap<Block, Contents>,
  { isDamaged, isSettled }: { isDamaged: boolean; isSettled: boolean },
): Territory {
  const blocks = [...contents.keys()].map(({ begin, end }): Range => [begin.range[0], end.range[1]]);
  const imports = file.ast.body.filter(({ type }) => type === "ImportDeclaration");
  return {
    generated: isDamaged ? [...blocks, ...taggedStatements(file)] : blocks,
    strays: [...contents.values()].flatMap(({ userStatements }) => userStatements.map(({ range }) => range)),
    awaited: isSettled ? [] : imports.map(({ range }) => range),
  };
}
