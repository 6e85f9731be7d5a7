import {
  wordTypes,
  type ArgumentDescription,
  type TypeDescription,
  type TypeKind,
} from "../../generator/description/form.js";
import { evaluate } from "../../reader/call.js";
import { patternsIn } from "../../reader/pattern-clock.js";
import { readerOf } from "../../reader/value-calls.js";
import type { ArgsJsonSchema } from "../../runtime/values/json.js";
import type { ArgsReader } from "../../runtime/values/reader.js";
import { valueTypeOf } from "../parser/value-form.js";
import { patternSamples, samplingClock } from "./pattern-samples.js";

/** A limit on a size is tried with a line only up to here. `sizes.ts` judges the others. */
export const MOST_SHOWN = 6;

const DAY = 86_400_000;
const NUMBERS = ["1", "2", "3", "0", "-1", "1.5", "1000000", "1e3", "0x10", "9007199254740993"];

/** Words of each kind, the plainest first, and then those that a near kind would refuse or read otherwise. */
const PLAIN: Partial<Record<TypeKind, readonly string[]>> = {
  string: ["a", "b", "c", "two words", "1", "true", "", "A", "a-b_c.d/e", "x".repeat(300)],
  number: NUMBERS,
  integer: NUMBERS,
  bigint: NUMBERS,
  duration: ["1s", "2s", "3s", "0", "1.5ms", "01:30", "1000d"],
  boolean: ["true", "false", "yes", "0", "TRUE"],
  date: ["2030-01-31", "2030-02-01", "2030-02-02", "2030-01-31T09:30:00Z", "1970-01-01", "2030"],
  url: ["https://example.com/a", "https://example.com/b", "https://example.com/c", "https://example.com"],
  regex: ["a", "b", "c", "^a+$"],
};

const FORMATTED: Readonly<Record<string, readonly string[]>> = {
  uuid: [1, 2, 3].map((last) => `00000000-0000-4000-8000-00000000000${last}`),
  email: ["a@example.com", "b@example.com", "c@example.com"],
};

/** Numbers at and around the limits of some types. */
function nearLimits(limits: readonly (number | undefined)[]): number[] {
  return limits.flatMap((limit) =>
    limit === undefined ? [] : [0, 1, -1, 2, -2, 0.5, -0.5].map((step) => limit + step),
  );
}

function inLayout(layout: string, time: number, kind: TypeKind): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return "";
  const [yyyy, MM, day, HH, mm, ss, SSS] = date.toISOString().split(/\D/);
  const dd = kind === "date" ? day : String(Math.floor(time / DAY)).padStart(2, "0");
  const fields: Record<string, string | undefined> = { yyyy, MM, dd, HH, hh: HH, mm, ss, SSS };
  return layout.replace(/yyyy|MM|dd|HH|hh|mm|ss|SSS/g, (field) => fields[field] ?? "");
}

function limitWords({ kind, layout }: TypeDescription, types: readonly TypeDescription[]): string[] {
  const limits = types.flatMap(({ minimum, maximum }) => [minimum ?? [], maximum ?? []].flat());
  if (kind === "date" || kind === "duration") {
    const starts = kind === "date" ? [Date.UTC(2030, 0, 2, 3, 4, 5)] : [DAY + 3_723_000];
    const times = [
      ...(layout ? starts : []),
      ...limits.map((each) => (typeof each === "string" ? Date.parse(each) : each)),
    ]
      .flatMap((time) => [0, 1, 1000, 60_000, 3_600_000, DAY, 366 * DAY].flatMap((step) => [time + step, time - step]))
      .filter((time) => Math.abs(time) < 8e15);
    if (layout !== undefined) return times.map((time) => inLayout(layout, time, kind));
    return times.map((time) =>
      kind === "date" ? new Date(time).toISOString().replace("T00:00:00.000Z", "") : `${time}ms`,
    );
  }
  return limits.flatMap((limit) =>
    typeof limit === "number"
      ? nearLimits([limit]).map(String)
      : /^-?\d+$/.test(limit)
        ? [0n, 1n, -1n].map((step) => String(BigInt(limit) + step))
        : [],
  );
}

/** Values for a JSON Schema: a plain one first, and then one for each way to depart from it. */
function jsonSamples(schema: ArgsJsonSchema, other: ArgsJsonSchema = {}): unknown[] {
  const { type, pattern, items = {}, properties, required = [], additionalProperties } = schema;
  const inside = (part: ArgsJsonSchema["items"] | false): ArgsJsonSchema | undefined =>
    part && !Array.isArray(part) ? part : undefined;
  if (schema.const !== undefined) return [schema.const];
  if (schema.anyOf) return schema.anyOf.flatMap((each, at) => jsonSamples(each, other.anyOf?.[at] ?? other));
  if (type === "string")
    return pattern === undefined ? ["a", "", "two words", "1"] : patternSamples(pattern).slice(0, 12);
  if (type === "boolean") return [true, false];
  if (type === "number" || type === "integer") {
    const { minimum = -Infinity, maximum = Infinity } = schema;
    const numbers = [1, 1.5, -1, ...nearLimits([schema.minimum, schema.maximum, other.minimum, other.maximum])];
    return numbers.filter(
      (each) => each >= minimum && each <= maximum && (type === "number" || Number.isInteger(each)),
    );
  }
  if (type === "array" && Array.isArray(items)) {
    const parts = items.map((each, at) => jsonSamples(each, [other.items ?? []].flat()[at]));
    return variations(parts);
  }
  if (type === "array") {
    const values = jsonSamples(items as ArgsJsonSchema, inside(other.items));
    const least = schema.minItems ?? 0;
    const list = (length: number, value: unknown): unknown[] => Array<unknown>(Math.min(length, 1000)).fill(value);
    return [
      ...values.map((value) => list(Math.max(least, 1), value)),
      list(least, values[0]),
      list(Math.min(other.maxItems ?? least + 1, MOST_SHOWN) + 1, values[0]),
    ];
  }
  if (type !== "object") return [{}, [], "a", 1, true, null];
  if (!properties)
    return [{}, ...jsonSamples(additionalProperties || {}, inside(other.additionalProperties)).map((key) => ({ key }))];
  const names = Object.keys(properties);
  const parts = Object.entries(properties).map(([name, each]) => [
    ...(required.includes(name) ? [] : [undefined]),
    ...jsonSamples(each, other.properties?.[name]),
  ]);
  return variations(parts).map((values) => Object.fromEntries(names.map((name, at) => [name, values[at]])));
}

