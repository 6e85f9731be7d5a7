import type { TSESTree } from "@typescript-eslint/utils";
import { isFile, pathBeside } from "../paths.js";
import { replaceWith, type Mend, type MessageData, type ProblemIds, type Problems } from "../problem.js";
import type { NameUse } from "../read/reading.js";
import { findDefinitions, type Binding, type Bindings } from "../source/bindings.js";
import { isInstalled } from "../source/dependency-file.js";
import type { Scope, SourceFile } from "../source/source-file.js";
import type { TypeResolver } from "../types/resolver.js";
import { firstParse, isUninitialised } from "./initialisation.js";
import { declareMend, exportMend, importMend } from "./name-mends.js";
import { listsItsExports, Origins, type Origin } from "./origins.js";

/** Where a spec's block is, or will be. */
export interface BlockPlace {
  readonly scope: Scope;
  readonly statements: readonly TSESTree.Node[];
  /** Set if the block is in another file, where names missing here may well be in scope. */
  readonly isElsewhere: boolean;
  /** Set if the block's marker has a path, so that it imports the names that are not in scope. */
  readonly importer?: Importer;
}

/** A block that brings its own imports. */
export interface Importer {
  /** The block's file, which is not the linted one when the spec's file is. */
  readonly file: SourceFile;
  readonly specFile: SourceFile;
  /** Whether an offset in the block's file is outside every block. */
  readonly isUsers: (offset: number) => boolean;
  /** Collects what the block must import, by name. */
  readonly imports: Map<string, Origin>;
}

/** A fixed list, so that a report never depends on the runtime that does the linting. */
const GLOBALS = new Set(
  `BigInt Boolean Buffer Bun Date Deno Intl JSON Math Number Object String URL crypto decodeURI
  decodeURIComponent encodeURI encodeURIComponent globalThis parseFloat parseInt performance process
  undefined Array Map RegExp Set Symbol Temporal __dirname __filename atob btoa console require`.split(/\s+/),
);

export type FaultId = Exclude<ProblemIds["default-function-exists"], "cycle" | "unknownInput"> | "noModule";

export interface Fault {
  readonly id: FaultId;
  readonly data?: MessageData;
  readonly mends?: readonly (Mend | undefined)[];
}

/** What checking one spec's names needs. */
export interface Search {
  readonly block: BlockPlace;
  readonly resolver: TypeResolver;
  readonly problems: Problems;
  readonly parserName: string;
  /** Every name that the spec's tags use. */
  readonly used: ReadonlySet<string>;
  /** The offset at which the block's own scope first calls the parser. */
  readonly firstParse: number | undefined;
}

const TOO_EARLY = "the parser is called before it has a value; move it above that call";

const VALUE_DEFINITIONS = ["FunctionName", "Variable", "ImportBinding"];
const declaredValues = new WeakMap<SourceFile, ReadonlySet<string>>();

/** Whether any scope of a file declares a value of this name. */
function declares(file: SourceFile, name: string): boolean {
  let names = declaredValues.get(file);
  if (!names) {
    const variables = file.scopes.scopes.flatMap((scope) => scope.variables);
    const values = variables.filter(({ defs }) => defs.some(({ type }) => VALUE_DEFINITIONS.includes(type)));
    declaredValues.set(file, (names = new Set(values.map((variable) => variable.name))));
  }
  return names.has(name);
}

function valuesVisibleIn(scope: Scope | null): string[] {
  if (!scope) return [];
  const own = scope.variables.map(({ name }) => name).filter((name) => findDefinitions(scope, name, "value"));
  return [...own, ...valuesVisibleIn(scope.upper)];
}

function outOfScope(reason: string, mend?: Mend): Fault {
  return { id: "outOfScope", data: { reason }, mends: [mend] };
}

function missing(use: NameUse, { block, resolver: { home }, problems, used }: Search): Fault {
  const { name, tag } = use;
  // `defaultPort` is close to `defaultHost`, but it belongs to another field.
  const isFree = (other: string): boolean => tag.value !== "" || !used.has(other);
  const canGuess = !name.includes(".") && tag.name !== "versionFrom";
  const scope = (block.importer && tag.site.file.scopeOf(tag.site.file.ast)) ?? block.scope;
  const near = canGuess ? problems.guess(name, () => valuesVisibleIn(scope).filter(isFree)) : undefined;
  const rename = near && tag.site.file === home ? replaceWith(tag.site, `@${tag.name} ${near}`) : undefined;
  const declare = block.importer
    ? declareMend(home, use, home.ast.body, "export function")
    : declareMend(home, use, block.statements, "function");
  return { id: "missing", data: { hint: near ? ` Did you mean \`${near}\`?` : "" }, mends: [declare, rename] };
}

/** Whether `module.name` names nothing. Only a source file's own list of exports is trusted. */
function isMissingExport(owner: Binding, { name }: NameUse, bindings: Bindings): boolean {
  const [, member] = name.split(".");
  if (member === undefined || owner.kind !== "module") return false;
  return listsItsExports(owner.file) && !bindings.exported(owner.file, member, "value");
}

