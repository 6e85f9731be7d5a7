import type { ArgsJsonSchema } from "../../runtime/values/json.js";
import type { NamedValue, Reference, ValueType } from "../../reader/model.js";
import { shown } from "../../reader/words.js";
import { unlessEmpty, type ChoiceDescription, type TypeDescription, type TypeKind } from "./form.js";

export function functionNames(references: readonly Reference[]): readonly string[] | undefined {
  return unlessEmpty(references.map(({ name }) => name));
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

function kindOf({ kind, maker, checks }: ValueType): TypeKind {
  if (maker) return "custom";
  if (kind === "number" && checks.integer) return "integer";
  return kind === "oneOf" ? "choice" : kind === "mixed" ? "union" : kind === "regexp" ? "regex" : kind;
}

/** A schema without the words that errors use for its limits, which are no part of JSON Schema. */
function standardSchema(schema: ArgsJsonSchema): ArgsJsonSchema {
  const keep = (key: string, value: unknown): unknown =>
    key === "says" && typeof value === "string" ? undefined : value;
  return JSON.parse(JSON.stringify(schema, keep)) as ArgsJsonSchema;
}

export function describeType(type: ValueType): TypeDescription {
  const { checks, values, mixed, layout, maker, schema } = type;
  const kind = kindOf(type);
  return {
    kind,
    choices: unlessEmpty((values ?? mixed?.literals)?.map(describeChoice)),
    types: mixed?.types.map(describeType),
    schema: schema && standardSchema(schema),
    function: maker?.reference.name,
    layout,
    ...checks,
    format: checks.format ?? (maker && type.kind === "json" ? "json" : undefined),
    integer: kind === "integer" ? undefined : checks.integer,
    validators: functionNames(type.validators),
  };
}
