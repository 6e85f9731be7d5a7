import type { TSESTree } from "@typescript-eslint/utils";
import { isDocComment, type SourceFile } from "../spec/source/source-file.js";
import type { Block } from "./markers.js";

/** Whose the things between a block's markers are. */
export interface Contents {
  readonly userStatements: readonly TSESTree.Node[];
  /** The user's comments between statements. They are kept, above and below the generated code. */
  readonly commentsAbove: readonly string[];
  readonly commentsBelow: readonly string[];
}

function isGeneratedDoc(comment: TSESTree.Comment): boolean {
  return (
    isDocComment(comment) &&
    /(?<=[\s*])@generated(?![\w-])/.test(comment.value.replace(/`[^`\n]*`/g, ""))
  );
}

export function contentsOf(file: SourceFile, { inside: [start, end], container }: Block): Contents {
  const isInside = ({ range }: TSESTree.Node | TSESTree.Comment): boolean =>
    range[0] >= start && range[1] <= end;
  const statements = container.statements.filter(
    (statement) => isInside(statement) && statement.type !== "EmptyStatement",
  );
  const comments = file.comments.filter(isInside);
  const contents = {
    userStatements: [] as TSESTree.Node[],
    commentsAbove: [] as string[],
    commentsBelow: [] as string[],
  };
  let next = 0;
  const takeBefore = (offset: number): TSESTree.Comment[] => {
    const from = next;
    while ((comments[next]?.range[0] ?? Infinity) < offset) next++;
    return comments.slice(from, next);
  };
  const keep = (list: readonly TSESTree.Comment[], isAbove: boolean): void => {
    const texts = list
      .filter((comment) => !isGeneratedDoc(comment))
      .map(({ range }) => file.text.slice(...range));
    (isAbove ? contents.commentsAbove : contents.commentsBelow).push(...texts);
  };
  for (const [index, statement] of statements.entries()) {
    const leading = takeBefore(statement.range[0]);
    const doc = leading.findLast(isDocComment);
    if (!doc || !isGeneratedDoc(doc)) contents.userStatements.push(statement);
    keep(leading, index === 0);
    takeBefore(statement.range[1]);
  }
  keep(takeBefore(end), statements.length === 0);
  return contents;
}
