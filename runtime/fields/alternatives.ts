import { argsSome } from "../errors/wording.js";
import { argsLevelsTo, argsReached } from "../parse/levels.js";
import { argsFail, argsLabel, argsSlotOf } from "../parse/line.js";
import { argsIsGiven, type ArgsSource } from "../parse/slots.js";
import type { ArgsLine, ArgsMember, ArgsRow, ArgsSlot, ArgsUnion } from "../parse/table.js";
import { argsReportConflict } from "./relations.js";

/** The unions of the commands that have been reached, each before those inside it. */
export function argsUnionsOf({ level }: ArgsLine): ArgsUnion[] {
  return argsLevelsTo(level).flatMap(({ table }) => Object.values(table.unions ?? {}));
}

/** All the arguments of a union. */
export function argsRowsIn({ selectors = [], members }: ArgsUnion): ArgsRow[] {
  return [...selectors, ...members.flatMap(({ rows }) => rows)];
}

/** Gives one slot to the rows of each argument that alternatives share, in each command reached. */
export function argsShareSlots(line: ArgsLine): void {
  if (line.sharingLevel === line.level) return;
  line.sharingLevel = line.level;
  const slots = new Map<string, ArgsSlot>();
  for (const row of line.rows) {
    if (!row.sharedKey) continue;
    const slot = slots.get(row.sharedKey) ?? argsSlotOf(line, row);
    slots.set(row.sharedKey, slot);
    line.slots.set(row, slot);
  }
}

/** Whether a member has an argument, which it may share with others. */
export function argsHasRow({ rows }: ArgsMember, row: ArgsRow): boolean {
  return rows.some((each) => (each.sharedKey ?? each) === (row.sharedKey ?? row));
}

/** The members that an argument, with the value that it has, can belong to. */
export function argsOwnersOf(
  line: ArgsLine,
  { selectors = [], members }: ArgsUnion,
  row: ArgsRow,
): ArgsMember[] {
  const index = selectors.indexOf(row);
  if (index < 0) return members.filter((member) => argsHasRow(member, row));
  const [value] = argsSlotOf(line, row).items.slice(-1).map(String);
  return members.filter(({ selectedBy }) => value === undefined || selectedBy?.[index] === value);
}

/** What a member still needs. */
export function argsUnmet(line: ArgsLine, { needs }: ArgsMember): ArgsRow[][] {
  return needs.filter((need) => !need.some((row) => argsIsGiven(line, row)));
}

/** The members that have room for all that a source gave. */
export function argsAllowedBy(line: ArgsLine, union: ArgsUnion, source: ArgsSource): ArgsMember[] {
  const given = argsRowsIn(union).filter((row) => argsSlotOf(line, row).source === source);
  const owners = given.map((row) => argsOwnersOf(line, union, row));
  return union.members.filter((member) => owners.every((list) => list.includes(member)));
}

/** The arguments that get no stored value, because what was typed rules out their member. */
export function argsInOtherMembers(line: ArgsLine): ArgsRow[] {
  return argsUnionsOf(line).flatMap((union) => {
    const allowed = argsAllowedBy(line, union, "argv");
    const others = union.members
      .filter((member) => !allowed.includes(member))
      .flatMap(({ rows }) => rows);
    return others.filter((row) => !allowed.some((member) => argsHasRow(member, row)));
  });
}

/** Those of some members that one source's values belong to. Undefined after a conflict. */
export function argsNarrow(
  line: ArgsLine,
  union: ArgsUnion,
  rivals: ArgsMember[],
  source: ArgsSource,
): ArgsMember[] | undefined {
  const placeOf = (row: ArgsRow) => argsSlotOf(line, row).at ?? 0;
  const given = argsRowsIn(union).filter((row) => argsSlotOf(line, row).source === source);
  const taken: ArgsRow[] = [];
  let open = rivals;
  for (const row of given.sort((a, b) => placeOf(a) - placeOf(b))) {
    const owners = argsOwnersOf(line, union, row).filter((member) => rivals.includes(member));
    const fitting = open.filter((member) => owners.includes(member));
    // What was remembered must not choose an alternative that then lacks something.
    if (source === "sticky" && fitting.every((member) => argsUnmet(line, member).length > 0))
      continue;
    if (fitting.length > 0) {
      open = fitting;
      taken.push(row);
    } else if (owners.length > 0) {
      const isApart = (other: ArgsRow) =>
        !argsOwnersOf(line, union, other).some((each) => owners.includes(each));
      return argsReportConflict(line, taken.find(isApart) ?? taken[0] ?? row, row);
    }
  }
  return open;
}

