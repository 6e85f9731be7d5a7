import { argsWholeNumber } from "../../runtime/values/checks.js";
import { argsExactCase, argsLookUp, argsOneOf } from "../../runtime/values/choices.js";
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
import { kebabCase } from "../words.js";
import { withRange } from "./bounds.js";
import { readJsonType } from "./json-type.js";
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

/** A literal union or an enum; undefined if the shape is anything else. */
function oneOfType({ settings }: Reading, shape: Shape): ValueType | undefined {
  const values: NamedValue[] = [];
  let needsCast = false;
  for (const member of membersOf(shape)) {
    if (isPrimitive(member, "boolean")) values.push({ text: "true", value: true }, { text: "false", value: false });
    else if (member.kind !== "literal") return undefined;
    else {
      const isNamed = member.enumMember !== undefined && typeof member.value === "number";
      values.push({ text: isNamed ? kebabCase(member.enumMember) : String(member.value), value: member.value });
      needsCast ||= member.enumMember !== undefined;
    }
  }
  // An enum's members that share a value are one type, but each has a name.
  const taken = new Set(values.map(({ text }) => text));
  for (const member of shape.kind === "union" ? shape.members : []) {
    if (member.kind !== "literal" || typeof member.value !== "number") continue;
    const text = kebabCase(member.enumMember ?? "");
    if (text && !taken.has(text)) values.push({ text, value: member.value });
  }
  if (values.length === 0) return undefined;
  const texts = values.map(({ text }) => text);
  const anyCase = values.every(({ text, value }) => text === value)
    ? call(argsOneOf, texts)
    : call(argsLookUp, ...values.map(({ text, value }) => ({ names: [text], value })));
  const reader = settings.caseSensitive ? call(argsExactCase, anyCase) : anyCase;
  return { ...simple("oneOf", "", reader), declared: needsCast ? "cast" : undefined, values };
}

/** `"auto" | string` is `string`, as is the `"auto" | (string & {})` that editors complete. */
function absorbLiterals(shape: Shape): Shape {
  const members = membersOf(shape);
  const broad = members.find((member) => member.kind === "primitive");
  const isAbsorbed = (member: Shape): boolean =>
    member === broad || (member.kind === "literal" && typeof member.value === broad?.primitive);
  return broad && !broad.isBranded && members.every(isAbsorbed) ? broad : shape;
}

function builtInType(reading: Reading, written: Shape, tags: Tags): ValueType | undefined {
  const shape = absorbLiterals(written);
  const members = membersOf(shape);
  const isBoolean =
    members.length === 2 && members.every((member) => member.kind === "literal" && typeof member.value === "boolean");
  if (isBoolean) return PRIMITIVES.boolean?.(tags);
  if (shape.kind !== "primitive") return oneOfType(reading, shape);
  const type = PRIMITIVES[shape.primitive]?.(tags);
  return type && shape.isBranded ? { ...type, declared: "cast" } : type;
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
  if (shape.kind === "union") return "A union must be all literals or all records; for any other, add `@parser`";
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
