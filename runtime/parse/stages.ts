import type { ArgsFault } from "../errors/errors.js";
import { argsFillGaps } from "./gaps.js";
import { argsLabel, argsSlotOf, argsStart } from "./line.js";
import type { ArgsLine, ArgsRow, ArgsSlot, ArgsTable } from "./table.js";

/** Reads what has been given since the last time, to find its faults. */
export function argsReadValues(line: ArgsLine): void {
  line.level.root.read(line);
}

/** Reads what waited for the alternatives, and checks each finished collection. */
export function argsReadChosen(line: ArgsLine): void {
  line.isNarrowed = true;
  argsReadValues(line);
}

/** The result, with its defaults. After a fault they are not worked out. */
export function argsSettle<T>(line: ArgsLine, table: ArgsTable<T>): T {
  line.isSettled = line.faults.length === 0;
  return (line.isSettled ? table.read(line) : undefined) as T;
}

/** Works out an argument's default now, because other arguments depend on it. */
export function argsSettleEarly(line: ArgsLine, row: ArgsRow, mayCompute: boolean): void {
  if (row.default !== undefined) argsFillGaps({ ...line, rows: [row] });
  argsSlotOf(line, row).isDue = mayCompute;
  argsReadValues(line);
}

/** Reads one slot apart from its line, and returns its faults. */
export function argsReadApart({ level }: ArgsLine, row: ArgsRow, slot: ArgsSlot): ArgsFault[] {
  const apart = { ...argsStart(level.root, [], {}), level };
  apart.slots.set(row, slot);
  argsReadValues(apart);
  return apart.faults;
}

/** Whether the command line itself has a fault, once all of it has been read. */
export function argsHasBadWords(line: ArgsLine): boolean {
  // The count has stepped past the last word by now, so the faults of later steps do not count.
  return line.faults.some(({ at }) => at < line.at);
}

/** Reports an argument that is needed, once nothing else can supply it. */
export function argsRequire(line: ArgsLine, row: ArgsRow): void {
  const [argument, { source, isNeeded = row.isNeeded }] = [argsLabel(row), argsSlotOf(line, row)];
  if (!isNeeded || source || line.faults.some((fault) => fault.argument === argument)) return;
  const message = row.ifMissing ?? `${argument} is required`;
  line.faults.push({ code: "missing-argument", argument, message, at: Infinity });
}

/** Whether there is a fault about an argument. */
export function argsHasFailed({ faults }: ArgsLine, row: ArgsRow): boolean {
  return faults.some(({ argument }) => argument === argsLabel(row));
}
