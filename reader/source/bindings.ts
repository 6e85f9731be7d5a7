import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { isScript, specifierOf, statementsOf, type Modules, type Part } from "./modules.js";
import type { Scope, SourceFile } from "./source-file.js";
import { declaresName, dottedName, exportedName, importedName } from "./syntax.js";

export type Meaning = "type" | "value" | "namespace";

/** What a name stands for, after following imports. */
export type Binding =
  | Declared
  | { readonly kind: "module"; readonly file: SourceFile; readonly parts: readonly Part[] }
  | { readonly kind: "global"; readonly name: string }
  | { readonly kind: "unresolved"; readonly reason: string };

export interface Declared {
  readonly kind: "declared";
  readonly file: SourceFile;
  readonly scope: Scope;
  /** More than one if declarations merge or overload. */
  readonly nodes: readonly TSESTree.Node[];
  /** In `namespace a.b.c`, how many words of the name have been followed, if more than one. */
  readonly wordsFollowed?: number;
  /** Declarations that merge with these from other scopes, as when a module is augmented. */
  readonly merged?: readonly Declared[];
}

const DEFINITIONS: Record<Meaning, readonly string[]> = {
  type: ["Type", "TSEnumName", "ClassName", "ImportBinding"],
  value: ["Variable", "FunctionName", "Parameter", "TSEnumName", "ClassName", "TSModuleName", "ImportBinding"],
  namespace: ["TSModuleName", "TSEnumName", "ImportBinding"],
};

function definitionsOf(scope: Scope, name: string, meaning: Meaning): TSESLint.Scope.Definition[] {
  return scope.set.get(name)?.defs.filter(({ type }) => DEFINITIONS[meaning].includes(type)) ?? [];
}

/** The nearest declarations of a name, without following imports. */
export function findDefinitions(
  from: Scope,
  name: string,
  meaning: Meaning,
): { scope: Scope; definitions: TSESLint.Scope.Definition[] } | undefined {
  for (let scope: Scope | null = from; scope; scope = scope.upper) {
    const definitions = definitionsOf(scope, name, meaning);
    if (definitions.length > 0) return { scope, definitions };
  }
  return undefined;
}

/** The `a` of `namespace a.b`, which scope analysis does not declare. */
function dottedNamespace(file: SourceFile, scope: Scope | null, name: string): Declared | undefined {
  if (!scope) return undefined;
  const nodes = scope.childScopes
    .map(({ block }): TSESTree.Node => block)
    .filter((node) => node.type === "TSModuleDeclaration" && dottedName(node.id)?.[0] === name);
  return nodes.length > 0 ? { kind: "declared", file, scope, nodes } : dottedNamespace(file, scope.upper, name);
}

function isNamespaceOrInterface({ nodes }: Declared): boolean {
  return nodes.every(({ type }) => type === "TSModuleDeclaration" || type === "TSInterfaceDeclaration");
}

/** The first of the bindings that the parts of a module or namespace give a name, with those that merge into it. */
function merge(found: readonly (Binding | undefined)[]): Binding | undefined {
  const [first, ...rest] = found.filter((binding) => binding !== undefined);
  if (first?.kind !== "declared" || !isNamespaceOrInterface(first)) return first;
  const all = [first, ...rest].flatMap((each) => (each.kind === "declared" ? [each, ...(each.merged ?? [])] : []));
  const distinct = new Map(all.filter(isNamespaceOrInterface).map((each) => [each.nodes[0], each]));
  const merged = [...distinct.values()].slice(1);
  return merged.length > 0 ? { ...first, merged } : first;
}

/** A namespace or a declaration file exports all that it declares, unless it lists its exports. */
function exportsEverything(part: Part): boolean {
  if (part.node.type !== "Program") return true;
  const listsExports = (node: TSESTree.Node): boolean =>
    node.type === "TSExportAssignment" || (node.type === "ExportNamedDeclaration" && !node.declaration);
  return /\.d\.[cm]?ts$/.test(part.file.path) && !part.node.body.some(listsExports);
}

