import type { Absence, Argument, Handling } from "../model.js";
import type { Tags } from "../tags/tag-reader.js";
import { hasEmptyValue, isAbsolute, isMap, takesLiteral, wordTypesOf } from "../traits.js";
import { splitNullish, type Property, type Shape } from "../types/shape.js";
import { readNames, readNegation } from "./argument-names.js";
import { readSize } from "./bounds.js";
import { checkChoiceTypes, choiceFacts } from "./choice.js";
import { readFallbacks } from "./fallbacks.js";
import { isScalar, readForm, type Form, type Value } from "./form.js";
import { readHandling } from "./handling.js";
import { readPresentation } from "./presentation.js";
import { LimitReached, MAX_ARGUMENTS, reportFault, type Reading } from "./reading.js";
import { holdsSecret } from "./secrets.js";
import { readStructure, type Structure } from "./structure.js";
import type { Surroundings } from "./surroundings.js";
import { readValidators, withNull } from "./value-type.js";
import { checkDefaultIsText, readWrittenValues } from "./written-values.js";

/** A field, with `undefined` and `null` taken out of its type. */
export interface TypedField {
  readonly property: Property;
  readonly core: Shape;
  readonly absence: Absence | undefined;
  readonly tags: Tags;
}

function readSeparator({ tags, collection, isTuple }: Structure, { form, positional }: Form): string | undefined {
  if (collection?.kind === "bitmask" && form === "value" && !tags.peek("separator")) return ",";
  const canSplit = form === "value" && (collection || isTuple) && positional?.mode !== "passThrough";
  const tag = canSplit ? tags.get("separator") : undefined;
  if (tag?.value === "") tags.malformed(tag, "it cannot be empty");
  else if (tag && isMap(collection) && collection.keySeparator.includes(tag.value)) {
    const other = `the key separator \`${collection.keySeparator}\``;
    tags.contradiction(tag, other, "it would split each key from its value");
  }
  return tag?.value;
}

/** `ownTags` leave out those of a list's items, whose validators check each item. */
function readValue(reading: Reading, structure: Structure, size: Value["size"], ownTags: Tags): Value {
  const { parts, isTuple, collection, tags } = structure;
  const form = readForm(tags, structure);
  const validators = readValidators(reading, ownTags);
  const value = { ...form, parts, isTuple, collection, size, separator: readSeparator(structure, form) };
  const [first] = parts;
  if (!isScalar(value)) return { ...value, validators };
  return { ...value, parts: [{ ...first, validators: [...first.validators, ...validators] }], validators: [] };
}

/** Whether it is an error that no source gives a value. */
function readIsRequired(tags: Tags, value: Value, { isTrueIfBare }: Handling, isOptional: boolean): boolean {
  const hasImplicitValue = hasEmptyValue(value) || (isTrueIfBare && takesLiteral(value.parts[0], false));
  const tag = tags.peek("required");
  if (tag && isOptional) {
    tags.contradiction(tag, "the field's optional type", "make the field required, or remove the tag");
  } else tags.exclude("required", "default", "a field with a default is never missing");
  const mustHaveValue = !hasImplicitValue || tags.has("required") || (value.size?.min ?? 0) > 0 || tags.has("prompt");
  return mustHaveValue && !isOptional && !tags.has("default");
}

/** Reads a field that is one argument. */
export function readArgument(reading: Reading, field: TypedField, around: Surroundings): Argument | undefined {
  const { property, core, absence } = field;
  const { key, isReadonly, site } = property;
  const trail = [...around.trail, site];
  if (++reading.argumentCount > MAX_ARGUMENTS) {
    throw new LimitReached(trail[0] ?? site, "it has more than 10,000 arguments");
  }
  const faultsBefore = reading.problems.faultCount;
  const wholeChoice = core.kind === "choice" ? core : undefined;
  const { core: shape, nullish: absenceInChoice } = wholeChoice
    ? splitNullish(wholeChoice.value)
    : { core, nullish: undefined };
  const ownTags = field.tags.and(shape.docs ?? []);
  const acceptsNull = (wholeChoice ? absenceInChoice : absence) === "null";
  const structure = readStructure(reading, acceptsNull ? withNull(shape, ownTags) : shape, ownTags);
  if (!structure) return undefined;
  const { tags, itemChoice } = structure;
  const choice = wholeChoice ?? itemChoice;
  if (choice) checkChoiceTypes(reading, choice);

  const isCountable = structure.collection && !["oneOrMany", "bitmask"].includes(structure.collection.kind);
  const size = isCountable ? readSize(tags) : undefined;
  const value = readValue(reading, structure, size, ownTags);
  const hasParts = value.isTuple || isMap(value.collection);
  const absolute = hasParts && wordTypesOf(value).some(isAbsolute) ? tags.peek("absolute") : undefined;
  if (absolute) tags.contradiction(absolute, "the field's type", "it belongs on a string, or a list of strings");
  else if (hasParts && wordTypesOf(value).some(isAbsolute)) {
    reportFault(reading, { id: "unsupported", site, reason: "A part of a tuple or a map cannot be `@absolute`" });
  }
  const written = readWrittenValues(reading, tags, value, reading.problems.faultCount === faultsBefore);
  checkDefaultIsText(tags, value, absence ?? absenceInChoice);
  const negation = readNegation(reading, property, tags, value, written.defaultValue?.text);
  const names = readNames(property, tags, value, negation, around.prefix);
  if (!names) {
    return reportFault(reading, { id: "unsupported", site, reason: "It makes no option name; add `@long`" });
  }
  const help = readPresentation(
    key,
    structure,
    value,
    holdsSecret(reading, shape) ? { ...around, isSecret: true } : around,
  );
  const handling = readHandling(reading, tags, value, around, written.optionalValue);
  const { positional, ...form } = value;
  const fallbacks = readFallbacks(reading, tags, {
    key,
    name: names.name,
    isPositional: positional !== undefined,
    isSecret: help.isSecret,
    holdsStrings: value.parts[0].kind === "string" && !hasParts,
    shape: itemChoice ? { kind: "array", element: itemChoice.value, site: shape.site } : shape,
    acceptsNull,
  });
  const argument: Argument = {
    kind: "argument",
    key,
    absence,
    isReadonly,
    site,
    trail,
    ...names,
    positional,
    choice: choice && (wholeChoice ? "whole" : "items"),
    absenceInChoice,
    value: form,
    handling,
    sources: { ...fallbacks, defaultValue: written.defaultValue },
    help,
    isRequired: readIsRequired(tags, value, handling, (absence ?? absenceInChoice) !== undefined),
  };
  reading.choices.set(argument, choiceFacts(property, core, choice, tags));
  return argument;
}
