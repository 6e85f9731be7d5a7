import type { Argument, Reference, ValueType } from "../../reader/model.js";
import { isMap } from "../../reader/traits.js";
import { code, isEmpty, type Code } from "../code/code.js";
import { call, converted, entry, literal, object, SCAN } from "../code/expressions.js";
import { chain } from "../code/lists.js";
import type { Level } from "./level.js";
import { applySteps, checkWhole, readWhole, valueTypeOf } from "./readers.js";
import type { Slot } from "./slot.js";

/** An expression for a value. It is total if it can never be `undefined`. */
export interface Value {
  readonly code: Code;
  readonly isTotal: boolean;
}

/** Checks a value that a default function made, as one from text would have been checked. */
function recheck(level: Level, { argument }: Slot, value: Code): Code {
  const { parts, isTuple, collection, form } = argument;
  const steps = (part: ValueType): ValueType["checks"] => [
    ...(part.recheck ?? []),
    ...(form === "count" ? [] : part.checks),
  ];
  if (form === "flag" || parts.every((part) => steps(part).length === 0)) return value;
  const check = (part: ValueType, input: Code): Code => applySteps(level.emitter, steps(part), input);
  if (!collection && !isTuple) return check(parts[0], value);
  const one = (item: Code): Code =>
    isTuple ? literal(parts.map((part, index) => check(part, code`${item}[${index}]`))) : check(parts[0], item);
  if (!collection) return call("argsInspect", value, code`(item) => ${one(code`item`)}`);
  const each = isMap(collection) ? code`[...value.values()]` : code`value`;
  return call("argsInspect", value, code`(value) => ${each}.map((item) => ${one(code`item`)})`);
}

/** A function that only ever returns `undefined` would leave the type of its parts to be guessed. */
function returnTypeArgument(level: Level, slot: Slot, argument: Argument): Code | undefined {
  const { collection, isTuple, choice } = argument;
  if (!collection && !isTuple) return undefined;
  const type = choice === "items" ? slot.type : valueTypeOf(level, argument);
  return collection?.kind === "array" ? code`<Readonly<${type}>>` : code`<${type}>`;
}

/** Turns a value of a field's type into the form that its slot keeps; the reverse of `finalForm`. */
function slotForm({ collection, flagValues }: Argument, value: Code, slotType: Code): Code {
  if (flagValues) return converted(value, code`value === ${literal(flagValues.on.value)}`);
  if (collection?.kind === "record") return converted(value, code`new Map(Object.entries(value)) as ${slotType}`);
  if (collection?.kind === "map") return converted(value, code`new Map(value)`);
  return collection ? converted(value, code`[...value] as ${slotType}`) : value;
}

function fromFunction(level: Level, slot: Slot, argument: Argument, reference: Reference): Code {
  const isNullable = (argument.absenceInChoice ?? argument.absence) === "null";
  const compute = code`() => ${level.emitter.refer(reference)}()${isNullable && code` ?? undefined`}`;
  const helper = code`argsFromFunction${returnTypeArgument(level, slot, argument)}`;
  const value = call(helper, SCAN, argument.label, reference.name, compute);
  return checkWhole(level, argument, recheck(level, slot, slotForm(argument, value, slot.type)));
}

function fromDefault(level: Level, slot: Slot, argument: Argument): Value | undefined {
  const { defaultValue, label, parts, collection, form, isTuple, separator } = argument;
  if (!defaultValue) return undefined;
  // A secret is read like any other value, so that it is known when a message is redacted.
  if (defaultValue.value === undefined || (argument.isSecret && form === "value")) {
    const { raw } = defaultValue;
    // As on a command line, one text is one item unless there is a separator.
    const isOneItem = collection !== undefined && typeof raw === "string" && separator === undefined;
    const supplied = call("argsFromDefault", SCAN, label, literal(isOneItem ? [raw] : raw));
    const read = readWhole(level, slot, supplied, collection || isTuple ? "stored" : "text");
    return { code: checkWhole(level, argument, read), isTotal: false };
  }
  const value = literal(defaultValue.value);
  const needsCast =
    form !== "flag" && (parts[0].needsCast === true || (collection !== undefined && parts[0].kind === "oneOf"));
  const type = collection ? slot.type : valueTypeOf(level, argument);
  return { code: needsCast ? code`(${value} as ${type})` : value, isTotal: true };
}

/** A prompt's text, with the possible answers before its closing mark. */
function questionOf({ form, parts }: Argument, prompt: string): string {
  const choices = form === "flag" ? ["yes", "no"] : (parts[0].values?.map(({ text }) => text) ?? []);
  const hint = choices.length > 0 ? ` (${choices.join("/")})` : "";
  const [, words = prompt, mark] = /^([^]*?)([:?>]?)$/.exec(prompt) ?? [];
  return `${words}${hint}${mark || ":"} `;
}

function fromPrompt(level: Level, slot: Slot, argument: Argument, prompt: string): Code {
  const { label, isSecret, isRequired } = argument;
  const options = object([
    entry("question", literal(questionOf(argument, prompt))),
    isSecret && code`masked: true`,
    !isRequired && code`optional: true`,
  ]);
  const read = checkWhole(level, argument, readWhole(level, slot, code`raw`, "text"));
  return call("argsAsk", SCAN, label, options, code`(raw) => ${read}`);
}

function emptyValue({ keyType, type }: Slot, { form, collection }: Argument): Code | undefined {
  if (keyType) return code`new ${type}()`;
  if (collection) return code`[]`;
  if (form === "count") return code`0`;
  return form === "flag" ? code`false` : undefined;
}

/** What a flag, count or collection is when nothing gives it a value. */
function implicitValue(level: Level, slot: Slot, argument: Argument): Value | undefined {
  const { form, label, wholeChecks } = argument;
  const empty = emptyValue(slot, argument);
  if (!empty || argument.isRequired || argument.absence || argument.absenceInChoice) return undefined;
  const mustCheck = wholeChecks.some(({ runTimeOnly }) => runTimeOnly === true || form === "count");
  if (!mustCheck) return { code: empty, isTotal: true };
  const supplied = call(code`argsFromDefault<${slot.type}>`, SCAN, label, empty);
  return { code: checkWhole(level, argument, supplied), isTotal: false };
}

/** The sources that run last, and only if nothing has failed: default function, default, prompt. */
export function lastResort(level: Level, argument: Argument): Value | undefined {
  const slot = level.slotOf(argument);
  const { defaultFunction, prompt } = argument;
  const last = fromDefault(level, slot, argument) ?? implicitValue(level, slot, argument);
  const sources = [
    defaultFunction && fromFunction(level, slot, argument, defaultFunction),
    prompt !== undefined && fromPrompt(level, slot, argument, prompt),
    last?.code,
  ];
  if (isEmpty(sources)) return undefined;
  const isTotal = last?.isTotal === true;
  if (defaultFunction || prompt !== undefined || !isTotal) level.canFailLate = true;
  return { code: chain("??", sources), isTotal };
}
