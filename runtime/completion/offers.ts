import type { ArgsCollection } from "../fields/collections.js";
import { argsDeprecationNote } from "../help/command-help.js";
import type { ArgsTag } from "../parse/table.js";
import type { ArgsCheckedType } from "../values/checks.js";
import type { ArgsNamingType } from "../values/choices.js";
import { argsWordTypes, type ArgsCompoundType } from "../values/compound.js";
import type { ArgsMixedType } from "../values/mixed.js";
import type { ArgsType } from "../values/type.js";

/** A `@complete` function. */
export type ArgsCompleter = (prefix: string, line: { words: string[] }) => Iterable<string>;

/** What tells one `@complete` function from another: itself, or a method's dotted name. */
export type ArgsCompleterKey = ArgsCompleter | string;

/** An argument that may have a function to complete its values. */
export type ArgsCompletable = ArgsCollection & {
  completer?: { key: ArgsCompleterKey; call: ArgsCompleter };
  isSecret?: boolean;
};

/** Has a function supply an argument's values at Tab. A method is bound anew each time, so it is named. */
export function argsComplete(call: ArgsCompleter, method?: string): ArgsTag {
  return (argument: ArgsCompletable) => {
    argument.completer = { key: method ?? call, call };
  };
}

/** What Tab offers for one word of a value. */
export type ArgsOffer = {
  /** Words, each with its help. */
  choices: Map<string, string>;
  callbacks: ArgsCompleterKey[];
  path?: string | undefined;
  /** Set if the word may hold several values, of which the last is completed. */
  separator?: string | undefined;
};

/** The first line of a help text, with no tab in it, at which fish would split it. */
export function argsFirstLine(text = ""): string {
  return text.replace(/\n.*/s, "").replace(/\p{Cc}/gu, " ");
}

/** What a shell shows beside one of a type's choices. */
export function argsChoiceHelp({ named = [] }: ArgsNamingType, choice: string): string {
  const { help, deprecated } = named.find(({ names }) => names.includes(choice)) ?? {};
  const note = deprecated === undefined ? "" : `[${argsDeprecationNote(deprecated)}]`;
  return `${argsFirstLine(help)} ${argsFirstLine(note)}`.trim();
}

/** The words that Tab offers for a type, each with its help. */
export function argsChoicesOf(type: ArgsType): Map<string, string> {
  const choices = type.name === "boolean" ? ["true", "false"] : (type.choices ?? []);
  // Shells pass candidates around as lines and tab-separated fields.
  const safe = choices.filter((choice) => !/\p{Cc}/u.test(choice));
  return new Map(safe.map((choice) => [choice, argsChoiceHelp(type, choice)]));
}

/** The kind of path that Tab offers for a type. */
export function argsPathKind(type: ArgsMixedType, isSecret = false): string | undefined {
  // Of a mixed type, this is the member that gets a text which is none of its fixed words.
  const { name, checks }: ArgsCheckedType = type.memberFor?.("\0") ?? type;
  // A string of which nothing is known gets file names, as it would with no script installed.
  const isAnyText = name === "string" && !checks && !isSecret;
  return isAnyText ? "file" : ["file", "directory"].find((kind) => kind === name);
}

/** An offer for each word of one occurrence of an argument. */
export function argsOffersOf(argument: ArgsCompletable): ArgsOffer[] {
  const { row, type, completer, separator, isSecret } = argument;
  const callbacks = completer && !row.hidden ? [completer.key] : [];
  return argsWordTypes(type).map((part: ArgsCompoundType) => {
    if (row.hidden || part.parts) return { choices: new Map(), callbacks };
    // A function stands in for a type's choices, but not for the fixed words of a mixed type.
    const fixed = "memberFor" in part ? argsChoicesOf(part) : new Map<string, string>();
    if (completer) return { choices: fixed, callbacks, separator };
    const path = argsPathKind(part, isSecret);
    return { choices: argsChoicesOf(part), callbacks, path, separator };
  });
}

/** The offer for a word that may belong to either of two arguments. */
export function argsEitherOffer(first: ArgsOffer, second: ArgsOffer): ArgsOffer {
  return {
    choices: new Map([...first.choices, ...second.choices]),
    callbacks: [...new Set([...first.callbacks, ...second.callbacks])],
    path: first.path === "file" ? "file" : (second.path ?? first.path),
    separator: first.separator ?? second.separator,
  };
}
