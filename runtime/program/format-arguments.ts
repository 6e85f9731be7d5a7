import type { ArgsSourced } from "../fields/with-source.js";
import { argsLabel } from "../parse/line.js";
import { argsIsOption } from "../parse/recognise.js";
import { argsIsFlag, argsNamesOf } from "../parse/slots.js";
import type { ArgsLevel, ArgsRow } from "../parse/table.js";
import { argsItemsOf } from "../values/checks.js";
import { argsBitsOf } from "../values/choices.js";
import { argsBoolean, argsTally } from "../values/primitives.js";
import type { ArgsReader } from "../values/reader.js";
import type { ArgsUnnamed } from "./format-places.js";
import { argsItemTexts, argsUnwritable } from "./format-values.js";

/** The words that are being written for a value. */
export type ArgsDraft = {
  level: ArgsLevel;
  /** The readers of the argument that is being written. */
  readers: ArgsReader<unknown>[];
  words: string[];
  /** Those that must follow `--`. */
  trailing: string[];
  unnamed: ArgsUnnamed;
  /** Whether a word that starts with `@` would name a response file. */
  escapesAt: boolean;
  /** Whether a flag that is off is written too, to show its record or outrank a config file. */
  writesAll: boolean;
  /** What each option that has been written would lose if another cancelled it. */
  stakes: Map<ArgsRow, "value" | "source" | undefined>;
};

/** Writes one occurrence. Even a positional goes by name if it has one, which is always safe. */
export function argsWriteItem(draft: ArgsDraft, row: ArgsRow, item: unknown): void {
  const [label, names, { switches, negations = [] }] = [argsLabel(row), argsNamesOf(row), row];
  const [first = "", ...rest] = argsItemTexts(row, draft.readers, item);
  if (switches) {
    const name = names.find((each) => each.length > 2 && switches[each] === first);
    draft.words.push(name ?? argsUnwritable(label, "it has no switch"));
    return;
  }
  if (names.length === 0) {
    const [{ unnamed }, isTrailing] = [draft, row.isTrailing];
    if (!isTrailing && !row.isFromEnd && unnamed.hasGap)
      argsUnwritable(label, "an earlier positional would take its word");
    (isTrailing ? draft.trailing : unnamed.texts).push(first, ...rest);
    if (!isTrailing) unnamed.label = label;
    return;
  }

  if (row.takes !== "any" && rest.some(argsIsOption))
    argsUnwritable(label, "a value starts with '-'");
  const later = rest.map((text) => (draft.escapesAt && text[0] === "@" ? `@${text}` : text));
  const name = row.names.find((each) => each.length > 2 && !negations.includes(each)) ?? names[0];
  if (item === false && negations[0]) draft.words.push(negations[0]);
  else draft.words.push(`${name}${name === row.keyPrefix ? "" : "="}${first}`, ...later);
}

/** The values of a flag that is on and off. A count has none for on. */
export function argsOnAndOff({ onAndOff, isCount }: ArgsRow): [unknown, unknown] {
  return onAndOff ?? (isCount ? [undefined, 0] : [true, false]);
}

/** Writes a flag or a count, unless leaving it out says the same. */
export function argsWriteFlag(draft: ArgsDraft, row: ArgsRow, value: unknown): void {
  const [label, [on, off]] = [argsLabel(row), argsOnAndOff(row)];
  const hasFallback = row.default !== undefined;
  const otherSource =
    row.variables ?? row.storeKey ?? row.computedBy ?? row.question ?? hasFallback;
  if (!draft.writesAll && !row.required && !row.mayBeAbsent && !otherSource && value === off)
    return;
  if (row.isCount) draft.words.push(`${label}=${String(value)}`);
  else draft.words.push(value === on ? label : (row.negations?.[0] ?? `${label}=false`));
}

/** The items of a collection. */
export function argsItemsFor({ gathers, partTypes }: ArgsRow, collection: unknown): unknown[] {
  if (gathers === "bitmask") return argsBitsOf(partTypes?.[0]?.namedValues, Number(collection));
  return gathers && !Array.isArray(collection) ? [collection] : argsItemsOf(collection);
}

/** Writes the items of a collection. */
export function argsWriteItems(draft: ArgsDraft, row: ArgsRow, collection: unknown): void {
  const [label, items] = [argsLabel(row), argsItemsFor(row, collection)];
  if (row.gathers && Array.isArray(collection) && items.length === 1)
    argsUnwritable(label, "one value would not come back as a list");
  const fallback = row.preset ?? row.default;
  const isEmptyIfLeftOut =
    fallback !== undefined
      ? typeof fallback === "object" && argsItemsOf(fallback).length === 0
      : !row.mayBeAbsent && row.gathers !== "oneOrMany";
  if (items.length === 0 && !isEmptyIfLeftOut) argsUnwritable(label, "it is empty");

  for (const item of items) {
    const { value, source } =
      row.tells === "items" ? (item as ArgsSourced<unknown>) : { value: item, source: "argv" };
    if (source === "trailing" && row.positional && !row.wordCount)
      draft.trailing.push(...argsItemTexts(row, draft.readers, value));
    else if (source !== "default") argsWriteItem(draft, row, value);
  }
}

/** Writes an argument. A `Choice` from a default is left out, so that it keeps that source. */
export function argsWriteArgument(draft: ArgsDraft, row: ArgsRow, given: unknown): void {
  const choice =
    row.tells === "whole" ? (given as ArgsSourced<unknown> | null | undefined) : undefined;
  const value = choice ? choice.value : given;
  if (choice?.source === "default") {
    const [read = !argsIsFlag(row) ? String : row.isCount ? argsTally : argsBoolean] =
      draft.readers;
    if (
      row.default === undefined ||
      Array.isArray(row.default) ||
      row.computedBy ||
      typeof value === "object"
    )
      return;
    if (value === read(String(row.default), () => undefined)) return;
  }

  if (row.mayBeAbsent && (value === undefined || (value === null && row.isNullable))) {
    if (!choice && (row.default ?? row.preset) !== undefined)
      argsUnwritable(argsLabel(row), "its default would take its place");
  } else if (row.many) argsWriteItems(draft, row, value);
  else if (!argsIsFlag(row)) argsWriteItem(draft, row, value);
  else argsWriteFlag(choice ? { ...draft, writesAll: true } : draft, row, value);
}