/** The first of each list, and then each other value with the first of the rest. */
function variations<T>(lists: readonly (readonly T[])[]): T[][] {
  const firsts = lists.map(([first]) => first as T);
  return [firsts, ...lists.flatMap((list, at) => list.slice(1).map((value) => firsts.with(at, value)))];
}

export function withMembers(type: TypeDescription | undefined): TypeDescription[] {
  return type ? [type, ...(type.kind === "union" ? (type.types ?? []) : [])] : [];
}

/** Words that may be valid for a type, with those that tell it from another. */
function candidates(type: TypeDescription, other: TypeDescription | undefined): string[] {
  const [own, both] = [withMembers(type), [...withMembers(type), ...withMembers(other)]];
  const choices = (list: TypeDescription[]): string[] =>
    list.flatMap((each) => each.choices ?? []).flatMap(({ names }) => names);
  const open = own.flatMap((each) => [
    ...(FORMATTED[each.format ?? ""] ?? []),
    ...(each.pattern === undefined ? [] : patternSamples(each.pattern)),
    ...(each.kind === "json"
      ? jsonSamples(each.schema ?? {}, other?.schema).map((value) => JSON.stringify(value))
      : []),
    // A word near a limit makes a better example than a far one.
    ...(PLAIN[each.kind] ?? []).toSpliced(3, 0, ...limitWords(each, both)),
  ]);
  const otherCase = choices(both).map((name) =>
    name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase(),
  );
  return [...open, ...choices(both), ...otherCase, ...withMembers(other).flatMap(({ kind }) => PLAIN[kind] ?? [])];
}

function acceptor(type: TypeDescription): (word: string) => boolean {
  const read = evaluate(
    samplingClock.timed(readerOf(valueTypeOf(type, { caseSensitive: false, isOpaque: () => false }))),
  ) as ArgsReader<unknown>;
  return (word) => read(word, () => undefined) !== undefined;
}

/** Valid words for a type. `other` is what it has become, and `first` a word to prefer. */
function wordSamples(type: TypeDescription, other?: TypeDescription, first?: string): string[] {
  const preferred = first !== undefined && type.kind === "string" ? [first] : [];
  const words = [...new Set([...preferred, ...candidates(type, other)])].filter(acceptor(type));
  // Lines that are about something else use the first word, and a lost choice would fail them all.
  const kept = type.kind === "choice" && other?.kind === "choice" ? words.filter(acceptor(other)).slice(0, 1) : [];
  return [...new Set([...kept, ...words])];
}

/** The patterns that a type holds a word against, itself or in its JSON. */
export function patternsOf({ pattern, schema = {} }: TypeDescription): string[] {
  return pattern === undefined ? patternsIn(schema) : [pattern];
}

const inscrutable = new WeakMap<TypeDescription, boolean>();

/** Whether no word is known to be valid for a type: it is the program's own, or its pattern is too intricate. */
export function isInscrutable(type: TypeDescription): boolean {
  const answer =
    inscrutable.get(type) ??
    (type.kind === "custom" || (patternsOf(type).length > 0 && wordSamples(type).length === 0));
  inscrutable.set(type, answer);
  return answer;
}

/**
 * Valid items for an argument, each as the words of one occurrence. `other` is what the argument has
 * become. `turn` picks another first item, so that two positionals can be told apart.
 */
export function itemSamples(argument: ArgumentDescription, other?: ArgumentDescription, turn = 0): string[][] {
  const { keyType, keySeparator = "=", separator, type, field } = argument;
  const others = other ? wordTypes(other) : [];
  const name = /^[a-z]\w*$/i.test(field) ? field : "value";
  const lists = wordTypes(argument).map((each, at) => {
    const becomes = others[at];
    // What the program's own code took is unknown, so only words that are valid now are tried.
    const known = isInscrutable(each)
      ? becomes && !isInscrutable(becomes) && wordSamples(becomes)
      : wordSamples(each, becomes, keyType && at === 0 ? "key" : name);
    const words = known || [name, "a", "b", "c"];
    const first = words[0] === name ? 0 : (turn + at) % Math.min(words.length, 3);
    return [...words.slice(first), ...words.slice(0, first)];
  });
  if (lists.some((list) => list.length === 0)) return [];
  const joiner = keyType ? keySeparator : type.kind === "tuple" ? separator : undefined;
  return variations(lists).map((words) => (joiner === undefined ? words : [words.join(joiner)]));
}
