import { argsRivalsOf } from "../fields/relations.js";
import { argsLabel, argsSlotOf, argsStart } from "../parse/line.js";
import { argsIsFlag } from "../parse/slots.js";
import { argsSettleEarly } from "../parse/stages.js";
import type { ArgsRow } from "../parse/table.js";
import { argsUsePresets } from "../sources/data.js";
import {
  argsItemsFor,
  argsOnAndOff,
  argsWriteArgument,
  type ArgsDraft,
} from "./format-arguments.js";
import { argsValueAt } from "./format-members.js";
import { argsUnwritable } from "./format-values.js";

/** Whether an option would have this value even if it were cancelled. */
export function argsSurvivesCancelling(
  { level }: ArgsDraft,
  row: ArgsRow,
  given: unknown,
): boolean {
  // A default that depends on other fields cannot be known here.
  if (row.isDerived) return false;
  const value = row.tells === "whole" ? argsValueAt(given, ["value"]) : given;
  const line = { ...argsStart(level.root, [], {}), level, rows: [row] };
  argsUsePresets(line);
  argsSettleEarly(line, row, true);

  const { items, source } = argsSlotOf(line, row);
  if (!source && !row.mayBeAbsent && argsIsFlag(row)) return value === argsOnAndOff(row)[1];
  const own = row.many ? argsItemsFor(row, value) : [value];
  return process.getBuiltinModule("node:util").isDeepStrictEqual(own, items);
}

/** Writes an argument, unless that would only cancel an option that has more to lose. */
export function argsWriteUnlessCancelling(draft: ArgsDraft, row: ArgsRow, given: unknown): void {
  const rivals = argsRivalsOf(draft.level.table.cancels, row);
  if (rivals.length === 0) return argsWriteArgument(draft, row, given);
  const words: string[] = [];
  argsWriteArgument({ ...draft, words }, row, given);
  if (words.length === 0) return;

  const { stakes } = draft;
  const stake = !argsSurvivesCancelling(draft, row, given)
    ? "value"
    : row.tells === "whole"
      ? "source"
      : undefined;
  stakes.set(row, stake);
  const rival = rivals.find((each) => stakes.get(each) === "value" || (stakes.get(each) && !stake));
  if (!rival) for (const word of words) draft.words.push(word);
  else if (stake === "value") argsUnwritable(argsLabel(row), `it would cancel ${argsLabel(rival)}`);
}
