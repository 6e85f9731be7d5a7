import type { TSESTree } from "@typescript-eslint/utils";
import { isDocComment, type SourceFile } from "../reader/source/source-file.js";
import type { Block } from "./markers.js";

/** Whose the things between a block's markers are. */
export interface Contents {
  readonly statements: readonly TSESTree.Node[];
  readonly userStatements: readonly TSESTree.Node[];
  readonly imports: readonly TSESTree.ImportDeclaration[];
  /** The generated doc comments, which in JavaScript hold types. */
  readonly docs: readonly string[];
  readonly isUnchecked: boolean;
  /** The user's comments between statements. They are kept, above and below the generated code. */
  readonly commentsAbove: readonly string[];
  readonly commentsBelow: readonly string[];
}

/** The first line of a JavaScript block that has a file to itself. */
export const NO_CHECK = "// @ts-nocheck -- Only the exported functions carry types. @generated";

/** A comment that ends a range which another tool skips or folds: `oxlint-enable`, `c8 ignore stop`. */
const CLOSES_RANGE = /^\W*(?:\w+-enable|\S+ ignore (?:stop|end)|\w+-ignore-end|node:coverage enable|endregion)\b/;

export function isGeneratedDoc(comment: TSESTree.Comment): boolean {
  return isDocComment(comment) && /(?<=[\s*])@generated(?![\w-])/.test(comment.value.replace(/`[^`\n]*`/g, ""));
}

function isNoCheck({ type, value }: TSESTree.Comment): boolean {
  return type === "Line" && /^\s*@ts-nocheck\b.*@generated\s*$/.test(value);
}

/** A JSDoc type is a comment on its own, and says nothing of the statement below it. */
function marksAsGenerated(doc: TSESTree.Comment | undefined): boolean {
  return doc !== undefined && isGeneratedDoc(doc) && !/@typedef\s+\{/.test(doc.value);
}

/** The comment of a generated import. */
const BARE = /^[\s*]*@generated[\s*]*$/;

/** Whether a statement imports only names that are used in some part of its file. */
function isImportFor(file: SourceFile, node: TSESTree.Node, isInPart: (use: TSESTree.Node) => boolean): boolean {
  const variables = node.type === "ImportDeclaration" ? file.scopes.getDeclaredVariables(node) : [];
  return (
    variables.length > 0 &&
    variables.every(({ references }) => references.some(({ identifier }) => isInPart(identifier)))
  );
}

export function contentsOf(file: SourceFile, { inside: [start, end], container }: Block): Contents {
  const isInside = ({ range }: TSESTree.Node | TSESTree.Comment): boolean => range[0] >= start && range[1] <= end;
  const statements = container.statements.filter(
    (statement) => isInside(statement) && statement.type !== "EmptyStatement",
  );
  const comments = file.comments.filter(isInside);
  const contents = {
    statements,
    userStatements: [] as TSESTree.Node[],
    imports: statements.filter((statement) => statement.type === "ImportDeclaration"),
    docs: comments.filter(isGeneratedDoc).map(({ value }) => value),
    isUnchecked: comments.some(isNoCheck),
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
      .filter((comment) => !isGeneratedDoc(comment) && !isNoCheck(comment))
      .map(({ range }) => file.text.slice(...range));
    (isAbove ? contents.commentsAbove : contents.commentsBelow).push(...texts);
  };
  const marks = new Set<TSESTree.Comment | undefined>();
  for (const [index, statement] of statements.entries()) {
    const leading = takeBefore(statement.range[0]);
    const doc = leading.findLast(isDocComment);
    if (marksAsGenerated(doc)) marks.add(doc);
    else contents.userStatements.push(statement);
    keep(leading, index === 0);
    takeBefore(statement.range[1]);
  }
  const rest = takeBefore(end);
  // In an empty block, the code will go between a comment that opens a range and one that closes it.
  const closer = statements.length > 0 ? 0 : rest.findIndex(({ value }) => CLOSES_RANGE.test(value));
  const split = closer < 0 ? rest.length : closer;
  keep(rest.slice(0, split), true);
  keep(rest.slice(split), false);

  // A tool that sorts imports may leave their comments behind.
  const loose = comments.filter(
    (comment) => isGeneratedDoc(comment) && BARE.test(comment.value) && !marks.has(comment),
  );
  const moved = contents.userStatements.filter((node) => isImportFor(file, node, isInside)).slice(0, loose.length);
  return { ...contents, userStatements: contents.userStatements.filter((node) => !moved.includes(node)) };
}
