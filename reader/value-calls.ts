import { argsSome } from "../runtime/errors/wording.js";
import { argsBitmask, argsDictionary, argsMap, argsOneOrMany, argsSet } from "../runtime/fields/collections.js";
import { argsPathFor } from "../runtime/fields/paths.js";
import { argsCount, argsFlag, argsList, argsOne, argsOptional, argsTwoWay } from "../runtime/fields/values.js";
import { argsChecked } from "../runtime/fields/whole-checks.js";
import { argsWhere } from "../runtime/values/checks.js";
import { argsEither, argsLookUp, argsOneOf } from "../runtime/values/choices.js";
import { argsEntry, argsTuple } from "../runtime/values/compound.js";
import { argsParsedBy, argsSchema } from "../runtime/values/custom.js";
import { argsJson } from "../runtime/values/json.js";
import { argsOrElse, argsWordOr } from "../runtime/values/mixed.js";
import { argsAbsolutePath } from "../runtime/values/paths.js";
import {
  argsBigInt,
  argsBoolean,
  argsInteger,
  argsNumber,
  argsRegExp,
  argsTally,
  argsUrl,
} from "../runtime/values/primitives.js";
import { argsDate, argsDuration, argsExactDate, argsExactDuration } from "../runtime/values/time.js";
import { call, type Call, type Datum, type Literal } from "./call.js";
import { checkCalls, wholeCheckCalls } from "./check-calls.js";
import type { NamedValue, ValueForm, ValueType } from "./model.js";
import { isMap, wordTypesOf } from "./traits.js";
import { legible } from "./words.js";

/** Where a value is read: a line, and an argument's row. */
export type Subject = readonly [line: Datum, row: Datum];

/** Gives a reader or a value the type that the spec declares. Only a block has a use for that. */
export interface Typing {
  /** `place` is that of a word among `wordTypesOf` its argument. */
  readonly reader: (reader: Datum, type: ValueType, place: number) => Datum;
  readonly flagValue: (value: Literal) => Datum;
}

export const UNTYPED: Typing = { reader: (reader) => reader, flagValue: (value) => value };

/** Whether some values are just the words that they are typed as. */
export function arePlainWords(values: readonly NamedValue[]): boolean {
  return values.every(({ text, value, aliases, isHidden }) => text === value && aliases.length === 0 && !isHidden);
}

/** The words that help and errors list for some values. Beside other types, `true` and `false` are not. */
export function listedWords({ values, mixed }: ValueType): string[] {
  const listed = values ?? mixed?.literals.filter(({ value }) => typeof value !== "boolean") ?? [];
  return listed.filter(({ isHidden }) => !isHidden).map(({ text }) => text);
}

/** The reader of one of some words. */
export function wordReader(words: string[], isExact = false): Call {
  // An error lists only so many.
  const list = argsSome(words);
  return list === words.join(", ")
    ? call(argsOneOf, words, isExact || undefined)
    : call(argsOneOf, words, isExact, list);
}

function choiceReader(values: readonly NamedValue[], isExact = false): Call {
  if (arePlainWords(values))
    return wordReader(
      values.map(({ text }) => text),
      isExact,
    );
  const list = values.map(({ text, aliases, value, isHidden }) => ({
    names: [text, ...aliases],
    value,
    hidden: isHidden || undefined,
  }));
  return call(argsLookUp, list, isExact || undefined);
}

/** A union's fixed words are tried first, then its other type, and a string last. */
function mixedReader(type: ValueType, subject: Subject | undefined): Datum {
  const { literals = [], types: [first = type, second] = [] } = type.mixed ?? {};
  // A text that is any number is meant as an integer, and is refused as one.
  const claims: Partial<Record<ValueType["kind"], Datum>> = {
    number: argsNumber,
    bigint: call(argsOrElse, argsNumber, argsBigInt),
  };
  const isOwnClaim = checkCalls(first).length === 0 && !first.checks.integer && first.kind !== "bigint";
  const claim = isOwnClaim ? undefined : (claims[first.kind] ?? uncheckedReader(first));
  const own = (member: ValueType): Datum => readerOf(member, subject);
  const open = second ? call(argsOrElse, own(first), own(second), claim) : own(first);
  if (literals.length === 0) return open;
  return call(argsWordOr, choiceReader(literals, type.isExact), listedWords(type).map(legible), open);
}

