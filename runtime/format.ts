import { argsStart, type ArgsScan } from "./scan.js";

/** A record's own fields, so that a missing `constructor` is not found on its prototype. */
export function argsFields(record: unknown): Record<string, unknown> {
  return Object.assign(Object.create(null) as Record<string, unknown>, record);
}

/** Throws for a value that no command line gives. */
export function argsUnwritable(label: string, reason: string): never {
  throw new RangeError(`${label} cannot be written on a command line: ${reason}`);
}

/** The items of a list or set, or the entries of a map or record. */
export function argsMembers(collection: unknown): unknown[] {
  const object = Object(collection) as object;
  return Symbol.iterator in object ? [...(object as Iterable<unknown>)] : Object.entries(object);
}

/** A text that must not hold the separator at which it will be split. */
export function argsUnsplit(label: string, text: string, separator: string): string {
  const isSafe = (text + separator).indexOf(separator) === text.length;
  return isSafe ? text : argsUnwritable(label, `a value holds the separator '${separator}'`);
}

/** A later word of a tuple, which must not be taken for an option or a response file. */
export function argsLaterWord(label: string, text: string, allowsHyphen: boolean): string {
  if (text[0] === "@") return `@${text}`; // #if responseFiles
  const looksLikeOption = text[0] === "-" && (text[1] === "-" || !(Number(text.slice(1)) >= 0));
  return looksLikeOption && !allowsHyphen ? argsUnwritable(label, "a value starts with '-'") : text;
}

/** A number as text, keeping the sign of zero. */
export function argsNumberText(value: unknown): string {
  return Object.is(value, -0) ? "-0" : String(value);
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
    const offset = /HH|hh|mm|ss|SSS/.test(layout) ? value.getTimezoneOffset() * 6e4 : 0;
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

/** A text, once it is known to read back as the value that it was made from. */
export function argsFaithful(
  label: string,
  value: unknown,
  text: string,
  read: (scan: ArgsScan, text: string) => unknown,
): string {
  const scan = argsStart([], () => ({ usage: "", options: [], help: () => "" }));
  const isSame = process.getBuiltinModule("node:util").isDeepStrictEqual(read(scan, text), value);
  return isSame ? text : argsUnwritable(label, "its text would not read back as the same value");
}

/** The likeliest text of a value that the program's own parser made. */
export function argsCustomText(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value);
}
