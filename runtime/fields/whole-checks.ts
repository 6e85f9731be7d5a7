import { argsDisplay } from "../errors/display.js";
import { argsFail, argsRefuser, argsSlotOf } from "../parse/line.js";
import { argsHasFailed } from "../parse/stages.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";
import type { ArgsCheck } from "../values/checks.js";
import type { ArgsRefuse } from "../values/reader.js";

/** A value as an error quotes it, which is only the start of a long one. */
export function argsExcerpt(value: unknown): string {
  const [text, longest] = [argsDisplay(value), 80];
  return text.length > longest ? `${text.slice(0, longest)}...` : text;
}

/** Checks the finished value of a collection, a tuple, a count or a flag, once. */
export function argsChecked<T>(
  line: ArgsLine,
  row: ArgsRow,
  value: T,
  ...checks: ArgsCheck<NoInfer<Exclude<T, undefined>>>[]
): T {
  const slot = argsSlotOf(line, row);
  const isEmptyByDefault = line.isSettled && !row.mayBeAbsent && !row.isNeeded && !slot.isNeeded;
  const isFinished = slot.source ? line.isNarrowed || slot.source === "sticky" : isEmptyByDefault;
  // After a bad command line, a stored value is noted but not read.
  const isUnread = slot.source && slot.items.length === 0 && line.faults.length > 0;
  if (!isFinished || isUnread || slot.isVerified || value === undefined || argsHasFailed(line, row))
    return value;

  slot.isVerified = true;
  if (!slot.source) slot.origin = "the default";
  const refuse = argsRefuser(line, row, { text: argsExcerpt(value), at: slot.at ?? line.at });
  checks.every((check) => check(value as Exclude<T, undefined>, refuse));
  return value;
}

/** Checks a finished record, if all of it could be read. `name` stands for it in errors. */
export function argsValidated<T>(
  line: ArgsLine,
  name: string,
  read: () => T,
  ...checks: ArgsCheck<NoInfer<T>>[]
): T {
  const faultCount = line.faults.length;
  const value = read();
  const refuse: ArgsRefuse = (message) =>
    argsFail(line, "invalid-value", name, message, { foreign: message });
  if (line.isSettled && line.faults.length === faultCount)
    checks.every((check) => check(value, refuse));
  return value;
}
