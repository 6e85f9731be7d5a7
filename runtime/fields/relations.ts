import { argsLevelsTo, argsReached, argsRowsOf } from "../parse/levels.js";
import { argsFail, argsLabel, argsSlotOf } from "../parse/line.js";
import { argsForget, argsIsChosen, argsIsOff } from "../parse/slots.js";
import { argsHasFailed, argsReadApart } from "../parse/stages.js";
import type { ArgsLine, ArgsRelation, ArgsRow, ArgsUse } from "../parse/table.js";

/** Reports two arguments that exclude each other, in the place of the later one. */
export function argsReportConflict(line: ArgsLine, one: ArgsRow, other: ArgsRow): undefined {
  const place = (row: ArgsRow) => argsSlotOf(line, row).at ?? line.at;
  const describe = (row: ArgsRow) => {
    const { origin } = argsSlotOf(line, row);
    return origin ? `${argsLabel(row)} (from ${origin})` : argsLabel(row);
  };
  const [first, second] = place(one) <= place(other) ? [one, other] : [other, one];
  const message = `${describe(second)} cannot be used with ${describe(first)}`;
  return argsFail(line, "conflict", argsLabel(second), message, { at: place(second) });
}

/** The first argument of a field that the user chose. A lone flag that is off is none. */
export function argsFirstChosen(line: ArgsLine, rows: ArgsRow[]): ArgsRow | undefined {
  return rows.find(
    (row) => argsIsChosen(line, row) && !(rows.length === 1 && argsIsOff(line, row)),
  );
}

/** The arguments of the field that a relation points at. */
export function argsPartners(line: ArgsLine, { to, toOuter }: ArgsRelation): ArgsRow[] {
  return (
    toOuter?.flatMap((label) => argsReached(line).find((row) => argsLabel(row) === label) ?? []) ??
    to
  );
}

/** The arguments that get no stored value, because one that they conflict with is given. */
export function argsInConflict(line: ArgsLine): ArgsRow[] {
  const all = argsLevelsTo(line.level).flatMap(({ table }) => table.conflicts ?? []);
  return all.flatMap((relation) => {
    const [ones, others] = [relation.from, argsPartners(line, relation)];
    return [
      ...(argsFirstChosen(line, ones) ? others : []),
      ...(argsFirstChosen(line, others) ? ones : []),
    ];
  });
}

/** Reports each two fields that cannot both be given. One silences the other's prompt. */
export function argsCheckConflicts(line: ArgsLine): void {
  for (const relation of argsLevelsTo(line.level).flatMap(({ table }) => table.conflicts ?? [])) {
    if (!relation.from.some((row) => line.rows.includes(row))) continue;
    const [ones, others] = [relation.from, argsPartners(line, relation)];
    const [one, other] = [argsFirstChosen(line, ones), argsFirstChosen(line, others)];
    if (one && other) argsReportConflict(line, one, other);
    for (const row of [...(one ? others : []), ...(other ? ones : [])])
      if (!row.isNeeded) argsSlotOf(line, row).mayAsk = false;
  }
}

/** Reports each field that another requires. A remembered value can be what it needs. */
export function argsCheckRequires(line: ArgsLine): void {
  const isRemembered = (row: ArgsRow) =>
    argsSlotOf(line, row).source === "sticky" && (row.value ?? row.positional) && !row.negations;
  let rowCount = 0;
  for (const { table } of argsLevelsTo(line.level)) {
    rowCount += argsRowsOf(table).length;
    for (const relation of table.requires ?? []) {
      const cause =
        relation.from.some((row) => line.rows.includes(row)) &&
        argsFirstChosen(line, relation.from);
      const partners = argsPartners(line, relation);
      const partner = partners.find((row) => row.required ?? row.isNeeded) ?? partners[0];
      if (!cause || !partner || argsFirstChosen(line, partners) || partners.some(isRemembered))
        continue;

      const [slot, label] = [argsSlotOf(line, partner), argsLabel(partner)];
      // Its error follows those of its record, and for a whole command that of a missing command.
      const rank = relation.recordEnd
        ? argsReached(line).indexOf(relation.recordEnd) + 0.25
        : rowCount - 0.25;
      const message = `${label} is required with ${argsLabel(cause)}`;
      if (slot.mayAsk && partners.length === 1) slot.isNeeded = true;
      else if (!argsHasFailed(line, partner))
        argsFail(line, "missing-argument", label, message, { at: Infinity, rank });
    }
  }
}

/** The options that cancel one, and that it cancels. */
export function argsRivalsOf(cancels: ArgsRelation[] = [], row: ArgsRow): ArgsRow[] {
  return cancels.flatMap(({ from, to }) =>
    from.includes(row) ? to : to.includes(row) ? from : [],
  );
}

/** Forgets what was typed for the options that an occurrence cancels. */
export function argsCancelRivals(line: ArgsLine, { row }: ArgsUse): void {
  for (const rival of argsLevelsTo(line.level).flatMap(({ table }) =>
    argsRivalsOf(table.cancels, row),
  )) {
    const slot = argsSlotOf(line, rival);
    if (rival.value && slot.given.length > 0) (line.cancelledSlots ??= []).push([rival, slot]);
    argsForget(line, rival);
  }
}

/** Reads the values that were cancelled, because a wrong one is still a fault. */
export function argsReadCancelled(line: ArgsLine): void {
  for (const [row, slot] of line.cancelledSlots ?? []) {
    const { splitAt } = row;
    slot.unread = slot.given.flatMap((given) =>
      splitAt ? given.text.split(splitAt).map((text) => ({ text, at: given.at })) : given,
    );
    line.faults.push(...argsReadApart(line, row, slot));
  }
}

/** The options that get no stored value, because one that cancels them is given. */
export function argsCancelled(line: ArgsLine): ArgsRow[] {
  const isChosen = (row: ArgsRow) => argsIsChosen(line, row);
  const all = argsLevelsTo(line.level).flatMap(({ table }) => table.cancels ?? []);
  return all.flatMap(({ from, to }) => [
    ...(from.some(isChosen) ? to : []),
    ...(to.some(isChosen) ? from : []),
  ]);
}
