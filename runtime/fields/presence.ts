import { argsLevelsTo } from "../parse/levels.js";
import { argsSlotOf } from "../parse/line.js";
import { argsIsChosen, argsIsGiven } from "../parse/slots.js";
import type { ArgsLine, ArgsOptionalRecord, ArgsRow } from "../parse/table.js";

/** Some fields, without the keys of those that have no value. */
export function argsIfSet<T>(all: T & object): { [Key in keyof T]?: Exclude<T[Key], undefined> } {
  for (const key in all) if (all[key] === undefined) delete all[key];
  return all;
}

/** The value that has been read for an argument, unless nothing gave it one. */
export function argsUnlessAbsent<T>(line: ArgsLine, row: ArgsRow, value: T): T | undefined {
  const { source, items } = argsSlotOf(line, row);
  return source && (row.many || items.length > 0) ? value : undefined;
}

/** Leaves out each optional record of which the user gave no argument. */
export function argsLeaveOutRecords(line: ArgsLine): void {
  const isGiven = (row: ArgsRow) => argsIsGiven(line, row);
  const all = argsLevelsTo(line.level).flatMap(({ table }) =>
    Object.values(table.optionalRecords ?? {}),
  );
  const absent = all.filter(({ rows, ways }) => {
    // Values remembered from an earlier run only count if they are enough.
    const isComplete = ways.some((needs) => needs.every((need) => need.some(isGiven)));
    return !rows.some(isComplete ? isGiven : (row) => argsIsChosen(line, row));
  });
  const leftOut = new Set(absent.flatMap(({ rows }) => rows));
  line.rows = line.rows.filter((row) => !leftOut.has(row));
  line.absentRecords = new Set(absent);
}

/** The value of an optional record, unless it has been left out. */
export function argsIfGiven<T>(
  line: ArgsLine,
  record: ArgsOptionalRecord,
  read: () => T,
): T | undefined {
  return line.absentRecords?.has(record) ? undefined : read();
}
