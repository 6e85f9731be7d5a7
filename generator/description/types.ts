import { argsRange, argsSize, argsWholeNumber, type ArgsLimits } from "../../runtime/values/checks.js";
import { argsValidator } from "../../runtime/values/custom.js";
import { argsChar, argsEmail, argsExisting, argsPath, argsPattern, argsUuid } from "../../runtime/values/formats.js";
import type { ArgsJsonType } from "../../runtime/values/json.js";
import { argsInteger } from "../../runtime/values/primitives.js";
import { Reference, type Call, type Helper } from "../../reader/call.js";
import type { NamedValue, ValueType } from "../../reader/model.js";
import { shown } from "../../reader/words.js";
import { unlessEmpty, type ChoiceDescription, type TypeDescription, type TypeKind } from "./form.js";
import { schemaOf } from "./json-schema.js";

type CheckFacts = Omit<TypeDescription, "kind"> & { readonly minItems?: number; readonly maxItems?: number };

function limitOf(limit: number | bigint | undefined, kind: TypeKind): number | string | undefined {
  if (typeof limit === "bigint") return String(limit);
  return kind === "date" && limit !== undefined ? new Date(limit).toISOString() : limit;
}

/** What each check says in a description, given its first argument. Validators are listed apart. */
const CHECKS = new Map<Helper, (first: never, kind: TypeKind) => CheckFacts>([
  [argsUuid, () => ({ format: "uuid" })],
  [argsEmail, () => ({ format: "email" })],
  [argsChar, () => ({ format: "char" })],
  [argsPath, (format: string) => ({ format })],
  [argsExisting, (format: string) => ({ format, mustExist: true })],
  [argsPattern, (pattern: string) => ({ pattern })],
  [argsWholeNumber, () => ({ integer: true })],
  [argsSize, ({ min, max }: Required<ArgsLimits<number>>) => ({ minItems: min, maxItems: max })],
  [
    argsRange,
    ({ min, max }: ArgsLimits<number | bigint>, kind) => ({ minimum: limitOf(min, kind), maximum: limitOf(max, kind) }),
  ],
]);

/** The name of the user's function or schema in a call. */
function referenceIn({ args }: Call): string | undefined {
  return args.find((each) => each instanceof Reference)?.name;
}

export function describeChecks(checks: readonly Call[], kind: TypeKind): CheckFacts {
  if (checks.length === 0) return {};
  const facts: CheckFacts = {};
  for (const { helper, args } of checks.filter((check) => check.helper !== argsValidator)) {
    const describe = CHECKS.get(helper);
    if (!describe) throw new Error(`The check ${helper.name} has no place in a description.`);
    Object.assign(facts, describe(args[0] as never, kind));
  }
  return { ...facts, validators: unlessEmpty(checks.flatMap((check) => referenceIn(check) ?? [])) };
}

export function describeChoice({
  text,
  aliases,
  value,
  description,
  deprecation,
  isHidden,
}: NamedValue): ChoiceDescription {
  return {
    names: [text, ...aliases],
    value: typeof value === "number" || typeof value === "boolean" ? value : undefined,
    help: shown(description),
    deprecated: deprecation && shown(deprecation),
    hidden: isHidden || undefined,
  };
}

function kindOf({ kind, reader }: ValueType): TypeKind {
  if (referenceIn(reader) !== undefined) return "custom";
  if (reader.helper === argsInteger) return "integer";
  return kind === "oneOf" ? "choice" : kind === "mixed" ? "union" : kind === "regexp" ? "regex" : kind;
}

export function describeType(type: ValueType): TypeDescription {
  const { reader, checks, values, mixed, layout } = type;
  const kind = kindOf(type);
  return {
    kind,
    choices: unlessEmpty((values ?? mixed?.literals)?.map(describeChoice)),
    types: mixed?.types.map(describeType),
    schema: kind === "json" ? schemaOf(reader.args[0] as ArgsJsonType) : undefined,
    function: referenceIn(reader),
    layout,
    ...(kind === "custom" && type.kind === "json" && { format: "json" }),
    ...describeChecks(checks, kind),
  };
}
