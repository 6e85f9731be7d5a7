import { argsDisplay } from "../errors/display.js";
import { argsHasTooManyErrors } from "../errors/errors.js";
import type { ArgsCollection } from "../fields/collections.js";
import { argsReadText, argsRefuser, argsStore } from "../parse/accept.js";
import type { ArgsSource } from "../parse/inspect.js";
import type { ArgsArgument, ArgsParse } from "../parse/table.js";
import type { ArgsCompoundType } from "../values/compound.js";
import type { ArgsRefuse, ArgsType } from "../values/type.js";

/** Whether a config value has keys. A loader may give a `Map` or a class's instance for one. */
export function argsHasKeys(value: unknown): value is object {
  return /^\[object (Object|Map|Module)\]$/.test(Object.prototype.toString.call(value));
}

/** Turns a single value from a file or the like into the text that a type reads, or refuses it. */
export type ArgsToText = (data: unknown, type: ArgsType, refuse: ArgsRefuse) => string | undefined;

/** A single value as it would be typed. */
export function argsDataText(data: unknown, _: ArgsType, refuse: ArgsRefuse): string | undefined {
  const isSingle = typeof data !== "object" || data instanceof Date || data instanceof Number;
  return isSingle ? argsDisplay(data) : refuse("expected a single value");
}

/** The function that refuses some data. Only then is the data turned into text. */
export function argsDataRefuser(
  parse: ArgsParse,
  argument: ArgsArgument,
  data: unknown,
): ArgsRefuse {
  return (reason, details) => {
    const longestShown = 80;
    const text = argsDisplay(data);
    const shown = text.length > longestShown ? `${text.slice(0, longestShown)}...` : text;
    return argsRefuser(parse, argument, shown)(reason, details);
  };
}

/** Reads one value, or one item of a collection, into an argument's slot. */
export function argsAcceptItem(
  parse: ArgsParse,
  argument: ArgsArgument,
  data: unknown,
  toText: ArgsToText,
): void {
  const type: ArgsCompoundType = argument.type;
  const refuse = argsDataRefuser(parse, argument, data);
  if (!type.readParts || !Array.isArray(data)) {
    const text = toText(data, type, refuse);
    if (text !== undefined) argsReadText(parse, argument, text);
    return;
  }
  const texts: string[] = [];
  for (const part of data as unknown[]) {
    const text = toText(part, type.parts?.[texts.length] ?? type, refuse);
    if (text === undefined) return;
    texts.push(text);
  }
  argsStore(parse, argument, type.readParts(texts, refuse));
}

/** The items in a collection's data. A text is split at the separator, or else at commas. */
export function argsItemsIn(
  argument: ArgsCollection,
  data: unknown,
): Iterable<unknown> | undefined {
  const { isEntry, parts }: ArgsCompoundType = argument.type;
  if (Array.isArray(data) || data instanceof Set) return data as Iterable<unknown>;
  if (isEntry && data instanceof Map) return data;
  if (isEntry && typeof data === "object")
    return argsHasKeys(data) ? Object.entries(data) : undefined;
  if (typeof data !== "string" || (parts && !isEntry)) return [data];
  if (argument.separator !== undefined) return data.split(argument.separator);

  // A config file has arrays, so its commas are text.
  if (argument.slot.source === "config") return [data];
  return data
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Notes where an argument's value comes from, if that is not the command line. */
export function argsCredit(
  { slot }: ArgsArgument,
  source: ArgsSource,
  origin: string,
  data: unknown,
): void {
  Object.assign(slot, { source, origin, text: argsDisplay(data) });
}

/** Reads an argument's whole value from a text, or from a file's data, and returns it. */
export function argsAcceptData(
  parse: ArgsParse,
  argument: ArgsCollection,
  data: unknown,
  toText: ArgsToText = argsDataText,
): unknown {
  const items = argument.add ? argsItemsIn(argument, data) : [data];
  if (!items) return argsDataRefuser(parse, argument, data)("expected an object");
  argument.slot.value = argument.create?.();
  for (const item of items) {
    if (argsHasTooManyErrors(parse.errors)) break;
    argsAcceptItem(parse, argument, item, toText);
  }
  return argument.slot.value;
}
