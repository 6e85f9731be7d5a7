import type { TSESTree } from "@typescript-eslint/utils";
import type { Search } from "./augmenters.js";
import type { Bindings, Declared } from "./bindings.js";
import { DependencyFile } from "./dependency-file.js";
import { specifierOf, statementsOf, type Part } from "./modules.js";
import type { SourceFile } from "./source-file.js";
import { declarationIn, dottedName, isExported } from "./syntax.js";

type Mergeable = TSESTree.TSInterfaceDeclaration | TSESTree.TSEnumDeclaration;

/** An interface or enum in a `declare module`. */
export interface Addition {
  readonly node: Mergeable;
  readonly declared: Declared;
  readonly specifier: string;
  /** The names that lead to it from the module. */
  readonly names: readonly string[];
}

function isMergeable(node: TSESTree.Node | undefined): node is Mergeable {
  return node?.type === "TSInterfaceDeclaration" || node?.type === "TSEnumDeclaration";
}

export function additionsIn(part: Part, specifier = specifierOf(part.node), path: readonly string[] = []): Addition[] {
  const { file } = part;
  const scope = file.scopeOf(part.node);
  if (!scope || specifier === undefined) return [];
  return statementsOf(part).flatMap((statement): Addition[] => {
    const node = declarationIn(statement);
    if (node?.type === "TSModuleDeclaration")
      return additionsIn({ file, node }, specifier, [...path, ...(dottedName(node.id) ?? [])]);
    if (!isMergeable(node)) return [];
    const names = [...path, statement.type === "ExportDefaultDeclaration" ? "default" : node.id.name];
    return [{ node, declared: { kind: "declared", file, scope, nodes: [node] }, specifier, names }];
  });
}

/** The declarations that an addition merges with, by whichever re-exports it names them. */
export function targetsOf({ declared, specifier, names }: Addition, bindings: Bindings): Declared[] {
  const target = bindings.descend(bindings.imported(declared.file, specifier, undefined, "type"), names, "type");
  return target.kind === "declared" ? [target, ...(target.merged ?? [])] : [];
}

/** Whether another file could name a declaration. */
function isOpen({ file, scope: { block } }: Declared, { id }: Mergeable): boolean {
  if (block.type !== "Program") return block.type === "TSModuleDeclaration";
  return /\.d\.[cm]?ts$/.test(file.path) || isExported(block.body, id.name);
}

/**
 * Most specs are whole in one file, and linting one must not cost a walk of its project. What that
 * leaves unseen is reported where it is written.
 */
function reachFor(file: SourceFile, specFile: SourceFile): Search["reach"] {
  if (file === specFile) return "imports";
  return file instanceof DependencyFile ? "packages" : "project";
}

/** All the declarations of a type that a spec uses, with those that `declare module` adds in other files. */
export function declarationsOf(declared: Declared, specFile: SourceFile, bindings: Bindings): Declared[] {
  const known = [declared, ...(declared.merged ?? [])];
  const [first] = declared.nodes;
  if (!isMergeable(first) || !isOpen(declared, first)) return known;
  const nodes = new Set(known.flatMap((each) => each.nodes));
  const additions = bindings.modules
    .augmentations({ start: specFile, reach: reachFor(declared.file, specFile) })
    .flatMap((part) => additionsIn(part))
    .filter(({ node }) => node.type === first.type && !nodes.has(node))
    // Parsing every package that a project augments would be slow.
    .filter(({ node, specifier }) => specifier.startsWith(".") || node.id.name === first.id.name)
    .filter((addition) => targetsOf(addition, bindings).some((target) => target.nodes.some((node) => nodes.has(node))));
  return [...known, ...additions.map((addition) => addition.declared)];
}
