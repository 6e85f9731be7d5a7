import { argsIsUnion, type ArgsUnion } from "../fields/alternatives.js";
import type { ArgsCollection } from "../fields/collections.js";
import { argsIsFlagOnly, type ArgsNegatable, type ArgsTwoWay } from "../fields/flags.js";
import type { ArgsNullable } from "../fields/presence.js";
import type { ArgsFixed } from "../fields/records.js";
import type { ArgsSwitched } from "../fields/switches.js";
import type { ArgsSourced, ArgsTelling } from "../fields/with-source.js";
import { argsFieldsIn, argsIsArgument } from "../parse/inspect.js";
import { argsIsCommandSet, type ArgsCommandSet } from "../parse/levels.js";
import type { ArgsField, ArgsProgram } from "../parse/table.js";
import type { ArgsComputed, ArgsPreset } from "../sources/defaults.js";
import type { ArgsStored } from "../sources/stored.js";
import type { ArgsEndward } from "../syntax/ends.js";
import { argsItemsOf } from "../values/checks.js";
import { argsWordTypes } from "../values/compound.js";
import { argsIsOption } from "../words/cursor.js";
import { argsIsPlainWord, type ArgsUnnamed } from "./format-places.js";
import { argsItemTexts, argsUnwritable } from "./format-values.js";

/** The words that are being written for a value. */
export type ArgsDraft = {
  words: string[];
  /** Those that must follow `--`. */
  trailing: string[];
  unnamed: ArgsUnnamed;
  /** Whether a word that starts with `@` would name a response file. */
  escapesAt: boolean;
  /** Whether a flag that is off is written too, to show that its record is there or to outrank a config file. */
  writesAll: boolean;
};

/** A record's own field, so that a missing `constructor` is not found on its prototype. */
export function argsOwn(record: unknown, key: string): unknown {
  return Object.hasOwn(Object(record) as object, key)
    ? (record as Record<string, unknown>)[key]
    : undefined;
}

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
    unnamed.label = label;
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
  argument: ArgsTelling & ArgsPreset & ArgsCollection,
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
  argument: ArgsTelling & ArgsComputed & ArgsPreset,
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

/** The keys that a record, or any member of a union, may have. */
export function argsKeysOf(field: ArgsField): string[] {
  return (field.parts ?? []).flatMap(([key, part]) => key ?? argsKeysOf(part));
}

/** Whether an object has the constants and the required fields of a record. */
export function argsFits(record: ArgsField, object: unknown): boolean {
  return (record.parts ?? []).every(
    ([key, part]: [string | undefined, ArgsFixed & ArgsNullable]) => {
      if (key === undefined) return argsIsUnion(part) || argsFits(part, object);
      const value = argsOwn(object, key);
      if (part.isAbsent ?? part.absent) return true;
      return part.fixed ? value === undefined || value === part.fixed.value : value !== undefined;
    },
  );
}

/** Writes a field. Returns the commands in it, whose words must follow all of their parent's. */
export function argsWriteField(
  draft: ArgsDraft,
  field: ArgsNullable,
  value: unknown,
): [ArgsCommandSet, unknown][] {
  if (argsIsArgument(field)) {
    const { words, unnamed } = draft;
    const countBefore = words.length + unnamed.texts.length;
    argsWriteArgument(draft, field, value);
    const isLeftOpen =
      field.add !== undefined || words.length + unnamed.texts.length === countBefore;
    if (field.row.positional && isLeftOpen && !("isTrailing" in field)) unnamed.hasGap = true;
  }
  if (argsIsArgument(field) || argsSaysAbsent(field, value)) return [];
  if (argsIsCommandSet(field)) return [[field, value]];

  const isOptional = (field.isAbsent ?? field.absent) !== undefined;
  const inside = isOptional || argsIsUnion(field) ? { ...draft, writesAll: true } : draft;
  const count = () => draft.words.length + draft.trailing.length + draft.unnamed.texts.length;
  const countBefore = count();
  const parts = argsIsUnion(field) ? argsPartsOfMember(field, value) : (field.parts ?? []);
  const later = parts.flatMap(([key, part]) =>
    argsWriteField(inside, part, key === undefined ? value : argsOwn(value, key)),
  );
  if (isOptional && field.parts && count() === countBefore) {
    argsUnwritable(field.arguments[0]?.label ?? "a record", "its record would be absent");
  }
  return later;
}

/** The parts of a union that an object is written by: the member with its fields, and no other's. */
export function argsPartsOfMember(
  union: ArgsUnion,
  object: unknown,
): NonNullable<ArgsField["parts"]> {
  const present = argsKeysOf(union).filter((key) => argsOwn(object, key) !== undefined);
  const hasRoom = (field: ArgsField) => present.every((key) => argsKeysOf(field).includes(key));
  const member = union.members.find(({ field }) => argsFits(field, object) && hasRoom(field));
  return (union.parts ?? []).filter(([key, part]) =>
    key === undefined
      ? part === member?.field
      : argsIsArgument(part) && part.names.length > 0 && present.includes(key),
  );
}

/** Writes the fields of a command, then its positionals that have no name, and then its own command. */
export function argsWriteCommand(draft: ArgsDraft, fields: ArgsField, value: unknown): void {
  const unnamed: ArgsUnnamed = { texts: [] };
  const [[set, chosen] = []] = argsWriteField({ ...draft, unnamed }, fields, value);
  const row = set?.rows.find(({ names }) => names[0] === argsOwn(chosen, "command"));

  const rows = argsFieldsIn(fields).find(argsIsCommandSet)?.rows ?? [];
  const commandWords = rows.flatMap(({ names, hiddenNames = [], renamedFrom = [] }) => [
    "help",
    ...names,
    ...hiddenNames,
    ...renamedFrom,
  ]);
  const takesTrailing =
    draft.trailing.length > 0 || fields.arguments.some((argument) => "isTrailing" in argument);
  const isPlain = unnamed.texts.every((text) => argsIsPlainWord(text, commandWords));
  if (isPlain) draft.words.push(...unnamed.texts);
  else if (!row && !takesTrailing) draft.trailing.push(...unnamed.texts);
  else argsUnwritable(unnamed.label ?? "", "its word would be read as something else");

  if (!row) return;
  draft.words.push(row.names[0]);
  argsWriteCommand(draft, row.table().fields, chosen);
}

/** The words that parse back to a value. Throws a RangeError if there are none. */
export function argsFormat<T>(
  program: ArgsProgram<T>,
  value: T,
  { escapesAt = false, writesAll = false } = {},
): string[] {
  const draft: ArgsDraft = {
    words: [],
    trailing: [],
    unnamed: { texts: [] },
    escapesAt,
    writesAll,
  };
  argsWriteCommand(draft, program.fields, value);
  return draft.trailing.length > 0 ? [...draft.words, "--", ...draft.trailing] : draft.words;
}
