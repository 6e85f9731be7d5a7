import { checkForeignDefault } from "../checks/foreign-default.js";
import { checkSeparators } from "../checks/separators.js";
import type { Body, Constant, Field, Reference } from "../model.js";
import { DependencyFile } from "../source/dependency-file.js";
import { hasTag } from "../tags/doc-comment.js";
import type { Tags } from "../tags/tag-reader.js";
import { asRecord } from "../types/operators.js";
import {
  fault,
  identityOf,
  isPrimitive,
  splitNullish,
  type Property,
  type RecordShape,
  type Shape,
} from "../types/shape.js";
import { readArgument, type TypedField } from "./argument.js";
import { readCancels } from "./cancels.js";
import { commandNames } from "./commands.js";
import { withEnumWords } from "./enum-words.js";
import { blamingLibraryMember } from "./library-member.js";
import { checkCommentBefore } from "./misplaced-comment.js";
import { LimitReached, MAX_ARGUMENTS, MAX_DEPTH, reportFault, useNames, type Reading } from "./reading.js";
import { readRelations, type Sibling, type Siblings } from "./relations.js";
import { containsItself, enter, type Surroundings } from "./surroundings.js";
import type { UnionField } from "./union-field.js";
import { readUnion } from "./union.js";
import { hasCustomReader } from "./value-type.js";

/** Records with no arguments in them must not expand without bound either. */
const MAX_PARTS = 10 * MAX_ARGUMENTS;

function checkLimits(reading: Reading, shape: RecordShape, { records, trail }: Surroundings): void {
  const site = trail[0] ?? shape.site;
  if (records.length > MAX_DEPTH) throw new LimitReached(site, `its records are nested more than ${MAX_DEPTH} deep`);
  reading.partCount += 1 + shape.properties.length;
  if (reading.partCount > MAX_PARTS) throw new LimitReached(site, "its records expand too far");
}

/** A record's `@validate` tags, after those of the types that it extends or intersects. */
function readValidators(reading: Reading, { baseDocs }: RecordShape, tags: Tags): Reference[] {
  const baseTags = reading.ledger.borrow(baseDocs.filter(({ comment }) => hasTag(comment, "validate")));
  const validators = [baseTags, tags].flatMap((each) => useNames(reading, each, "validate"));
  return [...new Map(validators.map((each) => [each.name, each])).values()];
}

/** Reads the members of a union. `outer` are the fields that each member's own fields join. */
function memberReader(reading: Reading, outer: Siblings): UnionField["readMember"] {
  return (record, tags, around, command) => readBody(reading, record, tags, around, outer, command);
}

/** Reads the fields of a record. `tags` are the record's own. */
export function readBody(
  reading: Reading,
  shape: RecordShape,
  tags: Tags,
  around: Surroundings,
  outer: Siblings = [],
  command?: Shape,
): Body {
  checkLimits(reading, shape, around);
  const inside = { ...around, records: [...around.records, identityOf(shape)] };
  const own = new Map<string, Sibling | undefined>();
  for (const property of shape.properties) {
    const isCommandWord = command !== undefined && property.key === "command";
    const read = isCommandWord ? { ...property, docs: [], type: () => command } : property;
    own.set(
      property.key,
      blamingLibraryMember(reading, read, inside, (scope) => readField(scope, read, inside)),
    );
  }
  const dependencies = readRelations(reading, own, outer);
  const relations = [...dependencies, ...readCancels(reading, own, dependencies)];
  const unions = shape.unions.flatMap(
    (union) =>
      readUnion(reading, {
        shape: union,
        slot: { key: undefined, absence: undefined, isReadonly: false, site: union.site },
        tags: reading.ledger.open(union.docs ?? []),
        around,
        readMember: memberReader(reading, [own, ...outer]),
      }) ?? [],
  );
  const fields = [...own.values()].flatMap((sibling) => sibling?.field ?? []);
  const ignored = shape.properties.filter(({ docs }) => docs.some(({ comment }) => hasTag(comment, "ignore")));
  return {
    fields: [...fields, ...unions],
    ignoredKeys: ignored.map(({ key }) => key),
    relations,
    validators: readValidators(reading, shape, tags),
  };
}

function constant({ key, isReadonly, isOptional, site }: Property, value: Constant["value"], isEnum = false): Constant {
  return { kind: "constant", key, isReadonly, isOptional, site, absence: undefined, value, isEnum };
}

function readField(reading: Reading, property: Property, around: Surroundings): Sibling | undefined {
  const faultsBefore = reading.problems.faultCount;
  const isSound = (): boolean => reading.problems.faultCount === faultsBefore;
  const mark = reading.ledger.mark();
  if (!(property.site.file instanceof DependencyFile)) checkCommentBefore(reading.problems, property.site);
  const ownTags = reading.ledger.open(property.docs);
  const ignore = ownTags.get("ignore");
  if (ignore) {
    // Its other tags may be waiting for the day that it is an argument again.
    reading.ledger.excuseOpenedSince(mark);
    if (property.isOptional) return undefined;
    if (splitNullish(property.type()).nullish === "undefined")
      return { field: constant(property, undefined), tags: ownTags };
    const reason = "the parser would have no value for it; add `?` to the field";
    return ownTags.contradiction(ignore, "the field's type", reason);
  }
  const { core, nullish } = splitNullish(property.type());
  if (property.isOptional && isPrimitive(core, "never", "undefined")) return undefined;
  const written = ownTags.and(core.docs ?? []);
  const tags = hasCustomReader(written) ? written : withEnumWords(written, core);
  const absence = property.isOptional ? "omit" : nullish;
  // A tag that could not be read might have been `@json` or `@ignore`, so the type is not judged.
  const field = isSound() ? classify(reading, { property, core, absence, tags }, around) : undefined;
  if (field?.kind === "argument" && isSound()) {
    checkSeparators(field, tags, reading.problems);
    checkForeignDefault(field, [...property.docs, ...(core.docs ?? [])], reading.problems);
  }
  if (field && (field.kind !== "argument" || isSound())) return { field, tags };
  reading.ledger.excuseOpenedSince(mark);
  return undefined;
}

function classify(reading: Reading, entry: TypedField, around: Surroundings): Field | undefined {
  const { property, core, absence, tags } = entry;
  if (hasCustomReader(tags)) return readArgument(reading, entry, around);
  if (core.kind === "literal") {
    // Only among alternatives is an optional literal a mark of its record. Elsewhere it is there to be given.
    if (!absence || around.isAlternative) return constant(property, core.value, core.enumMember !== undefined);
    if (typeof core.value !== "boolean") return readArgument(reading, entry, around);
    return reportFault(reading, fault("unsupported", core.site, "Write `boolean` to make it a flag"));
  }
  if (isPrimitive(core, "null", "undefined")) return constant(property, isPrimitive(core, "null") ? null : undefined);
  const record = asRecord(core);
  if (!record) return readArgument(reading, entry, around);

  const slot = { key: property.key, absence, isReadonly: property.isReadonly, site: property.site };
  const inside = { ...around, trail: [...around.trail, property.site] };
  if (core.kind === "union" || commandNames(record)?.length === 1) {
    const readMember = memberReader(reading, []);
    return readUnion(reading, { shape: core, slot, tags, around: inside, readMember });
  }
  if (containsItself(reading, core, around)) return undefined;
  const nested = enter(tags, inside, property.key);
  const obstacle = absence ? "an optional record" : nested.obstacle;
  const body = readBody(reading, record, tags, { ...nested, obstacle, isAlternative: false });
  return { ...slot, kind: "group", heading: nested.heading ?? "", description: tags.description, body };
}
