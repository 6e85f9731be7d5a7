import type { Problems } from "../problem.js";
import type { NameUse } from "../read/reading.js";
import { typeText } from "../source/site.js";
import { dottedName } from "../source/syntax.js";
import type { TagName } from "../tags/table.js";
import { isAssignable } from "../types/compare.js";
import { siteOf } from "../types/place.js";
import type { TypeResolver } from "../types/resolver.js";
import { isPrimitive, membersOf } from "../types/shape.js";
import { inspectCallable, type Signature } from "./callable.js";
import { firstParse } from "./initialisation.js";
import { lookUp, type BlockPlace, type Fault, type FaultId, type Search } from "./name-lookup.js";

/** How generated code calls the function that each tag names. */
const CALLS: Partial<Record<TagName, { readonly parameters: number; readonly mayBeAsync?: true }>> = {
  defaultFunction: { parameters: 0 },
  parser: { parameters: 1 },
  validate: { parameters: 1 },
  complete: { parameters: 2 },
  errorFunction: { parameters: 1 },
  configFile: { parameters: 2 },
  helpFunction: { parameters: 2 },
  handler: { parameters: 2, mayBeAsync: true },
  middleware: { parameters: 2, mayBeAsync: true },
};

/** Types that the resolver has no shape for, but that fit no field whose type it knows. */
const NEVER_DATA = ["TSVoidKeyword", "TSFunctionType", "TSSymbolKeyword"];

/** The keys of the fields that a default function asks for, if it asks for any. */
function siblingsFor(
  { firstParameterType: node, requiredParameters, place }: Signature,
  resolver: TypeResolver,
): string[] | undefined {
  // An optional parameter may be there for another caller, unless it is clearly a `Pick`.
  const isPick = node?.type === "TSTypeReference" && dottedName(node.typeName)?.join() === "Pick";
  const shape = node && (requiredParameters === 1 || isPick) ? resolver.resolve(node, place) : undefined;
  return shape?.kind === "record" ? shape.properties.map(({ key }) => key) : undefined;
}

/** Whether middleware shows that it passes nothing to `next`. An alias or an untyped parameter does not show it. */
function takesPlainNext({ secondParameter }: Signature): boolean {
  if (!secondParameter) return true;
  const type = secondParameter.type === "Identifier" ? secondParameter.typeAnnotation?.typeAnnotation : undefined;
  if (type?.type === "TSFunctionType") return type.params.length === 0;
  return type?.type === "TSTypeReference" && dottedName(type.typeName)?.at(-1) === "Next" && !type.typeArguments;
}

function signatureFault(use: NameUse, signature: Signature, resolver: TypeResolver): Fault | undefined {
  const { parameters: usual = 0, mayBeAsync } = CALLS[use.tag.name] ?? {};
  const parameters = use.reference?.siblings ? 1 : usual;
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
  const { resolver } = search;
  const binding = lookUp(use, search);
  if ("id" in binding) return binding;
  if (!CALLS[use.tag.name]) return undefined;
  const callable = inspectCallable(resolver, binding, use.tag.site);
  if (typeof callable === "string") return callable === "unknown" ? undefined : { id: "notFunction" };
  const [only, overload] = callable;
  if (use.reference && use.tag.name === "defaultFunction" && only && !overload)
    use.reference.siblings = siblingsFor(only, resolver);
  if (use.reference && use.tag.name === "middleware") use.reference.addsNothing = callable.every(takesPlainNext);
  // One overload that fits is enough.
  const faults = callable.map((signature) => signatureFault(use, signature, resolver));
  return faults.includes(undefined) ? undefined : faults[0];
}

/** Why a name in a tag other than `@defaultFunction` cannot be used. */
function describe({ id, data = {} }: Fault): string {
  const reasons: Record<Exclude<FaultId, "missing">, string> = {
    outOfScope: `it is out of the block's reach; ${data["reason"] ?? ""}`,
    noModule: data["reason"] ?? "",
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
    parserName,
    used: new Set(uses.map(({ name }) => name)),
    firstParse: firstParse(block.scope, parserName),
  };
  for (const use of uses) {
    const fault = findFault(use, search);
    if (!fault) continue;
    const { name, tag } = use;
    const data = { name, tag: tag.name, ...fault.data };
    const mends = fault.mends?.filter((mend) => mend !== undefined);
    if (tag.name === "defaultFunction" && fault.id !== "noModule")
      problems.add("default-function-exists", fault.id, tag.site, data, mends);
    else if (fault.id === "missing") problems.add("valid-tag", "unknownName", tag.site, data, mends);
    else problems.add("valid-tag", "unusableName", tag.site, { ...data, reason: describe(fault) }, mends);
  }
}
