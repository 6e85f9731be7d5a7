import { argsCheckSize } from "../../runtime/collections.js";
import { argsCheckRange, argsReadNumber } from "../../runtime/numbers.js";
import { argsReadDate, argsReadDuration } from "../../runtime/time.js";
import type { Step, ValueType } from "../model.js";
import type { Tag, Tags } from "../tags/tag-reader.js";
import { attempt, runSteps } from "./trial.js";

interface Bound {
  readonly tag: Tag;
  readonly value: number | bigint;
}

const PLAIN_NUMBER: ValueType = {
  kind: "number",
  typeName: "number",
  placeholder: "",
  read: [{ helper: argsReadNumber, args: [] }],
  checks: [],
  notes: [],
};

function describeBounds(min: Bound | undefined, max: Bound | undefined): string {
  if (min && max) return min.value === max.value ? min.tag.value : `from ${min.tag.value} to ${max.tag.value}`;
  return min ? `at least ${min.tag.value}` : `at most ${max?.tag.value ?? ""}`;
}

function checkOrder(tags: Tags, min: Bound | undefined, max: Bound | undefined): void {
  if (min && max && min.value > max.value) {
    tags.contradiction(max.tag, `\`@${min.tag.name} ${min.tag.value}\``, "nothing lies between them");
  }
}

/** A limit is written as a value is, or in the usual way if values have a layout of their own. */
function limitReaders({ kind, layout, read }: ValueType): (readonly Step[])[] {
  if (layout === undefined) return [read];
  const usual = [{ helper: kind === "date" ? argsReadDate : argsReadDuration, args: [] }];
  const isZoneless = kind === "date" && /HH|hh/.test(layout);
  return isZoneless ? [usual] : [read, usual];
}

function readBound(type: ValueType, tags: Tags, name: "minimum" | "maximum"): Bound | undefined {
  const tag = tags.get(name);
  if (!tag) return undefined;
  if (type.kind === "date" && /T[\d:.]+$/i.test(tag.value)) {
    return tags.malformed(tag, "a limit with a time needs a zone, such as `Z`");
  }
  const trials = limitReaders(type).map((steps) => attempt((scan) => runSteps(scan, steps, tag.value)));
  const value = trials.find((trial) => trial.value !== undefined)?.value;
  if (value === undefined) return tags.malformed(tag, trials[0]?.refusal ?? "");
  return { tag, value: typeof value === "bigint" ? value : Number(value) };
}

export function withRange(type: ValueType, tags: Tags): ValueType {
  // Limits are written as values are, and how that is cannot be known yet.
  if (tags.isMalformed("format") || tags.isMalformed("parseExact")) return type;
  const [min, max] = [readBound(type, tags, "minimum"), readBound(type, tags, "maximum")];
  if (!min && !max) return type;
  checkOrder(tags, min, max);
  const check = {
    helper: argsCheckRange,
    args: [min?.value ?? -Infinity, max?.value ?? Infinity, describeBounds(min, max)],
  };
  const notes = [...(min ? [`min: ${min.tag.value}`] : []), ...(max ? [`max: ${max.tag.value}`] : [])];
  return { ...type, checks: [...type.checks, check], notes: [...type.notes, ...notes] };
}

/** What `@minItems` and `@maxItems` ask of a collection. */
export interface Size {
  readonly checks: readonly Step[];
  readonly notes: readonly string[];
  readonly min: number;
}

export const NO_SIZE: Size = { checks: [], notes: [], min: 0 };

export function readSize(tags: Tags): Size {
  const [min, max] = (["minItems", "maxItems"] as const).map((name): Bound | undefined => {
    const tag = tags.get(name);
    if (tag && !/^\d{1,15}$/.test(tag.value)) return tags.malformed(tag, "it needs a whole number");
    return tag && { tag, value: Number(tag.value) };
  });
  if (!min && !max) return NO_SIZE;
  checkOrder(tags, min, max);
  const limits = `${describeBounds(min, max)} value${(max ?? min)?.value === 1 ? "" : "s"}`;
  const check = { helper: argsCheckSize, args: [min?.value ?? 0, max?.value ?? Infinity, limits] };
  return { checks: [check], notes: [limits], min: Number(min?.value ?? 0) };
}

/** The limits on a plain number, or on a list's length, for a part of a JSON value. */
export function readLimits(
  tags: Tags,
  kind: "number" | "size",
): { min: number; max: number; says: string } | undefined {
  const [check] = kind === "size" ? readSize(tags).checks : withRange(PLAIN_NUMBER, tags).checks;
  const [min, max, says] = (check?.args ?? []) as [number, number, string];
  return check && { min, max, says };
}
