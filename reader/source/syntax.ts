import type { TSESTree } from "@typescript-eslint/utils";

export function exportedName(node: TSESTree.Identifier | TSESTree.StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}

/** The export that an import specifier takes; undefined if it takes the whole module. */
export function importedName(node: TSESTree.Node): string | undefined {
  if (node.type === "ImportSpecifier") return exportedName(node.imported);
  return node.type === "ImportDefaultSpecifier" ? "default" : undefined;
}

/** The words of `a.b.c`, or undefined if the node is anything else. */
export function dottedName(node: TSESTree.Node): string[] | undefined {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "TSQualifiedName") return joinNames(node.left, node.right);
  return node.type === "MemberExpression" && !node.computed ? joinNames(node.object, node.property) : undefined;
}

function joinNames(owner: TSESTree.Node, member: TSESTree.Node): string[] | undefined {
  const head = dottedName(owner);
  return head && member.type === "Identifier" ? [...head, member.name] : undefined;
}

/** A statement, or the declaration that it exports. */
export function declarationIn(statement: TSESTree.Node | undefined): TSESTree.Node | undefined {
  const isExport = statement?.type === "ExportNamedDeclaration" || statement?.type === "ExportDefaultDeclaration";
  return isExport ? (statement.declaration ?? undefined) : statement;
}

export function declaresName(statement: TSESTree.ExportNamedDeclaration, name: string): boolean {
  const { declaration } = statement;
  if (!declaration) return false;
  const ids =
    declaration.type === "VariableDeclaration" ? declaration.declarations.map(({ id }) => id) : [declaration.id];
  return ids.some((id) => id && dottedName(id)?.[0] === name);
}

/** Whether a list of statements exports the declaration of a name. */
export function isExported(statements: readonly TSESTree.Node[], name: string): boolean {
  return statements.some((statement) => {
    if (statement.type === "ExportDefaultDeclaration") {
      const node = statement.declaration;
      return dottedName("id" in node && node.id ? node.id : node)?.[0] === name;
    }
    if (statement.type !== "ExportNamedDeclaration" || statement.source) return false;
    return declaresName(statement, name) || statement.specifiers.some(({ local }) => local.name === name);
  });
}

export type TypeDeclaration = TSESTree.TSInterfaceDeclaration | TSESTree.TSTypeAliasDeclaration;

export function isTypeDeclaration(node: TSESTree.Node): node is TypeDeclaration {
  return node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration";
}

function isNode(value: unknown): value is TSESTree.Node {
  return typeof value === "object" && value !== null && "type" in value && "range" in value;
}

export function childrenOf(node: TSESTree.Node): TSESTree.Node[] {
  const keys = Object.keys(node).filter((key) => key !== "parent" && key !== "tokens" && key !== "comments");
  return keys.flatMap((key): unknown => node[key as keyof typeof node]).filter(isNode);
}
