import { argsEscape } from "../../runtime/errors/wording.js";

/** Control characters other than line breaks and tabs, and those that reorder text. */
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** A text of the spec's for a terminal, which it must not be able to drive. Undefined if it is empty. */
export function shown(text: string | undefined): string | undefined {
  return text?.replace(UNSAFE, argsEscape) || undefined;
}
