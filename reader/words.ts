import { argsIsNear } from "../runtime/errors/suggest.js";
import { argsEscape } from "../runtime/errors/wording.js";
import { argsKebabCase } from "../runtime/words/kebab-case.js";

/** `outDir` is `out-dir`, `baseURL` is `base-url`, `userIDs` is `user-ids`, `DRY_RUN` is `dry-run`. */
export function kebabCase(name: string): string {
  return /^[a-z][a-z\d]*$/.test(name) ? name : argsKebabCase(name);
}

export function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name) || /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

/** A short word is near too many names for a typo in it to be guessed at. */
function typosAllowed({ length }: string): number {
  if (length <= 2) return 0;
  return length <= 6 ? 1 : 2;
}

/** The name that a word is most likely a misspelling of. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  const candidates = [...names];
  for (let typos = 0; typos <= typosAllowed(word); typos++) {
    const near = candidates.find((name) => argsIsNear(word.toLowerCase(), name.toLowerCase(), typos));
    if (near !== undefined) return near;
  }
  return undefined;
}

/** `a`, `a or b`, `a, b or c`. */
export function listed(words: readonly string[], conjunction: "and" | "or"): string {
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1) ?? ""}`;
}

/** A name as a message shows it. */
export function inBackticks(name: string): string {
  return `\`${name}\``;
}

/** Control characters other than line breaks and tabs, and those that reorder text. */
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** A text of the spec's for a terminal, which it must not be able to drive. Undefined if it is empty. */
export function shown(text: string | undefined): string | undefined {
  return text?.replace(UNSAFE, argsEscape) || undefined;
}

/** A value as help shows it: in quotes if its ends would be hard to see. */
export function legible(text: string): string {
  return /^[^\s,]+$/.test(text) ? text : JSON.stringify(text);
}
