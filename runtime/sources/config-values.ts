import { argsSlotOf } from "../parse/line.js";
import type { ArgsLine, ArgsRow, ArgsType } from "../parse/table.js";
import { argsItemsOf } from "../values/checks.js";
import type { ArgsRefuse } from "../values/reader.js";
import { argsIsLongList, type ArgsLongList } from "./config-json.js";
import { argsDataText, argsGivenIn, argsHasKeys, argsItemsIn } from "./data.js";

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
export function argsIsMangledPath(text: string, { typeName }: ArgsType): boolean {
  if (typeName === "file" || typeName === "directory") return /\p{Cc}/u.test(text);
  return typeName === "string" && /^(?:[A-Za-z]:|\.\.?)[\b\f\n\r\t]\w/.test(text);
}

/** A single value from a config file, as the text that a type reads. */
export function argsConfigText(
  data: unknown,
  refuse: ArgsRefuse,
  type: ArgsType,
): string | undefined {
  if (type.typeName === "json") return argsAsJson(data);
  if (data === null) return refuse("only a whole value can be null");
  const text = argsDataText(data, refuse);
  if (text === undefined || !argsIsMangledPath(text, type)) return text;
  const advice = "write each backslash as \\\\, or use /";
  return refuse(`the path has a control character, as a backslash starts an escape; ${advice}`, {
    typed: [text],
  });
}

/** Whether a config value says nothing: `null`, or no item where one is required. */
export function argsIsUnset(data: unknown, row: ArgsRow): boolean {
  if (data === undefined || data === null) return true;
  const isCollection = Array.isArray(data) || argsHasKeys(data);
  return Boolean(
    (row.required ?? row.isNeeded) && row.many && isCollection && argsItemsOf(data).length === 0,
  );
}

/** The items of a long array, of which only a few are in memory at a time. */
export function* argsItemsOfLongList(
  list: ArgsLongList,
  { partTypes = [] }: ArgsRow,
): Iterable<unknown> {
  const isJson = partTypes.length === 1 && partTypes[0]?.typeName === "json";
  for (const batch of list.batches(!isJson)) yield* batch;
}

/** Gives an argument its value from a config file, to be read. */
export function argsSupplyConfig(line: ArgsLine, row: ArgsRow, data: unknown): void {
  const slot = argsSlotOf(line, row);
  // A config file has arrays, so its commas are text.
  const isOneItem = typeof data === "string" && !row.splitAt;
  const isLong = row.many && argsIsLongList(data);
  const items = isLong
    ? argsItemsOfLongList(data, row)
    : isOneItem
      ? [data]
      : argsItemsIn(line, row, data);
  slot.unread = argsGivenIn(line, row, items, argsConfigText);
  // The texts of a secret are kept, so that they can be found in any message.
  if (row.isSecret) slot.unread = slot.given = [...slot.unread];
}
