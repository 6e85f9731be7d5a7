import { argsSlotOf } from "./line.js";
import type { ArgsLine, ArgsRow, ArgsUse } from "./table.js";

/** Where a value can come from, the earliest source first. */
export type ArgsSource = "argv" | "env" | "config" | "sticky" | "default" | "prompt";

/** Whether an argument has a value other than its default. */
export function argsIsGiven(line: ArgsLine, row: ArgsRow): boolean {
  return (argsSlotOf(line, row).source ?? "default") !== "default";
}

/** Whether the user gave an argument for this run, and not in an earlier one. */
export function argsIsChosen(line: ArgsLine, row: ArgsRow): boolean {
  return argsIsGiven(line, row) && argsSlotOf(line, row).source !== "sticky";
}

/** Whether an argument was given only to turn it off. */
export function argsIsOff(line: ArgsLine, row: ArgsRow): boolean {
  const { items, text = "" } = argsSlotOf(line, row);
  if (row.isCount || row.many || ((row.value ?? row.positional) && !row.negations && !row.takes))
    return false;
  // After a bad command line, a variable's text is noted but not read.
  if (items.length === 0) return /^(false|no|off|0)$/i.test(text);
  return items.at(-1) === (row.onAndOff ? row.onAndOff[1] : false);
}

/** Gives an argument an empty slot, as well as those that share it. */
export function argsForget(line: ArgsLine, row: ArgsRow): void {
  const old = argsSlotOf(line, row);
  line.slots.delete(row);
  const empty = argsSlotOf(line, row);
  for (const [each, slot] of line.slots) if (slot === old) line.slots.set(each, empty);
}

/** Whether an argument is a flag or a count: no name of it takes or stands for a value. */
export function argsIsFlag(row: ArgsRow): boolean {
  return !row.value && !row.positional && !row.switches;
}

/** Whether an occurrence is by a name that takes a value. */
export function argsTakesValue({ row, name }: Omit<ArgsUse, "text">): boolean {
  return (row.value ?? row.positional) !== undefined && !row.negations?.includes(name);
}

/** Every name that an argument or a command answers to. */
export function argsNamesOf({ names, hiddenNames = [] }: ArgsRow): string[] {
  return [...names, ...hiddenNames];
}

/** Whether the word at some place stands after `--`. */
export function argsIsAfterDashes({ words, optionsEnd: end }: ArgsLine, at: number): boolean {
  return end !== undefined && at > end && words.at(end - 1) === "--";
}
