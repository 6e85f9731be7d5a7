import { argsDisplay } from "../errors/display.js";
import { argsIsFull } from "../errors/errors.js";
import type { ArgsCollection } from "../fields/collections.js";
import { argsAccept, argsRefuser, argsStore } from "../parse/accept.js";
import type { ArgsSource } from "../parse/inspect.js";
import type { ArgsArgument, ArgsParse } from "../parse/table.js";
import { argsItemsOf } from "../values/checks.js";
import type { ArgsCompoundType } from "../values/compound.js";
import type { ArgsType } from "../values/type.js";

/** Whether a config value has keys. A loader may give a `Map` or a class's instance for one. */
export function argsHasKeys(value: unknown): value is object {
  return /^\[object (Object|Map|Module)\]$/.test(Object.prototype.toString.call(value));
}

/** A config value as JSON text. */
export function argsAsJson(value: unknown): string | undefined {
  // Some loaders give integers as bigints, which `JSON.stringify` refuses.
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === "bigint" ? Number(part) : part,
  );
}

/** A single value from a config file or the like, as the text that a type reads. */
export function argsDataText(data: unknown, type: ArgsType, isConfig: boolean): string | undefined {
  if (isConfig && type.name === "json") return argsAsJson(data);
  const isSingle = typeof data !== "object" || data instanceof Date || data instanceof Number;
  return isSingle ? argsDisplay(data) : undefined;
}

/** Reads one value, or one item of a collection, into an argument's slot. */
export function argsAcceptItem(parse: ArgsParse, argument: ArgsArgument, data: unknown): void {
  const type: ArgsCompoundType = argument.type;
  const isConfig = argument.slot.source === "config";
  const refuse = argsRefuser(parse, argument, argsDisplay(data));
  if (!type.readParts || !Array.isArray(data)) {
    const text = argsDataText(data, type, isConfig);
    if (text === undefined) refuse("expected a single value");
    else argsAccept(parse, argument, text);
    return;
  }
  const texts = data.map((part: unknown, index) =>
    argsDataText(part, type.parts?.[index] ?? type, isConfig),
  );
  const singles = texts.filter((text) => text !== undefined);
  if (singles.length < texts.length) refuse("expected a single value");
  else argsStore(parse, argument, type.readParts(singles, refuse));
}

/** The items in a collection's data. A text is split at the separator, or else at commas. */
export function argsItemsIn(argument: ArgsCollection, data: unknown): unknown[] | undefined {
  const { isEntry, parts }: ArgsCompoundType = argument.type;
  if (Array.isArray(data)) return data as unknown[];
  if (isEntry && typeof data === "object") return argsHasKeys(data) ? argsItemsOf(data) : undefined;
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
export function argsAcceptData(parse: ArgsParse, argument: ArgsCollection, data: unknown): unknown {
  const items = argument.add ? argsItemsIn(argument, data) : [data];
  if (!items) return argsRefuser(parse, argument, argsDisplay(data))("expected an object");
  argument.slot.value = argument.create?.();
  for (const item of items) if (!argsIsFull(parse.errors)) argsAcceptItem(parse, argument, item);
  return argument.slot.value;
}
