import { argsLimitsText, argsRange, argsSize, type ArgsLimits } from "../../runtime/values/checks.js";
import { argsNumber } from "../../runtime/values/primitives.js";
import { argsDate, argsDuration } from "../../runtime/values/time.js";
import { call, type Call } from "../call.js";
import type { ValueType } from "../model.js";
import type { Tag, Tags } from "../tags/tag-reader.js";
import { tryWord } from "./trial.js";

interface Bound {
  readonly tag: Tag;
  readonly value: number | bigint;
}

/** A lower bound, an upper bound, or both. */
interface Bounds {
  readonly min: Bound | undefined;
  readonly max: Bound | undefined;
}

const PLAIN_NUMBER: ValueType = { kind: "number", placeholder: "", reader: call(argsNumber), checks: [] };

/** Bounds as they were written. */
function textsOf({ min, max }: Bounds): ArgsLimits<string> {
  return { ...(min && { min: min.tag.value }), ...(max && { max: max.tag.value }) };
}

/** The bounds, if there are any. Reports them if they cross. */
function ordered(tags: Tags, min: Bound | undefined, max: Bound | undefined): Bounds | undefined {
  if (min && max && min.value > max.value) {
    tags.contradiction(max.tag, `\`@${min.tag.name} ${min.tag.value}\``, "nothing lies between them");
  }
  return (min ?? max) && { min, max };
}

/** A limit is written as a value is, or in the usual way if values have a layout of their own. */
function limitReaders({ kind, layout, reader }: ValueType): Call[] {
  if (layout === undefined) return [reader];
  const usual = call(kind === "date" ? argsDate : argsDuration);
  const isZoneless = kind === "date" && /HH|hh/.test(layout);
  return isZoneless ? [usual] : [reader, usual];
}

function readBound(type: ValueType, tags: Tags, name: "minimum" | "maximum"): Bound | undefined {
  const tag = tags.get(name);
  if (!tag) return undefined;
  if (type.kind === "date" && /T[\d:.]+$/i.test(tag.value)) {
    return tags.malformed(tag, "a limit with a time needs a zone, such as `Z`");
  }
  const trials = limitReaders(type).map((reader) => tryWord(reader, tag.value));
  const value = trials.find((trial) => trial.value !== undefined)?.value;
  if (value === undefined) return tags.malformed(tag, trials[0]?.refusal ?? "");
  return { tag, value: typeof value === "bigint" ? value : Number(value) };
}

function readRange(type: ValueType, tags: Tags): Bounds | undefined {
  // Limits are written as values are, and how that is cannot be known yet.
  if (tags.isMalformed("format") || tags.isMalformed("parseExact")) return undefined;
  return ordered(tags, readBound(type, tags, "minimum"), readBound(type, tags, "maximum"));
}

export function withRange(type: ValueType, tags: Tags): ValueType {
  const range = readRange(type, tags);
  if (!range) return type;
  const { min, max } = range;
  const isPlain = [min, max].every((bound) => !bound || String(bound.value) === bound.tag.value);
  const check = call(argsRange, { min: min?.value, max: max?.value }, isPlain ? undefined : textsOf(range));
  return { ...type, checks: [...type.checks, check] };
}

/** What `@minItems` and `@maxItems` ask of a collection. */
export interface Size {
  readonly checks: readonly Call[];
  readonly min: number;
}

export const NO_SIZE: Size = { checks: [], min: 0 };

function readCounts(tags: Tags): Bounds | undefined {
  const [min, max] = (["minItems", "maxItems"] as const).map((name): Bound | undefined => {
    const tag = tags.get(name);
    if (tag && !/^\d{1,15}$/.test(tag.value)) return tags.malformed(tag, "it needs a whole number");
    return tag && { tag, value: Number(tag.value) };
  });
  return ordered(tags, min, max);
}

export function readSize(tags: Tags): Size {
  const counts = readCounts(tags);
  if (!counts) return NO_SIZE;
  const [min, max] = [counts.min?.value, counts.max?.value];
  return { checks: [call(argsSize, { min, max })], min: Number(min ?? 0) };
}

/** The limits on a plain number, or on a list's length, for a part of a JSON value. */
export function readLimits(
  tags: Tags,
  kind: "number" | "size",
): { min: number; max: number; says: string } | undefined {
  const bounds = kind === "size" ? readCounts(tags) : readRange(PLAIN_NUMBER, tags);
  if (!bounds) return undefined;
  const unit = kind === "number" ? "" : ` value${(bounds.max ?? bounds.min)?.value === 1 ? "" : "s"}`;
  return {
    min: Number(bounds.min?.value ?? -Infinity),
    max: Number(bounds.max?.value ?? Infinity),
    says: argsLimitsText(textsOf(bounds)) + unit,
  };
}
