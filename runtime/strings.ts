import { argsIsSecret, argsReject } from "./errors.js";
import type { ArgsScan } from "./scan.js";
import { argsSuggest } from "./suggest.js";

/** Reads one of a fixed set of words. */
export function argsReadOneOf<const T extends string>(scan: ArgsScan, text: string | undefined, words: T[]) {
  if (text == null || words.includes(text as T)) return text as T | undefined;
  // #if anyCase
  for (const word of words) if (word.toLowerCase() === text.toLowerCase()) return word;
  // #end
  if (argsIsSecret(scan)) return argsReject(scan, `expected one of ${words.join(", ")}`); // #if secret
  return argsReject(scan, `expected one of ${words.join(", ")}${argsSuggest(text, words)}`);
}

/** Reads one of a fixed set of words, and returns the value that it stands for. */
export function argsLookUp<const Row extends readonly [string, unknown]>(
  scan: ArgsScan,
  text: string | undefined,
  table: Row[],
): Row[1] | undefined {
  const names = table.map(([name]) => name);
  const chosen = argsReadOneOf(scan, text, names);
  return table.find(([name]) => name === chosen)?.[1];
}

/** Checks a text against a pattern. */
export function argsCheckPattern(
  scan: ArgsScan,
  text: string | undefined,
  pattern: string,
  flags: string,
): string | undefined {
  if (text === undefined || new RegExp(pattern, flags).test(text)) return text;
  return argsReject(scan, `must match ${pattern}`);
}

/** Checks that a text is a UUID. */
export function argsCheckUuid(scan: ArgsScan, text: string | undefined): string | undefined {
  if (text === undefined || /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return text;
  return argsReject(scan, "expected a UUID");
}

/** Checks that a text is an email address. */
export function argsCheckEmail(scan: ArgsScan, text: string | undefined): string | undefined {
  if (text === undefined || /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(text)) return text;
  return argsReject(scan, "expected an email address");
}

/** Checks that a text is one character as a reader sees it. */
export function argsCheckChar(scan: ArgsScan, text: string | undefined): string | undefined {
  if (text === undefined || text.length === 1) return text;
  const [first] = new Intl.Segmenter("en").segment(text);
  return first?.segment === text ? text : argsReject(scan, "expected a single character");
}

/** Checks that a text can be a path. */
export function argsCheckPath(scan: ArgsScan, text: string | undefined): string | undefined {
  return text === "" || text?.includes("\0") ? argsReject(scan, "expected a path") : text;
}

/** Checks that a path exists and is of the right kind. */
export function argsCheckExists(
  scan: ArgsScan,
  path: string | undefined,
  kind: "file" | "directory",
): string | undefined {
  if (path === undefined) return undefined;
  try {
    const isDirectory = process.getBuiltinModule("node:fs").statSync(path).isDirectory();
    return isDirectory === (kind === "directory") ? path : argsReject(scan, `not a ${kind}`);
  } catch (error) {
    const isDenied = (error as { code?: string }).code === "EACCES";
    return argsReject(scan, isDenied ? "permission denied" : `no such ${kind}`);
  }
}

/** Reads an absolute URL. */
export function argsReadUrl(scan: ArgsScan, text: string | undefined): URL | undefined {
  try {
    return text === undefined ? undefined : new URL(text);
  } catch {
    return argsReject(scan, "expected a URL, such as https://example.com");
  }
}

/** Reads a regular expression. */
export function argsReadRegExp(scan: ArgsScan, text: string | undefined): RegExp | undefined {
  try {
    return text === undefined ? undefined : new RegExp(text);
  } catch (error) {
    const cause = String(error).split(": ").pop()?.toLowerCase() ?? "";
    return argsReject(scan, `expected a regular expression (${cause})`);
  }
}
