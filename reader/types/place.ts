import type { TSESTree } from "@typescript-eslint/utils";
import { reportedAt, type Site } from "../source/site.js";
import type { Scope, SourceFile } from "../source/source-file.js";
import type { Doc } from "../tags/tag-reader.js";
import type { Shape } from "./shape.js";

/** Where a type is written, with all that is needed to read it. */
export interface Place {
  readonly file: SourceFile;
  readonly scope: Scope;
  /** In an imported file: the place in the linted file that leads here. */
  readonly via: Site | undefined;
  readonly typeArguments: ReadonlyMap<string, Shape>;
}

const NO_TYPE_ARGUMENTS: ReadonlyMap<string, Shape> = new Map();

export function siteOf(node: TSESTree.Node, { file, via }: Place): Site {
  return { file, range: node.range, via };
}

export function docsOf(node: TSESTree.Node, { file, via }: Place): Doc[] {
  return file.docsBefore(node).map((comment) => ({ comment, origin: { file, via } }));
}

/** The place of a declaration that was reached from a site. */
export function placeOf(declared: { file: SourceFile; scope: Scope }, from: Site, home: SourceFile): Place {
  const via = declared.file === home ? undefined : reportedAt(from);
  return { file: declared.file, scope: declared.scope, via, typeArguments: NO_TYPE_ARGUMENTS };
}

/** The name of the type parameter that a node is, if it is one. */
export function typeParameterName(node: TSESTree.TypeNode, place: Place): string | undefined {
  if (node.type !== "TSTypeReference" || node.typeName.type !== "Identifier") return undefined;
  return place.typeArguments.has(node.typeName.name) ? node.typeName.name : undefined;
}

export function withTypeArgument(place: Place, name: string, value: Shape): Place {
  return { ...place, typeArguments: new Map(place.typeArguments).set(name, value) };
}
