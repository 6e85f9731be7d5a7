import { limitValue } from "../check-calls.js";
import type { Checks, NamedValue, Reference, ValueType } from "../model.js";
import { isTagName, TAGS } from "../tags/table.js";
import type { Tags } from "../tags/tag-reader.js";
import {
  fault,
  isPrimitive,
  membersOf,
  primitive,
  union,
  USE_PARSER,
  type PrimitiveName,
  type Shape,
} from "../types/shape.js";
import { readJsonType } from "./json-type.js";
import { isDocumented, readNamedValues } from "./named-values.js";
import { reportFault, useName, useNames, type Reading } from "./reading.js";
import { readLayout, withChecks } from "./value-checks.js";

function simple(kind: ValueType["kind"], placeholder: string = kind): ValueType {
  return { kind, placeholder, checks: {}, validators: [] };
}

function timeType(kind: "date" | "duration", tags: Tags): ValueType {
  const layout = readLayout(tags, kind);
  return layout === undefined ? simple(kind) : { ...simple(kind), layout };
}

/** Each primitive that a word can become. */
const PRIMITIVES: Partial<Record<PrimitiveName, (tags: Tags) => ValueType>> = {
  string: () => simple("string"),
  number: (tags) =>
    tags.peek("format")?.value === "duration" && tags.has("format") ? timeType("duration", tags) : simple("number"),
  bigint: () => simple("bigint", "integer"),
  Date: (tags) => timeType("date", tags),
  boolean: () => simple("boolean"),
  URL: () => simple("url"),
  RegExp: () => simple("regexp", "regex"),
};

function isEnumMember(shape: Shape): boolean {
  return shape.kind === "literal" && shape.enumMember !== undefined;
}

function primitiveType(shape: Shape, tags: Tags): ValueType | undefined {
  if (shape.kind !== "primitive") return undefined;
  const plain = PRIMITIVES[shape.primitive]?.(tags);
  const type = plain && withChecks(plain, tags);
  return type && shape.isBranded ? { ...type, declared: "cast" } : type;
}

/** A literal union or an enum. */
function oneOfType(reading: Reading, shape: Shape, tags: Tags): ValueType {
  const members = membersOf(shape);
  const values = readNamedValues(reading, shape, members, tags);
  const isExact = reading.settings.caseSensitive;
  return { ...simple("oneOf", ""), isExact, declared: members.some(isEnumMember) ? "cast" : undefined, values };
}

/** A union of literals and other types, such as `number | "auto"`. `open` are the others. */
function mixedType(reading: Reading, shape: Shape, open: readonly Shape[], tags: Tags): ValueType | undefined {
  const [texts, others] = [
    open.filter((each) => isPrimitive(each, "string")),
    open.filter((each) => !isPrimitive(each, "string")),
  ];
  const types = [...others, ...texts].flatMap((each) => primitiveType(each, tags) ?? []);
  const [first] = types;
  if (!first || others.length > 1 || types.length < open.length) return undefined;

  const members = membersOf(shape);
  const literals = readNamedValues(reading, shape, members, tags);
  // `"auto" | string` is `string`, unless a check would refuse the literal or help explains it.
  const isAbsorbed = (each: NamedValue): boolean => typeof each.value === first.kind && !isDocumented(each);
  const takesAny = Object.values(first.checks).every((each) => each === undefined) && !first.declared;
  if (types.length === 1 && takesAny && !members.some(isEnumMember) && literals.every(isAbsorbed)) return first;

  // A string is taken unchanged, so beside one a literal must match in letter case.
  const isExact = reading.settings.caseSensitive || texts.length > 0;
  const needsCast = members.some(isEnumMember) || types.some(({ declared }) => declared);
  const placeholder = types.map((type) => type.placeholder).join("|");
  return {
    ...simple("mixed", placeholder),
    isExact,
    declared: needsCast ? "cast" : undefined,
    mixed: { literals, types },
  };
}

function builtInType(reading: Reading, shape: Shape, tags: Tags): ValueType | undefined {
  if (shape.kind === "primitive") return primitiveType(shape, tags);
  const members = membersOf(shape);
  const open = members.filter((member) => member.kind !== "literal" && !isPrimitive(member, "boolean"));
  const isBoolean = members.every((member) =>
    member.kind === "literal" ? typeof member.value === "boolean" : isPrimitive(member, "boolean"),
  );
  if (members.length === 0) return undefined;
  if (isBoolean && (members.length > 1 || members[0]?.kind === "primitive")) return PRIMITIVES.boolean?.(tags);
  return open.length === 0 ? oneOfType(reading, shape, tags) : mixedType(reading, shape, open, tags);
}

