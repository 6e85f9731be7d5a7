import { argsLimitsText } from "../../runtime/values/checks.js";
import type { ArgsJsonSchema } from "../../runtime/values/json.js";
import type { Limits, ValueType } from "../model.js";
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

const PLAIN_NUMBER: ValueType = { kind: "number", placeholder: "", checks: {}, validators: [] };

/** Bounds as they were written. */
function textsOf({ min, max }: Bounds): Limits<string> {
  return { min: min?.tag.value, max: max?.tag.value };
}

/** The bounds, if there are any. Reports them if they cross. */
function ordered(tags: Tags, min: Bound | undefined, max: Bound | undefined): Bounds | undefined {
  if (min && max && min.value > max.value) {
    tags.contradiction(max.tag, `\`@${min.tag.name} ${min.tag.value}\``, "nothing lies between them");
  }
  return (min ?? max) && { min, max };
}

/** A limit is written as a value is, or in the usual way if values have a layout of their own. */
function limitTypes(type: ValueType): ValueType[] {
  const { layout, ...usual } = type;
  if (layout === undefined) return [type];
  const isZoneless = type.kind === "date" && /HH|hh/.test(layout);
  return isZoneless ? [usual] : [type, usual];
}

function readBound(type: ValueType, tags: Tags, name: "minimum" | "maximum"): Bound | undefined {
  const tag = tags.get(name);
  if (!tag) return undefined;
  if (type.kind === "date" && /T[\d:.]+$/i.test(tag.value)) {
    return tags.malformed(tag, "a limit with a time needs a zone, such as `Z`");
  }
  const trials = limitTypes(type).map((each) => tryWord(each, tag.value));
  const value = trials.find((trial) => trial.value !== undefined)?.value;
  if (value === undefined) return tags.malformed(tag, trials[0]?.refusal ?? "");
  return { tag, value: typeof value === "bigint" ? value : Number(value) };
}

function readRange(type: ValueType, tags: Tags): Bounds | undefined {
  // Limits are written as values are, and how that is cannot be known yet.
  if (tags.isMalformed("format") || tags.isMalformed("parseExact")) return undefined;
  return ordered(tags, readBound(type, tags, "minimum"), readBound(type, tags, "maximum"));
}

/** `@minimum` and `@maximum`: as a description has them, and as they were written. */
export function readLimits(
  type: ValueType,
  tags: Tags,
): { values: Limits<number | string>; written: Limits<string> } | undefined {
  const range = readRange(type, tags);
  const describe = ({ value }: Bound): number | string =>
    typeof value === "bigint" ? String(value) : type.kind === "date" ? new Date(value).toISOString() : value;
  return (
    range && {
      values: { min: range.min && describe(range.min), max: range.max && describe(range.max) },
      written: textsOf(range),
    }
  );
}

function readCounts(tags: Tags): Bounds | undefined {
  const [min, max] = (["minItems", "maxItems"] as const).map((name): Bound | undefined => {
    const tag = tags.get(name);
    if (tag && !/^\d{1,15}$/.test(tag.value)) return tags.malformed(tag, "it needs a whole number");
    return tag && { tag, value: Number(tag.value) };
  });
  return ordered(tags, min, max);
}

function numbersOf({ min, max }: Bounds): Limits<number> {
  return { min: min && Number(min.value), max: max && Number(max.value) };
}

/** What `@minItems` and `@maxItems` ask of a collection. */
export function readSize(tags: Tags): Limits<number> | undefined {
  const counts = readCounts(tags);
  return counts && numbersOf(counts);
}

/** The limits on a plain number, or on a list's length, for a part of a JSON value. */
export function readJsonLimits(tags: Tags, kind: "number" | "size"): ArgsJsonSchema | undefined {
  const bounds = kind === "size" ? readCounts(tags) : readRange(PLAIN_NUMBER, tags);
  if (!bounds) return undefined;
  const [{ min, max }, texts] = [numbersOf(bounds), textsOf(bounds)];
  if (kind === "size") return { minItems: min, maxItems: max };
  const says = argsLimitsText(texts.min, texts.max);
  return { minimum: min, maximum: max, says: says === argsLimitsText(min, max) ? undefined : says };
}
