import { argsSlotOf } from "../parse/line.js";
import { argsIsAfterDashes, type ArgsSource } from "../parse/slots.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";

/** A value and where it came from. */
export type ArgsSourced<T> = { value: T; source: ArgsSource | "trailing" };

/** Pairs the value that has been read for an argument with its source. */
export function argsWithSource<T>(line: ArgsLine, row: ArgsRow, value: T) {
  return { value, source: (argsSlotOf(line, row).source ?? "default") as ArgsSource };
}

/** Pairs each item of a list with its source. After `--`, that is "trailing". */
export function argsWithSources<T>(line: ArgsLine, row: ArgsRow, values: T[]): ArgsSourced<T>[] {
  const { source = "default", given } = argsSlotOf(line, row);
  const isTrailing = (index: number) =>
    source === "argv" && argsIsAfterDashes(line, given[index]?.at ?? 0);
  return values.map((value, index) => ({
    value,
    source: isTrailing(index) ? "trailing" : (source as ArgsSource),
  }));
}
