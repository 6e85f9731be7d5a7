import { argsBare } from "../../runtime/errors/suggest.js";
import { argsOptional, argsOr } from "../../runtime/fields/presence.js";
import { argsWithSource, argsWithSources } from "../../runtime/fields/with-source.js";
import { argsAs } from "../../runtime/values/type.js";
import { call, Call, type Datum } from "../../reader/call.js";
import type { Absence, Argument, ValueType } from "../../reader/model.js";
import { hasEmptyValue, isMap, takesLiteral } from "../../reader/traits.js";
import { argumentCall, mixedCall, withChecks, withWholeChecks, type ValueWriter } from "../../reader/value-calls.js";
import { shown } from "../../reader/words.js";
import { code, primitiveLiteral, type Code } from "../code/code.js";
import { Snippet, TypedCall } from "../code/print.js";
import { wordType } from "./position.js";
import { tagsOf, type Place } from "./tags.js";

/** Writes an argument's types for a block. `field` is the type that the spec declares. */
function blockWriter(argument: Argument, field: Code): ValueWriter {
  const plain = (each: ValueType): Datum => withChecks(each.reader, each.checks);
  const type = (whole: ValueType, place: number | "key"): Datum => {
    const { checks, declared, isNullable } = whole;
    const reader = mixedCall(whole, plain);
    if (!declared) return withChecks(reader, checks);
    const word = wordType(argument, field, place);
    const named = isNullable ? code`${word} | null` : word;
    return withChecks(new TypedCall(declared === "cast" ? call(argsAs, reader) : reader, named), checks);
  };
  const flagValue: ValueWriter["flagValue"] = (value) =>
    argument.value.flagValues?.needsCast
      ? new Snippet(code`${primitiveLiteral(value)} as ${wordType(argument, field, 0)}`, () => value)
      : value;
  return { type, flagValue };
}

/** What stands for an option's value, unless help can work that out from its type. */
function valueNameOf({ value, help, positional, label }: Argument): string | undefined {
  const { form, isTuple, separator, collection, parts } = value;
  if (form !== "value" || positional) return undefined;
  const words = help.valueNames.map((each) => `<${each}>`).join(isTuple ? (separator ?? " ") : " ");
  if (isMap(collection) && !help.hasValueName) return `<key>${collection.keySeparator}${words}`;
  return !isTuple && !isMap(collection) && words === `<${parts[0].placeholder || argsBare(label)}>` ? undefined : words;
}

/** A default of one word, written as a number or a boolean if it is one. */
function wordDefault(argument: Argument): Datum {
  const { form, flagValues, parts } = argument.value;
  const text = argument.sources.defaultValue?.data;
  if (text === undefined) {
    const hasNoOtherValue =
      !argument.isRequired && !argument.absence && !argument.absenceInChoice && !hasEmptyValue(argument.value);
    return hasNoOtherValue && argument.handling.isTrueIfBare ? false : undefined;
  }
  if (typeof text !== "string") return undefined;
  if ((form === "flag" && !flagValues) || (text === "true" && takesLiteral(parts[0], true))) return text === "true";
  return ["number", "mixed"].includes(parts[0].kind) && String(Number(text)) === text ? Number(text) : text;
}

/** Puts `undefined` or `null` where an optional field is absent, if its type asks for that. */
export function withAbsence(optional: Call, absence: Absence): Call {
  return absence === "omit" ? optional : new Call(argsOr, [optional, absence === "null" ? null : undefined]);
}

/** An argument's row. `group` is its heading, if that is not the one of the record around it. */
export function argumentRow(argument: Argument, field: Code, group: string | undefined, place: Place): Call {
  const { value, help, handling, choice, absence, absenceInChoice } = argument;
  const naming = {
    names: argument.spellings.filter(({ hiding }) => !hiding).map(({ name }) => name),
    positional: argument.positional && shown(argument.label),
    valueName: shown(valueNameOf(argument)),
  };
  let made = argumentCall(value, blockWriter(argument, field), naming, {
    help: shown(help.description),
    group: shown(group),
    hidden: help.isHidden || undefined,
    required: (argument.isRequired && hasEmptyValue(value)) || undefined,
    lastWins: handling.lastWins || undefined,
    tags: tagsOf(argument, place),
    default: wordDefault(argument),
  });
  made = withWholeChecks(made, value.wholeChecks);
  if (absenceInChoice) made = withAbsence(call(argsOptional, made), absenceInChoice);
  if (choice) made = call(choice === "whole" ? argsWithSource : argsWithSources, made);
  return absence ? withAbsence(call(argsOptional, made), absence) : made;
}
