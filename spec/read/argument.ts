import type { Absence, Argument, FlagValues, ValueType } from "../model.js";
import type { Site } from "../problem.js";
import type { Tags } from "../tags/tag-reader.js";
import { isAssignable } from "../types/compare.js";
import { splitNullish, type Property, type Shape } from "../types/shape.js";
import { kebabCase } from "../words.js";
import { readDefaultValue, tryValue } from "./default-value.js";
import { readFallbacks } from "./fallbacks.js";
import {
  LimitReached,
  MAX_ARGUMENTS,
  reportFault,
  typeText,
  useName,
  type Reading,
  type Surroundings,
} from "./reading.js";
import { readSpellings, switchSpellings } from "./spellings.js";
import { readStructure, type Structure } from "./structure.js";
import { readSize, refuseValue } from "./value-checks.js";
import { validatorSteps } from "./value-type.js";

/** A field that is one argument, with `undefined` and `null` taken out of its type. */
export interface ArgumentField {
  readonly property: Property;
  readonly core: Shape;
  readonly absence: Absence | undefined;
  readonly tags: Tags;
}

const MODES = ["includeFlagLike", "passThrough"] as const;
const FALLBACK_TAGS = ["env", "sticky", "defaultFunction", "default", "prompt"];

function readPositional(tags: Tags, { collection, isTuple }: Structure): Argument["positional"] {
  const tag = tags.get("positional");
  if (!tag) return undefined;
  for (const other of ["count", "flag", "switches", "negatable"] as const) {
    tags.exclude("positional", other, "a flag has no position");
  }
  const mode = MODES.find((each) => each === tag.value);
  if (tag.value && !mode) refuseValue(tags, tag, MODES);
  else if (mode && (!collection || isTuple || "key" in collection)) {
    tags.malformed(tag, `\`${mode}\` needs a list of single words, such as \`string[]\``);
  }
  return { mode: mode ?? "plain", site: tag.site };
}

function readFlagValues(tags: Tags, type: ValueType): FlagValues | undefined {
  const [first, second, third] = type.values ?? [];
  const tag = first && second && !third ? tags.get("flag") : undefined;
  if (!tag || !first || !second) return undefined;
  const texts = [first.text, second.text];
  const text = texts.includes(tag.value)
    ? tag.value
    : texts.find((each) => each === kebabCase(tag.value));
  if (text === undefined) return refuseValue(tags, tag, texts);
  const [on, off] = text === first.text ? [first, second] : [second, first];
  return { on, off, needsCast: type.needsCast === true };
}

function readForm(
  tags: Tags,
  structure: Structure,
  isPositional: boolean,
): Pick<Argument, "form" | "flagValues"> {
  const [type] = structure.parts;
  const isSingle = !structure.collection && !structure.isTuple;
  const isMap = structure.collection !== undefined && "key" in structure.collection;
  tags.exclude("flag", "switches", "`@flag` makes one option and `@switches` one for each value");
  if (isPositional) return { form: "value", flagValues: undefined };
  const flagValues = isSingle ? readFlagValues(tags, type) : undefined;
  let form: Argument["form"] = "value";
  if (flagValues || (isSingle && type.kind === "boolean")) form = "flag";
  else if (isSingle && type.kind === "number" && tags.has("count")) form = "count";
  else if (type.values && !structure.isTuple && !isMap && tags.has("switches")) form = "switches";
  return { form, flagValues };
}

function checkChoice(reading: Reading, { value, second, site }: Shape & { kind: "choice" }): void {
  if (!second || (isAssignable(value, second) !== false && isAssignable(second, value) !== false))
    return;
  const data = { first: typeText(value.site), second: typeText(second.site) };
  const text = `Choice<${data.first}>`;
  reading.problems.add("choice-default-type", "mismatch", site, data, [
    { id: "replace", data: { text }, range: site.range, text },
  ]);
}

function contains(outer: Site, inner: Site): boolean {
  return (
    outer.file === inner.file &&
    outer.range[0] <= inner.range[0] &&
    inner.range[1] <= outer.range[1]
  );
}

function valueNamesOf(tags: Tags, { parts, partNames }: Structure, fallback: string): string[] {
  const given =
    tags
      .get("valueName")
      ?.value.replace(/^<(.+)>$/, "$1")
      .split(",") ?? [];
  if (given.length > 0 && given.length !== parts.length) return [given.join(",")];
  return parts.map(
    (part, index) =>
      given[index] || kebabCase(partNames[index] ?? "") || part.placeholder || fallback,
  );
}