/** Some checks with their limits as numbers, since nothing says that the user's value is a date. */
function inMilliseconds(checks: Checks): Checks {
  const [minimum, maximum] = [checks.minimum, checks.maximum].map((limit) =>
    limit === undefined ? limit : Number(limitValue(limit)),
  );
  return { ...checks, minimum, maximum };
}

/** A value made by `@parser`, `@schema` or `@json`; undefined if there is none of them. */
function customType(reading: Reading, shape: Shape, tags: Tags): ValueType | undefined {
  tags.exclude("parser", "schema", "each of them makes the value");
  tags.exclude("parser", "json", "call `JSON.parse` in the parser");
  for (const other of ["parser", "schema", "json"] as const)
    tags.exclude("absolute", other, "each of them makes the value");
  const [maker, isJson] = [tags.get("parser") ?? tags.get("schema"), tags.has("json")];
  const base = {
    ...(isJson ? simple("json") : simple("custom", "")),
    isNullable: membersOf(shape).some((member) => isPrimitive(member, "null")),
  };
  if (!maker) return isJson ? { ...base, declared: "cast", schema: readJsonType(reading, shape) } : undefined;
  const isComposite = membersOf(shape).some(({ kind }) => ["record", "tuple", "dictionary", "map"].includes(kind));
  if (reading.settings.toArgv && isComposite && !isJson) {
    const reason = "`formatArgs` cannot turn this type back into text; use `@json`, or a class with `toString`";
    tags.contradiction(maker, "`@toArgv`", reason);
  }
  const reference = useName(reading, tags, maker, { returns: shape });
  // The checks of a built-in type, such as `@minimum`, still apply to what the user's code makes.
  const builtIn = shape.kind === "primitive" ? builtInType(reading, shape, tags) : undefined;
  const { checks = {}, writtenLimits = {} } = builtIn ?? {};
  return {
    ...base,
    declared: "check",
    maker: reference && { tag: maker.name === "parser" ? "parser" : "schema", reference },
    checks: builtIn?.kind === "date" ? inMilliseconds(checks) : checks,
    writtenLimits,
  };
}

export function hasCustomReader(tags: Tags): boolean {
  return tags.list.some(({ name }) => name === "parser" || name === "schema" || name === "json");
}

/** Whether a list is given a word at a time, rather than as one JSON value. */
export function isWordList(shape: Shape, tags: Tags): shape is Extract<Shape, { element: Shape }> {
  return (shape.kind === "array" || shape.kind === "set") && !tags.peek("json");
}

/** Lets a custom reader give the `null` of a nullable field, unless a check would then have to take it. */
export function withNull(shape: Shape, tags: Tags): Shape {
  const isChecked = tags.list.some(({ name }) => name === "validate" || (isTagName(name) && TAGS[name].isCheck));
  if (!hasCustomReader(tags) || isChecked || isWordList(shape, tags)) return shape;
  return union([{ ...shape, docs: [] }, primitive("null", shape.site)], shape.site);
}

export function readValidators(reading: Reading, tags: Tags): Reference[] {
  return useNames(reading, tags, "validate");
}

function adviceFor(shape: Shape): string {
  if (membersOf(shape).length === 0) return "No value has its type; make it optional, or remove it";
  if (shape.kind === "choice") return "`Choice` goes around a field's whole type, or an array's items";
  if (membersOf(shape).some((member) => isPrimitive(member, "undefined", "null")))
    return "No word stands for `undefined` or `null`; only a whole field can be optional";
  const mayBeBare = membersOf(shape).some((member) => isPrimitive(member, "boolean"));
  if (mayBeBare && membersOf(shape).some(({ kind }) => kind === "array"))
    return "For a list whose option may be bare, write `(boolean | T)[]`; a bare one then adds `true`";
  if (shape.kind === "union")
    return "A union can hold records; or literals, one plain type and `string`; or be `T | T[]`. For any other, add `@parser`";
  const isNested = ["record", "array", "tuple", "set", "dictionary", "map"].includes(shape.kind);
  return isNested ? "One word cannot fill it; add `@json` or `@parser` to the field" : USE_PARSER;
}

/** How a word becomes a value of a shape. Reports the shape if no word can. */
export function readValueType(reading: Reading, shape: Shape, tags: Tags): ValueType | undefined {
  const type = customType(reading, shape, tags) ?? builtInType(reading, shape, tags);
  if (type) return type;
  const failed = membersOf(shape).find((member) => member.kind === "fault");
  return reportFault(reading, failed ?? fault("unsupported", shape.site, adviceFor(shape)));
}
