import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Modules } from "./modules.js";
import type { Scope, SourceFile } from "./source-file.js";
import { declaresName, dottedName, exportedName, importedName } from "./syntax.js";

export type Meaning = "type" | "value" | "namespace";

/** What a name stands for, after following imports. */
export type Binding =
  | Declared
  | { readonly kind: "module"; readonly file: SourceFile }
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

/** Looks names up through scopes, namespaces, imports and re-exports. */
export class Bindings {
  readonly modules: Modules;

  constructor(modules: Modules) {
    this.modules = modules;
  }

  find(file: SourceFile, scope: Scope, names: readonly string[], meaning: Meaning): Binding {
    const [first = "", ...rest] = names;
    const start = this.#named(file, scope, first, rest.length > 0 ? "namespace" : meaning, new Set());
    return this.descend(start, rest, meaning);
  }

  /** Follows the rest of a dotted name from a module or namespace. */
  descend(start: Binding, names: readonly string[], meaning: Meaning): Binding {
    return names.reduce(
      (owner, name, index) => this.#member(owner, name, index < names.length - 1 ? "namespace" : meaning),
      start,
    );
  }

  /** What an import of `name` from a module gives; the module itself if there is no name. */
  imported(
    from: SourceFile,
    specifier: string,
    name: string | undefined,
    meaning: Meaning,
    visited = new Set<string>(),
  ): Binding {
    if (name === "URL" && /^(node:)?url$/.test(specifier)) return { kind: "global", name };
    if (name === "Choice" && specifier === "eslint-plugin-argspec/types") return { kind: "global", name };
    const file = this.modules.load(from, specifier);
    if (typeof file === "string") return { kind: "unresolved", reason: file };
    if (name === undefined) return { kind: "module", file };
    const reason = `"${specifier}" does not export ${name}, or its exports go round in a circle`;
    return this.exported(file, name, meaning, visited) ?? { kind: "unresolved", reason };
  }

  exported(file: SourceFile, name: string, meaning: Meaning, visited = new Set<string>()): Binding | undefined {
    const key = `${name} ${file.path}`;
    const scope = file.scopeOf(file.ast);
    if (!scope || visited.has(key)) return undefined;
    visited.add(key);
    const local = (localName: string): Binding | undefined =>
      findDefinitions(scope, localName, meaning)
        ? this.#named(file, scope, localName, meaning, visited)
        : dottedNamespace(file, scope, localName);
    const stars: string[] = [];
    for (const statement of file.ast.body) {
      let found: Binding | undefined;
      if (statement.type === "ExportAllDeclaration") {
        if (!statement.exported) stars.push(statement.source.value);
        else if (exportedName(statement.exported) === name) {
          found = this.imported(file, statement.source.value, undefined, meaning);
        }
      } else if (statement.type === "ExportDefaultDeclaration" && name === "default") {
        const node = statement.declaration;
        found = node.type === "Identifier" ? local(node.name) : { kind: "declared", file, scope, nodes: [node] };
      } else if (statement.type === "ExportNamedDeclaration") {
        const specifier = statement.specifiers.find(({ exported }) => exportedName(exported) === name);
        if (declaresName(statement, name)) found = local(name);
        else if (specifier && statement.source) {
          found = this.imported(file, statement.source.value, exportedName(specifier.local), meaning, visited);
        } else if (specifier) found = local(exportedName(specifier.local));
      }
      if (found) return found;
    }
    for (const specifier of stars) {
      const source = this.modules.load(file, specifier);
      const found = typeof source === "string" ? undefined : this.exported(source, name, meaning, visited);
      if (found) return found;
    }
    return undefined;
  }

  #named(file: SourceFile, from: Scope, name: string, meaning: Meaning, visited: Set<string>): Binding {
    const found = findDefinitions(from, name, meaning);
    if (!found) {
      const dotted = meaning === "namespace" ? dottedNamespace(file, from, name) : undefined;
      return dotted ?? { kind: "global", name };
    }
    const own = found.definitions.filter(({ type }) => type !== "ImportBinding");
    const [first] = found.definitions;
    if (own.length > 0 || first?.type !== "ImportBinding") {
      return { kind: "declared", file, scope: found.scope, nodes: own.map(({ node }) => node) };
    }
    const { node, parent } = first;
    if (parent.type !== "ImportDeclaration") {
      return { kind: "unresolved", reason: "`import x = ...` is not followed; use an ES import" };
    }
    return this.imported(file, parent.source.value, importedName(node), meaning, visited);
  }

  #member(owner: Binding, name: string, meaning: Meaning): Binding {
    const absent = { kind: "unresolved", reason: `there is no member ${name}` } as const;
    if (owner.kind === "unresolved") return owner;
    if (owner.kind === "global") return owner.name === "globalThis" ? { kind: "global", name } : absent;
    if (owner.kind === "module") return this.exported(owner.file, name, meaning) ?? absent;
    const followed = owner.wordsFollowed ?? 1;
    const namespaces = owner.nodes.filter((node) => node.type === "TSModuleDeclaration");
    const nextWord = ({ id }: TSESTree.TSModuleDeclaration): string | undefined => dottedName(id)?.[followed];
    const deeper = namespaces.filter((node) => nextWord(node) === name);
    if (deeper.length > 0) return { ...owner, nodes: deeper, wordsFollowed: followed + 1 };
    for (const node of namespaces) {
      const scope = nextWord(node) === undefined ? owner.file.scopeOf(node) : undefined;
      if (scope && definitionsOf(scope, name, meaning).length > 0) {
        return this.#named(owner.file, scope, name, meaning, new Set());
      }
    }
    return absent;
  }
}
