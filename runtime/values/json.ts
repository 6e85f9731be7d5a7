import { argsSome } from "../errors/wording.js";
import { argsLimitsText, argsSizeText } from "./checks.js";
import type { ArgsReader } from "./reader.js";

/** The part of JSON Schema that a JSON value is held to. */
export type ArgsJsonSchema = {
  readonly type?: "string" | "number" | "integer" | "boolean" | "array" | "object" | undefined;
  readonly const?: string | number | boolean | null | undefined;
  readonly anyOf?: readonly ArgsJsonSchema[] | undefined;
  readonly pattern?: string | undefined;
  readonly minimum?: number | undefined;
  readonly maximum?: number | undefined;
  readonly items?: ArgsJsonSchema | ArgsJsonSchema[] | undefined;
  readonly minItems?: number | undefined;
  readonly maxItems?: number | undefined;
  readonly properties?: Readonly<Record<string, ArgsJsonSchema>> | undefined;
  readonly required?: readonly string[] | undefined;
  readonly additionalProperties?: ArgsJsonSchema | false | undefined;
  /** Its limits in words, if the spec writes them in another way than JSON would. */
  readonly says?: string | undefined;
};

/** A place where JSON departs from its schema. */
export type ArgsJsonFault = { path: string; text: string };

/** Reads JSON of some schema. */
export function argsJson(schema: ArgsJsonSchema): ArgsReader<unknown> {
  return (text, refuse) => {
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      return refuse("expected JSON");
    }
    const fault = argsJsonFault(value, schema, "$");
    if (!fault) return value;
    // A path is made of the user's keys, which may be secret.
    return fault.path === "$"
      ? refuse(fault.text)
      : refuse(`at ${fault.path}, ${fault.text}`, { foreign: `at ${fault.path},` });
  };
}

/** The flags for a pattern. Unicode mode is right for text, but refuses escapes like `\-`. */
export function argsPatternFlags(pattern: string): string {
  try {
    return new RegExp(pattern, "u").flags;
  } catch {
    return new RegExp(pattern).flags;
  }
}

/** A schema in words. Those for a value of another type leave its limits out. */
export function argsJsonName(schema: ArgsJsonSchema, withLimits = true): string {
  const { type = "unknown", anyOf, pattern, items, minimum, maximum, minItems, maxItems } = schema;
  if (schema.const !== undefined) return JSON.stringify(schema.const);
  if (anyOf) return argsSome([...new Set(anyOf.map((each) => argsJsonName(each)))], " or ");
  if (pattern !== undefined) return `a string that matches ${pattern}`;
  if (Array.isArray(items)) return `an array of ${items.length}`;

  const name = /^[aio]/.test(type) ? `an ${type}` : `a ${type}`;
  if (!withLimits || (minimum ?? maximum ?? minItems ?? maxItems) === undefined) return name;
  const limits =
    type === "array" ? argsSizeText(minItems, maxItems) : argsLimitsText(minimum, maximum);
  return `${name} (${schema.says ?? limits})`;
}

/** Whether a value is of a schema's type, whatever is inside it. */
export function argsIsOfJsonType(
  value: unknown,
  { type, pattern, items }: ArgsJsonSchema,
): boolean {
  if (type === "number") return Number.isFinite(value);
  if (type === "integer") return Number.isSafeInteger(value);
  if (Array.isArray(value))
    return type === "array" && (!Array.isArray(items) || items.length === value.length);
  if (value === null || typeof value !== type) return false;
  return (
    pattern === undefined || new RegExp(pattern, argsPatternFlags(pattern)).test(value as string)
  );
}

/** The first fault among the items of an array, or the values of an object. */
export function argsJsonPartFault(
  value: object,
  schema: ArgsJsonSchema,
): ArgsJsonFault | undefined {
  const { items = {}, properties, required = [], additionalProperties = {} } = schema;
  // A part's path is only worked out once it is at fault, because there may be millions of parts.
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const fault = argsJsonFault(
        value[index],
        Array.isArray(items) ? (items[index] ?? {}) : items,
        "",
      );
      if (fault) return { ...fault, path: `[${index}]${fault.path}` };
    }
    return undefined;
  }

  const missing = required.find((name) => !Object.hasOwn(value, name));
  if (missing !== undefined) return { path: `.${missing}`, text: "a value is required" };
  for (const [key, part] of Object.entries(value)) {
    const own =
      properties && Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    const fault = own ? argsJsonFault(part, own, "") : { path: "", text: "there is no such key" };
    if (fault) return { ...fault, path: `.${key}${fault.path}` };
  }
  return undefined;
}

/** The first place where parsed JSON departs from its schema. */
export function argsJsonFault(
  value: unknown,
  schema: ArgsJsonSchema,
  path: string,
): ArgsJsonFault | undefined {
  const mismatch = (withLimits = true) => ({
    path,
    text: `expected ${argsJsonName(schema, withLimits)}`,
  });
  if (schema.const !== undefined) return value === schema.const ? undefined : mismatch();
  if (schema.anyOf) {
    let deepest: ArgsJsonFault | undefined;
    for (const member of schema.anyOf) {
      const fault = argsJsonFault(value, member, path);
      if (fault === undefined) return undefined;
      if (fault.path.length > (deepest?.path ?? path).length) deepest = fault;
    }
    return deepest ?? mismatch();
  }
  if (!schema.type) return undefined;
  if (!argsIsOfJsonType(value, schema)) return mismatch(false);

  const inner = typeof value === "object" && value && argsJsonPartFault(value, schema);
  if (inner) return { ...inner, path: path + inner.path };
  const size = Array.isArray(value) ? value.length : value;
  const [min, max] = [schema.minimum ?? schema.minItems, schema.maximum ?? schema.maxItems];
  const isOutside = typeof size === "number" && (size < (min ?? size) || size > (max ?? size));
  return isOutside ? mismatch() : undefined;
}
