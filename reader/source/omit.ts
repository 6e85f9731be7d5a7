import type { TSESTree } from "@typescript-eslint/utils";
import { contains, type Range } from "./range.js";
import { textAt, type Site } from "./site.js";
import { childrenOf, dottedName } from "./syntax.js";

/** The types that keep the members of their first argument, or some of them. */
const KEEP_MEMBERS = ["Omit", "Pick", "Partial", "Required", "Readonly", "NonNullable"];

/** The nodes that hold a range, innermost first. */
function nodesAround(root: TSESTree.Node, range: Range): TSESTree.Node[] {
  const inner = childrenOf(root).find((child) => contains(child.range, range));
  return inner ? [...nodesAround(inner, range), root] : [root];
}

function referenceOf(node: TSESTree.Node): { name: string; typeArguments: readonly TSESTree.Node[] } | undefined {
  if (node.type !== "TSTypeReference" && node.type !== "TSInterfaceHeritage") return undefined;
  const name = dottedName(node.type === "TSTypeReference" ? node.typeName : node.expression)?.join(".") ?? "";
  return { name, typeArguments: node.typeArguments?.params ?? [] };
}

function derivesFrom(outer: TSESTree.Node, inner: TSESTree.Node): boolean {
  if (outer.type === "TSIndexedAccessType") return outer.objectType === inner;
  const reference = referenceOf(outer);
  return reference !== undefined && KEEP_MEMBERS.includes(reference.name) && reference.typeArguments[0] === inner;
}

/** The edit that leaves a member out of the type that is named at a site, if one is named there. */
export function omitEdit(site: Site, key: string): { range: Range; text: string } | undefined {
  const around = nodesAround(site.file.ast, site.range).filter(({ type }) => type !== "TSTypeParameterInstantiation");
  const start = around.findIndex((node) => referenceOf(node) !== undefined || node.type === "TSImportType");
  let type = around[start];
  if (type?.range.join() !== site.range.join()) return undefined;
  for (const outer of around.slice(start + 1)) {
    if (!derivesFrom(outer, type)) break;
    type = outer;
  }
  const literal = JSON.stringify(key);
  const { name, typeArguments: [, omitted] = [] } = referenceOf(type) ?? {};
  if (name === "Omit" && omitted) return { range: [omitted.range[1], omitted.range[1]], text: ` | ${literal}` };
  return { range: type.range, text: `Omit<${textAt({ ...site, range: type.range })}, ${literal}>` };
}
