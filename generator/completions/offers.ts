import type { Argument, Reference, ValueType } from "../../reader/model.js";
import { isMap } from "../../reader/traits.js";

/** What Tab offers for one word of a value. */
export interface Offer {
  readonly choices: readonly string[];
  readonly path: "file" | "directory" | undefined;
  readonly callback: Reference | undefined;
  /** Set if the word may hold several values, of which the last is completed. */
  readonly separator: string | undefined;
}

export const NOTHING: Offer = { choices: [], path: undefined, callback: undefined, separator: undefined };

function choicesOf({ kind, values = [] }: ValueType): string[] {
  const texts = kind === "boolean" ? ["true", "false"] : values.map(({ text }) => text);
  // Shells pass candidates around as lines and tab-separated fields.
  return texts.filter((text) => !/\p{Cc}/u.test(text));
}

/** A string of which nothing is known gets file names, as it would with no script installed. */
function pathOf({ isSecret }: Argument, { path, kind, checks }: ValueType): Offer["path"] {
  return path ?? (kind === "string" && checks.length === 0 && !isSecret ? "file" : undefined);
}

/** An offer for each word of one occurrence of an argument. */
export function offersOf(argument: Argument): Offer[] {
  const { form, parts, isTuple, collection, separator, complete: callback, isHidden } = argument;
  if (form !== "value") return [];
  const isPacked = isTuple && separator !== undefined;
  return (isPacked ? parts.slice(0, 1) : parts).map((part) => {
    if (isHidden) return NOTHING;
    if (isPacked || isMap(collection)) return { ...NOTHING, callback };
    if (callback) return { ...NOTHING, callback, separator };
    return { choices: choicesOf(part), path: pathOf(argument, part), callback, separator };
  });
}

/** The offer for a word that may belong to either of two alternatives. */
export function either(first: Offer, second: Offer): Offer {
  return {
    choices: [...new Set([...first.choices, ...second.choices])],
    path: first.path === "file" ? "file" : (second.path ?? first.path),
    callback: first.callback ?? second.callback,
    separator: first.separator ?? second.separator,
  };
}
