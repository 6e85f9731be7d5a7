import { jsonTypeOf, patternFlags } from "../../generator/description/json-schema.js";
import type { ChoiceDescription, TypeDescription, TypeKind } from "../../generator/description/form.js";
import { call, type Call, type Helper } from "../../reader/call.js";
import type { NamedValue, ValueType } from "../../reader/model.js";
import { namedValuesCall } from "../../reader/read/named-values.js";
import { argsRange, argsWholeNumber } from "../../runtime/values/checks.js";
import { argsChar, argsEmail, argsPath, argsPattern, argsUuid } from "../../runtime/values/formats.js";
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

export interface TypeSetting {
  readonly caseSensitive: boolean;
  /** Whether nothing is known of a type's values, so that it takes any word unchanged. */
  readonly isOpaque: (type: TypeDescription) => boolean;
}

const READERS: Partial<Record<TypeKind, readonly [ValueType["kind"], Helper, exact?: Helper]>> = {
  string: ["string", argsString],
  number: ["number", argsNumber],
  integer: ["number", argsInteger],
  bigint: ["bigint", argsBigInt],
  boolean: ["boolean", argsBoolean],
  url: ["url", argsUrl],
  regex: ["regexp", argsRegExp],
  date: ["date", argsDate, argsExactDate],
  duration: ["duration", argsDuration, argsExactDuration],
};

const FORMATS: Readonly<Record<string, Call>> = {
  uuid: call(argsUuid),
  email: call(argsEmail),
  char: call(argsChar),
  file: call(argsPath, "file"),
  directory: call(argsPath, "directory"),
};

export function namedValue({ names: [text, ...aliases], value, hidden }: ChoiceDescription): NamedValue {
  return {
    text,
    value: value ?? text,
    aliases,
    shortNames: [],
    description: "",
    isHidden: hidden ?? false,
    deprecation: undefined,
  };
}

function rangeCheck({ kind, minimum, maximum }: TypeDescription): Call {
  const limit = (written: number | string | undefined): number | bigint | undefined =>
    typeof written === "string" ? (/^-?\d+$/.test(written) ? BigInt(written) : Date.parse(written)) : written;
  const shown = (written: number | string | undefined): number | string | undefined =>
    kind === "duration" && written !== undefined ? `${written}ms` : written;
  return call(argsRange, { min: limit(minimum), max: limit(maximum) }, { min: shown(minimum), max: shown(maximum) });
}

/** The checks that need neither the disk nor the program's code. */
function checksOf(type: TypeDescription): Call[] {
  const { format = "", pattern, integer, minimum, maximum } = type;
  return [
    FORMATS[format] ?? [],
    pattern === undefined ? [] : call(argsPattern, pattern, patternFlags(pattern)),
    integer ? call(argsWholeNumber) : [],
    (minimum ?? maximum) === undefined ? [] : rangeCheck(type),
  ].flat();
}

/** The type of one word, made again from its description. */
export function rebuildType(type: TypeDescription, setting: TypeSetting): ValueType {
  const base = { placeholder: "", checks: [] };
  const values = (type.choices ?? []).map(namedValue);
  if (setting.isOpaque(type)) return { ...base, kind: "custom", reader: call(argsString) };
  if (type.kind === "choice")
    return { ...base, kind: "oneOf", reader: namedValuesCall(values, setting.caseSensitive), values };
  if (type.kind === "json") return { ...base, kind: "json", reader: call(argsJson, jsonTypeOf(type.schema ?? {})) };
  if (type.kind === "union") {
    const members = type.types ?? [];
    const literals = values.map((each) => (typeof each.value === "boolean" ? { ...each, isHidden: true } : each));
    const reader = namedValuesCall(literals, setting.caseSensitive || members.some(({ kind }) => kind === "string"));
    return {
      ...base,
      kind: "mixed",
      reader,
      mixed: { literals, types: members.map((each) => rebuildType(each, setting)) },
    };
  }
  const [kind, loose, exact] = READERS[type.kind] ?? ["string", argsString];
  const reader = exact && type.layout !== undefined ? call(exact, type.layout) : call(loose);
  return { ...base, kind, reader, checks: checksOf(type) };
}

/** The types of the words in one item of an argument: a map's key and value, or a tuple's parts. */
export function wordTypes({
  type,
  keyType,
}: {
  type: TypeDescription;
  keyType?: TypeDescription | undefined;
}): readonly TypeDescription[] {
  if (keyType) return [keyType, type];
  return type.kind === "tuple" ? (type.types ?? []) : [type];
}
