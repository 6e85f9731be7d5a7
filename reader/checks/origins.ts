import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { isDeclarationFile, isJavaScriptFile, twinOf } from "../file-kinds.js";
import { isFile, pathBeside, pathBetween } from "../paths.js";
import { findDefinitions, type Binding, type Bindings, type Meaning } from "../source/bindings.js";
import { isInstalled } from "../source/dependency-file.js";
import { loadFile } from "../source/modules.js";
import { contains } from "../source/range.js";
import type { SourceFile } from "../source/source-file.js";
import { exportedName, importedName } from "../source/syntax.js";

/** Where a block can import something from. */
export interface Origin {
  /** A file's whole path if `isPath`. Otherwise a package or an alias, which is written the same everywhere. */
  readonly module: string;
  readonly isPath: boolean;
  /** The export; undefined for the whole module. */
  readonly name: string | undefined;
  /** The inside of an import's `with { ... }`. */
  readonly attributes: string;
  /** The module, if it could be read. */
  readonly file: SourceFile | undefined;
}

/** Why a name that a file does know cannot be imported. */
export interface Unreachable {
  readonly reason: string;
  /** Set if exporting the name from this file is all that it takes. */
  readonly privateTo?: SourceFile;
}

/** An import or a re-export. */
interface Link {
  readonly source: { readonly value: string } | null;
  readonly attributes?: readonly TSESTree.ImportAttribute[];
}

export function attributesOf({ attributes }: { attributes?: readonly TSESTree.ImportAttribute[] }): string {
  const keyOf = ({ key }: TSESTree.ImportAttribute): string =>
    key.type === "Identifier" ? key.name : String(key.value);
  return (attributes ?? []).map((each) => `${keyOf(each)}: ${JSON.stringify(each.value.value)}`).join(", ");
}

export function originIn(file: SourceFile, name: string | undefined): Origin {
  return { module: resolve(file.path), isPath: true, name, attributes: "", file };
}

/** The name under which a file exports one of its own top-level declarations. */
export function exportNameOf(file: SourceFile, name: string, meaning: Meaning): string | undefined {
  const scope = file.scopeOf(file.ast);
  const definitions = (scope && findDefinitions(scope, name, meaning)?.definitions) ?? [];
  const names = file.ast.body.flatMap((statement) => {
    const isOwn = definitions.some(({ node }) => contains(statement.range, node.range));
    if (statement.type === "ExportDefaultDeclaration") {
      const { declaration } = statement;
      return isOwn || (declaration.type === "Identifier" && declaration.name === name) ? "default" : [];
    }
    if (statement.type !== "ExportNamedDeclaration" || statement.source) return [];
    if (isOwn) return name;
    return statement.specifiers
      .filter(({ local }) => local.name === name)
      .map(({ exported }) => exportedName(exported));
  });
  return names.includes(name) ? name : names[0];
}

/** Whether a file's `export` statements are the whole list of what it exports. */
export function listsItsExports({ ast, path }: SourceFile): boolean {
  const isOpen = ast.body.some(({ type }) => type === "ExportAllDeclaration" || type === "TSExportAssignment");
  return !isOpen && !isDeclarationFile(path) && (!isJavaScriptFile(path) || hasModuleSyntax(ast.body));
}

export function hasModuleSyntax(statements: readonly TSESTree.Node[]): boolean {
  return statements.some(({ type }) => /^(?:Import|Export\w+)Declaration$/.test(type));
}

/** Follows the names in a spec's tags to the modules that hold their values. */
export class Origins {
  readonly #bindings: Bindings;

  constructor(bindings: Bindings) {
    this.#bindings = bindings;
  }

  /** Where a name comes from that a file declares, imports or passes on. Undefined if it does none of those. */
  find(file: SourceFile, name: string, visited = new Set<SourceFile>()): Origin | Unreachable | undefined {
    if (visited.has(file)) return undefined;
    return this.#local(file, name, visited) ?? this.#passedOn(file, name, visited);
  }

  /** An export of the module that a file would import by a specifier. */
  at(from: SourceFile, specifier: string, name: string): Origin | Unreachable {
    return this.#through(from, { source: { value: specifier } }, name, new Set());
  }

  /** What an origin's export is, as far as that can be read. */
  bindingOf({ file, name }: Origin): Binding {
    const unknown = { kind: "unresolved", reason: "its module is not read" } as const;
    if (!file) return unknown;
    if (name === undefined) return { kind: "module", file, parts: [{ file, node: file.ast }] };
    return this.#bindings.exported(file, name, "value") ?? unknown;
  }

