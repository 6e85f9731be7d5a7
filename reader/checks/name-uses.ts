import type { TSESTree } from "@typescript-eslint/utils";
import { replaceWith, type Mend, type MessageData, type ProblemIds, type Problems } from "../problem.js";
import type { NameUse } from "../read/reading.js";
import { findDefinitions } from "../source/bindings.js";
import { typeText } from "../source/site.js";
import type { Scope, SourceFile } from "../source/source-file.js";
import { dottedName } from "../source/syntax.js";
import type { TagName } from "../tags/table.js";
import { isAssignable } from "../types/compare.js";
import { siteOf } from "../types/place.js";
import type { TypeResolver } from "../types/resolver.js";
import { isPrimitive, membersOf } from "../types/shape.js";
import { inspectCallable, type Signature } from "./callable.js";
import { firstParse, isUninitialised } from "./initialisation.js";
import { declareMend, importMend } from "./name-mends.js";

/** Where a spec's block is, or will be. */
export interface BlockPlace {
  readonly scope: Scope;
  readonly statements: readonly TSESTree.Node[];
  /** Set if the block is in another file, where names missing here may well be in scope. */
  readonly isElsewhere: boolean;
}

/** How generated code calls the function that each tag names. */
const CALLS: Partial<Record<TagName, { readonly parameters: number; readonly mayBeAsync?: true }>> = {
  defaultFunction: { parameters: 0 },
  parser: { parameters: 1 },
  validate: { parameters: 1 },
  complete: { parameters: 1 },
  configFile: { parameters: 2 },
  helpFunction: { parameters: 2 },
  handler: { parameters: 2, mayBeAsync: true },
  middleware: { parameters: 2, mayBeAsync: true },
};

/** A fixed list, so that a report never depends on the runtime that does the linting. */
const GLOBALS = new Set(
  `BigInt Boolean Buffer Bun Date Deno Intl JSON Math Number Object String URL crypto decodeURI
  decodeURIComponent encodeURI encodeURIComponent globalThis parseFloat parseInt performance process
  undefined Array Map RegExp Set Symbol Temporal __dirname __filename atob btoa console require`.split(/\s+/),
);

type FaultId = ProblemIds["default-function-exists"];

interface Fault {
  readonly id: FaultId;
  readonly data?: MessageData;
  readonly mends?: readonly (Mend | undefined)[];
}

/** What checking one spec's names needs. */
interface Search {
  readonly block: BlockPlace;
  readonly resolver: TypeResolver;
  readonly problems: Problems;
  /** Every name that the spec's tags use. */
  readonly used: ReadonlySet<string>;
  /** The offset at which the block's own scope first calls the parser. */
  readonly firstParse: number | undefined;
}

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
  const near = canGuess ? problems.guess(name, () => valuesVisibleIn(block.scope).filter(isFree)) : undefined;
  const rename = near && tag.site.file === home ? replaceWith(tag.site, `@${tag.name} ${near}`) : undefined;
  const mends = [declareMend(home, use, block.statements), rename];
  return { id: "missing", data: { hint: near ? ` Did you mean \`${near}\`?` : "" }, mends };
}

