import type { TSESTree } from "@typescript-eslint/utils";
import {
  replaceWith,
  type Mend,
  type MessageData,
  type ProblemIds,
  type Problems,
} from "../problem.js";
import { typeText, type NameUse } from "../read/reading.js";
import { dottedName, findDefinitions } from "../source/bindings.js";
import type { Scope } from "../source/source-file.js";
import type { TagName } from "../tags/table.js";
import { isAssignable } from "../types/compare.js";
import { siteOf } from "../types/place.js";
import type { TypeResolver } from "../types/resolver.js";
import { nearest } from "../words.js";
import { inspectCallable, type Signature } from "./callable.js";
import { declareMend, importMend } from "./name-mends.js";

/** Where a spec's block is, or will be. */
export interface BlockPlace {
  readonly scope: Scope;
  readonly statements: readonly TSESTree.Node[];
  /** Set if the block is in another file, where names missing here may well be in scope. */
  readonly isElsewhere: boolean;
}

/** How generated code calls the function that each tag names. */
const CALLS: Partial<Record<TagName, { readonly parameters: number; readonly mayBeAsync?: true }>> =
  {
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
  undefined`.split(/\s+/),
);

type FaultId = ProblemIds["default-function-exists"];

interface Fault {
  readonly id: FaultId;
  readonly data?: MessageData;
  readonly mends?: readonly (Mend | undefined)[];
}

function lookupFault(
  use: NameUse,
  block: BlockPlace,
  { bindings, home }: TypeResolver,
): Fault | undefined {
  const [root = ""] = use.name.split(".");
  const found = findDefinitions(block.scope, root, "value");
  const isTypeOnly = found?.definitions.every(
    ({ node, parent }) =>
      ("importKind" in node && node.importKind === "type") ||
      (parent && "importKind" in parent && parent.importKind === "type"),
  );
  if (found && !isTypeOnly) return undefined;
  if (found)
    return { id: "outOfScope", data: { reason: "it is imported as a type; import it as a value" } };
  if (block.isElsewhere || GLOBALS.has(root)) return undefined;

  const { file } = use.tag.site;
  const holds = ({ scopes }: typeof file): boolean =>
    scopes.scopes.some((scope) =>
      scope.set
        .get(root)
        ?.defs.some(({ type }) => ["FunctionName", "Variable", "ImportBinding"].includes(type)),
    );
  if (file !== home && holds(file)) {
    const mend = importMend(bindings, use);
    return {
      id: "outOfScope",
      data: {
        reason: mend ? "import it into this file" : "export it there, and import it into this file",
      },
      mends: [mend],
    };
  }
  if (holds(home))
    return {
      id: "outOfScope",
      data: { reason: "it is declared in an inner scope; move it beside the block" },
    };

  const visible: string[] = [];
  for (let scope: Scope | null = block.scope; scope; scope = scope.upper) {
    visible.push(
      ...scope.variables
        .map(({ name }) => name)
        .filter((name) => scope && findDefinitions(scope, name, "value")),
    );
  }
  const near =
    use.name.includes(".") || use.tag.name === "versionFrom" ? undefined : nearest(root, visible);
  const rename =
    near === undefined ? undefined : replaceWith(use.tag.site, `@${use.tag.name} ${near}`);
  const mends = [declareMend(home, use, block.statements), file === home ? rename : undefined];
  return { id: "missing", data: { hint: near ? ` Did you mean \`${near}\`?` : "" }, mends };
}

function signatureFault(
  use: NameUse,
  signature: Signature,
  resolver: TypeResolver,
): Fault | undefined {
  const { parameters = 0, mayBeAsync } = CALLS[use.tag.name] ?? {};
  const { returnType, place } = signature;
  const isPromise =
    returnType?.type === "TSTypeReference" && dottedName(returnType.typeName)?.join() === "Promise";
  if (!mayBeAsync && (signature.isAsync || isPromise)) return { id: "async" };
  if (signature.requiredParameters > parameters)
    return { id: "needsArguments", data: { count: String(parameters) } };
  const expected = use.returnText ?? (use.returns ? typeText(use.returns.site) : "a value");
  if (signature.isGenerator) return { id: "wrongReturn", data: { actual: "Generator", expected } };
  if (!returnType || !use.returns) return undefined;
  const isWrong =
    returnType.type === "TSVoidKeyword" ||
    isAssignable(resolver.resolve(returnType, place), use.returns) === false;
  return isWrong
    ? { id: "wrongReturn", data: { actual: typeText(siteOf(returnType, place)), expected } }
    : undefined;
}

function findFault(use: NameUse, block: BlockPlace, resolver: TypeResolver): Fault | undefined {
  const unreachable = lookupFault(use, block, resolver);
  if (unreachable || !CALLS[use.tag.name]) return unreachable;
  const binding = resolver.bindings.find(resolver.home, block.scope, use.name.split("."), "value");
  const callable = inspectCallable(resolver, binding, use.tag.site);
  if (typeof callable === "string")
    return callable === "unknown" ? undefined : { id: "notFunction" };
  // One overload that fits is enough.
  const faults = callable.map((signature) => signatureFault(use, signature, resolver));
  return faults.includes(undefined) ? undefined : faults[0];
}

/** Why a name in a tag other than `@defaultFunction` cannot be used. */
function describe({ id, data = {} }: Fault): string {
  const reasons: Record<Exclude<FaultId, "missing">, string> = {
    outOfScope: `the block cannot reach it: ${data["reason"] ?? ""}`,
    notFunction: "it is not a function",
    async: "it is async, and parsing is synchronous",
    needsArguments: `it needs more than the ${data["count"] ?? ""} argument(s) that it is given`,
    wrongReturn: `it returns \`${data["actual"] ?? ""}\` where \`${data["expected"] ?? ""}\` is needed`,
  };
  return id === "missing" ? "" : reasons[id];
}

/** Reports each name in a tag that the block could not use. */
export function checkNameUses(
  uses: readonly NameUse[],
  block: BlockPlace,
  resolver: TypeResolver,
  problems: Problems,
): void {
  for (const use of uses) {
    const fault = findFault(use, block, resolver);
    if (!fault) continue;
    const { name, tag } = use;
    const data = { name, tag: tag.name, ...fault.data };
    const mends = fault.mends?.filter((mend) => mend !== undefined);
    if (tag.name === "defaultFunction")
      problems.add("default-function-exists", fault.id, tag.site, data, mends);
    else if (fault.id === "missing")
      problems.add("valid-tag", "unknownName", tag.site, data, mends);
    else
      problems.add(
        "valid-tag",
        "unusableName",
        tag.site,
        { ...data, reason: describe(fault) },
        mends,
      );
  }
}
