import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

/**
 * Where a file's text first lost a character by being read as UTF-8, if it did. A file may also hold
 * U+FFFD on purpose, which only its bytes can tell.
 */
export function firstMisread(path: string, text: string): number | undefined {
  const offset = text.indexOf("\uFFFD");
  if (offset < 0) return undefined;
  try {
    return isUtf8(readFileSync(path)) ? undefined : offset;
  } catch {
    // Text that came from no file has no bytes to lose.
    return undefined;
  }
}