  /** Whether two origins give one value, perhaps by different ways. */
  areSame(one: Origin, other: Origin): boolean {
    if (one.module === other.module && one.name === other.name) return true;
    const [first, second] = [this.bindingOf(one), this.bindingOf(other)];
    return first.kind === "declared" && second.kind === "declared" && first.nodes[0] === second.nodes[0];
  }

  #shown(path: string): string {
    return pathBetween(this.#bindings.modules.home.path, path);
  }

  #local(file: SourceFile, name: string, visited: Set<SourceFile>): Origin | Unreachable | undefined {
    const scope = file.scopeOf(file.ast);
    const [definition] = (scope && findDefinitions(scope, name, "value")?.definitions) ?? [];
    if (!definition) return undefined;
    if (definition.type === "ImportBinding" && definition.parent.type === "ImportDeclaration") {
      return this.#through(file, definition.parent, importedName(definition.node), visited);
    }
    const exported = exportNameOf(file, name, "value");
    if (exported === undefined) return { reason: `export it from ${this.#shown(file.path)}`, privateTo: file };
    const code = twinOf(file.path, "javascript");
    if (!isDeclarationFile(file.path) || isFile(code)) return originIn(file, exported);
    const advice = `write it in ${this.#shown(code)}, or import it there from the file that has its code`;
    return { reason: `${this.#shown(file.path)} only declares it; ${advice}` };
  }

  #passedOn(file: SourceFile, name: string, visited: Set<SourceFile>): Origin | Unreachable | undefined {
    const stars: TSESTree.ExportAllDeclaration[] = [];
    for (const statement of file.ast.body) {
      if (statement.type === "ExportAllDeclaration") {
        if (!statement.exported) stars.push(statement);
        else if (exportedName(statement.exported) === name) return this.#through(file, statement, undefined, visited);
      } else if (statement.type === "ExportNamedDeclaration") {
        const specifier = statement.specifiers.find(({ exported }) => exportedName(exported) === name);
        const local = specifier && exportedName(specifier.local);
        if (local === undefined) continue;
        return statement.source ? this.#through(file, statement, local, visited) : this.#local(file, local, visited);
      }
    }
    return stars
      .map((star) => this.#through(file, star, name, new Set(visited)))
      .find((origin) => "module" in origin && this.#provides(origin, name));
  }

  #provides(origin: Origin, name: string): boolean {
    if (this.bindingOf(origin).kind !== "unresolved") return true;
    // What JavaScript exports is not always in its syntax, so there a mention of the name has to do.
    const { file } = origin;
    if (!file || !isJavaScriptFile(file.path) || listsItsExports(file)) return false;
    return file.text.split(/[^\p{ID_Continue}$]+/u).includes(name);
  }

  /** The module that an import or a re-export names. The block imports from there, so a spec's file need not run. */
  #through(from: SourceFile, link: Link, name: string | undefined, visited: Set<SourceFile>): Origin | Unreachable {
    const specifier = link.source?.value ?? "";
    // The declarations of Node's own modules are large, and need not be installed.
    const typed = isBuiltin(specifier) ? "" : this.#bindings.modules.load(from, specifier);
    const common = { name, attributes: attributesOf(link), file: typeof typed === "string" ? undefined : typed };
    if (!specifier.startsWith(".")) return { ...common, module: specifier, isPath: false };

    const written = pathBeside(from.path, specifier);
    const path = common.file?.path ?? [written, `${written}.js`, `${written}/index.js`].find(isFile);
    if (path === undefined) return { reason: typeof typed === "string" ? typed : "" };
    const loaded = common.file ?? (isJavaScriptFile(path) ? loadFile(path) : undefined);
    const file = typeof loaded === "string" ? undefined : loaded;
    if (file && name !== undefined) {
      if (listsItsExports(file) && !this.#bindings.exported(file, name, "value")) {
        return { reason: `${this.#shown(path)} does not export \`${name}\`; export it there` };
      }
      const hasNoCode = isDeclarationFile(path) && !isInstalled(path) && !isFile(twinOf(path, "javascript"));
      const further = hasNoCode ? this.find(file, name, visited.add(from)) : undefined;
      if (further) return further;
    }
    return { ...common, module: path, isPath: true, file };
  }
}
