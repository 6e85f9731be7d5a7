import type { Collection, ValueForm, ValueType } from "../model.js";
import type { Site } from "../source/site.js";
import type { Tags } from "../tags/tag-reader.js";
import {
  fault,
  identityOf,
  isPrimitive,
  membersOf,
  splitNullish,
  type ChoiceShape,
  type Shape,
} from "../types/shape.js";
import { reportFault, type Reading } from "./reading.js";
import { checkFormatName } from "./value-checks.js";
import { hasCustomReader, isWordList, readValueType, readValidators } from "./value-type.js";

/** How the words of an argument make its value. */
export interface Structure extends Pick<ValueForm, "parts" | "isTuple" | "collection"> {
  /** The labels of a tuple's parts. */
  readonly partNames: readonly (string | undefined)[];
  /** For `Choice<T>[]`: the `Choice<T>`. */
  readonly itemChoice: ChoiceShape | undefined;
  /** The field's tags, and those of its items' type. */
  readonly tags: Tags;
}

/** The kinds whose values are equal when their texts are. */
const KEY_KINDS: readonly ValueType["kind"][] = ["string", "number", "bigint", "boolean", "oneOf"];

function readPart(reading: Reading, shape: Shape, fieldTags: Tags): ValueType | undefined {
  const tags = fieldTags.and(shape.docs ?? []);
  checkFormatName(tags);
  const type = readValueType(reading, shape, tags);
  // A validator on the type of an item checks each item.
  const validators = readValidators(reading, reading.ledger.open(shape.docs ?? []));
  return type && { ...type, validators: [...type.validators, ...validators] };
}

function unsupported(reading: Reading, site: Site, reason: string): undefined {
  return reportFault(reading, fault("unsupported", site, reason));
}

/** The `T` of `T | T[]`, if a shape is that. */
function oneOrManyItem(shape: Shape): Shape | undefined {
  const members = shape.kind === "union" ? membersOf(shape) : [];
  const [list, second] = members.filter((member) => member.kind === "array");
  if (!list || second || list.kind !== "array") return undefined;
  const singles = new Set(members.filter((member) => member !== list).map(identityOf));
  const items = membersOf(list.element);
  const isWord = ({ kind }: Shape): boolean => kind === "primitive" || kind === "literal";
  return items.length === singles.size && items.every((item) => isWord(item) && singles.has(identityOf(item)))
    ? list.element
    : undefined;
}

/** Whether a field is `@bitmask`, and can be. */
function isBitmask(shape: Shape, tags: Tags): boolean {
  const members = membersOf(shape);
  const values = members.flatMap((each) =>
    each.kind === "literal" && each.enumMember && typeof each.value === "number" ? each.value : [],
  );
  const tag = values.length === members.length ? tags.get("bitmask") : undefined;
  const wrong = values.find((value) => (value | 0) !== value);
  if (tag && wrong !== undefined) tags.malformed(tag, `\`|\` cannot join ${wrong}, which is not a 32-bit integer`);
  tags.exclude("bitmask", "positional", "a bitmask is an option");
  return tag !== undefined;
}

/** Reads the type of a field that is one argument. `tags` include those of the type itself. */
export function readStructure(reading: Reading, shape: Shape, tags: Tags): Structure | undefined {
  const base = { isTuple: false, collection: undefined, partNames: [], itemChoice: undefined, tags };
  const single = hasCustomReader(tags) ? undefined : oneOrManyItem(shape);
  if (single ?? isBitmask(shape, tags)) {
    const part = readPart(reading, single ?? { ...shape, docs: [] }, tags);
    const collection = { kind: single ? "oneOrMany" : "bitmask" } as const;
    return part && { ...base, collection, parts: [part], tags: tags.and(single?.docs ?? []) };
  }
  const isList = isWordList(shape, tags);
  let item: Shape = isList ? shape.element : { ...shape, docs: [] };
  const itemChoice = isList && shape.kind === "array" && item.kind === "choice" ? item : undefined;
  if (itemChoice) item = itemChoice.value;
  const itemTags = tags.and(item.docs ?? []);
  const collection: Collection | undefined = isList ? { kind: shape.kind } : undefined;
  const listed = { ...base, collection, itemChoice, tags: itemTags };

  if (item.kind === "tuple" && !hasCustomReader(itemTags)) {
    const [first, ...rest] = item.elements.map((element) => readPart(reading, element, itemTags));
    if (item.elements.length === 0) return unsupported(reading, item.site, "A tuple needs at least one part");
    if (!first || !rest.every((part) => part !== undefined)) return undefined;
    return { ...listed, parts: [first, ...rest], isTuple: true, partNames: item.labels };
  }
  if ((shape.kind === "dictionary" || shape.kind === "map") && !hasCustomReader(tags)) {
    const key = readPart(reading, shape.key, reading.ledger.open([]));
    if (key && !KEY_KINDS.includes(key.kind)) {
      return unsupported(reading, shape.key.site, "A key must be a string, a number or a literal union");
    }
    const { core, nullish } = splitNullish(shape.value);
    const value = readPart(reading, nullish && !isPrimitive(core, "never") ? core : shape.value, tags);
    const separatorTag = tags.get("keySeparator");
    if (separatorTag?.value === "") tags.malformed(separatorTag, "it cannot be empty");
    const keySeparator = separatorTag?.value || "=";
    const kind = shape.kind === "map" ? "map" : "record";
    return key && value && { ...base, parts: [value], collection: { kind, key, keySeparator } };
  }
  const part = readPart(reading, item, tags);
  return part && { ...listed, parts: [part] };
}
