import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { parseDocComment, type DocComment } from "../tags/doc-comment.js";

export type Scope = TSESLint.Scope.Scope;

/** What may stand between a doc comment and the node that it describes. */
const LEAD_IN = /(?:export|default|declare)\s+|\|\s*|\(\s*/y;

const NOTHING_FOLLOWS = /\s*[};,]/y;

/** A parsed TypeScript file: the one being linted, or one that it imports. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  readonly ast: TSESTree.Program;
  readonly scopes: TSESLint.Scope.ScopeManager;
  readonly comments: readonly TSESTree.Comment[];
  #commentsByTarget: Map<number, TSESTree.Comment[]> | undefined;
  #lineBreaks: number[] | undefined;
  #lineEnding: string | undefined;
  readonly #docs = new Map<TSESTree.Comment, DocComment>();

  constructor(
    path: string,
    text: string,
    ast: TSESTree.Program,
    scopes: TSESLint.Scope.ScopeManager,
    comments: readonly TSESTree.Comment[],
  ) {
    this.path = path;
    this.text = text;
    this.ast = ast;
    this.scopes = scopes;
    this.comments = comments;
  }

  /** The scope whose declarations a node's statements add to. */
  scopeOf(node: TSESTree.Node): Scope | undefined {
    return this.scopes.acquire(node, true) ?? undefined;
  }

  /** The last doc comment before a node, and those above it with no blank line between. */
  docsBefore(node: TSESTree.Node): DocComment[] {
    this.#commentsByTarget ??= this.#indexDocComments();
    return (this.#commentsByTarget.get(node.range[0]) ?? []).map((comment) => this.doc(comment));
  }

  doc(comment: TSESTree.Comment): DocComment {
    let doc = this.#docs.get(comment);
    if (!doc) this.#docs.set(comment, (doc = parseDocComment(this.text, comment.range)));
    return doc;
  }

  /** The doc comments in a node that may describe no field: at a record's end, or after a colon. */
  strayDocsIn({ range }: TSESTree.Node): DocComment[] {
    const isStray = ({ range: [start, end] }: TSESTree.Comment): boolean => {
      NOTHING_FOLLOWS.lastIndex = end;
      const isAdrift = NOTHING_FOLLOWS.test(this.text) || this.text.endsWith(": ", start);
      return isAdrift && range[0] < start && end < range[1];
    };
    return this.comments
      .filter(isDocComment)
      .filter(isStray)
      .map((comment) => this.doc(comment));
  }

  /** The last comment that ends at or before an offset. */
  commentBefore(offset: number): TSESTree.Comment | undefined {
    return this.comments[countWhile(this.comments, ({ range }) => range[1] <= offset) - 1];
  }

  lineAt(offset: number): number {
    const breaks = (this.#lineBreaks ??= [...this.text.matchAll(/\r\n?|\n/g)].map(({ index }) => index));
    return countWhile(breaks, (index) => index < offset) + 1;
  }

  /** The line ending that most of the file's lines have. */
  get lineEnding(): string {
    const count = (ending: string): number => this.text.split(ending).length - 1;
    this.#lineEnding ??= count("\r\n") * 2 > count("\n") ? "\r\n" : count("\r") > count("\n") ? "\r" : "\n";
    return this.#lineEnding;
  }

  /** The part of its line that comes before an offset. */
  lineBefore(offset: number): string {
    let start = offset;
    while (start > 0 && !"\n\r\u2028\u2029".includes(this.text.charAt(start - 1))) start--;
    return this.text.slice(start, offset);
  }

  /** The white space that starts the line of an offset. */
  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.lineBefore(offset))?.[0] ?? "";
  }

  #indexDocComments(): Map<number, TSESTree.Comment[]> {
    const index = new Map<number, TSESTree.Comment[]>();
    const space = /\s*/y;
    let run: TSESTree.Comment[] = [];
    for (const [position, comment] of this.comments.entries()) {
      if (isDocComment(comment)) {
        const gap = this.text.slice(run.at(-1)?.range[1] ?? comment.range[0], comment.range[0]);
        if (/\n[ \t\r]*\n/.test(gap)) run = [];
        run.push(comment);
      }
      space.lastIndex = comment.range[1];
      space.test(this.text);
      if (run.length === 0 || this.comments[position + 1]?.range[0] === space.lastIndex) continue;
      LEAD_IN.lastIndex = space.lastIndex;
      do index.set(LEAD_IN.lastIndex, run);
      while (LEAD_IN.test(this.text));
      run = [];
    }
    return index;
  }
}

export function isDocComment(comment: TSESTree.Comment): boolean {
  return comment.type === "Block" && comment.value.startsWith("*");
}

/** How many items at the start of a sorted list pass a test. */
function countWhile<T>(sorted: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
