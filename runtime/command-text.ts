import { argsFail } from "./errors.js";
import type { ArgsScan } from "./scan.js";

/** Gives a scan its words: those of an array, or of a text split as a POSIX shell would split it. */
export function argsUseWords(scan: ArgsScan, line: readonly string[] | string): void {
  if (typeof line !== "string") {
    scan.argv = line;
    return;
  }
  const words: string[] = [];
  let word: string | undefined;
  let quote = "";
  for (let i = 0; i < line.length; i++) {
    const char = line.charAt(i);
    const next = line.charAt(i + 1);
    if (char === "\\" && next && quote !== "'" && (!quote || '"\\$`\n'.includes(next))) {
      if (next !== "\n") word = (word ?? "") + next;
      i++;
    } else if (quote ? char === quote : char === '"' || char === "'") {
      quote = quote ? "" : char;
      word ??= "";
    } else if (!quote && " \t\r\n".includes(char)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else if (char === "#" && word === undefined) {
      while (i < line.length && line[i] !== "\n") i++;
    } else word = (word ?? "") + char;
  }
  if (word !== undefined) words.push(word);
  if (quote) argsFail(scan, "invalid-value", `a quote (${quote}) is never closed`, quote);
  scan.argv = words;
}

/**
 * Turns a first word such as `app://command/positional?name=value` into ordinary words.
 * With no `schemes`, every scheme counts.
 */
export function argsUseLink(scan: ArgsScan, schemes?: readonly string[]): void {
  const [first = "", ...rest] = scan.argv;
  const link = /^([a-z][\w+.-]*):\/\/([^?#]*)\??([^#]*)/i.exec(first);
  const [, scheme = "", path = "", query = ""] = link ?? [];
  if (!link || schemes?.every((name) => name.toLowerCase() !== scheme.toLowerCase())) return;
  try {
    const segments = path.split("/").filter(Boolean).map(decodeURIComponent);
    const options = query.split("&").filter((pair) => /^[^=]/.test(pair));
    const words = options.map((pair) => `--${decodeURIComponent(pair.replaceAll("+", " "))}`);
    scan.link = { pathEnd: segments.length, end: segments.length + words.length };
    scan.argv = [...segments, ...words, ...rest];
  } catch {
    argsFail(scan, "invalid-value", `the ${scheme}:// link has a malformed % escape`, scheme);
  }
}

/** Reads a segment of a link's path, which is never an option and never ends the link's options. */
export function argsIsLinkSegment(scan: ArgsScan, word: string): boolean {
  if (!scan.link || scan.at > scan.link.end) return false;
  scan.done = false;
  if (scan.at > scan.link.pathEnd) return false;
  scan.name = "";
  scan.own = word;
  return true;
}
