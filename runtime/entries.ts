import type { ArgsEntry, ArgsScan } from "./scan.js";

/** The entry of an argument, if it was given. */
export function argsFind(scan: ArgsScan, label: string): ArgsEntry | undefined {
  for (let entry = scan.seen; entry; entry = entry.next) if (entry.arg === label) return entry;
  return undefined;
}

/** Makes an argument the one being read, and counts it as given. */
export function argsEnroll(scan: ArgsScan, label: string): ArgsEntry {
  scan.arg = label;
  // #if argsPlaceError
  if (!argsFind(scan, label)) scan.seen = { arg: label, text: undefined, next: scan.seen, position: scan.at };
  // #end
  return argsFind(scan, label) ?? (scan.seen = { arg: label, text: undefined, next: scan.seen });
}

/** Records a text for an argument that was not taken from a word of its own. */
export function argsNote(scan: ArgsScan, label: string, text: string): string {
  (scan.texts ??= []).push([label, text]); // #if argsRedact
  return (argsEnroll(scan, label).text = scan.text = text);
}

/** Every entry, in the order given. */
export function argsEntries(scan: ArgsScan): ArgsEntry[] {
  const entries: ArgsEntry[] = [];
  for (let entry = scan.seen; entry; entry = entry.next) entries.push(entry);
  return entries.reverse();
}
