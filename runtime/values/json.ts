import { argsSome } from "../errors/wording.js";
import type { ArgsType } from "./type.js";

/** The type that a JSON value must have. */
export type ArgsJsonType =
  | "string"
  | "number"
  | "integer"
  | "boolean"
  | "unknown"
  | { is: string | number | boolean | null }
  | { pattern: string; flags: string }
  | { limited: ArgsJsonType; min: number; max: number; says: string }
  | { oneOf: ArgsJsonType[] }
  | { list: ArgsJsonType }
  | { tuple: ArgsJsonType[] }
  | { values: ArgsJsonType }
  | { fields: [name: string, type: ArgsJsonType, optional?: true][] };

/** JSON of some type. */
export function argsJson(type: ArgsJsonType): ArgsType {
  return {
    name: "json",
    read(text, refuse) {
      let value: unknown;
      try {
        value = JSON.parse(text);
      } catch {
        return refuse("expected JSON");
      }
      const fault = argsJsonFault(value, type, "$");
      if (!fault) return value;
      // A path is made of the user's keys, which may be secret.
      return fault.path === "$"
        ? refuse(fault.text)
        : refuse(`at ${fault.path}, ${fault.text}`, { foreign: `at ${fault.path},` });
    },
  };
}

/** A JSON type in words. */
export function argsJsonName(type: ArgsJsonType): string {
  if (typeof type === "string") return type === "integer" ? "an integer" : `a ${type}`;
  if ("pattern" in type) return `a string that matches ${type.pattern}`;
  if ("limited" in type) return `${argsJsonName(type.limited)} (${type.says})`;
  if ("is" in type) return JSON.stringify(type.is);
  if ("oneOf" in type) return argsSome([...new Set(type.oneOf.map(argsJsonName))], " or ");
  if ("tuple" in type) return `an array of ${type.tuple.length}`;
  return "list" in type ? "an array" : "an object";
}

/** The first place where parsed JSON departs from its type. */
export function argsJsonFault(
  value: unknown,
  type: ArgsJsonType,
  path: string,
): { path: string; text: string } | undefined {
  const mismatch = () => ({ path, text: `expected ${argsJsonName(type)}` });
  if (type === "unknown") return undefined;
  if (type === "number") return Number.isFinite(value) ? undefined : mismatch();
  if (type === "integer") return Number.isSafeInteger(value) ? undefined : mismatch();
  if (typeof type === "string") return typeof value === type ? undefined : mismatch();
  if ("pattern" in type) {
    return typeof value === "string" && new RegExp(type.pattern, type.flags).test(value)
      ? undefined
      : mismatch();
  }
  if ("limited" in type) {
    const size = Array.isArray(value) ? value.length : (value as number);
    return (
      argsJsonFault(value, type.limited, path) ??
      (size >= type.min && size <= type.max ? undefined : mismatch())
    );
  }
  if ("is" in type) return value === type.is ? undefined : mismatch();
  if ("oneOf" in type) {
    let deepest: { path: string; text: string } | undefined;
    for (const member of type.oneOf) {
      const fault = argsJsonFault(value, member, path);
      if (fault === undefined) return undefined;
      if (fault.path.length > (deepest?.path ?? path).length) deepest = fault;
    }
    return deepest ?? mismatch();
  }
  // A part's path is only worked out once it is at fault, because there may be millions of parts.
  if ("list" in type || "tuple" in type) {
    if (!Array.isArray(value)) return mismatch();
    if ("tuple" in type && value.length !== type.tuple.length) return mismatch();
    for (let index = 0; index < value.length; index++) {
      const itemType = "list" in type ? type.list : (type.tuple[index] ?? "unknown");
      const fault = argsJsonFault(value[index], itemType, "");
      if (fault) return { ...fault, path: `${path}[${index}]${fault.path}` };
    }
    return undefined;
  }

  if (typeof value !== "object" || value === null || Array.isArray(value)) return mismatch();
  const fields = "fields" in type ? type.fields : [];
  const missing = fields.find(([name, , optional]) => !optional && !Object.hasOwn(value, name));
  if (missing) return { path: `${path}.${missing[0]}`, text: "a value is required" };
  for (const [key, part] of Object.entries(value)) {
    const partType = "values" in type ? type.values : fields.find(([name]) => name === key)?.[1];
    if (partType === undefined) return { path: `${path}.${key}`, text: "there is no such key" };
    const fault = argsJsonFault(part, partType, "");
    if (fault) return { ...fault, path: `${path}.${key}${fault.path}` };
  }
  return undefined;
}
