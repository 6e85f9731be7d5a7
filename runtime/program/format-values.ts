import type { ArgsCollection } from "../fields/collections.js";
import type { ArgsCheckedType } from "../values/checks.js";
import { argsNameOf } from "../values/choices.js";
import type { ArgsCompoundType } from "../values/compound.js";
import type { ArgsMixedType } from "../values/mixed.js";
import { argsIsLocal, type ArgsTimeType } from "../values/time.js";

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
export function argsLikelyText(type: ArgsTimeType & ArgsMixedType, value: unknown): string {
  if (type.memberFor) return argsLikelyText(type.memberFor(value), value);
  if (type.layout !== undefined) return argsLayoutText(value, type.layout);
  if (type.name === "json") return JSON.stringify(value);
  if (type.name === "duration" && typeof value === "number") return argsDurationText(value);
  if (value instanceof Date) return value.toISOString();
  if (value instanceof RegExp) return value.source;
  return argsNameOf(type, value) ?? (Object.is(value, -0) ? "-0" : String(value));
}

/** The text that reads back as a value. */
export function argsTextOf(label: string, type: ArgsCheckedType, value: unknown): string {
  const reader = type.unchecked ?? type;
  const text = argsLikelyText(reader, value);
  const readBack = reader.read(text, () => undefined);
  // JSON leaves out the keys whose value is `undefined`, which is as good as the same.
  const isSame =
    process.getBuiltinModule("node:util").isDeepStrictEqual(readBack, value) ||
    (type.name === "json" && JSON.stringify(readBack) === text);
  return isSame ? text : argsUnwritable(label, "its text would not read back as the same value");
}

/** The texts of one item's words. Only a tuple has more than one. */
export function argsItemTexts({ label, type, separator }: ArgsCollection, item: unknown): string[] {
  const { parts, joiner, isEntry }: ArgsCompoundType = type;
  const unsplit = (text: string, at: string | undefined) =>
    at === undefined ? text : argsUnsplit(label, text, at);
  if (!parts) return [unsplit(argsTextOf(label, type, item), separator)];

  const texts = parts.map((part, index) => argsTextOf(label, part, (item as unknown[])[index]));
  if (joiner === undefined) return texts;
  if (!isEntry) return [texts.map((text) => unsplit(text, joiner)).join(joiner)];
  const [key, value] = texts;
  return [
    unsplit(
      unsplit(key || argsUnwritable(label, "a key is empty"), joiner) + joiner + value,
      separator,
    ),
  ];
}
