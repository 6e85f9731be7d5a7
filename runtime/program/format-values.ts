import { argsLabel } from "../parse/line.js";
import type { ArgsRow, ArgsType } from "../parse/table.js";
import { argsNameOf } from "../values/choices.js";
import type { ArgsReader } from "../values/reader.js";
import { argsIsLocal } from "../values/time.js";

/** Throws for a value that no command line gives. */
export function argsUnwritable(label: string, reason: string): never {
  throw new RangeError(`${label} cannot be written on a command line: ${reason}`);
}

/** A text that must not hold the separator at which it will be split. */
export function argsUnsplit(label: string, text: string, separator: string): string {
  const isSafe = (text + separator).indexOf(separator) === text.length;
  return isSafe ? text : argsUnwritable(label, `a value holds the separator '${separator}'`);
}

/** Milliseconds as a duration, with no exponent. */
export function argsDurationText(value: unknown): string {
  return `${Number(value).toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 21 })}ms`;
}

/** A date or a duration in a layout. */
export function argsLayoutText(value: unknown, layout: string): string {
  let rest = Number(value);
  const fields = new Map<string, number>();
  if (value instanceof Date) {
    const offset = argsIsLocal(layout) ? value.getTimezoneOffset() * 6e4 : 0;
    const date = new Date(rest - offset);
    fields
      .set("yyyy", date.getUTCFullYear())
      .set("MM", date.getUTCMonth() + 1)
      .set("dd", date.getUTCDate());
    rest = ((date.getTime() % 864e5) + 864e5) % 864e5;
  }
  for (const [field, size] of Object.entries({ dd: 864e5, HH: 36e5, mm: 6e4, ss: 1e3, SSS: 1 })) {
    if (fields.has(field) || !layout.replace("hh", "HH").includes(field)) continue;
    fields.set(field, Math.floor(rest / size));
    rest %= size;
  }
  return layout.replace(/yyyy|MM|dd|HH|hh|mm|ss|SSS/g, (field) =>
    String(fields.get(field === "hh" ? "HH" : field)).padStart(field.length, "0"),
  );
}

/** The likeliest text of a value. */
export function argsLikelyText(
  { typeName, timeLayout, namedValues }: ArgsType,
  value: unknown,
): string {
  if (typeName === "json") return JSON.stringify(value);
  const name = argsNameOf(namedValues, value) ?? (typeof value === "string" ? value : undefined);
  if (name !== undefined) return name;
  if (timeLayout !== undefined) return argsLayoutText(value, timeLayout);
  if (typeName?.startsWith("duration") && typeof value === "number") return argsDurationText(value);
  if (value instanceof Date) return value.toISOString();
  if (value instanceof RegExp) return value.source;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** The text that reads back as a value. */
export function argsTextOf(
  label: string,
  value: unknown,
  type: ArgsType = {},
  read: ArgsReader<unknown> = String,
): string {
  const text = argsLikelyText(type, value);
  const readBack = read(text, () => undefined);
  // JSON leaves out the keys whose value is `undefined`, which is as good as the same.
  const isSame =
    process.getBuiltinModule("node:util").isDeepStrictEqual(readBack, value) ||
    (type.typeName === "json" && JSON.stringify(readBack) === text);
  return isSame ? text : argsUnwritable(label, "its text would not read back as the same value");
}

/** The texts of one item's words. Only a tuple has more than one. */
export function argsItemTexts(
  row: ArgsRow,
  readers: ArgsReader<unknown>[],
  item: unknown,
): string[] {
  const [label, { partTypes = [], partJoiner, splitAt, isTuple }] = [argsLabel(row), row];
  const unsplit = (text: string, at: string | undefined) =>
    at === undefined ? text : argsUnsplit(label, text, at);
  const parts = isTuple || partJoiner !== undefined ? (item as unknown[]) : [item];
  const texts = parts.map((part, index) =>
    argsTextOf(label, part, partTypes[index], readers[index]),
  );
  if (partJoiner === undefined) return texts.map((text) => unsplit(text, splitAt));
  if (isTuple) return [texts.map((text) => unsplit(text, partJoiner)).join(partJoiner)];
  const [key, value] = texts;
  return [
    unsplit(
      unsplit(key || argsUnwritable(label, "a key is empty"), partJoiner) + partJoiner + value,
      splitAt,
    ),
  ];
}
