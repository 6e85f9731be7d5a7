import { argsSuggest } from "../errors/suggest.js";
import { argsLegible, argsSome } from "../errors/wording.js";
import type { ArgsType } from "./type.js";

/** One of some words, in any letter case. */
export function argsOneOf<const T extends string>(choices: T[]): ArgsType<T> {
  return {
    choices,
    notes: () => [`choices: ${choices.map(argsLegible).join(", ")}`],
    read: (text, refuse) =>
      choices.find((choice) => choice === text) ??
      choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ??
      refuse(`expected one of ${argsSome(choices)}${argsSuggest(text, choices)}`),
  };
}

/** A word that stands for a value. */
export type ArgsNamedValue<T = unknown> = {
  /** The word, and then its aliases. */
  names: [string, ...string[]];
  value: T;
  help?: string;
  hidden?: boolean;
  deprecated?: string;
};

/** A type whose values may each have a name. */
export type ArgsNamingType<T = unknown> = ArgsType<T> & { named?: ArgsNamedValue[] };

/** The row that a word names, in any letter case. */
export function argsFindNamed<Row extends ArgsNamedValue>(
  rows: Row[],
  text: string,
): Row | undefined {
  const folded = text.toLowerCase();
  return (
    rows.find(({ names }) => names.includes(text)) ??
    rows.find(({ names }) => names.some((name) => name.toLowerCase() === folded))
  );
}

/** One of some words that stand for values. */
export function argsLookUp<const Rows extends ArgsNamedValue[]>(
  ...rows: Rows
): ArgsNamingType<Rows[number]["value"]> {
  const shown = argsOneOf(rows.filter((row) => !row.hidden).map((row) => row.names[0]));
  return {
    ...shown,
    named: rows,
    read(text, refuse) {
      const row = argsFindNamed(rows, text);
      return row ? row.value : shown.read(text, refuse);
    },
  };
}

/** Holds a type's choices to their letter case. */
export function argsExactCase<T>(type: ArgsNamingType<T>): ArgsNamingType<T> {
  const choices = type.choices ?? [];
  const words = type.named?.flatMap(({ names }) => names) ?? choices;
  return {
    ...type,
    read: (text, refuse) =>
      words.includes(text)
        ? type.read(text, refuse)
        : refuse(`expected one of ${argsSome(choices)}${argsSuggest(text, choices)}`),
  };
}

/** The word that a value is typed as, if its type has one for it. */
export function argsNameOf(type: ArgsNamingType, value: unknown): string | undefined {
  return type.named?.find((row) => row.value === value)?.names[0];
}
