import { argsHasTooManyErrors } from "../errors/errors.js";
import type { ArgsCollection } from "../fields/collections.js";
import type { ArgsArgument, ArgsParse } from "../parse/table.js";
import { argsItemsOf } from "../values/checks.js";
import type { ArgsRefuse, ArgsType } from "../values/type.js";
import { argsIsLongList } from "./config-json.js";
import { argsAcceptData, argsAcceptItem, argsDataText, argsHasKeys } from "./data.js";

/** A config value as JSON text. */
export function argsAsJson(value: unknown): string {
  if (argsIsLongList(value)) return value.json ?? argsAsJson([...value.batches(false)].flat());
  if (value instanceof Number) return String(value);
  if (Array.isArray(value)) return `[${value.map(argsAsJson).join()}]`;
  if (value instanceof Map) {
    const entries = [...value].filter(([, part]) => part !== undefined);
    return `{${entries.map(([key, part]) => `${JSON.stringify(String(key))}:${argsAsJson(part)}`).join()}}`;
  }
  // Some loaders give integers as bigints, which `JSON.stringify` refuses.
  const plain = (_: string, part: unknown) => (typeof part === "bigint" ? Number(part) : part);
  return JSON.stringify(value ?? null, typeof value === "string" ? undefined : plain);
}

/** Whether a text is a path whose backslashes were taken for escapes, as in `"C:\temp\new"`. */
export function argsIsMangledPath(text: string, { name }: ArgsType): boolean {
  if (name === "file" || name === "directory") return /\p{Cc}/u.test(text);
  return name === "string" && /^(?:[A-Za-z]:|\.\.?)[\b\f\n\r\t]\w/.test(text);
}

/** A single value from a config file, as the text that a type reads. */
export function argsConfigText(
  data: unknown,
  type: ArgsType,
  refuse: ArgsRefuse,
): string | undefined {
  if (type.name === "json") return argsAsJson(data);
  if (data === null) return refuse("only a whole value can be null");
  const text = argsDataText(data, type, refuse);
  if (text === undefined || !argsIsMangledPath(text, type)) return text;
  const advice = "write each backslash as \\\\, or use /";
  return refuse(`the path has a control character, as a backslash starts an escape; ${advice}`, {
    text,
  });
}

/** Whether a config value says nothing: `null`, or no item where one is required. */
export function argsIsUnset(data: unknown, { isRequired, add }: ArgsArgument): boolean {
  if (data === undefined || data === null) return true;
  const isCollection = Array.isArray(data) || argsHasKeys(data);
  return isRequired && add !== undefined && isCollection && argsItemsOf(data).length === 0;
}

/** Reads an argument's whole value from a config file's data. */
export function argsAcceptConfig(parse: ArgsParse, argument: ArgsCollection, data: unknown): void {
  if (!argsIsLongList(data) || !argument.add) {
    argsAcceptData(parse, argument, data, argsConfigText);
    return;
  }
  argument.slot.value = argument.create?.();
  for (const batch of data.batches(argument.type.name !== "json")) {
    if (argsHasTooManyErrors(parse.errors)) return;
    for (const item of batch) argsAcceptItem(parse, argument, item, argsConfigText);
  }
}
