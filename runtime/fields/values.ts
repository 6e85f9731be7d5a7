import { argsRefuser, argsSlotOf } from "../parse/line.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";
import { argsBoolean, argsTally } from "../values/primitives.js";
import type { ArgsReader } from "../values/reader.js";

/** The values of an argument. Each text is read once, however often this is called. */
export function argsList<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): T[] {
  const slot = argsSlotOf(line, row);
  const stopAt = line.faults.length + line.maxFaults;
  for (const given of slot.unread) {
    const item = read(given.text, argsRefuser(line, row, given), given);
    if (item !== undefined) slot.items.push(item);
    if (line.faults.length >= stopAt) break;
  }
  slot.unread = [];
  return slot.items as T[];
}

/** The value of an argument that is required or has a default. Unused after a fault. */
export function argsOne<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): T {
  return argsList(line, row, read).at(-1) as T;
}

/** The value of an argument that may be left out. */
export function argsOptional<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): T | undefined {
  return argsList(line, row, read).at(-1);
}

/** Whether a flag is on. */
export function argsFlag(line: ArgsLine, row: ArgsRow): boolean {
  return argsList(line, row, argsBoolean).at(-1) ?? false;
}

/** One of the two values of a flag. `off` is the one for when it is not there. */
export function argsTwoWay<T>(
  line: ArgsLine,
  row: ArgsRow,
  read: ArgsReader<T>,
  off: NoInfer<T>,
): T {
  return argsList(line, row, read).at(-1) ?? off;
}

/** How often an option was given. */
export function argsCount(line: ArgsLine, row: ArgsRow): number {
  return argsList(line, row, argsTally).reduce((sum, each) => sum + each, 0);
}
