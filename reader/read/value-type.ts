import { argsReadCustom, argsReadSchema, argsValidate } from "../../runtime/custom-values.js";
import { argsReadBoolean } from "../../runtime/flags.js";
import { argsCheckJson, argsReadJson } from "../../runtime/json.js";
import { argsCheckNumber, argsReadBigInt, argsReadNumber } from "../../runtime/numbers.js";
import { argsLookUp, argsReadOneOf, argsReadRegExp, argsReadUrl } from "../../runtime/strings.js";
import { argsReadDate, argsReadDuration, argsReadExactDate, argsReadExactDuration } from "../../runtime/time.js";
import type { Literal, Step, ValueType } from "../model.js";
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

function simple(kind: ValueType["kind"], typeName: string, placeholder: string, ...read: Step[]): ValueType {
  return { kind, typeName, placeholder, read, checks: [], notes: [] };
}

function timeType(kind: "date" | "duration", tags: Tags): ValueType {
  const layout = readLayout(tags, kind);
  const [typeName, loose, exact] =
    kind === "date" ? ["Date", argsReadDate, argsReadExactDate] : ["number", argsReadDuration, argsReadExactDuration];
  if (layout === undefined) return simple(kind, typeName, kind, { helper: loose, args: [] });
  return { ...simple(kind, typeName, kind, { helper: exact, args: [layout] }), layout, notes: [`format: ${layout}`] };
}

function numberType(tags: Tags): ValueType {
  const isInteger = tags.has("integer");
  const args = isInteger ? [true] : [];
  const check = { helper: argsCheckNumber, args };
  if (tags.peek("format")?.value === "duration" && tags.has("format")) {
    return { ...timeType("duration", tags), [isInteger ? "checks" : "recheck"]: [check] };
  }
  const placeholder = isInteger ? "integer" : "number";
  return { ...simple("number", "number", placeholder, { helper: argsReadNumber, args }), recheck: [check] };
}

/** Each primitive that a word can become. To add one, add a row here and a reader to `runtime/`. */
const PRIMITIVES: Partial<Record<PrimitiveName, (tags: Tags) => ValueType>> = {
  string: (tags) => withPattern(withFormat(simple("string", "string", "string"), tags), tags),
  number: (tags) => withRange(numberType(tags), tags),
  bigint: (tags) => withRange(simple("bigint", "bigint", "integer", { helper: argsReadBigInt, args: [] }), tags),
  Date: (tags) => withRange(timeType("date", tags), tags),
  boolean: () => simple("boolean", "boolean", "boolean", { helper: argsReadBoolean, args: [] }),
  URL: () => simple("url", "URL", "url", { helper: argsReadUrl, args: [] }),
  RegExp: () => simple("regexp", "RegExp", "regex", { helper: argsReadRegExp, args: [] }),
};

/** A literal union or an enum; undefined if the shape is anything else. */
function oneOfType(shape: Shape): ValueType | undefined {
  const values: { text: string; value: Literal }[] = [];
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
  const read = values.every(({ text, value }) => text === value)
    ? { helper: argsReadOneOf, args: [texts] }
    : { helper: argsLookUp, args: [values.map(({ text, value }) => [text, value])] };
  const notes = [`choices: ${texts.map((text) => (/^[^\s,]+$/.test(text) ? text : JSON.stringify(text))).join(", ")}`];
  return { kind: "oneOf", typeName: undefined, needsCast, placeholder: "", read: [read], checks: [], notes, values };
}

/** `"auto" | string` is `string`, as is the `"auto" | (string & {})` that editors complete. */
function absorbLiterals(shape: Shape): Shape {
  const members = membersOf(shape);
  const broad = members.find((member) => member.kind === "primitive");
  const isAbsorbed = (member: Shape): boolean =>
    member === broad || (member.kind === "literal" && typeof member.value === broad?.primitive);
  return broad && !broad.isBranded && members.every(isAbsorbed) ? broad : shape;
}

function builtInType(written: Shape, tags: Tags): ValueType | undefined {
  const shape = absorbLiterals(written);
  const members = membersOf(shape);
  const isBoolean =
    members.length === 2 && members.every((member) => member.kind === "literal" && typeof member.value === "boolean");
  if (isBoolean) return PRIMITIVES.boolean?.(tags);
  if (shape.kind !== "primitive") return oneOfType(shape);
  const type = PRIMITIVES[shape.primitive]?.(tags);
  return type && shape.isBranded ? { ...type, typeName: undefined, needsCast: true } : type;
}

/** A value made by `@parser`, `@schema` or `@json`; undefined if there is none of them. */
function customType(reading: Reading, shape: Shape, tags: Tags): ValueType | undefined {
  tags.exclude("parser", "schema", "each of them makes the value");
  tags.exclude("parser", "json", "call `JSON.parse` in the parser");
  const [maker, isJson] = [tags.get("parser") ?? tags.get("schema"), tags.has("json")];
  const json = isJson ? [{ helper: argsReadJson, args: [] }] : [];
  const base = {
    kind: isJson ? "json" : "custom",
    typeName: undefined,
    isNullable: membersOf(shape).some((member) => isPrimitive(member, "null")),
    placeholder: isJson ? "json" : "",
    checks: [],
    notes: [],
  } as const;
  if (!maker) {
    if (!isJson) return undefined;
    return {
      ...base,
      needsCast: true,
      read: [...json, { helper: argsCheckJson, args: [readJsonType(reading, shape)] }],
    };
  }
  const isComposite = membersOf(shape).some(({ kind }) => ["record", "tuple", "dictionary", "map"].includes(kind));
  if (reading.settings.toArgv && isComposite && !isJson) {
    const reason = "`formatArgs` cannot turn this type back into text; use `@json`, or a class with `toString`";
    tags.contradiction(maker, "`@toArgv`", reason);
  }
  const reference = useName(reading, tags, maker, { returns: shape });
  const helper = maker.name === "parser" ? argsReadCustom : argsReadSchema;
  // The checks of a built-in type, such as `@minimum`, still apply to what the user's code makes.
  const builtIn = shape.kind === "primitive" ? builtInType(shape, tags) : undefined;
  const { checks = [], notes = [], recheck = [], path } = builtIn ?? {};
  const read = [...json, { helper, args: [reference], runTimeOnly: true }];
  return { ...base, read, checks: [...(tags.peek("integer") ? recheck : []), ...checks], notes, ...(path && { path }) };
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

export function validatorSteps(reading: Reading, tags: Tags): Step[] {
  return useNames(reading, tags, "validate").map((reference) => ({
    helper: argsValidate,
    args: [reference],
    runTimeOnly: true,
  }));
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
  const type = customType(reading, shape, tags) ?? builtInType(shape, tags);
  if (type) return type;
  const failed = membersOf(shape).find((member) => member.kind === "fault");
  return reportFault(reading, failed ?? fault("unsupported", shape.site, adviceFor(shape)));
}
