import { call, Call, Reference, type Datum } from "../../reader/call.js";
import { checkCalls } from "../../reader/check-calls.js";
import type { Absence, Argument, ValueType } from "../../reader/model.js";
import { isAbsolute, literalsOf, wordTypesOf } from "../../reader/traits.js";
import { valueCall, type Subject, type Typing } from "../../reader/value-calls.js";
import { argsUnlessAbsent } from "../../runtime/fields/presence.js";
import { argsWithSource, argsWithSources } from "../../runtime/fields/with-source.js";
import { argsHideSecrets } from "../../runtime/program/secrets.js";
import { argsAsDictionary, argsDerive, argsOrComputed } from "../../runtime/sources/defaults.js";
import { argsOrAsked } from "../../runtime/sources/prompt.js";
import { argsIsFinite, argsIsWhole } from "../../runtime/values/checks.js";
import { argsEachPart } from "../../runtime/values/compound.js";
import { argsByKind } from "../../runtime/values/mixed.js";
import { argsWithAbsolutePaths } from "../../runtime/values/paths.js";
import { argsAs } from "../../runtime/values/reader.js";
import { code, primitiveLiteral, verbatim, type Code } from "../code/code.js";
import { Arrow, Snippet, Suffixed, TypedCall } from "../code/expressions.js";
import { unlessEmpty } from "../description/form.js";
import { wordType } from "./position.js";

/** What the reading of an argument is written with. */
export interface Surroundings {
  readonly subject: Subject;
  /** The type that the spec declares for it. Undefined if its value has no place in the result. */
  readonly type: Code | undefined;
  readonly hasSecrets: boolean;
  /** An object of some other fields of its record. */
  readonly siblings: (keys: readonly string[]) => Datum;
}

/** Names the types that cannot be inferred, such as an enum's, and those that the user's functions are held to. */
function typingOf(argument: Argument, field: Code): Typing {
  return {
    reader(reader, { declared, isNullable }, place) {
      if (!declared) return reader;
      const word = wordType(argument, field, place);
      const typed = declared === "check" && reader instanceof Call ? reader : call(argsAs, reader);
      return new TypedCall(typed, isNullable ? code`${word} | null` : word);
    },
    flagValue: (value) =>
      argument.value.flagValues?.needsCast
        ? new Snippet(code`${primitiveLiteral(value)} as ${wordType(argument, field, 0)}`)
        : value,
  };
}

/** The checks of a value that did not come from text, which include what its reader would have seen to. */
function rechecks(type: ValueType): Datum[] {
  const { kind, checks, mixed } = type;
  if (!mixed) {
    const isNumber = kind === "number" || kind === "duration";
    return [
      ...(isNumber ? [kind === "number" && checks.integer ? argsIsWhole : argsIsFinite] : []),
      ...checkCalls(type),
    ];
  }
  const [ofOther = [], ofText = ofOther] = mixed.types.map(rechecks);
  return ofOther.length + ofText.length > 0
    ? [
        call(
          argsByKind,
          literalsOf(type).map(({ value }) => value),
          ofText,
          ofOther,
        ),
      ]
    : [];
}

function itemRechecks({ value }: Argument): Datum[] {
  if (value.form === "flag" || value.form === "count") return [];
  const lists = wordTypesOf(value).map(rechecks);
  if (lists.length === 1 && !value.isTuple) return lists.flat();
  return lists.some((list) => list.length > 0) ? [call(argsEachPart, ...lists)] : [];
}

/** A default function's result. Where the field's own absence is `null`, that says that there is none. */
export function defaultOrNothing({ absence, absenceInChoice }: Argument, result: Datum): Datum {
  return (absenceInChoice ?? absence) === "null" ? new Suffixed(result, code` ?? undefined`) : result;
}

export function callOf({ name }: Reference): Datum {
  return new Snippet(verbatim(`${name}()`));
}

function computed(argument: Argument, compute: Reference, { subject, siblings }: Surroundings): Datum {
  const derived =
    compute.siblings &&
    call(argsDerive, ...subject, siblings(compute.siblings), new Reference(compute.name, ["values"]));
  const result = defaultOrNothing(argument, derived ?? callOf(compute));
  const [type] = argument.value.parts;
  if (isAbsolute(type))
    return new Arrow(call(argsWithAbsolutePaths, result, unlessEmpty(literalsOf(type).map(({ value }) => value))));
  return new Arrow(argument.value.collection?.kind === "record" ? call(argsAsDictionary, result) : result);
}

/** Puts `null` where an optional field is absent, if its type asks for that. */
export function withAbsence(value: Datum, absence: Absence | undefined): Datum {
  return absence === "null" ? new Suffixed(value, code` ?? null`) : value;
}

/** The expression that reads an argument. Each fallback wraps those that are tried after it. */
export function argumentValue(argument: Argument, around: Surroundings): Datum {
  const { value, sources, choice, absence, absenceInChoice } = argument;
  const { subject, type, hasSecrets } = around;
  const innerAbsence = choice ? absenceInChoice : absence;
  const isSingle = !value.collection && value.form !== "count";
  let read: Datum = valueCall(value, subject, isSingle && innerAbsence !== undefined, type && typingOf(argument, type));
  if (!type) return read;

  if (sources.prompt !== undefined)
    read = call(argsOrAsked, ...subject, new Arrow(read), hasSecrets ? argsHideSecrets : undefined);
  if (sources.defaultFunction) {
    const compute = computed(argument, sources.defaultFunction, around);
    read = call(argsOrComputed, ...subject, compute, new Arrow(read), ...itemRechecks(argument));
  }
  read = withAbsence(innerAbsence && !isSingle ? call(argsUnlessAbsent, ...subject, read) : read, innerAbsence);
  if (!choice) return read;
  read = call(choice === "whole" ? argsWithSource : argsWithSources, ...subject, read);
  return absence ? withAbsence(call(argsUnlessAbsent, ...subject, read), absence) : read;
}
