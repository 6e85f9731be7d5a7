import { argsCheckSize } from "../../runtime/collections.js";
import { argsCheckRange } from "../../runtime/numbers.js";
import {
  argsCheckChar,
  argsCheckEmail,
  argsCheckExists,
  argsCheckPath,
  argsCheckPattern,
  argsCheckUuid,
} from "../../runtime/strings.js";
import { argsReadDate, argsReadDuration } from "../../runtime/time.js";
import type { Step, ValueType } from "../model.js";
import { replaceWith } from "../problem.js";
import type { Tag, Tags } from "../tags/tag-reader.js";
import { listed, nearest } from "../words.js";
import { attempt, runSteps } from "./trial.js";

const STRING_FORMATS = new Map<string, Step["helper"]>([
  ["uuid", argsCheckUuid],
  ["email", argsCheckEmail],
  ["char", argsCheckChar],
  ["file", argsCheckPath],
  ["directory", argsCheckPath],
]);
const FORMATS = [...STRING_FORMATS.keys(), "duration"];

/** Reports a value that is not among those that its tag allows, and offers the nearest. */
export function refuseValue(
  tags: Tags,
  tag: Tag,
  allowed: readonly string[],
  { name, site } = { name: tag.value, site: tag.valueSite },
): undefined {
  const near = nearest(name, allowed);
  const reason = `\`${name}\` is not ${listed(
    allowed.map((each) => `\`${each}\``),
    "or",
  )}`;
  return tags.malformed(tag, reason, near ? [replaceWith(site, near)] : []);
}

export function checkFormatName(tags: Tags): void {
  const tag = tags.peek("format");
  if (tag && !FORMATS.includes(tag.value)) refuseValue(tags, tag, FORMATS);
}

export function withFormat(type: ValueType, tags: Tags): ValueType {
  const format = tags.peek("format")?.value ?? "";
  const helper = STRING_FORMATS.get(format);
  if (!helper || !tags.has("format")) return type;
  const formatted = { ...type, placeholder: format, checks: [{ helper, args: [] }] };
  if (format !== "file" && format !== "directory") return formatted;
  if (!tags.has("mustExist")) return { ...formatted, path: format };
  const checks = [{ helper: argsCheckExists, args: [format], runTimeOnly: true }];
  return { ...formatted, path: format, checks, notes: ["must exist"] };
}

export function withPattern(type: ValueType, tags: Tags): ValueType {
  const tag = tags.get("pattern");
  if (!tag) return type;
  // After a slash, `^` could match nothing: this is JavaScript's notation.
  const [, inner, flagsAfter] = /^\/(\^.*)\/([a-z]*)$/.exec(tag.value) ?? [];
  if (inner !== undefined) {
    const mends = flagsAfter ? [] : [replaceWith(tag.valueSite, inner)];
    return tags.malformed(tag, "write the pattern without slashes or flags", mends) ?? type;
  }
  let reason = "";
  // Unicode mode is right for text, but refuses harmless escapes such as `\-`.
  for (const flags of ["u", ""]) {
    try {
      new RegExp(tag.value, flags);
      const check = { helper: argsCheckPattern, args: [tag.value, flags] };
      return {
        ...type,
        checks: [...type.checks, check],
        notes: [...type.notes, `pattern: ${tag.value}`],
      };
    } catch (error) {
      reason = String(error).split(": ").at(-1)?.toLowerCase() ?? "";
    }
  }
  return tags.malformed(tag, `it is not a regular expression (${reason})`) ?? type;
}

export function readLayout(tags: Tags, kind: "date" | "duration"): string | undefined {
  const tag = tags.get("parseExact");
  if (!tag) return undefined;
  const allowed = [...(kind === "date" ? ["yyyy", "MM"] : []), "dd", "HH", "hh", "mm", "ss", "SSS"];
  const fields = tag.value.match(/([yYMdDHhmsS])\1*/g) ?? [];
  // A letter on its own, such as the `h` of `HHhmm`, is plain text.
  const wrong = fields.find((field) => field.length > 1 && !allowed.includes(field));
  const used = fields.filter((field) => allowed.includes(field)).map((field) => field.replace("hh", "HH"));
  if (wrong !== undefined || used.length === 0) {
    return tags.malformed(
      tag,
      `${wrong ? `\`${wrong}\` is no field; ` : ""}a ${kind}'s layout is made of \`${allowed.join(" ")}\``,
    );
  }
  if (new Set(used).size < used.length)
    return tags.malformed(tag, "it has a field twice (`MM` is the month and `mm` the minutes)");
  if (kind === "date" && used.includes("mm") && !used.includes("HH")) {
    return tags.malformed(tag, "it has minutes but no hours (`MM` is the month)");
  }
  return tag.value;
}

interface Bound {
  readonly tag: Tag;
  readonly value: number | bigint;
}

function describeBounds(min: Bound | undefined, max: Bound | undefined): string {
  if (min && max) return min.value === max.value ? min.tag.value : `from ${min.tag.value} to ${max.tag.value}`;
  return min ? `at least ${min.tag.value}` : `at most ${max?.tag.value ?? ""}`;
}

function checkOrder(tags: Tags, min: Bound | undefined, max: Bound | undefined): void {
  if (min && max && min.value > max.value) {
    tags.contradiction(max.tag, `\`@${min.tag.name} ${min.tag.value}\``, "nothing lies between them");
  }
}

function readBound(type: ValueType, tags: Tags, name: "minimum" | "maximum"): Bound | undefined {
  const tag = tags.get(name);
  if (!tag) return undefined;
  if (type.kind === "date" && /T[\d:.]+$/i.test(tag.value)) {
    return tags.malformed(tag, "a limit with a time needs a zone, such as `Z`");
  }
  // A limit is written as a value is, or in the usual way if values have a layout of their own.
  const usual = type.kind === "date" ? argsReadDate : argsReadDuration;
  const isZoneless = type.kind === "date" && /HH|hh/.test(type.layout ?? "");
  const readers =
    type.layout === undefined ? [type.read] : [...(isZoneless ? [] : [type.read]), [{ helper: usual, args: [] }]];
  const trials = readers.map((steps) => attempt((scan) => runSteps(scan, steps, tag.value)));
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
