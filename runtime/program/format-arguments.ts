import type { ArgsCollection } from "../fields/collections.js";
import { argsIsFlagOnly, type ArgsNegatable, type ArgsTwoWay } from "../fields/flags.js";
import type { ArgsNullable } from "../fields/presence.js";
import type { ArgsSwitched } from "../fields/switches.js";
import type { ArgsSourced, ArgsSourceTelling } from "../fields/with-source.js";
import type { ArgsArgument, ArgsProgram } from "../parse/table.js";
import type { ArgsComputed, ArgsPreset } from "../sources/defaults.js";
import type { ArgsStored } from "../sources/stored.js";
import type { ArgsEndward } from "../syntax/ends.js";
import { argsItemsOf } from "../values/checks.js";
import { argsWordTypes } from "../values/compound.js";
import { argsIsOption } from "../words/cursor.js";
import type { ArgsUnnamed } from "./format-places.js";
import { argsItemTexts, argsUnwritable } from "./format-values.js";

/** The words that are being written for a value. */
export type ArgsDraft = {
  program: ArgsProgram;
  words: string[];
  /** Those that must follow `--`. */
  trailing: string[];
  unnamed: ArgsUnnamed;
  /** Whether a word that starts with `@` would name a response file. */
  escapesAt: boolean;
  /** Whether a flag that is off is written too, to show that its record is there or to outrank a config file. */
  writesAll: boolean;
};

/** Whether a value says that an optional field is not there. */
export function argsSaysAbsent({ isAbsent, absent }: ArgsNullable, value: unknown): boolean {
  return (isAbsent ?? absent) !== undefined && value === absent?.value;
}

/** Writes one occurrence. Even a positional goes by name if it has one, which is safe for every value. */
export function argsWriteItem(
  draft: ArgsDraft,
  argument: ArgsSwitched & ArgsEndward & ArgsNegatable,
  item: unknown,
): void {
  const { label, names, switches, style, negations = [] } = argument;
  const [first = "", ...rest] = argsItemTexts(argument, item);
  if (switches) {
    const name = names.find((each) => each.length > 2 && switches.get(each) === first);
    draft.words.push(name ?? argsUnwritable(label, "it has no switch"));
    return;
  }
  if (names.length === 0) {
    const { unnamed } = draft;
    const isPlaced = argument.isTrailing ?? argument.isFromEnd ?? !unnamed.hasGap;
    if (!isPlaced) argsUnwritable(label, "an earlier positional would take its word");
    (argument.isTrailing ? draft.trailing : unnamed.texts).push(first, ...rest);
    if (!argument.isTrailing) unnamed.label = label;
    return;
  }
  const isBlocked = style !== "any" && rest.some(argsIsOption);
  if (isBlocked) argsUnwritable(label, "a value starts with '-'");
  const later = rest.map((text) => (draft.escapesAt && text[0] === "@" ? `@${text}` : text));
  const name =
    argument.row.names.find((each) => each.length > 2 && !negations.includes(each)) ?? names[0];
  if (item === false && negations[0]) draft.words.push(negations[0]);
  else draft.words.push(`${name}=${first}`, ...later);
}

/** Writes a flag or a count, unless leaving it out says the same. */
export function argsWriteFlag(
  draft: ArgsDraft,
  argument: ArgsTwoWay & ArgsNegatable & ArgsStored,
  value: unknown,
): void {
  const { label, row, states, negations = [] } = argument;
  const hasOtherSource =
    argument.stored !== undefined || argument.fallbacks.length > 0 || row.default !== undefined;
  if (!draft.writesAll && !argument.isRequired && !hasOtherSource && value === argument.empty?.())
    return;
  if (argument.type.name === "count") draft.words.push(`${label}=${String(value)}`);
  else
    draft.words.push(
      value === (states ? states[0]?.value : true) ? label : (negations[0] ?? `${label}=false`),
    );
}

/** Writes the items of a collection. */
export function argsWriteItems(
  draft: ArgsDraft,
  argument: ArgsSourceTelling & ArgsPreset & ArgsCollection,
  collection: unknown,
): void {
  const items = (argument.itemsOf ?? argsItemsOf)(collection);
  const isListOfOne = argument.itemsOf && Array.isArray(collection) && items.length === 1;
  if (isListOfOne) argsUnwritable(argument.label, "one value would not come back as a list");
  const { preset, row } = argument;
  const hasItemsByDefault = preset ? argsItemsOf(preset).length > 0 : row.default !== undefined;
  const isOptional = !preset && !argument.empty;
  if (items.length === 0 && (hasItemsByDefault || isOptional))
    argsUnwritable(argument.label, "it is empty");

  for (const item of items) {
    const { value, source } =
      argument.tells === "items" ? (item as ArgsSourced<unknown>) : { value: item, source: "argv" };
    const isTrailing =
      source === "trailing" && row.positional && argsWordTypes(argument.type).length === 1;
    if (isTrailing) draft.trailing.push(...argsItemTexts(argument, value));
    else if (source !== "default") argsWriteItem(draft, argument, value);
  }
}

/** Writes an argument. A `Choice` from a default is left out, so that it comes back with that source. */
export function argsWriteArgument(
  draft: ArgsDraft,
  argument: ArgsSourceTelling & ArgsComputed & ArgsPreset,
  given: unknown,
): void {
  const { row, type, label } = argument;
  const choice =
    argument.tells === "whole" ? (given as ArgsSourced<unknown> | null | undefined) : undefined;
  const value = choice ? choice.value : given;
  if (choice?.source === "default") {
    const isComparable =
      row.default !== undefined && !argument.isComputed && typeof value !== "object";
    if (!isComparable || value === type.read(String(row.default), () => undefined)) return;
  }

  if (argsSaysAbsent(argument, value)) {
    if (!choice && (row.default ?? argument.preset) !== undefined)
      argsUnwritable(label, "its default would take its place");
  } else if (argument.add) argsWriteItems(draft, argument, value);
  else if (!argsIsFlagOnly(argument)) argsWriteItem(draft, argument, value);
  else argsWriteFlag(choice ? { ...draft, writesAll: true } : draft, argument, value);
}

/** An argument that may have its own way to be written. */
export type ArgsWritable = ArgsArgument & { write?: (draft: ArgsDraft, given: unknown) => void };
