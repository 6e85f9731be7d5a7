import type { Absence, Argument, DefaultValue, Handling, ValueForm } from "../model.js";
import { removeTag } from "../problem.js";
import { textAt } from "../source/site.js";
import type { Tags } from "../tags/tag-reader.js";
import { hasEmptyValue, isMap, takesLiteral } from "../traits.js";
import { splitNullish, type Property, type Shape } from "../types/shape.js";
import { kebabCase } from "../words.js";
import { NO_SIZE, readSize, type Size } from "./bounds.js";
import { checkChoiceTypes, choiceFacts } from "./choice.js";
import { occurrenceData, readDefaultValue, tryValue } from "./default-value.js";
import { readFallbacks } from "./fallbacks.js";
import { readForm, type Form } from "./form.js";
import { readPresentation } from "./presentation.js";
import { LimitReached, MAX_ARGUMENTS, reportFault, useName, type Reading } from "./reading.js";
import { holdsSecret } from "./secrets.js";
import { readSpellings, switchSpellings, type Negation } from "./spellings.js";
import { readStructure, type Structure } from "./structure.js";
import type { Surroundings } from "./surroundings.js";
import { validatorChecks, withNull } from "./value-type.js";

/** A field, with `undefined` and `null` taken out of its type. */
export interface TypedField {
  readonly property: Property;
  readonly core: Shape;
  readonly absence: Absence | undefined;
  readonly tags: Tags;
}

/** How an argument's words become its value: the part of it that its other tags depend on. */
type Value = ValueForm & Form;

