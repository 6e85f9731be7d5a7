import { argsFail, argsReject } from "./errors.js";
import { argsExpand } from "./response-files.js";
import type { ArgsScan } from "./scan.js";
import { argsNote, argsTwice } from "./take.js";

/** Reads a boolean. */
export function argsReadBoolean(scan: ArgsScan, text: string | undefined): boolean | undefined {
  if (text === undefined) return undefined;
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : argsReject(scan, "expected true or false");
}

/** Reads a flag, which is `on` when bare. A long one may be followed by `true` or `false`. */
export function argsFlag(scan: ArgsScan, label: string, on = true): boolean | undefined {
  const first = scan.given[label];
  if (scan.attached === undefined && scan.name[1] === "-") {
    argsExpand(scan); // #if responseFiles
    if (/^(true|false)$/i.test(scan.argv[scan.index] ?? ""))
      scan.attached = scan.argv[scan.index++];
  }
  const stated = scan.attached;
  const read = stated === undefined || argsReadBoolean(scan, argsNote(scan, label, stated));
  scan.given[label] = first ?? null;
  if (read === undefined) return undefined;
  const text = argsNote(scan, label, read === on ? "true" : "false");
  return first && first !== text ? argsTwice(scan, first, text) : read === on;
}

/** Reads a flag that may contradict an earlier one. */
export function argsLastFlag(scan: ArgsScan, label: string, on = true): boolean | undefined {
  scan.given[label] = null;
  return argsFlag(scan, label, on);
}

/** Reads a flag that stands for one of two values; the values' own names work too. */
export function argsReadEither(
  scan: ArgsScan,
  text: string | undefined,
  on: string,
  off: string,
): boolean | undefined {
  const name = text?.toLowerCase();
  if (name === on.toLowerCase()) return true;
  return name === off.toLowerCase() ? false : argsReadBoolean(scan, text);
}

/** How much one occurrence of a counted flag adds: 1, or the number after `=`. */
export function argsCount(scan: ArgsScan, label: string): number {
  return argsReadCount(scan, argsNote(scan, label, scan.attached ?? "1")) ?? 0;
}

/** Reads a count. */
export function argsReadCount(scan: ArgsScan, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return /^\d{1,15}$/.test(text) ? Number(text) : argsReject(scan, "expected a count");
}

/** Reads one of an argument's switches, and returns the text that it stands for if it is on. */
export function argsSwitch(scan: ArgsScan, label: string, text: string): string | undefined {
  const isOn = argsFlag(scan, scan.name);
  if (isOn === undefined) scan.given[label] ??= null;
  return isOn ? argsNote(scan, label, text) : undefined;
}

/** Reads a switch that excludes the others, all of which the label lists. */
export function argsOnlySwitch(scan: ArgsScan, label: string, text: string): string | undefined {
  const first = scan.given[label];
  const chosen = argsSwitch(scan, label, text);
  if (chosen === undefined || typeof first !== "string" || first === text) return chosen;
  const rival = label.split("|").find((name) => name !== scan.name && scan.given[name] === "true");
  const message = `${scan.name} cannot be used with ${rival ?? first}`;
  return argsFail(scan, "conflict", scan.name, message);
}
