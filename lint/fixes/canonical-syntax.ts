import type { TSESTree } from "@typescript-eslint/utils";
import { contains } from "../../reader/source/range.js";
import { textAt } from "../../reader/source/site.js";
import { isDocComment, type SourceFile } from "../../reader/source/source-file.js";
import { childrenOf, isTypeDeclaration } from "../../reader/source/syntax.js";

/** The tokens of some text, less the separators and quotes that formatters choose. */
function tokensOf(text: string): string[] {
  return text.replace(/\/\*[^]*?\*\/|\/\/.*/g, " ").match(/[\p{ID_Continue}$]+|[^\s;,'"`]/gu) ?? [];
}

function* nodesIn(node: TSESTree.Node): Generator<TSESTree.Node> {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (const child of childrenOf(next)) pending.push(child);
  }
}

/**
 * Sorts the members of each union, and of each enum whose values are all written out, since their
 * order shows only in help. It changes the tree, which must be the caller's own.
 */
export function sortChoices(file: SourceFile): void {
  function sort(members: TSESTree.Node[]): void {
    const keys = new Map(
      members.map((member) => [
        member,
        tokensOf(textAt({ file, range: member.range }))
          .sort()
          .join(" "),
      ]),
    );
    members.sort((one, other) => (keys.get(one) ?? "").localeCompare(keys.get(other) ?? "", "en"));
  }
  for (const node of nodesIn(file.ast)) {
    if (node.type === "TSUnionType") sort(node.types);
    else if (node.type === "TSEnumBody" && node.members.every(({ initializer }) => initializer?.type === "Literal"))
      sort(node.members);
  }
}

/** A file's types and their tags as they are written, formatting aside. */
export function writtenTypes(file: SourceFile): unknown[] {
  const types = [...nodesIn(file.ast)].filter((node) => isTypeDeclaration(node) || node.type === "TSEnumDeclaration");
  const comments = file.comments.filter(isDocComment);
  return types.map((node) => {
    const inner = comments.filter(({ range }) => contains(node.range, range)).map((comment) => file.doc(comment));
    const tags = [...file.docsBefore(node), ...inner].flatMap((doc) => doc.tags);
    return [tokensOf(textAt({ file, range: node.range })), tags.map(({ spelling, value }) => [spelling, value])];
  });
}
