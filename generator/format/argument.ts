import type { Absence, Argument } from "../../reader/model.js";
import { tellsTrailing } from "../../reader/traits.js";
import { code, type Code, type Lines } from "../code/code.js";
import { literal } from "../code/expressions.js";
import { chain } from "../code/lists.js";
import { when } from "../code/statements.js";
import type { Emitter } from "../emitter.js";
import { absentValue } from "../values.js";
import { occurrenceWords, push, textOf, unwritable } from "./words.js";

export interface Writing {
  readonly emitter: Emitter;
  /**
   * Whether a flag that is off must be written too: it shows that an optional record or an
   * alternative is there, or keeps a config file from turning it on.
   */
  readonly writesAll: boolean;
}

export function writesTrailing(argument: Argument): boolean {
  return tellsTrailing(argument) && !argument.isTuple;
}

/** Writes `item`, one member of a collection. */
function writeItem(emitter: Emitter, argument: Argument): Lines {
  if (argument.choice !== "items") return [push(...occurrenceWords(emitter, argument, code`item`))];
  const [value, source] = [code`argsFields(item)["value"]`, code`argsFields(item)["source"]`];
  const skipDefault = code`if (${source} === "default") continue;`;
  const byName = push(...occurrenceWords(emitter, argument, value));
  if (!writesTrailing(argument)) return [skipDefault, byName];
  const text = textOf(emitter, argument, argument.parts[0], value);
  return [skipDefault, code`if (${source} === "trailing") trailing.push(${text});`, code`else ${byName}`];
}

function writeCollection({ emitter }: Writing, argument: Argument, value: Code): Lines {
  const { label, defaultValue } = argument;
  const isOptional = (argument.absence ?? argument.absenceInChoice) !== undefined;
  const cannotBeEmpty = defaultValue ? defaultValue.text !== "" : isOptional;
  return [
    cannotBeEmpty && when(code`argsMembers(${value}).length === 0`, [unwritable(label, "it is empty")]),
    code`
      for (const item of argsMembers(${value})) {
        ${writeItem(emitter, argument)}
      }
    `,
  ];
}

/** Writes a value that is present, and is not inside a `Choice`. */
function writeValue(writing: Writing, argument: Argument, value: Code): Lines {
  const { form, name, flagValues, env, defaultValue, defaultFunction, absence } = argument;
  if (argument.collection) return writeCollection(writing, argument, value);
  if (form !== "count" && form !== "flag") return [push(...occurrenceWords(writing.emitter, argument, value))];
  const isAlwaysWritten =
    writing.writesAll ||
    argument.isRequired ||
    argument.isSticky ||
    (env ?? defaultValue ?? defaultFunction ?? absence) !== undefined;
  if (form === "count") {
    const written = push(code`${`--${name}=`} + String(${value})`);
    return [isAlwaysWritten ? written : when(code`${value} !== 0`, [written])];
  }
  const isOn = code`${value} === ${literal(flagValues?.on.value ?? true)}`;
  const on = `--${name}`;
  const off = argument.spellings.find(({ negates }) => negates)?.name ?? `${on}=false`;
  return [isAlwaysWritten ? push(code`${isOn} ? ${on} : ${off}`) : when(isOn, [push(literal(on))])];
}

/** Writes something that may be absent. */
export function ifPresent(value: Code, absence: Absence | undefined, body: Lines): Lines {
  return absence ? [when(code`${value} !== ${absentValue(absence)}`, body)] : body;
}

/** A default is left out, so that it comes back with the same source. */
function writeChoice(writing: Writing, argument: Argument, choice: Code): Lines {
  const { defaultFunction, defaultValue, flagValues, absenceInChoice } = argument;
  const value = code`argsFields(${choice})["value"]`;
  const isComparable = !defaultFunction && !flagValues && typeof defaultValue?.value !== "object";
  const fixed = isComparable ? defaultValue?.value : undefined;
  const isNotDefault = chain("||", [
    code`argsFields(${choice})["source"] !== "default"`,
    fixed !== undefined && code`${value} !== ${literal(fixed)}`,
  ]);
  const written = writeValue({ ...writing, writesAll: true }, argument, value);
  return [when(isNotDefault, ifPresent(value, absenceInChoice, written))];
}

export function writeArgument(writing: Writing, argument: Argument, value: Code): Lines {
  const { label, absence, defaultValue, choice } = argument;
  const body = choice === "whole" ? writeChoice(writing, argument, value) : writeValue(writing, argument, value);
  if (!absence || !defaultValue) return ifPresent(value, absence, body);
  const isAbsent = code`${value} === ${absentValue(absence)}`;
  return [when(isAbsent, [unwritable(label, "its default would take its place")]), ...body];
}
