import type { Alternatives, Body, Member } from "../model.js";
import type { RecordShape } from "../types/shape.js";
import { argumentsOf } from "../walk.js";
import { kebabCase } from "../words.js";
import { useNames, type Reading } from "./reading.js";
import { enter } from "./surroundings.js";
import type { UnionField } from "./union-field.js";

/** The words that could name a member, best first. */
function namesFor(record: RecordShape, body: Body): string[] {
  const constants = body.fields.flatMap((field) =>
    field.kind === "constant" && typeof field.value === "string" ? field.value : [],
  );
  return [constants[0] ?? "", kebabCase(record.name ?? ""), ...argumentsOf(body).map(({ name }) => name)];
}

/** Reads a union of records that are chosen by the arguments given. */
export function readAlternatives(
  reading: Reading,
  records: readonly RecordShape[],
  { slot, tags, around, readMember }: UnionField,
): Alternatives {
  const faultsBefore = reading.problems.faultCount;
  const inside = { ...enter(tags, around, slot.key), obstacle: "one of a set of alternatives", isAlternative: true };
  const taken = new Set<string>();
  const members = records.map((record, index): Member => {
    const memberTags = reading.ledger.open(record.docs ?? []);
    const body = readMember(record, memberTags, enter(memberTags, inside, undefined));
    const name = namesFor(record, body).find((each) => each && !taken.has(each)) ?? `#${index + 1}`;
    taken.add(name);
    return { name, description: memberTags.description, body, site: record.site };
  });
  return {
    ...slot,
    kind: "alternatives",
    description: slot.key === undefined ? "" : tags.description,
    members,
    validators: useNames(reading, tags, "validate"),
    isWhole: reading.problems.faultCount === faultsBefore,
  };
}
