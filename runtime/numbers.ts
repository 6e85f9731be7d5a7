import { argsReject } from "./errors.js";
import type { ArgsScan } from "./scan.js";

/** Reads a finite number, or a safe integer. */
// prettier-ignore
export function argsReadNumber(
  scan: ArgsScan, text: string | undefined, kind: "a number" | "an integer" = "a number",
): number | undefined {
  if (text === undefined) return undefined;
  const value = text.startsWith("-0") ? -text.slice(1) : +text; // `+` refuses "-0x10".
  const fits = kind === "a number" ? Number.isFinite(value) : Number.isSafeInteger(value);
  return fits && text && text === text.trim() ? value : argsReject(scan, `expected ${kind}`);
}

/** Checks a number that did not come from text. */
export function argsCheckNumber(
  scan: ArgsScan,
  value: number | undefined,
  kind: "a number" | "an integer" = "a number",
): number | undefined {
  return value === undefined ? undefined : argsReadNumber(scan, String(value), kind);
}

/** Reads an integer of unlimited size. */
export function argsReadBigInt(scan: ArgsScan, text: string | undefined): bigint | undefined {
  if (text === undefined) return undefined;
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(text) ?? [];
  if (digits === undefined) return argsReject(scan, "expected an integer");
  return sign === "-" ? -BigInt(digits) : BigInt(digits);
}

/** Checks that a value lies within its limits. */
// prettier-ignore
export function argsCheckRange<T extends number | bigint | { getTime(): number }>(
  scan: ArgsScan, value: T | undefined, min: number | bigint, max: number | bigint, limits: string,
): T | undefined {
  if (value === undefined) return undefined;
  const size = value.valueOf() as number;
  return size >= min && size <= max ? value : argsReject(scan, `must be ${limits}`);
}
