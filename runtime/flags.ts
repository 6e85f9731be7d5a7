import { argsEnroll, argsFind, argsNote } from "./entries.js";
import { argsFail, argsReject } from "./errors.js";
import { argsExpand } from "./response-files.js";
import type { ArgsScan } from "./scan.js";
import { argsTake, argsTwice } from "./take.js";

/** Reads a boolean. */
export function argsReadBoolean(scan: ArgsScan, text: string | undefined): boolean | undefined {
  if (text == null) return;
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : argsReject(scan, "expected true or false");
}

/** Reads a flag, which is `on` when bare. A long one may be followed by `true` or `false`. */
export function argsFlag(scan: ArgsScan, label: string, on = true): boolean {
  const entry = argsEnroll(scan, label);
  const first = entry.text;
  if (scan.own === undefined && scan.name[1] === "-") argsExpand(scan); // #if responseFiles
  const isBare = scan.own == null && !(scan.name.length > 2 && /^(true|false)$/i.test(scan.argv[scan.at] ?? ""));
  const stated = isBare || argsReadBoolean(scan, argsTake(scan, label, true));
  entry.text = stated == null ? first : stated === on ? "true" : "false";
  if (first && entry.text !== first) argsTwice(scan, first, entry.text!);
  return stated === on;
}

/** Reads a flag that may contradict an earlier one. */
export function argsLastFlag(scan: ArgsScan, label: string, on = true): boolean {
  argsEnroll(scan, label).text = undefined;
  return argsFlag(scan, label, on);
}

/** Reads a flag that stands for one of two values; the values' own names work too. */
export function argsReadEither(scan: ArgsScan, text: string | undefined, on: string, off: string): boolean | undefined {
  const name = text?.toLowerCase();
  if (name === on.toLowerCase()) return true;
  return name === off.toLowerCase() ? false : argsReadBoolean(scan, text);
}

/** How much one occurrence of a counted flag adds: 1, or the number after `=`. */
export function argsCount(scan: ArgsScan, label: string): number {
  return argsReadCount(scan, argsNote(scan, label, scan.own ?? "1")) ?? 0;
}

/** Reads a count. */
export function argsReadCount(scan: ArgsScan, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return /^\d{1,15}$/.test(text) ? Number(text) : argsReject(scan, "expected a count");
}

/** Reads one of an argument's switches, and returns the text that it stands for if it is on. */
export function argsSwitch(scan: ArgsScan, label: string, text: string): string | undefined {
  const errorCount = scan.errors.length;
  const isOn = argsFlag(scan, scan.name);
  if (scan.errors.length > errorCount) argsEnroll(scan, label);
  return isOn ? argsNote(scan, label, text) : undefined;
}

/** Reads a switch that excludes the others, all of which the label lists. */
export function argsOnlySwitch(scan: ArgsScan, label: string, text: string): string | undefined {
  const first = argsFind(scan, label)?.text;
  const chosen = argsSwitch(scan, label, text);
  if (chosen === undefined || first === undefined || first === text) return chosen;
  const rival = label.split("|").find((name) => name !== scan.name && argsFind(scan, name)?.text === "true");
  const message = `${scan.name} cannot be used with ${rival ?? first}`;
  return argsFail(scan, "conflict", message, scan.name);
}