/** Whether a part exports a name by its declaration, and not through a list or another module. */
function declaresExport(part: Part, name: string): boolean {
  const isIt = (node: TSESTree.Node): boolean => node.type === "ExportNamedDeclaration" && declaresName(node, name);
  return exportsEverything(part) || statementsOf(part).some(isIt);
}

/** The blocks that declare the same namespace or module as a scope's, whose names it sees too. */
function twinsOf(file: SourceFile, { block, upper }: Scope): Part[] {
  if (block.type !== "TSModuleDeclaration") return [];
  const nameOf = ({ id }: TSESTree.TSModuleDeclaration): string => file.text.slice(...id.range);
  const nodes = (upper?.childScopes ?? []).map((scope): TSESTree.Node => scope.block);
  return nodes.flatMap((node) =>
    node.type === "TSModuleDeclaration" && node !== block && nameOf(node) === nameOf(block) ? { file, node } : [],
  );
}

/** The exports and aliases that a search has been through, so that a circle of them ends. */
type Visited = Set<string>;

function isFirstVisit(visited: Visited, file: SourceFile, node: TSESTree.Node, ...words: string[]): boolean {
  const key = [file.path, node.type, node.range[0], ...words].join("\0");
  return !visited.has(key) && Boolean(visited.add(key));
}

/** Looks names up through scopes, namespaces, imports and re-exports. */
export class Bindings {
  readonly modules: Modules;

  constructor(modules: Modules) {
    this.modules = modules;
  }

