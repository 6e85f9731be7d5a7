import { isIdentifier } from "../../reader/words.js";
import { Code, code, primitiveLiteral, textsOf, trusted, verbatim, type Lines } from "./code.js";
import { column, items } from "./lists.js";

/** The state of a parse, which most helpers take first. */
export const SCAN = code`scan`;

/** An argument of a call. A string or a number becomes a literal; `false` and `undefined` are left out. */
export type Operand = Code | string | number | false | undefined;

/** Plain data as code. It may have `Code` anywhere inside. */
export function literal(value: unknown): Code {
  if (value instanceof Code) return value;
  if (typeof value !== "object" || value === null) return primitiveLiteral(value);
  if (Array.isArray(value)) return new Code(`[${items(value.map(literal)).text}]`);
  return object(Object.entries(value).map(([key, each]) => entry(key, literal(each))));
}

/** A call of a helper, or of other code. */
export function call(callee: Code | string, ...operands: Operand[]): Code {
  const name = typeof callee === "string" ? trusted(callee) : callee;
  const list = operands.map((each) => (typeof each === "string" || typeof each === "number" ? literal(each) : each));
  return new Code(`${name.text}(${items(list).text})`);
}

/** `{ a, b }`, on one line if it fits. */
export function object(entries: Lines): Code {
  const texts = textsOf(entries);
  const fitsOneLine = texts.length > 0 && !texts.some((text) => text.includes("\n"));
  return new Code(fitsOneLine ? `{ ${items(entries).text} }` : `{${column(entries).text}}`);
}

/** `key: value`, safe for any key. */
export function entry(key: string, value: Code): Code {
  if (key === "__proto__") return code`[${key}]: ${value}`;
  if (!isIdentifier(key)) return code`${key}: ${value}`;
  return value.text === key ? value : code`${verbatim(key)}: ${value}`;
}

/** `owner.key`, safe for any key. */
export function property(owner: Code, key: string): Code {
  return isIdentifier(key) ? code`${owner}.${verbatim(key)}` : code`${owner}[${key}]`;
}

/** `() => value`. */
export function thunk(value: Code): Code {
  return value.text.startsWith("{") ? code`() => (${value})` : code`() => ${value}`;
}

/** `body`, with `input` as its `value`, unless that is `undefined`. */
export function converted(input: Code, body: Code): Code {
  return call("argsConvert", input, code`(value) => ${body}`);
}
