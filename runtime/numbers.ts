import { argsReject } from "./errors.js";
import type { ArgsScan } from "./scan.js";

/** Reads a finite number, or a safe integer. */
export function argsReadNumber(scan: ArgsScan, text: string | undefined, isInteger?: true): number | undefined {
  if (text == null) return;
  const value = text.startsWith("-0") ? -text.slice(1) : +text; // `+` refuses "-0x10".
  const fits = text && text === text.trim() && (isInteger ? Number.isSafeInteger(value) : isFinite(value));
  return fits ? value : argsReject(scan, `expected ${isInteger ? "an integer" : "a number"}`);
}

/** Checks a number that did not come from text. */
export function argsCheckNumber(scan: ArgsScan, value: number | undefined, isInteger?: true): number | undefined {
  return value === undefined ? undefined : argsReadNumber(scan, String(value), isInteger);
}

/** Reads an integer of unlimited size. */
export function argsReadBigInt(scan: ArgsScan, text: string | undefined): bigint | undefined {
  if (text === undefined) return undefined;
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(text) ?? [];
  if (digits === undefined) return argsReject(scan, "expected an integer");
  return sign === "-" ? -BigInt(digits) : BigInt(digits);
}

/** Checks that a value lies within its limits. */
export function argsCheckRange<T extends number | bigint | { getTime(): number }>(
  scan: ArgsScan,
  value: T | undefined,
  min: number | bigint,
  max: number | bigint,
  limits: string,
): T | undefined {
  if (value === undefined) return undefined;
  const size = value.valueOf() as number;
  return size >= min && size <= max ? value : argsReject(scan, `must be ${limits}`);
}