  find(
    file: SourceFile,
    scope: Scope,
    names: readonly string[],
    meaning: Meaning,
    visited: Visited = new Set(),
  ): Binding {
    const [first = "", ...rest] = names;
    if (rest.length === 0) return this.#named(file, scope, first, meaning, visited);
    return this.descend(this.#named(file, scope, first, "namespace", new Set(visited)), rest, meaning, visited);
  }

  /** Follows the rest of a dotted name from a module or namespace. */
  descend(start: Binding, names: readonly string[], meaning: Meaning, visited: Visited = new Set()): Binding {
    // Each word has a trail of its own, since two may rightly pass through the same export.
    return names.reduce(
      (owner, name, index) =>
        this.#member(owner, name, index < names.length - 1 ? "namespace" : meaning, new Set(visited)),
      start,
    );
  }

  /** What an import of `name` from a module gives; the module itself if there is no name. */
  imported(
    from: SourceFile,
    specifier: string,
    name: string | undefined,
    meaning: Meaning,
    visited: Visited = new Set(),
  ): Binding {
    if (name === "URL" && /^(node:)?url$/.test(specifier)) return { kind: "global", name };
    if (name === "Choice" && specifier === "eslint-plugin-argspec/types") return { kind: "global", name };
    const parts = this.modules.parts(from, specifier);
    if (typeof parts === "string") return { kind: "unresolved", reason: parts };
    const module = { kind: "module", file: parts[0].file, parts } as const;
    if (name === undefined) return module;
    const found = this.#exportedBy(parts, name, meaning, visited);
    // `import fs from "node:fs"` takes the whole of a module that has no default export.
    if (!found && name === "default" && meaning === "namespace") return module;
    const reason = `"${specifier}" does not export ${name}, or its exports go round in a circle`;
    return found ?? this.#addedExport(parts, name, meaning, visited) ?? { kind: "unresolved", reason };
  }

  exported(file: SourceFile, name: string, meaning: Meaning): Binding | undefined {
    return this.#exportedBy([{ file, node: file.ast }], name, meaning, new Set());
  }

  /** A global type or namespace that a declaration file brings, such as `BufferEncoding`. */
  ambient(name: string, meaning: Meaning): Binding | undefined {
    return merge(this.modules.globalParts(name).map((part) => this.#declaredIn(part, name, meaning, new Set())));
  }

  #exportedBy(parts: readonly Part[], name: string, meaning: Meaning, visited: Visited): Binding | undefined {
    const fresh = parts.filter(({ file, node }) => isFirstVisit(visited, file, node, name, meaning));
    return merge(
      fresh.map(
        (part) => this.#ownExport(part, name, meaning, visited) ?? this.#starExport(part, name, meaning, visited),
      ),
    );
  }

  /** An export that only augmentations give a module. */
  #addedExport([module]: readonly Part[], name: string, meaning: Meaning, visited: Visited): Binding | undefined {
    const additions = this.modules
      .augmentations({ start: this.modules.home, reach: "packages" })
      .filter((part) => part.file.scopeOf(part.node)?.set.has(name) && this.#augmented(part)[0]?.node === module?.node);
    return this.#exportedBy(additions, name, meaning, visited);
  }

  /** The parts of the module that a node augments, if it augments one. */
  #augmented({ file, node }: { file: SourceFile; node: TSESTree.Node }): readonly Part[] {
    const specifier = specifierOf(node);
    const parts = specifier === undefined || isScript(file) ? [] : this.modules.parts(file, specifier);
    return typeof parts === "string" ? [] : parts.filter((part) => part.node !== node);
  }

  #ownExport(part: Part, name: string, meaning: Meaning, visited: Visited): Binding | undefined {
    const { file } = part;
    const scope = file.scopeOf(part.node);
    if (!scope) return undefined;
    const local = (localName: string): Binding | undefined =>
      findDefinitions(scope, localName, meaning)
        ? this.#named(file, scope, localName, meaning, visited)
        : dottedNamespace(file, scope, localName);
    for (const statement of statementsOf(part)) {
      let found: Binding | undefined;
      if (statement.type === "ExportAllDeclaration") {
        if (statement.exported && exportedName(statement.exported) === name)
          found = this.imported(file, statement.source.value, undefined, meaning);
      } else if (statement.type === "ExportDefaultDeclaration" && name === "default") {
        const node = statement.declaration;
        found = node.type === "Identifier" ? local(node.name) : { kind: "declared", file, scope, nodes: [node] };
      } else if (statement.type === "TSExportAssignment") {
        const names = dottedName(statement.expression);
        const path = names && (name === "default" ? names : [...names, name]);
        const assigned = path && this.find(file, scope, path, meaning, visited);
        if (assigned?.kind === "declared" || assigned?.kind === "module") found = assigned;
      } else if (statement.type === "ExportNamedDeclaration") {
        const specifier = statement.specifiers.find(({ exported }) => exportedName(exported) === name);
        if (declaresName(statement, name)) found = local(name);
        else if (specifier && statement.source) {
          found = this.imported(file, statement.source.value, exportedName(specifier.local), meaning, visited);
        } else if (specifier) found = local(exportedName(specifier.local));
      }
      if (found) return found;
    }
    return exportsEverything(part) ? this.#declaredIn(part, name, meaning, visited) : undefined;
  }

