import type { Absence, ValueType } from "../reader/model.js";
import { code, type Code } from "./code/code.js";
import { literal } from "./code/expressions.js";

/** What stands in the result for a field that was not given. */
export function absentValue(absence: Absence | undefined): Code {
  return absence === "null" ? code`null` : code`undefined`;
}

/** A `Map` from a value to its text, if some value of the type is not typed as it prints. */
export function textsByValue({ values = [] }: ValueType): Code | undefined {
  const named = values.filter(({ text, value }) => text !== String(value)).map(({ text, value }) => [value, text]);
  return named.length > 0 ? code`new Map<unknown, string>(${literal(named)})` : undefined;
}
