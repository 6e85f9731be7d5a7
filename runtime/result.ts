import { argsRequire } from "./errors.js";
import type { ArgsScan } from "./scan.js";

/** Reports a required value that no fallback supplied. The caller then discards the result. */
export function argsNeed<T>(scan: ArgsScan, label: string, value: T | undefined): T {
  if (value === undefined) argsRequire(scan, label);
  return value as T;
}

/** Converts a value, if there is one. */
export function argsConvert<T, U>(value: T | undefined, convert: (value: T) => U): U | undefined {
  return value === undefined ? undefined : convert(value);
}

/** Runs one part of a parser that is too large for TypeScript to check as a whole. */
export function argsPart<T>(run: () => T): T {
  return run();
}
