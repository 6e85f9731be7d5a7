import { argsWholeNumber } from "../../runtime/values/checks.js";
import { argsParsedBy, argsSchema, argsValidator } from "../../runtime/values/custom.js";
import { argsJson } from "../../runtime/values/json.js";
import {
  argsBigInt,
  argsBoolean,
  argsInteger,
  argsNumber,
  argsRegExp,
  argsString,
  argsUrl,
} from "../../runtime/values/primitives.js";
import { argsDate, argsDuration, argsExactDate, argsExactDuration } from "../../runtime/values/time.js";
import { call, type Call } from "../call.js";
import type { NamedValue, ValueType } from "../model.js";
import type { TagName } from "../tags/table.js";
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
import { withRange } from "./bounds.js";
import { readJsonType } from "./json-type.js";
import { isDocumented, namedValuesCall, readNamedValues } from "./named-values.js";
import { reportFault, useName, useNames, type Reading } from "./reading.js";
import { readLayout, withFormat, withPattern } from "./value-checks.js";

const CHECK_TAGS: readonly TagName[] = ["validate", "integer", "minimum", "maximum", "pattern", "format"];

function simple(kind: ValueType["kind"], placeholder: string, reader: Call): ValueType {
  return { kind, placeholder, reader, checks: [] };
}

function timeType(kind: "date" | "duration", tags: Tags): ValueType {
  const layout = readLayout(tags, kind);
  const [loose, exact] = kind === "date" ? [argsDate, argsExactDate] : [argsDuration, argsExactDuration];
  return layout === undefined
    ? simple(kind, kind, call(loose))
    : { ...simple(kind, kind, call(exact, layout)), layout };
}

function numberType(tags: Tags): ValueType {
  const isInteger = tags.has("integer");
  if (tags.peek("format")?.value === "duration" && tags.has("format")) {
    return { ...timeType("duration", tags), checks: isInteger ? [call(argsWholeNumber)] : [] };
  }
  return isInteger ? simple("number", "integer", call(argsInteger)) : simple("number", "number", call(argsNumber));
}

/** Each primitive that a word can become. To add one, add a row here and a type to `runtime/values/`. */
const PRIMITIVES: Partial<Record<PrimitiveName, (tags: Tags) => ValueType>> = {
  string: (tags) => withPattern(withFormat(simple("string", "string", call(argsString)), tags), tags),
  number: (tags) => withRange(numberType(tags), tags),
  bigint: (tags) => withRange(simple("bigint", "integer", call(argsBigInt)), tags),
  Date: (tags) => withRange(timeType("date", tags), tags),
  boolean: () => simple("boolean", "boolean", call(argsBoolean)),
  URL: () => simple("url", "url", call(argsUrl)),
  RegExp: () => simple("regexp", "regex", call(argsRegExp)),
};

function isEnumMember(shape: Shape): boolean {
  return shape.kind === "literal" && shape.enumMember !== undefined;
}

function primitiveType(shape: Shape, tags: Tags): ValueType | undefined {
  if (shape.kind !== "primitive") return undefined;
  const type = PRIMITIVES[shape.primitive]?.(tags);
  return type && shape.isBranded ? { ...type, declared: "cast" } : type;
}

/** A literal union or an enum. */
function oneOfType(reading: Reading, shape: Shape, tags: Tags): ValueType {
  const members = membersOf(shape);
  const values = readNamedValues(reading, shape, members, tags);
  const reader = namedValuesCall(values, reading.settings.caseSensitive);
  return { ...simple("oneOf", "", reader), declared: members.some(isEnumMember) ? "cast" : undefined, values };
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
  const takesAny = first.checks.length === 0 && first.reader.helper !== argsInteger && !first.declared;
  if (types.length === 1 && takesAny && !members.some(isEnumMember) && literals.every(isAbsorbed)) return first;

  // A string is taken unchanged, so beside one a literal must match in letter case.
  const listed = literals.map((each) => (typeof each.value === "boolean" ? { ...each, isHidden: true } : each));
  const reader = namedValuesCall(listed, reading.settings.caseSensitive || texts.length > 0);
  const needsCast = members.some(isEnumMember) || types.some(({ declared }) => declared);
  const placeholder = types.map((type) => type.placeholder).join("|");
  return {
    ...simple("mixed", placeholder, reader),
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

/** A value made by `@parser`, `@schema` or `@json`; undefined if there is none of them. */
function customType(reading: Reading, shape: Shape, tags: Tags): ValueType | undefined {
  tags.exclude("parser", "schema", "each of them makes the value");
  tags.exclude("parser", "json", "call `JSON.parse` in the parser");
  const [maker, isJson] = [tags.get("parser") ?? tags.get("schema"), tags.has("json")];
  const base = {
    kind: isJson ? "json" : "custom",
    isNullable: membersOf(shape).some((member) => isPrimitive(member, "null")),
    placeholder: isJson ? "json" : "",
  } as const;
  if (!maker) {
    return isJson
      ? { ...base, declared: "cast", reader: call(argsJson, readJsonType(reading, shape)), checks: [] }
      : undefined;
  }
  const isComposite = membersOf(shape).some(({ kind }) => ["record", "tuple", "dictionary", "map"].includes(kind));
  if (reading.settings.toArgv && isComposite && !isJson) {
    const reason = "`formatArgs` cannot turn this type back into text; use `@json`, or a class with `toString`";
    tags.contradiction(maker, "`@toArgv`", reason);
  }
  const reference = useName(reading, tags, maker, { returns: shape });
  const input = isJson ? call(argsJson, "unknown") : call(argsString);
  const reader = maker.name === "parser" ? call(argsParsedBy, reference) : call(argsSchema, reference, input);
  // The checks of a built-in type, such as `@minimum`, still apply to what the user's code makes.
  const builtIn = shape.kind === "primitive" ? builtInType(reading, shape, tags) : undefined;
  const wholeness = builtIn?.reader.helper === argsInteger ? [call(argsWholeNumber)] : [];
  return { ...base, declared: "check", reader, checks: [...wholeness, ...(builtIn?.checks ?? [])] };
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
  const isChecked = tags.list.some(({ name }) => CHECK_TAGS.includes(name));
  if (!hasCustomReader(tags) || isChecked || isWordList(shape, tags)) return shape;
  return union([{ ...shape, docs: [] }, primitive("null", shape.site)], shape.site);
}

export function validatorChecks(reading: Reading, tags: Tags): Call[] {
  return useNames(reading, tags, "validate").map((reference) => call(argsValidator, reference));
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