  #starExport(part: Part, name: string, meaning: Meaning, visited: Visited): Binding | undefined {
    for (const statement of name === "default" ? [] : statementsOf(part)) {
      if (statement.type !== "ExportAllDeclaration" || statement.exported) continue;
      const parts = this.modules.parts(part.file, statement.source.value);
      const found = typeof parts === "string" ? undefined : this.#exportedBy(parts, name, meaning, visited);
      if (found) return found;
    }
    return undefined;
  }

  /** What a part itself declares under a name. Its imports do not count. */
  #declaredIn({ file, node }: Part, name: string, meaning: Meaning, visited: Visited): Binding | undefined {
    const scope = file.scopeOf(node);
    if (!scope) return undefined;
    if (definitionsOf(scope, name, meaning).some(({ type }) => type !== "ImportBinding"))
      return this.#defined(file, scope, name, meaning, visited);
    const dotted = meaning === "namespace" ? dottedNamespace(file, scope, name) : undefined;
    return dotted?.scope === scope ? dotted : undefined;
  }

  #named(file: SourceFile, from: Scope, name: string, meaning: Meaning, visited: Visited): Binding {
    for (let scope: Scope | null = from; scope; scope = scope.upper) {
      const twins = twinsOf(file, scope).map((twin) => this.#declaredIn(twin, name, meaning, visited));
      // An augmentation sees what its module declares and exports, before its own file's names.
      const inherited = this.#augmented({ file, node: scope.block })
        .filter((part) => declaresExport(part, name))
        .map((part) => this.#declaredIn(part, name, meaning, visited));
      const found = merge([...inherited, this.#defined(file, scope, name, meaning, visited), ...twins]);
      if (found) return found;
    }
    return (meaning === "namespace" ? dottedNamespace(file, from, name) : undefined) ?? { kind: "global", name };
  }

  /** What a name stands for in one scope, if that scope declares or imports it. */
  #defined(file: SourceFile, scope: Scope, name: string, meaning: Meaning, visited: Visited): Binding | undefined {
    const definitions = definitionsOf(scope, name, meaning);
    const own = definitions.filter(({ type }) => type !== "ImportBinding");
    if (own.length > 0) return { kind: "declared", file, scope, nodes: own.map(({ node }) => node) };
    const [first] = definitions;
    if (first?.type !== "ImportBinding") return undefined;
    const { node, parent } = first;
    if (parent.type === "ImportDeclaration")
      return this.imported(file, parent.source.value, importedName(node), meaning, visited);

    const target = parent.moduleReference;
    if (target.type === "TSExternalModuleReference")
      return this.#required(file, target.expression.value, meaning, visited);
    return isFirstVisit(visited, file, parent, meaning)
      ? this.find(file, scope, dottedName(target) ?? [], meaning, visited)
      : { kind: "unresolved", reason: `${name} is an alias of itself` };
  }

  /** `import x = require(...)`: what the module assigns with `export =`, or else the module. */
  #required(from: SourceFile, specifier: string, meaning: Meaning, visited: Visited): Binding {
    const parts = this.modules.parts(from, specifier, true);
    if (typeof parts === "string") return { kind: "unresolved", reason: parts };
    const assigns = statementsOf(parts[0]).some(({ type }) => type === "TSExportAssignment");
    const assigned = assigns && meaning !== "namespace" && this.#exportedBy(parts, "default", meaning, visited);
    return assigned || { kind: "module", file: parts[0].file, parts };
  }

  #member(owner: Binding, name: string, meaning: Meaning, visited: Visited): Binding {
    const absent = { kind: "unresolved", reason: `there is no member ${name}` } as const;
    if (owner.kind === "unresolved") return owner;
    if (owner.kind === "module") {
      const { parts } = owner;
      return (
        this.#exportedBy(parts, name, meaning, visited) ?? this.#addedExport(parts, name, meaning, visited) ?? absent
      );
    }
    if (owner.kind === "global") {
      if (owner.name === "globalThis") return { kind: "global", name };
      const namespace = meaning === "value" ? undefined : this.ambient(owner.name, "namespace");
      return namespace ? this.#member(namespace, name, meaning, visited) : absent;
    }
    const followed = owner.wordsFollowed ?? 1;
    const nextWord = ({ id }: TSESTree.TSModuleDeclaration): string | undefined => dottedName(id)?.[followed];
    const namespaces = [owner, ...(owner.merged ?? [])].flatMap(({ file, nodes }) =>
      nodes.flatMap((node) => (node.type === "TSModuleDeclaration" ? { file, node } : [])),
    );
    const deeper = namespaces.filter(({ file, node }) => file === owner.file && nextWord(node) === name);
    if (deeper.length > 0)
      return { ...owner, nodes: deeper.map(({ node }) => node), merged: [], wordsFollowed: followed + 1 };
    const parts = namespaces.filter(({ node }) => nextWord(node) === undefined);
    return this.#exportedBy(parts, name, meaning, visited) ?? absent;
  }
}