/** The reader of one word of a type, without its checks. */
export function uncheckedReader(type: ValueType, subject?: Subject): Datum {
  const { kind, layout, maker, values = [] } = type;
  const plain = kind === "json" ? call(argsJson, type.schema ?? {}) : String;
  if (maker)
    return maker.tag === "parser" ? call(argsParsedBy, maker.reference) : call(argsSchema, maker.reference, plain);
  switch (kind) {
    case "string":
      if (!type.checks.absolute) return plain;
      return subject ? call(argsPathFor, ...subject) : argsAbsolutePath;
    case "json":
    case "custom":
      return plain;
    case "number":
      return type.checks.integer ? argsInteger : argsNumber;
    case "bigint":
      return argsBigInt;
    case "boolean":
      return argsBoolean;
    case "url":
      return argsUrl;
    case "regexp":
      return argsRegExp;
    case "date":
      return layout === undefined ? argsDate : call(argsExactDate, layout);
    case "duration":
      return layout === undefined ? argsDuration : call(argsExactDuration, layout);
    case "oneOf":
      return choiceReader(values, type.isExact);
    case "mixed":
      return mixedReader(type, subject);
  }
}

/** The reader of one word of a type. */
export function readerOf(type: ValueType, subject?: Subject, typing = UNTYPED, place = 0): Datum {
  const [reader, checks] = [typing.reader(uncheckedReader(type, subject), type, place), checkCalls(type)];
  return checks.length > 0 ? call(argsWhere, reader, ...checks) : reader;
}

/** The reader of what one occurrence of an argument gives. */
export function itemReader(value: ValueForm, typing = UNTYPED, subject?: Subject): Datum {
  const { form, flagValues, isTuple, collection, separator } = value;
  if (flagValues) {
    const states = [flagValues.on, flagValues.off];
    return call(argsEither, ...states.map((each) => ({ names: [each.text], value: typing.flagValue(each.value) })));
  }
  if (form === "flag" || form === "count") return form === "flag" ? argsBoolean : argsTally;
  const readers = wordTypesOf(value).map((type, place) => readerOf(type, subject, typing, place));
  if (isTuple) return call(argsTuple, readers, separator === "," ? undefined : separator);
  return isMap(collection) ? call(argsEntry, readers[0], collection.keySeparator, readers[1]) : readers[0];
}

const COLLECTIONS = {
  array: argsList,
  set: argsSet,
  map: argsMap,
  record: argsDictionary,
  oneOrMany: argsOneOrMany,
  bitmask: argsBitmask,
};

/** The call that reads an argument's value. With `isOptional`, a single one that was not given is undefined. */
export function valueCall(value: ValueForm, subject: Subject, isOptional: boolean, typing = UNTYPED): Call {
  const { form, flagValues, collection } = value;
  const reader = itemReader(value, typing, subject);
  const plainCall = (): Call => {
    if (collection) return call(COLLECTIONS[collection.kind], ...subject, reader);
    if (form === "count") return call(argsCount, ...subject);
    if (isOptional || form !== "flag") return call(isOptional ? argsOptional : argsOne, ...subject, reader);
    return flagValues
      ? call(argsTwoWay, ...subject, reader, typing.flagValue(flagValues.off.value))
      : call(argsFlag, ...subject);
  };
  const checks = wholeCheckCalls(value);
  return checks.length > 0 ? call(argsChecked, ...subject, plainCall(), ...checks) : plainCall();
}
