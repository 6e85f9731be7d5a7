import type { Alternatives, Commands } from "../model.js";
import type { Site } from "../source/site.js";
import { intersect } from "../types/operators.js";
import { membersOf, type Shape } from "../types/shape.js";
import { readAlternatives } from "./alternatives.js";
import { commandNames, namelessMark, readCommands } from "./commands.js";
import { LimitReached, MAX_ARGUMENTS, reportFault, type Reading } from "./reading.js";
import { containsItself } from "./surroundings.js";
import type { UnionField } from "./union-field.js";

function holdsCommands(union: Shape): boolean {
  const named = membersOf(union).filter((each) => each.kind !== "record" || !namelessMark(each));
  return named.length > 0 && named.every((each) => each.kind === "record" && commandNames(each));
}

/** TypeScript drops the members that `(A | B) & { kind: "a" }` rules out. */
function isPossible(member: Shape): boolean {
  return (
    member.kind !== "record" ||
    member.properties.every(({ isOptional, type }) => isOptional || membersOf(type()).length > 0)
  );
}

/** A union's records. `Shared & (A | B)` among commands counts as one record for each. */
function recordsOf(whole: Shape): Shape[] {
  let count = 0;
  const visit = (member: Shape): Shape[] => {
    const union = member.kind === "record" && !commandNames(member) && member.unions.find(holdsCommands);
    if (!union) {
      if (++count <= MAX_ARGUMENTS) return [member];
      throw new LimitReached(whole.site, "a union has more than 10,000 members");
    }
    const rest = { ...member, unions: member.unions.filter((other) => other !== union) };
    return membersOf(union).flatMap((each) => visit({ ...intersect(rest, each, each.site), docs: each.docs ?? [] }));
  };
  const members = membersOf(whole).flatMap(visit);
  const possible = members.filter(isPossible);
  return possible.length > 0 ? possible : members;
}

function misplaced(reading: Reading, site: Site, reason: string): undefined {
  reading.problems.add("supported-type", "placement", site, { reason });
}

/** Reads a union of records: commands if each has a `command`, or else alternatives. */
export function readUnion(reading: Reading, field: UnionField): Commands | Alternatives | undefined {
  const { shape, around } = field;
  const members = recordsOf(shape);
  const failed = members.filter((member) => member.kind === "fault");
  for (const member of failed) reportFault(reading, member);
  const records = members.filter((member) => member.kind === "record");
  if (failed.length > 0 || records.some((record) => containsItself(reading, record, around))) return undefined;

  const plain = records.filter((record) => !commandNames(record));
  if (plain.length === records.length) return readAlternatives(reading, records, field);
  const stray = plain.find((record) => !namelessMark(record));
  if (stray) {
    const reason =
      "The other members of this union are commands. Give this one a literal `command` property too, or `command?: undefined` to run it when no command is named";
    return misplaced(reading, stray.site, reason);
  }
  if (around.obstacle) {
    const reason = `Commands cannot stand inside ${around.obstacle}. Move them to a field of the spec or of a command`;
    return misplaced(reading, shape.site, reason);
  }
  return readCommands(reading, records, field);
}