function isScalar({ form, collection, isTuple }: Pick<Value, "form" | "collection" | "isTuple">): boolean {
  return !collection && !isTuple && (form === "value" || form === "switches");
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
function readValue(reading: Reading, structure: Structure, size: Size, ownTags: Tags): Value {
  const { parts, isTuple, collection, tags } = structure;
  const form = readForm(tags, structure);
  const validators = validatorChecks(reading, ownTags);
  const value = { ...form, parts, isTuple, collection, separator: readSeparator(structure, form) };
  const [first] = parts;
  if (isScalar(value)) {
    return { ...value, parts: [{ ...first, checks: [...first.checks, ...validators] }], wholeChecks: [] };
  }
  return { ...value, wholeChecks: [...(form.form === "count" ? first.checks : size.checks), ...validators] };
}

/** The values that tags spell out. Trying them on a faulty field would give a second report. */
function readWrittenValues(
  reading: Reading,
  tags: Tags,
  value: Value,
  isSound: boolean,
): { defaultValue: DefaultValue | undefined; optionalValue: string | undefined } {
  const defaultTag = tags.get("default");
  const takesOneWord = value.form === "value" && !value.isTuple && !value.positional;
  const bare = takesOneWord ? tags.get("optionalValue") : undefined;
  if (bare) {
    if (isSound) tryValue(reading, bare, { ...value, wholeChecks: [] }, occurrenceData(bare.value, value));
    tags.exclude("optionalValue", "allowHyphenValues", "an option with an optional value never takes the next word");
  }
  return {
    defaultValue: defaultTag && isSound ? readDefaultValue(reading, defaultTag, value) : undefined,
    optionalValue: bare?.value,
  };
}

/** `@default null` on an optional string would give the four letters. */
function checkDefaultIsText(tags: Tags, { parts }: Value, absence: Absence | undefined): void {
  const tag = absence && parts[0].kind === "string" ? tags.peek("default") : undefined;
  if (!tag || !/^(null|undefined)$/.test(textAt(tag.valueSite))) return;
  tags.malformed(tag, `a default is text; remove it to leave the field absent, or write \`"${tag.value}"\``, [
    removeTag(tag),
  ]);
}

/** Why an argument has `--no-` names, if it has. */
function readNegation(
  reading: Reading,
  { site }: Property,
  tags: Tags,
  value: Value,
  defaultText?: string,
): Negation | undefined {
  const { form, flagValues, parts, positional } = value;
  const mayBeFalse = form === "value" && isScalar(value) && !positional && takesLiteral(parts[0], false);
  if (form !== "flag" && !mayBeFalse) return undefined;
  const onByDefault = defaultText === (flagValues?.on.text ?? "true") ? tags.peek("default") : undefined;
  const tag = tags.get("negatable") ?? (form === "flag" ? onByDefault : undefined);
  if (tag) return { site: tag.site, isImplied: false };
  const isOnlyFalse = mayBeFalse && !takesLiteral(parts[0], true);
  return isOnlyFalse || onByDefault || reading.settings.negatable ? { site, isImplied: true } : undefined;
}

function readNames(
  property: Property,
  tags: Tags,
  { form, parts }: Value,
  negation: Negation | undefined,
  prefix: string,
): Pick<Argument, "name" | "label" | "spellings"> | undefined {
  const switches = form === "switches" ? tags.get("switches") : undefined;
  if (switches) {
    const own = (parts[0].values ?? [])
      .filter(({ isHidden }) => !isHidden)
      .map(({ text }) => `--${prefix}${kebabCase(text)}`);
    return {
      name: prefix + kebabCase(property.key),
      label: own.join("|"),
      spellings: switchSpellings(tags, switches, parts[0], prefix),
    };
  }
  const { name, spellings } = readSpellings(property, tags, prefix, negation);
  const shown = spellings.filter(({ hiding, negates }) => !hiding && !negates).map((each) => each.name);
  return name === undefined
    ? undefined
    : { name, label: shown.find((each) => each.length > 2) ?? shown[0] ?? name, spellings };
}

/** Whether it is an error that no source gives a value. */
function readIsRequired(
  tags: Tags,
  value: Value,
  { isTrueIfBare }: Handling,
  size: Size,
  isOptional: boolean,
): boolean {
  const hasImplicitValue = hasEmptyValue(value) || (isTrueIfBare && takesLiteral(value.parts[0], false));
  const tag = tags.peek("required");
  if (tag && isOptional) {
    tags.contradiction(tag, "the field's optional type", "make the field required, or remove the tag");
  } else tags.exclude("required", "default", "a field with a default is never missing");
  const mustHaveValue = !hasImplicitValue || tags.has("required") || size.min > 0 || tags.has("prompt");
  return mustHaveValue && !isOptional && !tags.has("default");
}

function readHandling(
  reading: Reading,
  tags: Tags,
  value: Value,
  around: Surroundings,
  optionalValue: string | undefined,
): Handling {
  const { form, collection, positional, parts } = value;
  const { completions, lastWins } = reading.settings;
  const canRepeat = form === "count" || (collection !== undefined && !isMap(collection));
  const complete = form === "value" && completions ? tags.get("complete") : undefined;
  const takesWords = form === "value" && !positional;
  const allowHyphenValues = takesWords && tags.has("allowHyphenValues");
  if (takesWords && collection)
    tags.exclude("variadic", "optionalValue", "an option with an optional value never takes the next word");
  const local = positional ? undefined : tags.peek("local");
  if (local) reading.localTags.push({ tag: local, commandPath: around.commandPath });
  return {
    lastWins: !canRepeat && (tags.has("lastWins") || lastWins),
    allowHyphenValues,
    optionalValue,
    isTrueIfBare:
      takesWords &&
      isScalar(value) &&
      takesLiteral(parts[0], true) &&
      optionalValue === undefined &&
      !allowHyphenValues,
    isVariadic: takesWords && collection !== undefined && tags.has("variadic"),
    isLocal: local !== undefined || (around.isLocal && !positional),
    overrides: tags.has("override"),
    stopsPrompts: form === "flag" && tags.has("noPrompt"),
    complete: complete && useName(reading, tags, complete),
  };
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
  const size = isCountable ? readSize(tags) : NO_SIZE;
  const value = readValue(reading, structure, size, ownTags);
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
    isPlainString: value.parts[0].kind === "string" && isScalar(value),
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
    isRequired: readIsRequired(tags, value, handling, size, (absence ?? absenceInChoice) !== undefined),
  };
  reading.choices.set(argument, choiceFacts(property, core, choice, tags));
  return argument;
}
