import { argsFind } from "./entries.js";
import type { ArgsOrigin } from "./fallbacks.js";
import type { ArgsScan } from "./scan.js";

/** Where an argument's value came from. */
export function argsSource(scan: ArgsScan, label: string): "argv" | ArgsOrigin["source"] {
  const entry = argsFind(scan, label);
  return entry ? (entry.origin?.source ?? "argv") : "default";
}

/** Pairs a value with its source. */
export function argsChoice<T>(
  scan: ArgsScan,
  label: string,
  value: T,
): { value: T; source: "argv" | ArgsOrigin["source"] } {
  return { value, source: argsSource(scan, label) };
}

/** Pairs each value with its source. Those from `firstTrailing` on came after `--`. */
export function argsChoices<T>(
  scan: ArgsScan,
  label: string,
  values: readonly T[],
  firstTrailing = Infinity,
): { value: T; source: "argv" | "trailing" | ArgsOrigin["source"] }[] {
  const source = argsSource(scan, label);
  return values.map((value, index) => ({
    value,
    source: source === "argv" && index >= firstTrailing ? "trailing" : source,
  }));
}
