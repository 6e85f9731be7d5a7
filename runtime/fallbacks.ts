import { argsMessage } from "./custom-values.js";
import { argsDisplay } from "./display.js";
import { argsEnroll, argsFind, argsNote } from "./entries.js";
import { argsFail } from "./errors.js";
import type { ArgsScan } from "./scan.js";

/** Where a value came from, if not from the command line. */
export type ArgsOrigin = {
  source: "env" | "config" | "sticky" | "default" | "prompt";
  name: string;
  recency?: number; // #if sticky
};

/** Records a value that a fallback supplies. */
export function argsSupply<T>(scan: ArgsScan, label: string, value: T, origin: ArgsOrigin): T {
  argsEnroll(scan, label).origin = origin;
  argsNote(scan, label, argsDisplay(value));
  return value;
}

/** Forgets the value that was supplied last, whose errors were taken back. */
export function argsWithdraw(scan: ArgsScan): void {
  scan.errorPositions?.splice(scan.errors.length); // #if argsPlaceError
  scan.seen = scan.seen?.next;
}

/** The text of a variable. After a bad command line it only counts as given, and is not read. */
export function argsFromEnv(scan: ArgsScan, label: string, name: string): string | undefined {
  const text: unknown = scan.env?.[name];
  if (typeof text !== "string" || text === "" || argsFind(scan, label)) return undefined;
  argsSupply(scan, label, text, { source: "env", name: `the variable ${name}` });
  return scan.failed ? undefined : text;
}

/** The value of a default function. */
export function argsFromFunction<T>(
  scan: ArgsScan,
  label: string,
  name: string,
  compute: () => T | undefined,
): T | undefined {
  if (scan.failed || argsFind(scan, label)) return undefined;
  try {
    const value = compute();
    if (value === undefined) return undefined;
    return argsSupply(scan, label, value, { source: "default", name: `the default, ${name}()` });
  } catch (error) {
    argsEnroll(scan, label);
    const message = `the default for ${label}, ${name}(), failed: ${argsMessage(scan, error)}`;
    return argsFail(scan, "invalid-value", message, label);
  }
}

/** A default that is read or checked when the program runs. */
export function argsFromDefault<T>(scan: ArgsScan, label: string, value: T): T | undefined {
  if (argsFind(scan, label)) return undefined;
  return argsSupply(scan, label, value, { source: "default", name: "the default" });
}
