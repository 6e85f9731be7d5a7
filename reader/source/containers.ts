import type { TSESTree } from "@typescript-eslint/utils";
import type { Scope, SourceFile } from "./source-file.js";

/** A list of statements: a file's, a namespace's, or a function's or block's. */
export interface Container {
  readonly node: TSESTree.Program | TSESTree.TSModuleBlock | TSESTree.BlockStatement;
  readonly statements: readonly TSESTree.Node[];
  readonly scope: Scope;
}

function isStatementList(node: unknown): node is Container["node"] {
  const { type } = (node ?? {}) as { type?: string };
  return type === "Program" || type === "TSModuleBlock" || type === "BlockStatement";
}

function bodyOf({ block }: Scope): Container["node"] | undefined {
  if (isStatementList(block)) return block;
  return "body" in block && isStatementList(block.body) ? block.body : undefined;
}

/** The list of statements that an offset lies between, or undefined if it is inside a statement. */
export function containerAt(file: SourceFile, offset: number): Container | undefined {
  const holds = ({ range }: TSESTree.Node): boolean => range[0] < offset && offset < range[1];
  const top = file.scopeOf(file.ast);
  if (top && !file.ast.body.some(holds)) return { node: file.ast, statements: file.ast.body, scope: top };
  // Inner scopes come later, so the last match is the innermost.
  const scope = file.scopes.scopes.findLast((each) => {
    const body = bodyOf(each);
    return body !== undefined && holds(body);
  });
  const node = scope && bodyOf(scope);
  return node && !node.body.some(holds) ? { node, statements: node.body, scope } : undefined;
}

/** Whether the names of `outer` are visible in `inner`. */
export function isWithin(inner: Scope | null, outer: Scope): boolean {
  return inner !== null && (inner === outer || isWithin(inner.upper, outer));
}
