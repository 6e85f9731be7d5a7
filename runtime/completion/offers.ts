import type { ArgsCollection } from "../fields/collections.js";
import type { ArgsTag } from "../parse/table.js";
import type { ArgsCheckedType } from "../values/checks.js";
import { argsWordTypes, type ArgsCompoundType } from "../values/compound.js";

/** A `@complete` function. */
export type ArgsCompleter = (prefix: string) => Iterable<string>;

/** An argument that may have a function to complete its values. */
export type ArgsCompletable = ArgsCollection & { complete?: ArgsCompleter; isSecret?: boolean };

/** Has a function supply an argument's values when Tab is pressed. */
export function argsComplete(complete: ArgsCompleter): ArgsTag {
  return (argument: ArgsCompletable) => {
    argument.complete = complete;
  };
}

/** What Tab offers for one word of a value. */
export type ArgsOffer = {
  choices: string[];
  path?: string | undefined;
  callback?: ArgsCompleter | undefined;
  /** Set if the word may hold several values, of which the last is completed. */
  separator?: string | undefined;
};

/** What Tab offers for a word of some type. */
export function argsTypeOffer(type: ArgsCheckedType, isSecret = false): ArgsOffer {
  // A string of which nothing is known gets file names, as it would with no script installed.
  const isAnyText = type.name === "string" && !type.checks && !isSecret;
  const path = isAnyText ? "file" : ["file", "directory"].find((kind) => kind === type.name);
  const choices = type.name === "boolean" ? ["true", "false"] : (type.choices ?? []);
  // Shells pass candidates around as lines and tab-separated fields.
  return { path, choices: choices.filter((choice) => !/\p{Cc}/u.test(choice)) };
}

/** An offer for each word of one occurrence of an argument. */
export function argsOffersOf({
  row,
  type,
  complete: callback,
  separator,
  isSecret,
}: ArgsCompletable): ArgsOffer[] {
  return argsWordTypes(type).map((part: ArgsCompoundType) => {
    if (row.hidden) return { choices: [] };
    if (part.parts) return { choices: [], callback };
    return callback
      ? { choices: [], callback, separator }
      : { ...argsTypeOffer(part, isSecret), separator };
  });
}

/** The offer for a word that may belong to either of two alternatives. */
export function argsEitherOffer(first: ArgsOffer, second: ArgsOffer): ArgsOffer {
  return {
    choices: [...new Set([...first.choices, ...second.choices])],
    path: first.path === "file" ? "file" : (second.path ?? first.path),
    callback: first.callback ?? second.callback,
    separator: first.separator ?? second.separator,
  };
}
