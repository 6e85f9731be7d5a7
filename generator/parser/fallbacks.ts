import type { Argument, Reference, ValueType } from "../../spec/model.js";
import { call, chain, code, entry, literal, object, type Code } from "../code/code.js";
import type { Level, Slot } from "./level.js";
import { applySteps, checkWhole, readWhole, valueTypeOf } from "./readers.js";

const SCAN = code`scan`;

/** An expression for a value. It is total if it can never be `undefined`. */
export interface Value {
  readonly code: Code;
  readonly isTotal: boolean;
}

/** Whether `null` can be one of a slot's values, so that `??` would pass over it. */
export function mayHoldNull({ parts, collection, isTuple }: Argument): boolean {
  return !collection && !isTuple && (parts[0].kind === "json" || parts[0].kind === "custom");
}

/** The environment, the config file and the sticky store, in that order. */
export function storedSources(level: Level, slot: Slot): Code[] {
  const { argument, configKey } = slot;
  const { label, env, isSticky } = argument;
  const sources: Code[] = [];
  if (env !== undefined) sources.push(readWhole(level, slot, call("argsFromEnv", SCAN, label, env), "text"));
  if (configKey !== undefined) {
    const needsItems = argument.isRequired && argument.collection && code`true`;
    const raw = call("argsFromConfig", SCAN, label, configKey, needsItems);
    sources.push(readWhole(level, slot, raw, "config"));
  }
  if (isSticky) {
    const read = checkWhole(level, argument, readWhole(level, slot, code`raw`, "stored"));
    sources.push(call("argsRecall", SCAN, label, stickyKey(level, argument), code`(raw) => ${read}`));
  }
  return sources;
}

export function stickyKey({ route }: Level, { name }: Argument): string {
  return [...route.command.path, name].join(" ");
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
  const each = "key" in collection ? code`[...value.values()]` : code`value`;
  return call("argsInspect", value, code`(value) => ${each}.map((item) => ${one(code`item`)})`);
}

function fromFunction(level: Level, slot: Slot, argument: Argument, reference: Reference): Code {
  const { label, collection, flagValues } = argument;
  const isNullable = (argument.absenceInChoice ?? argument.absence) === "null";
  const computed = code`${level.emitter.refer(reference)}()${isNullable && code` ?? undefined`}`;
  // A function that only ever returns `undefined` would leave the type of its parts to be guessed.
  const declared = argument.choice === "items" ? slot.type : valueTypeOf(level, argument);
  const type =
    (collection !== undefined || argument.isTuple) &&
    (collection?.kind === "array" ? code`<Readonly<${declared}>>` : code`<${declared}>`);
  let value = call(code`argsFromFunction${type}`, SCAN, label, reference.name, code`() => ${computed}`);
  const convert = (body: Code): Code => call("argsConvert", value, code`(value) => ${body}`);
  if (flagValues) value = convert(code`value === ${literal(flagValues.on.value)}`);
  else if (collection?.kind === "record") value = convert(code`new Map(Object.entries(value)) as ${slot.type}`);
  else if (collection)
    value = convert(collection.kind === "map" ? code`new Map(value)` : code`[...value] as ${slot.type}`);
  return checkWhole(level, argument, recheck(level, slot, value));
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

function fromPrompt(level: Level, slot: Slot, argument: Argument, prompt: string): Code {
  const { label, isSecret, isRequired, form, parts } = argument;
  const choices = form === "flag" ? ["yes", "no"] : (parts[0].values?.map(({ text }) => text) ?? []);
  const [, words = prompt, mark] = /^([^]*?)([:?>]?)$/.exec(prompt) ?? [];
  const question = `${words}${choices.length > 0 ? ` (${choices.join("/")})` : ""}${mark || ":"} `;
  const options = object([
    entry("question", literal(question)),
    isSecret && code`masked: true`,
    !isRequired && code`optional: true`,
  ]);
  return call(
    "argsAsk",
    SCAN,
    label,
    options,
    code`(raw) => ${checkWhole(level, argument, readWhole(level, slot, code`raw`, "text"))}`,
  );
}

/** What a flag, count or collection is when nothing gives it a value. */
function implicitValue(level: Level, slot: Slot, argument: Argument): Value | undefined {
  const { form, collection, label, wholeChecks } = argument;
  if (argument.isRequired || argument.absence || argument.absenceInChoice) return undefined;
  const empty = slot.keyType
    ? code`new ${slot.type}()`
    : collection
      ? code`[]`
      : form === "count"
        ? code`0`
        : form === "flag"
          ? code`false`
          : undefined;
  const mustCheck = wholeChecks.some(({ runTimeOnly }) => runTimeOnly === true || form === "count");
  if (!empty || !mustCheck) return empty && { code: empty, isTotal: true };
  return {
    code: checkWhole(level, argument, call(code`argsFromDefault<${slot.type}>`, SCAN, label, empty)),
    isTotal: false,
  };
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
  ].filter((source) => source instanceof Object);
  if (sources.length > 1 || (sources.length === 1 && !last?.isTotal)) level.canFailLate = true;
  return sources.length > 0 ? { code: chain("??", sources), isTotal: last?.isTotal === true } : undefined;
}