export function readArgument(
  reading: Reading,
  field: ArgumentField,
  around: Surroundings,
): Argument | undefined {
  const { property, core, absence } = field;
  if (++reading.argumentCount > MAX_ARGUMENTS) {
    throw new LimitReached(around.trail[0] ?? property.site, "it has more than 10,000 arguments");
  }
  const wholeChoice = core.kind === "choice" ? core : undefined;
  const { core: shape, nullish: absenceInChoice } = wholeChoice
    ? splitNullish(wholeChoice.value)
    : { core, nullish: undefined };
  const ownTags = wholeChoice ? field.tags.and(shape.docs ?? []) : field.tags;
  const faultsBefore = reading.problems.faultCount;
  const structure = readStructure(reading, shape, ownTags);
  if (!structure) return undefined;
  const { tags, isTuple, collection, itemChoice } = structure;
  const choice = wholeChoice ?? itemChoice;
  if (choice) checkChoice(reading, choice);

  const positional = readPositional(tags, structure);
  const { form, flagValues } = readForm(tags, structure, positional !== undefined);
  const takesValue = form === "value";
  const isScalar = !collection && !isTuple && (takesValue || form === "switches");
  const size = collection ? readSize(tags) : { checks: [], notes: [], min: 0 };
  const validators = validatorSteps(reading, ownTags);
  const [first, ...rest] = structure.parts;
  const parts = [
    isScalar ? { ...first, checks: [...first.checks, ...validators] } : first,
    ...rest,
  ] as const;
  const wholeChecks = isScalar
    ? []
    : [...(form === "count" ? first.checks : size.checks), ...validators];
  const separator =
    takesValue && (collection || isTuple) && positional?.mode !== "passThrough"
      ? tags.get("separator")
      : undefined;
  if (separator?.value === "") tags.malformed(separator, "it cannot be empty");
  const target = {
    form,
    parts,
    isTuple,
    collection,
    separator: separator?.value,
    wholeChecks,
    flagValues,
  };

  // A value is only tried against a field that is sound, or one fault would give two reports.
  const isSound = reading.problems.faultCount === faultsBefore;
  const defaultTag = tags.get("default");
  const defaultValue =
    defaultTag && isSound ? readDefaultValue(reading, defaultTag, target) : undefined;
  const optionalValue =
    takesValue && !isTuple && !positional ? tags.get("optionalValue") : undefined;
  if (optionalValue && isSound)
    tryValue(reading, optionalValue, { ...target, wholeChecks: [] }, optionalValue.value);
  tags.exclude(
    "optionalValue",
    "allowHyphenValues",
    "an option with an optional value never takes the next word",
  );

  const isOnByDefault = form === "flag" && defaultValue?.text === (flagValues?.on.text ?? "true");
  const negation =
    form === "flag"
      ? (tags.get("negatable") ?? (isOnByDefault ? defaultTag : undefined))
      : undefined;
  const switches = form === "switches" ? tags.get("switches") : undefined;
  const { name, spellings } = switches
    ? {
        name: around.prefix + kebabCase(property.key),
        spellings: switchSpellings(tags, switches, first, around.prefix),
      }
    : readSpellings(property, tags, around.prefix, negation?.site);
  if (name === undefined) {
    return reportFault(reading, {
      id: "unsupported",
      site: property.site,
      reason: "It makes no option name; add `@long`",
    });
  }

  const isSecret = tags.has("secret") || around.isSecret;
  const fallbacks = readFallbacks(reading, tags, {
    key: property.key,
    name,
    description: tags.description,
    isPositional: positional !== undefined,
    isSecret,
    isPlainString: first.kind === "string" && isScalar,
    shape: itemChoice ? { kind: "array", element: itemChoice.value, site: shape.site } : shape,
    acceptsNull: (absenceInChoice ?? absence) === "null" && !wholeChoice === !absenceInChoice,
  });
  const isOptional = absence !== undefined || absenceInChoice !== undefined;
  const hasImplicitValue = collection !== undefined || form === "flag" || form === "count";
  const requiredTag = tags.get("required");
  if (requiredTag && isOptional)
    tags.contradiction(
      requiredTag,
      "the field's optional type",
      "make the field required, or remove the tag",
    );
  else tags.exclude("required", "default", "a field with a default is never missing");
  const mustHaveValue =
    !hasImplicitValue ||
    requiredTag !== undefined ||
    size.min > 0 ||
    fallbacks.prompt !== undefined;
  const complete = takesValue && reading.settings.completions ? tags.get("complete") : undefined;
  const canRepeat = form === "count" || (collection !== undefined && !("key" in collection));

  const argument: Argument = {
    kind: "argument",
    key: property.key,
    absence,
    isReadonly: property.isReadonly,
    site: property.site,
    label: switches ? spellings.map((spelling) => spelling.name).join("|") : `--${name}`,
    name,
    spellings,
    positional,
    ...target,
    choice: wholeChoice ? "whole" : itemChoice ? "items" : undefined,
    absenceInChoice,
    isRequired: mustHaveValue && !isOptional && !defaultTag,
    lastWins: !canRepeat && (tags.has("lastWins") || reading.settings.lastWins),
    allowHyphenValues: takesValue && !positional && tags.has("allowHyphenValues"),
    optionalValue: optionalValue?.value,
    ...fallbacks,
    defaultValue,
    description: tags.description,
    valueNames: takesValue ? valueNamesOf(tags, structure, kebabCase(property.key)) : [],
    notes: [
      ...(takesValue || form === "count" ? new Set(parts.flatMap((part) => part.notes)) : []),
      ...size.notes,
    ],
    examples: tags.all("example").map(({ value }) => value),
    heading: tags.get("group")?.value ?? around.heading,
    isHidden: tags.has("hidden") || around.isHidden,
    isSecret,
    deprecation: tags.get("deprecated")?.value ?? around.deprecation,
    complete: complete && useName(reading, tags, complete),
    trail: [...around.trail, property.site],
    hasValueName: tags.peek("valueName") !== undefined || structure.partNames.some(Boolean),
  };
  const written = property.type().site;
  const site = choice?.site ?? (contains(written, core.site) ? core.site : written);
  const inner = choice?.value.site ?? site;
  reading.choices.set(argument, {
    site,
    inner,
    fallbacks: tags.list.filter((tag) => FALLBACK_TAGS.includes(tag.name)),
  });
  return argument;
}