/** Whether `module.name` names nothing. Only a source file's own list of exports is trusted. */
function isMissingExport({ name }: NameUse, { block, resolver }: Search): boolean {
  const [root = "", member] = name.split(".");
  if (member === undefined) return false;
  const { bindings, home } = resolver;
  const owner = bindings.find(home, block.scope, [root], "namespace");
  if (owner.kind !== "module" || /\.d\.[cm]?ts$/.test(owner.file.path)) return false;
  const isOpen = owner.file.ast.body.some(
    ({ type }) => type === "ExportAllDeclaration" || type === "TSExportAssignment",
  );
  return !isOpen && !bindings.exported(owner.file, member, "value");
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

function lookupFault(use: NameUse, search: Search): Fault | undefined {
  const { block, resolver } = search;
  const [root = ""] = use.name.split(".");
  const found = findDefinitions(block.scope, root, "value");
  const isTypeOnly = found?.definitions.every(
    ({ node, parent }) =>
      ("importKind" in node && node.importKind === "type") ||
      (parent && "importKind" in parent && parent.importKind === "type"),
  );
  if (isTypeOnly) return outOfScope("it is imported as a type; import it as a value");
  if (found && isNamesake(use, search)) {
    return outOfScope(
      "this file has another of that name than the tag's own file; rename one, and import the right one",
    );
  }
  if (found && isUninitialised(block.scope, root, search.firstParse)) {
    return outOfScope("the parser is called before it has a value; move it above that call");
  }
  if (found) return isMissingExport(use, search) ? missing(use, search) : undefined;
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

/** Types that the resolver has no shape for, but that fit no field whose type it knows. */
const NEVER_DATA = ["TSVoidKeyword", "TSFunctionType", "TSSymbolKeyword"];

function signatureFault(use: NameUse, signature: Signature, resolver: TypeResolver): Fault | undefined {
  const { parameters = 0, mayBeAsync } = CALLS[use.tag.name] ?? {};
  const { returnType, place } = signature;
  const isPromise = returnType?.type === "TSTypeReference" && dottedName(returnType.typeName)?.join() === "Promise";
  if (!mayBeAsync && (signature.isAsync || isPromise)) return { id: "async" };
  if (signature.requiredParameters > parameters) return { id: "needsArguments", data: { count: String(parameters) } };
  const expected = use.returnText ?? (use.returns ? typeText(use.returns.site) : "a value");
  if (signature.isGenerator && use.tag.name !== "complete")
    return { id: "wrongReturn", data: { actual: "Generator", expected } };
  if (!returnType || !use.returns) return undefined;
  // A validator may refuse by throwing, and return nothing.
  if (returnType.type === "TSVoidKeyword" && use.tag.name === "validate") return undefined;
  const isWrong = NEVER_DATA.includes(returnType.type)
    ? membersOf(use.returns).every((member) => member.kind !== "fault" && !isPrimitive(member, "unknown"))
    : isAssignable(resolver.resolve(returnType, place), use.returns) === false;
  return isWrong ? { id: "wrongReturn", data: { actual: typeText(siteOf(returnType, place)), expected } } : undefined;
}

function findFault(use: NameUse, search: Search): Fault | undefined {
  const { block, resolver } = search;
  const unreachable = lookupFault(use, search);
  if (unreachable || !CALLS[use.tag.name]) return unreachable;
  const binding = resolver.bindings.find(resolver.home, block.scope, use.name.split("."), "value");
  const callable = inspectCallable(resolver, binding, use.tag.site);
  if (typeof callable === "string") return callable === "unknown" ? undefined : { id: "notFunction" };
  // One overload that fits is enough.
  const faults = callable.map((signature) => signatureFault(use, signature, resolver));
  return faults.includes(undefined) ? undefined : faults[0];
}

/** Why a name in a tag other than `@defaultFunction` cannot be used. */
function describe({ id, data = {} }: Fault): string {
  const reasons: Record<Exclude<FaultId, "missing">, string> = {
    outOfScope: `it is out of the block's reach; ${data["reason"] ?? ""}`,
    notFunction: "it is not a function",
    async: "it is async, and parsing is synchronous",
    needsArguments: `it needs more arguments than the ${data["count"] ?? ""} that it is given`,
    wrongReturn: `it returns \`${data["actual"] ?? ""}\` where \`${data["expected"] ?? ""}\` is needed`,
  };
  return id === "missing" ? "" : reasons[id];
}

/** Reports each name in a tag that the block could not use. */
export function checkNameUses(
  uses: readonly NameUse[],
  parserName: string,
  block: BlockPlace,
  resolver: TypeResolver,
  problems: Problems,
): void {
  const search = {
    block,
    resolver,
    problems,
    used: new Set(uses.map(({ name }) => name)),
    firstParse: firstParse(block.scope, parserName),
  };
  for (const use of uses) {
    const fault = findFault(use, search);
    if (!fault) continue;
    const { name, tag } = use;
    const data = { name, tag: tag.name, ...fault.data };
    const mends = fault.mends?.filter((mend) => mend !== undefined);
    if (tag.name === "defaultFunction") problems.add("default-function-exists", fault.id, tag.site, data, mends);
    else if (fault.id === "missing") problems.add("valid-tag", "unknownName", tag.site, data, mends);
    else problems.add("valid-tag", "unusableName", tag.site, { ...data, reason: describe(fault) }, mends);
  }
}
