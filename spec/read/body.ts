import type { Absence, Body, Constant, Field, Relation } from "../model.js";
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
import { capitalise, kebabCase } from "../words.js";
import { readArgument, type ArgumentField } from "./argument.js";
import {
  LimitReached,
  MAX_ARGUMENTS,
  MAX_DEPTH,
  reportFault,
  useNames,
  type Reading,
  type Surroundings,
} from "./reading.js";
import { readRelations, type Siblings } from "./relations.js";
import { isTypeable } from "./spellings.js";
import { commandNames, readUnion } from "./union.js";
import { hasCustomReader } from "./value-type.js";

/** Records with no arguments in them must not expand without bound either. */
const MAX_FIELDS = 10 * MAX_ARGUMENTS;

/** The `@validate` tags of the types that a record extends or intersects. */
function baseTags(reading: Reading, shape: RecordShape): Tags {
  const mark = reading.ledger.mark();
  const tags = reading.ledger.open(
    shape.baseDocs.filter(({ comment }) =>
      comment.tags.some(({ spelling }) => spelling === "validate"),
    ),
  );
  reading.ledger.excuseOpenedSince(mark);
  return tags;
}

/** What a member of a union knows of its place in it. */
interface Membership {
  /** The fields that its own fields join. */
  readonly siblings?: Siblings;
  /** The value of its `command` property. */
  readonly command?: Shape;
}

/** Reads the fields of a record. `tags` are the record's own. */
export function readBody(
  reading: Reading,
  shape: RecordShape,
  tags: Tags,
  around: Surroundings,
  { siblings: outer, command }: Membership = {},
): Body {
  if (around.records.length > MAX_DEPTH) {
    throw new LimitReached(
      around.trail[0] ?? shape.site,
      `its records are nested more than ${MAX_DEPTH} deep`,
    );
  }
  const inside = { ...around, records: [...around.records, identityOf(shape)] };
  const siblings = new Map(outer);
  const entries = shape.properties.map((property) => {
    if (++reading.fieldCount > MAX_FIELDS)
      throw new LimitReached(around.trail[0] ?? shape.site, "its records expand too far");
    const isCommandWord = command !== undefined && property.key === "command";
    const entry = readField(
      reading,
      isCommandWord ? { ...property, docs: [], type: () => command } : property,
      inside,
    );
    siblings.set(property.key, entry?.field);
    return entry;
  });
  const relations: Relation[] = [];
  for (const entry of entries)
    if (entry) readRelations(reading, entry.field, entry.tags, siblings, relations);
  const fields = entries.flatMap((entry) => entry?.field ?? []);
  for (const union of shape.unions) {
    const slot = { key: undefined, absence: undefined, isReadonly: false, site: union.site };
    const unionTags = reading.ledger.open(union.docs ?? []);
    const field = readUnion(
      reading,
      union,
      slot,
      unionTags,
      { ...inside, records: around.records },
      siblings,
    );
    if (field) fields.push(field);
  }
  const validators = [
    ...useNames(reading, baseTags(reading, shape), "validate"),
    ...useNames(reading, tags, "validate"),
  ];
  return {
    fields,
    relations,
    validators: [...new Map(validators.map((each) => [each.name, each])).values()],
  };
}

/** Whether a record is one of those around it. Reports it if so. */
export function containsItself(reading: Reading, shape: Shape, around: Surroundings): boolean {
  if (!around.records.includes(identityOf(shape))) return false;
  reportFault(reading, fault("recursive", shape.site, ""));
  return true;
}

function constant(
  { key, isReadonly, isOptional, site }: Property,
  value: Constant["value"],
  isEnum = false,
): Constant {
  return { kind: "constant", key, isReadonly, isOptional, site, absence: undefined, value, isEnum };
}

function readField(
  reading: Reading,
  property: Property,
  around: Surroundings,
): { field: Field; tags: Tags } | undefined {
  const faultsBefore = reading.problems.faultCount;
  const mark = reading.ledger.mark();
  let tags = reading.ledger.open(property.docs);
  const ignore = tags.get("ignore");
  if (ignore) {
    const mayBeUndefined =
      !property.isOptional && splitNullish(property.type()).nullish === "undefined";
    if (mayBeUndefined) return { field: constant(property, undefined), tags };
    if (!property.isOptional)
      tags.contradiction(
        ignore,
        "the field's type",
        "the parser would have no value for it; add `?` to the field",
      );
    return undefined;
  }
  const { core, nullish } = splitNullish(property.type());
  if (property.isOptional && isPrimitive(core, "never", "undefined")) return undefined;
  tags = tags.and(core.docs ?? []);
  const absence: Absence | undefined = property.isOptional ? "omit" : nullish;
  const isSound = (): boolean => reading.problems.faultCount === faultsBefore;
  // A tag that could not be read might have been `@json` or `@ignore`, so the type is not judged.
  const field = isSound()
    ? classify(reading, { property, core, absence, tags }, around)
    : undefined;
  if (field && (field.kind !== "argument" || isSound())) return { field, tags };
  reading.ledger.excuseOpenedSince(mark);
  return undefined;
}

function classify(reading: Reading, entry: ArgumentField, around: Surroundings): Field | undefined {
  const { property, core, absence, tags } = entry;
  const slot = { key: property.key, absence, isReadonly: property.isReadonly, site: property.site };
  const record = asRecord(core);
  if (hasCustomReader(tags)) return readArgument(reading, entry, around);
  if (core.kind === "literal") return constant(property, core.value, core.enumMember !== undefined);
  if (isPrimitive(core, "null", "undefined"))
    return constant(property, isPrimitive(core, "null") ? null : undefined);
  if (!record) return readArgument(reading, entry, around);

  const inside = { ...around, trail: [...around.trail, property.site] };
  if (core.kind === "union" || commandNames(record)?.length === 1) {
    return readUnion(reading, core, slot, tags, inside, new Map());
  }
  if (containsItself(reading, core, around)) return undefined;
  const nested = enter(tags, inside, property.key);
  const obstacle = absence ? "an optional record" : nested.obstacle;
  const body = readBody(reading, record, tags, { ...nested, obstacle });
  return {
    ...slot,
    kind: "group",
    heading: nested.heading ?? "",
    description: tags.description,
    body,
  };
}

/** What the fields of a nested record, or of alternatives, inherit from its tags. */
export function enter(tags: Tags, around: Surroundings, key: string | undefined): Surroundings {
  const prefixTag = tags.get("prefix");
  const prefix = prefixTag?.value.replace(/-$/, "");
  if (prefixTag && !isTypeable(prefix ?? ""))
    tags.malformed(prefixTag, "write the prefix without dashes, spaces or `=`");
  const name = key === undefined ? undefined : kebabCase(key).replaceAll("-", " ");
  const heading = name && (around.heading ? `${around.heading} ${name}` : capitalise(name));
  return {
    ...around,
    prefix: prefix ? `${around.prefix}${prefix}-` : around.prefix,
    heading: tags.get("group")?.value ?? heading ?? around.heading,
    isHidden: tags.has("hidden") || around.isHidden,
    isSecret: tags.has("secret") || around.isSecret,
    deprecation: tags.get("deprecated")?.value ?? around.deprecation,
  };
}