/** Chooses among the members that the arguments leave open, or reports what they lack. */
export function argsChooseAmong(
  line: ArgsLine,
  union: ArgsUnion,
  open: ArgsMember[],
): ArgsMember | undefined {
  if (open.length === 1) return open[0];
  const [complete, rival] = open.filter((member) => argsUnmet(line, member).length === 0);
  // The option that chooses a member is required, unless the other arguments leave one.
  const [option] = union.selectors?.filter(({ names }) => names.length > 0) ?? [];
  const chosen =
    open.find(({ isDefault }) => isDefault) ?? (option && rival ? undefined : complete);
  if (chosen) return chosen;

  const details = {
    at: Infinity,
    rank: argsReached(line).indexOf(argsRowsIn(union)[0] as ArgsRow),
  };
  if (option) {
    const words = argsSome(open.map(({ selectorWord = "" }) => selectorWord));
    return argsFail(
      line,
      "missing-argument",
      argsLabel(option),
      `${argsLabel(option)} is required: ${words}`,
      details,
    );
  }
  const describe = (need: ArgsRow[]) => argsSome([...new Set(need.map(argsLabel))], " or ");
  const ways = open.map((member) => argsSome(argsUnmet(line, member).map(describe), " and "));
  const message = `one of these is required: ${argsSome(ways, "; ")}`;
  return argsFail(line, "missing-argument", ways.join(" or "), message, details);
}

/** The member that the given arguments belong to. An earlier source outranks a later. */
export function argsChoose(line: ArgsLine, union: ArgsUnion): ArgsMember | undefined {
  // If a selector's value was refused, there is no knowing what else is wrong.
  const selected = union.selectors?.map((row) => argsSlotOf(line, row)) ?? [];
  if (selected.some(({ source, items }) => source && items.length === 0)) return undefined;

  let open: ArgsMember[] | undefined = union.members;
  for (const source of ["argv", "env", "config", "sticky"] as const)
    open &&= argsNarrow(line, union, open, source);
  return open && argsChooseAmong(line, union, open);
}

/** Chooses a member of each union, and leaves out the arguments of the others. */
export function argsChooseMembers(line: ArgsLine): void {
  const chosen = (line.chosenMembers ??= new Map<ArgsUnion, ArgsMember | undefined>());
  for (const union of argsUnionsOf(line)) {
    const isLeftOut = !argsRowsIn(union).some((row) => line.rows.includes(row));
    if (!chosen.has(union)) chosen.set(union, isLeftOut ? undefined : argsChoose(line, union));
    const others = union.members.filter((member) => member !== chosen.get(union));
    const leftOut = new Set(others.flatMap(({ rows }) => rows));
    line.rows = line.rows.filter((row) => !leftOut.has(row));
  }
}

/** The value of a union's chosen member. Until one is chosen, all are read for faults. */
export function argsMember<Reads extends (() => unknown)[]>(
  line: ArgsLine,
  union: ArgsUnion,
  ...reads: Reads
): ReturnType<Reads[number]> {
  const isOpen = !line.chosenMembers?.has(union);
  const values = union.members.flatMap((member, index) =>
    isOpen || member === line.chosenMembers?.get(union) ? [reads[index]?.()] : [],
  );
  return values[0] as ReturnType<Reads[number]>;
}

/** The slots of the typed positionals in unions, which may be another member's values. */
export function argsDoubtfulSlots(line: ArgsLine): ArgsSlot[] {
  const rows = argsUnionsOf(line).flatMap(argsRowsIn);
  const slots = rows
    .filter((row) => row.positional && !row.wordCount)
    .map((row) => argsSlotOf(line, row));
  return slots.filter(({ source }) => source === "argv");
}

/** Keeps the positionals of unions unread until a member has been chosen. */
export function argsDeferPositionals(line: ArgsLine): void {
  for (const slot of argsDoubtfulSlots(line)) slot.unread = [];
}

/** Lets the positionals of unions be read. */
export function argsResumePositionals(line: ArgsLine): void {
  for (const slot of argsDoubtfulSlots(line)) slot.unread = slot.given;
}
