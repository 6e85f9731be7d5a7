import { argsAllowedBy, argsChooseAmong, argsRowsIn, argsUnmet } from "../fields/alternatives.js";
import { argsLevelsTo, argsRowsOf } from "../parse/levels.js";
import { argsLabel, argsSlotOf } from "../parse/line.js";
import { argsForget, type ArgsSource } from "../parse/slots.js";
import type {
  ArgsLevel,
  ArgsLine,
  ArgsMember,
  ArgsRow,
  ArgsUnion,
  ArgsWord,
} from "../parse/table.js";
import { argsRelease } from "./collectors.js";

/** The union whose positionals a level sets aside. */
export function argsHoldingUnion({ table }: ArgsLevel): ArgsUnion | undefined {
  return Object.values(table.unions ?? {}).find(({ holdsPositionals }) => holdsPositionals);
}

/** Sets a positional aside until all else has shown which alternative it belongs to. */
export function argsHoldForMember(line: ArgsLine, { text, isOption }: ArgsWord): boolean {
  if (isOption || !(line.heldWords ?? argsHoldingUnion(line.level))) return false;
  line.heldWords ??= [];
  if (line.excusedAt !== line.at) line.heldWords.push({ text, at: line.at });
  return true;
}

/** The current level's positionals that are still free, if one member of a union is chosen. */
export function argsPlacesWith(line: ArgsLine, union: ArgsUnion, { rows }: ArgsMember): ArgsRow[] {
  const inUnion = argsRowsIn(union);
  return argsRowsOf(line.level.table)
    .filter((row) => rows.includes(row) || !inUnion.includes(row))
    .filter((row) => row.positional && (row.many ?? argsSlotOf(line, row).source !== "argv"));
}

/** The members of a union that suit so many words best. */
export function argsBestMembers(line: ArgsLine, union: ArgsUnion, count: number): ArgsMember[] {
  const allowedBy = (source: ArgsSource) => {
    const allowed = argsAllowedBy(line, union, source);
    return (member: ArgsMember) => Number(!allowed.includes(member));
  };
  const excess = (member: ArgsMember) => {
    const places = argsPlacesWith(line, union, member);
    return places.at(-1)?.many ? 0 : Math.max(count - places.length, 0);
  };
  const lack = (member: ArgsMember) => {
    const filled = argsPlacesWith(line, union, member).slice(0, count);
    return Number(
      argsUnmet(line, member).some((need) => !need.some((row) => filled.includes(row))),
    );
  };
  // What speaks against a member, the weightiest first.
  let best = union.members;
  for (const misfit of [allowedBy("argv"), excess, lack, allowedBy("env"), allowedBy("config")]) {
    const least = Math.min(...best.map(misfit));
    best = best.filter((member) => misfit(member) === least);
  }
  return best;
}

/** The member that so many words belong to. Undefined, after an error, if that is still open. */
export function argsMemberFor(
  line: ArgsLine,
  union: ArgsUnion,
  best: ArgsMember[],
  count: number,
): ArgsMember | undefined {
  // While the choice is made, the places that the words would take count as given.
  const places = best.flatMap((member) => argsPlacesWith(line, union, member).slice(0, count));
  const vacant = places.filter((row) => !argsSlotOf(line, row).source);
  for (const row of vacant) argsSlotOf(line, row).source = "argv";
  const member = argsChooseAmong(line, union, best);
  for (const row of vacant) argsForget(line, row);
  return member;
}

/** Gives the positionals that were set aside to the member that they suit. */
export function argsPlaceHeldWords(line: ArgsLine): void {
  const { heldWords, level } = line;
  const [union] = argsLevelsTo(level).flatMap((each) => argsHoldingUnion(each) ?? []);
  if (!heldWords || !union) return;
  const best = argsBestMembers(line, union, heldWords.length);
  const member = argsMemberFor(line, union, best, heldWords.length);
  if (!member) line.chosenMembers = new Map([[union, undefined]]);
  const places = best.slice(0, 1).flatMap((first) => argsPlacesWith(line, union, member ?? first));

  // What is typed outranks a stored value, and any error in that value.
  for (const row of places.slice(0, heldWords.length)) {
    if ((argsSlotOf(line, row).source ?? "argv") === "argv") continue;
    argsForget(line, row);
    line.faults = line.faults.filter(({ argument }) => argument !== argsLabel(row));
  }
  const all = [...places, ...(level.parent?.positionals ?? [])];
  const slots = all.map((row) => argsSlotOf(line, row));
  const readCounts = slots.map(({ given }) => given.length);
  for (const word of heldWords)
    argsRelease(
      line,
      word,
      all.find((row) => row.many || !argsSlotOf(line, row).source),
    );
  for (const [index, slot] of slots.entries()) slot.unread = slot.given.slice(readCounts[index]);
}
