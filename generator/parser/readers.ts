import { Reference, type Argument, type MapCollection, type Step, type ValueType } from "../../reader/model.js";
import { isMap } from "../../reader/traits.js";
import { code, type Code } from "../code/code.js";
import { call, converted, entry, literal, object, SCAN } from "../code/expressions.js";
import { items } from "../code/lists.js";
import type { Emitter } from "../emitter.js";
import type { Level } from "./level.js";
import type { Slot } from "./slot.js";

/** Wraps `input` in a call for each step. `toFinal` gives a user's function the value's final form. */
export function applySteps(
  emitter: Emitter,
  steps: readonly Step[],
  input: Code,
  toFinal = (value: Code): Code => value,
): Code {
  return steps.reduce((previous, { helper, args }) => {
    const written = args.map((arg) => {
      if (!(arg instanceof Reference)) return literal(arg);
      return arg.kind === "value"
        ? emitter.refer(arg)
        : code`(value) => ${emitter.refer(arg)}(${toFinal(code`value`)})`;
    });
    return call(helper.name, SCAN, previous, ...written);
  }, input);
}

function pipeline(emitter: Emitter, type: ValueType, typeCode: Code, text: Code): Code {
  const read = applySteps(emitter, type.read, text);
  return applySteps(emitter, type.checks, type.needsCast ? code`${read} as ${typeCode} | undefined` : read);
}

function isReadInSeveralPlaces({ argument, configKey }: Slot): boolean {
  const { env, isSticky, prompt, defaultValue, form } = argument;
  const hasRunTimeDefault = defaultValue !== undefined && defaultValue.value === undefined;
  return (env ?? configKey ?? prompt) !== undefined || isSticky || hasRunTimeDefault || form === "switches";
}

/** A long reader, or a fairly long one that would be repeated, becomes a function. */
function deservesFunction(slot: Slot, { kind, read, checks }: ValueType): boolean {
  const stepCount = read.length + checks.length;
  if (stepCount > 2 || kind === "json") return true;
  return (stepCount > 1 || kind === "oneOf") && isReadInSeveralPlaces(slot);
}

/** Reads one word. */
function readPart(level: Level, slot: Slot, type: ValueType, typeCode: Code, text: Code): Code {
  const { emitter, route, functions } = level;
  if (!deservesFunction(slot, type)) return pipeline(emitter, type, typeCode, text);
  const parameters = items([code`scan: ArgsScan`, code`text: string | undefined`]);
  const write = (name: Code): Code => code`
    function ${name}(${parameters}): ${typeCode} | undefined {
      return ${pipeline(emitter, type, typeCode, code`text`)};
    }
  `;
  const { name } = slot.argument;
  const reader =
    functions.get(type) ?? emitter.declare([...route.command.path, name, "value"], `Reads a value of ${name}.`, write);
  functions.set(type, reader);
  return call(reader, SCAN, text);
}

/** Reads a value of a slot whose occurrences are single words. */
export function readWord(level: Level, slot: Slot, text: Code): Code {
  return readPart(level, slot, slot.argument.parts[0], slot.partTypes[0] ?? slot.type, text);
}

export function readTuple(level: Level, slot: Slot, raw: Code): Code {
  const { parts, separator } = slot.argument;
  const readers = parts.map(
    (part, index) => code`(text) => ${readPart(level, slot, part, slot.partTypes[index] ?? slot.type, code`text`)}`,
  );
  return call(code`argsReadTuple<${literal(slot.partTypes)}>`, SCAN, raw, separator ?? ",", literal(readers));
}

/** The `ArgsEntryFormat` of a map. */
export function entryFormat(level: Level, slot: Slot, { key, keySeparator }: MapCollection): Code {
  return object([
    entry("separator", literal(keySeparator)),
    code`key: (text) => ${readPart(level, slot, key, slot.keyType ?? slot.type, code`text`)}`,
    code`value: (text) => ${readWord(level, slot, code`text`)}`,
    slot.argument.lastWins && code`lastWins: true`,
  ]);
}

/** What a fallback hands over: a text, stored texts, or a config file's JSON. */
type RawKind = "text" | "stored" | "config";

/** Reads a slot's whole value from a fallback. */
export function readWhole(level: Level, slot: Slot, raw: Code, kind: RawKind): Code {
  const { form, flagValues, collection, isTuple, parts, separator } = slot.argument;
  const asText = (item: Code): Code =>
    kind === "config" && parts[0].kind === "json" ? call("argsAsJson", item) : call("argsText", SCAN, item);
  const text = kind === "text" ? raw : asText(raw);
  if (form === "count") return call("argsReadCount", SCAN, text);
  if (flagValues) return call("argsReadEither", SCAN, text, flagValues.on.text, flagValues.off.text);
  if (form === "flag") return call("argsReadBoolean", SCAN, text);
  if (!collection) return isTuple ? readTuple(level, slot, raw) : readWord(level, slot, text);
  // A config file has arrays; a variable or an answer has only commas.
  const usualSeparator = kind === "config" ? undefined : ",";
  const splitAt = literal(isTuple ? undefined : (separator ?? usualSeparator));
  if (isMap(collection)) return call("argsReadMap", SCAN, raw, splitAt, entryFormat(level, slot, collection));
  const item = isTuple ? readTuple(level, slot, code`item`) : readWord(level, slot, asText(code`item`));
  return call("argsReadList", raw, splitAt, code`(item) => ${item}`);
}

/** Turns a slot's value into the type of its field, leaving `Choice` aside. */
export function finalForm({ collection, flagValues }: Argument, value: Code, fieldType: Code): Code {
  if (flagValues) {
    const cast = flagValues.needsCast ? fieldType : code`const`;
    const [on, off] = [literal(flagValues.on.value), literal(flagValues.off.value)];
    return code`${value} ? (${on} as ${cast}) : (${off} as ${cast})`;
  }
  if (collection?.kind === "set") return code`new Set(${value})`;
  return collection?.kind === "record" ? code`Object.fromEntries(${value})` : value;
}

/** The type of an argument's value, leaving `Choice` and absence aside. */
export function valueTypeOf(level: Level, argument: Argument): Code {
  const type = level.typeOf(argument);
  return argument.choice === "whole" ? code`NonNullable<${type}["value"]>` : type;
}

/** Applies the checks on a finished collection, tuple, count or flag. */
export function checkWhole(level: Level, argument: Argument, value: Code): Code {
  const { wholeChecks, label, collection } = argument;
  if (wholeChecks.length === 0) return value;
  const unique = collection?.kind === "set" ? converted(value, code`[...new Set(value)]`) : value;
  const toFinal = (checked: Code): Code => finalForm(argument, checked, valueTypeOf(level, argument));
  return applySteps(level.emitter, wholeChecks, call("argsWhole", SCAN, label, unique), toFinal);
}
