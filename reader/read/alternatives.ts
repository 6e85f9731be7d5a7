import type { Alternatives, Member } from "../model.js";
import type { RecordShape } from "../types/shape.js";
import { useNames, type Reading } from "./reading.js";
import { readSelector } from "./selector.js";
import { enter } from "./surroundings.js";
import type { UnionField } from "./union-field.js";

/** Reads a union of records that are chosen by the arguments given. */
export function readAlternatives(
  reading: Reading,
  records: readonly RecordShape[],
  { slot, tags, around, readMember }: UnionField,
): Alternatives {
  const faultsBefore = reading.problems.faultCount;
  const inside = { ...enter(tags, around, slot.key), obstacle: "one of a set of alternatives", isAlternative: true };
  const description = slot.key === undefined ? "" : tags.description;
  const selector = readSelector(reading, records, description, inside);
  const members = records.map((record): Member => {
    const memberTags = reading.ledger.open(record.docs ?? []);
    const within = enter(memberTags, inside, undefined);
    const body = readMember(record, memberTags, within);
    return { heading: within.heading, description: memberTags.description, body, site: record.site };
  });
  return {
    ...slot,
    kind: "alternatives",
    description: selector ? "" : description,
    selector,
    members,
    validators: useNames(reading, tags, "validate"),
    isWhole: reading.problems.faultCount === faultsBefore,
  };
}