/** Whether a name means one thing where an imported tag was written, and another at the block. */
function isNamesake({ name, tag }: NameUse, { block, resolver: { bindings, home } }: Search): boolean {
  const { file } = tag.site;
  const scope = file === home ? undefined : file.scopeOf(file.ast);
  if (!scope) return false;
  const [meant, found] = [
    bindings.find(file, scope, name.split("."), "value"),
    bindings.find(home, block.scope, name.split("."), "value"),
  ];
  return meant.kind === "declared" && found.kind === "declared" && meant.nodes[0] !== found.nodes[0];
}

/** What a name stands for if the block imports it, from the file of its tag or else of its spec. */
function lookUpImport(use: NameUse, importer: Importer, search: Search): Binding | Fault {
  const { bindings, home } = search.resolver;
  const [root = "", ...members] = use.name.split(".");
  const origins = new Origins(bindings);
  const files = [use.tag.site.file, importer.specFile].filter(
    (file) => file === importer.specFile || !isInstalled(file.path),
  );
  const origin = files.map((file) => origins.find(file, root)).find(Boolean);
  if (!origin) {
    if (GLOBALS.has(root)) return { kind: "global", name: root };
    const isInner = files.some((file) => declares(file, root));
    return isInner
      ? outOfScope("it is declared in an inner scope; export it from the top level")
      : missing(use, search);
  }
  if ("reason" in origin)
    return outOfScope(origin.reason, origin.privateTo === home ? exportMend(home, root) : undefined);

  const owner = origins.bindingOf(origin);
  const other = importer.imports.get(root);
  if (other && !origins.areSame(origin, other)) {
    return outOfScope("a tag in another file means something else by that name; rename one of the two");
  }
  const scope = origin.file?.scopeOf(origin.file.ast);
  if (scope && isUninitialised(scope, root, firstParse(scope, search.parserName))) return outOfScope(TOO_EARLY);
  if (isMissingExport(owner, use, bindings)) return missing(use, search);
  importer.imports.set(root, other ?? origin);
  return bindings.descend(owner, members, "value");
}

/** What `./build.ts#build` stands for. Its path starts at the file of its tag. */
function lookUpInModule(
  { name: written, tag, reference }: NameUse,
  { resolver: { bindings } }: Search,
): Binding | Fault {
  const hash = written.lastIndexOf("#");
  const [specifier, name] = [written.slice(0, hash).replaceAll("\\", "/"), written.slice(hash + 1)];
  const origins = new Origins(bindings);
  const origin = origins.at(tag.site.file, specifier, name);
  if ("reason" in origin) return { id: "noModule", data: { reason: origin.reason } };
  if (!origin.file && !origin.isPath) {
    const hint = isFile(pathBeside(tag.site.file.path, specifier)) ? `; write \`./${specifier}\`` : "";
    return { id: "noModule", data: { reason: `no module with types was found for "${specifier}"${hint}` } };
  }
  if (reference) reference.source = { module: origin.module, isPath: origin.isPath, name: origin.name ?? name };
  return origins.bindingOf(origin);
}

/** What a name stands for at the block. */
export function lookUp(use: NameUse, search: Search): Binding | Fault {
  if (use.name.includes("#")) return lookUpInModule(use, search);
  const { block, resolver } = search;
  const { importer } = block;
  const names = use.name.split(".");
  const definitions = findDefinitions(block.scope, names[0] ?? "", "value")?.definitions;
  if (importer && !definitions?.some(({ node }) => importer.isUsers(node.range[0]))) {
    return lookUpImport(use, importer, search);
  }
  return (
    scopeFault(use, search) ?? resolver.bindings.find(importer?.file ?? resolver.home, block.scope, names, "value")
  );
}

function scopeFault(use: NameUse, search: Search): Fault | undefined {
  const { block, resolver } = search;
  const [root = ""] = use.name.split(".");
  const found = findDefinitions(block.scope, root, "value");
  const isTypeOnly = found?.definitions.every(
    ({ node, parent }) =>
      ("importKind" in node && node.importKind === "type") ||
      (parent && "importKind" in parent && parent.importKind === "type"),
  );
  if (isTypeOnly && !block.isElsewhere) return outOfScope("it is imported as a type; import it as a value");
  if (found && !block.importer && isNamesake(use, search)) {
    return outOfScope(
      "this file has another of that name than the tag's own file; rename one, and import the right one",
    );
  }
  if (found && isUninitialised(block.scope, root, search.firstParse)) return outOfScope(TOO_EARLY);
  if (found) {
    const owner = resolver.bindings.find(block.importer?.file ?? resolver.home, block.scope, [root], "namespace");
    return isMissingExport(owner, use, resolver.bindings) ? missing(use, search) : undefined;
  }
  if (block.isElsewhere || GLOBALS.has(root)) return undefined;

  const { file } = use.tag.site;
  if (file !== resolver.home && declares(file, root)) {
    const mend = importMend(resolver.bindings, use);
    return outOfScope(`${mend ? "" : "export it there, and "}import it into this file`, mend);
  }
  return declares(resolver.home, root)
    ? outOfScope("it is declared in an inner scope; move it beside the block")
    : missing(use, search);
}
