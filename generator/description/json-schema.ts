import { argsLimitsText } from "../../runtime/values/checks.js";
import type { ArgsJsonType } from "../../runtime/values/json.js";
import { unlessEmpty, type JsonSchema } from "./form.js";

function finite(limit: number): number | undefined {
  return Number.isFinite(limit) ? limit : undefined;
}

/** The JSON Schema of the values that a JSON type takes. */
export function schemaOf(type: ArgsJsonType): JsonSchema {
  if (typeof type === "string") return type === "unknown" ? {} : { type };
  if ("is" in type) return { const: type.is };
  if ("pattern" in type) return { type: "string", pattern: type.pattern };
  if ("oneOf" in type) return { anyOf: type.oneOf.map(schemaOf) };
  if ("list" in type) return { type: "array", items: schemaOf(type.list) };
  if ("values" in type) return { type: "object", additionalProperties: schemaOf(type.values) };
  if ("tuple" in type) {
    const { length } = type.tuple;
    return { type: "array", items: type.tuple.map(schemaOf), minItems: length, maxItems: length };
  }
  if ("limited" in type) {
    const [inner, min, max] = [schemaOf(type.limited), finite(type.min), finite(type.max)];
    return inner.type === "array"
      ? { ...inner, minItems: min, maxItems: max }
      : { ...inner, minimum: min, maximum: max };
  }
  return {
    type: "object",
    properties: Object.fromEntries(type.fields.map(([name, each]) => [name, schemaOf(each)])),
    required: unlessEmpty(type.fields.filter(([, , isOptional]) => !isOptional).map(([name]) => name)),
    additionalProperties: false,
  };
}

/** The flags that a `@pattern` is compiled with: Unicode mode, unless that refuses it. */
export function patternFlags(pattern: string): string {
  try {
    return new RegExp(pattern, "u").flags;
  } catch {
    return new RegExp(pattern).flags;
  }
}

function limited(type: ArgsJsonType, min: number | undefined, max: number | undefined): ArgsJsonType {
  if (min === undefined && max === undefined) return type;
  const says = argsLimitsText({ ...(min !== undefined && { min }), ...(max !== undefined && { max }) });
  return { limited: type, min: min ?? -Infinity, max: max ?? Infinity, says };
}

function isList(items: JsonSchema | readonly JsonSchema[]): items is readonly JsonSchema[] {
  return Array.isArray(items);
}

/** The JSON type that takes what a schema does. `follow` gives the type of a `$ref`. */
export function jsonTypeOf(schema: JsonSchema, follow: (ref: string) => ArgsJsonType = () => "unknown"): ArgsJsonType {
  const inner = (each: JsonSchema): ArgsJsonType => jsonTypeOf(each, follow);
  const { type, pattern, items = {}, properties, required = [], additionalProperties } = schema;
  if (schema.$ref !== undefined) return follow(schema.$ref);
  if (schema.const !== undefined) return { is: schema.const };
  if (schema.enum) return { oneOf: schema.enum.map((is) => ({ is })) };
  if (schema.anyOf) return { oneOf: schema.anyOf.map(inner) };
  switch (type) {
    case "string":
      return pattern === undefined ? type : { pattern, flags: patternFlags(pattern) };
    case "number":
    case "integer":
      return limited(type, schema.minimum, schema.maximum);
    case "array":
      if (isList(items)) return { tuple: items.map(inner) };
      return limited({ list: inner(items) }, schema.minItems, schema.maxItems);
    case "object":
      if (!properties) return { values: inner(additionalProperties || {}) };
      return {
        fields: Object.entries(properties).map(([name, each]) =>
          required.includes(name) ? [name, inner(each)] : [name, inner(each), true],
        ),
      };
    default:
      return type ?? "unknown";
  }
}
