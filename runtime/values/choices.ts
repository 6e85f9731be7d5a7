import { argsSuggest } from "../errors/suggest.js";
import { argsSome } from "../errors/wording.js";
import { argsBoolean } from "./primitives.js";
import type { ArgsReader } from "./reader.js";

/** Reads one of some words, in any letter case unless `isExact`. Errors show `list`. */
export function argsOneOf<const T extends string>(
  words: T[],
  isExact = false,
  list?: string,
): ArgsReader<T> {
  return (text, refuse) =>
    words.find((word) => word === text) ??
    words.find((word) => !isExact && word.toLowerCase() === text.toLowerCase()) ??
    refuse(`expected one of ${list ?? words.join(", ")}${argsSuggest(text, words)}`);
}

/** A word that stands for a value. Its aliases follow it. */
export type ArgsNamedValue<T = unknown> = {
  names: [string, ...string[]];
  value: T;
  hidden?: true;
  deprecation?: string; // `deprecated`, with the spec's advice if it gives any.
};

/** The value that a word names: in its own letter case, or else in any. */
export function argsFindNamed<Named extends ArgsNamedValue>(
  list: Named[],
  text: string,
): Named | undefined {
  const folded = text.toLowerCase();
  return (
    list.find(({ names }) => names.includes(text)) ??
    list.find(({ names }) => names.some((name) => name.toLowerCase() === folded))
  );
}

/** Reads one of some words that stand for values, in any letter case unless `isExact`. */
export function argsLookUp<const List extends ArgsNamedValue[]>(
  list: List,
  isExact = false,
): ArgsReader<List[number]["value"]> {
  return (text, refuse) => {
    const found = argsFindNamed(list, text);
    if (found && (!isExact || found.names.includes(text))) return found.value;
    const shown = list.filter(({ hidden }) => !hidden).map(({ names }) => names[0]);
    return void argsOneOf(shown, true, argsSome(shown))(text, refuse); // It refuses.
  };
}

/** Reads a flag that stands for two values. A fallback may name either. */
export function argsEither<const On, const Off>(
  on: ArgsNamedValue<On>,
  off: ArgsNamedValue<Off>,
): ArgsReader<On | Off> {
  return (text, refuse) => {
    const named = /^(true|false)$/.test(text) ? undefined : argsFindNamed([on, off], text);
    const isOn = named ? named === on : argsBoolean(text, refuse);
    return isOn === undefined ? undefined : (isOn ? on : off).value;
  };
}

/** The word that a value is typed as, if it has one. */
export function argsNameOf(list: ArgsNamedValue[] | undefined, value: unknown): string | undefined {
  return list?.find((each) => each.value === value)?.names[0];
}

/** The named bits that make up a bitmask, and then any that are left. */
export function argsBitsOf(list: ArgsNamedValue[] = [], mask: number): number[] {
  if (mask === 0 && list.some((each) => each.value === 0)) return [0];
  const items: number[] = [];
  let rest = mask;
  for (const bits of list.map((each) => Number(each.value))) {
    if ((rest & bits) === 0 || (mask & bits) !== bits) continue;
    items.push(bits);
    rest &= ~bits;
  }
  return rest === 0 ? items : [...items, rest];
}
