/**
 * Control characters that stand for decisions made when a block is finished. A user's text never
 * holds one, because it only enters code as an escaped literal.
 */
export const FUNCTION_PREFIX = "\x01";
const TYPE_PREFIX = "\x02";
const GLOBAL = "\x03";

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
  String.raw`'"'|"(?:[^"\\\n]|\\.)*"|//.*|/\*[^]*?\*/|(?<![\w$]|[^.]\.)(?:([aA])rgs(?=[A-Z])|(${GLOBALS.join("|")})\b(?!\?:))`,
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

export function isFunctionName(marked: string): boolean {
  return marked.startsWith(FUNCTION_PREFIX);
}

/** The name under which a helpers file exports a helper: `one` for `argsOne`, and `Row` for `ArgsRow`. */
export function exportedAs(marked: string): string {
  return isFunctionName(marked) ? marked.charAt(1).toLowerCase() + marked.slice(2) : marked.slice(1);
}

/** The marked name that `exportedAs` turns into a name. */
export function behindExport(name: string): string {
  return /^[a-z]/.test(name) ? FUNCTION_PREFIX + name.charAt(0).toUpperCase() + name.slice(1) : TYPE_PREFIX + name;
}

/** What a marked name is in the finished code. */
export type NameOf = (marked: string) => string;

const MARKED = new RegExp(`[${FUNCTION_PREFIX}${TYPE_PREFIX}${GLOBAL}][\\w$]+`, "g");

/** A text with its final names. `shadowed` holds the globals that mean something else where it will stand. */
export function unmarked(text: string, nameOf: NameOf, shadowed: ReadonlySet<string>): string {
  return text.replace(MARKED, (marked) => {
    if (!marked.startsWith(GLOBAL)) return nameOf(marked);
    const name = marked.slice(GLOBAL.length);
    return shadowed.has(name) ? `globalThis.${name}` : name;
  });
}
