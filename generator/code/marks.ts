/**
 * Control characters that stand for decisions made when a block is finished. A user's text never
 * holds one, because it only enters code as an escaped literal.
 */
export const FUNCTION_PREFIX = "\x01";
export const TYPE_PREFIX = "\x02";
export const GLOBAL = "\x03";

/** The globals that generated code uses. If the user's file shadows one, it goes through `globalThis`. */
export const GLOBALS: readonly string[] =
  `AbortController AbortSignal AggregateError Array Atomics BigInt Boolean Buffer Date Error Exclude Extract Infinity
  Int32Array Intl Iterable JSON Map Math NaN NoInfer NonNullable Number Object Omit Partial Pick Promise PropertyKey
  RangeError Readonly ReadonlyMap ReadonlySet Record Reflect RegExp ReturnType Set SharedArrayBuffer String Symbol
  TextDecoder URL Uint8Array clearInterval decodeURIComponent isFinite isNaN process setInterval setTimeout`.split(
    /\s+/,
  );

/** A helper's prefix or a global. Strings and comments match first, so that they are passed over. */
const TOKEN = new RegExp(
  String.raw`"(?:[^"\\\n]|\\.)*"|//.*|/\*[^]*?\*/|(?<![\w$]|[^.]\.)(?:([aA])rgs(?=[A-Z])|(${GLOBALS.join("|")})\b)`,
  "g",
);

/** Marks the helpers (`argsNext`, `ArgsWords`) and the globals in text that we wrote ourselves. */
export function markNames(source: string): string {
  return source.replace(TOKEN, (token, initial?: string, global?: string) => {
    if (initial) return initial === "a" ? FUNCTION_PREFIX : TYPE_PREFIX;
    return global ? GLOBAL + global : token;
  });
}

const HELPER = new RegExp(`[${FUNCTION_PREFIX}${TYPE_PREFIX}][\\w$]+`, "g");

/** The marked names in a text, each with its mark. */
export function markedNames(text: string): string[] {
  return text.match(HELPER) ?? [];
}
