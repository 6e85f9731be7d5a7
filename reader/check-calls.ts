import {
  argsAtLeast,
  argsAtMost,
  argsBetween,
  argsIsWhole,
  argsLimitsText,
  argsSize,
} from "../runtime/values/checks.js";
import { argsValidator } from "../runtime/values/custom.js";
import {
  argsExisting,
  argsIsChar,
  argsIsEmail,
  argsIsPath,
  argsIsUuid,
  argsPattern,
} from "../runtime/values/formats.js";
import { argsPatternFlags } from "../runtime/values/json.js";
import { call, type Datum } from "./call.js";
import type { CheckValues, Reference, ValueForm, ValueType } from "./model.js";
import type { CheckTag } from "./tags/table.js";

/** What a check adds to a parser: the helper that tests a value, and a note in help. */
interface Effect {
  readonly test?: Datum;
  readonly note?: string;
}

const FORMATS: Readonly<Record<string, Datum>> = {
  uuid: argsIsUuid,
  email: argsIsEmail,
  char: argsIsChar,
  file: argsIsPath,
  directory: argsIsPath,
};

/** A limit as the helpers compare it: a date as milliseconds. */
export function limitValue(limit: number | string): number | bigint {
  if (typeof limit === "number") return limit;
  return /^-?\d+$/.test(limit) ? BigInt(limit) : Date.parse(limit);
}

/** One test serves both limits, so that its error names both. */
function rangeTest({ checks: { minimum, maximum }, writtenLimits: { min, max } = {} }: ValueType): Datum {
  const limits = [minimum ?? [], maximum ?? []].flat().map(limitValue);
  const isPlain = limits.join() === [min ?? [], max ?? []].flat().join();
  if (limits.length === 2)
    return call(argsBetween, ...limits, isPlain && min !== max ? undefined : argsLimitsText(min, max));
  return call(minimum === undefined ? argsAtMost : argsAtLeast, ...limits, isPlain ? undefined : (min ?? max));
}

/** The effect of each check, in the order that they are made. */
const EFFECTS: { readonly [Tag in CheckTag]: (value: CheckValues[Tag], type: ValueType) => Effect } = {
  format: (format, { checks }) => (checks.mustExist ? {} : { test: FORMATS[format] }),
  mustExist: (_, { checks }) => ({ test: call(argsExisting, checks.format), note: "must exist" }),
  // A path has a reader of its own, so that the other checks see its result.
  absolute: () => ({}),
  pattern: (pattern) => ({
    test: call(argsPattern, pattern, argsPatternFlags(pattern) === "u" ? undefined : ""),
    note: `pattern: ${pattern}`,
  }),
  // A plain number has a reader of its own for this.
  integer: (_, { kind }) => (kind === "number" ? {} : { test: argsIsWhole }),
  minimum: (_, type) => ({ test: rangeTest(type), note: `min: ${type.writtenLimits?.min}` }),
  maximum: (_, type) => ({
    test: type.checks.minimum === undefined ? rangeTest(type) : undefined,
    note: `max: ${type.writtenLimits?.max}`,
  }),
};

function effectsOf(type: ValueType): Effect[] {
  const effectOf = <Tag extends CheckTag>(tag: Tag): Effect | [] => {
    const value = type.checks[tag];
    return value === undefined ? [] : EFFECTS[tag](value, type);
  };
  return (Object.keys(EFFECTS) as CheckTag[]).flatMap(effectOf);
}

export function validatorCalls(validators: readonly Reference[]): Datum[] {
  return validators.map((reference) => call(argsValidator, reference));
}

/** The tests of one word's value. */
export function checkCalls(type: ValueType): Datum[] {
  return [...effectsOf(type).flatMap(({ test }) => (test ? [test] : [])), ...validatorCalls(type.validators)];
}

/** What help says of a type's checks. */
export function checkNotes(type: ValueType): string[] {
  return effectsOf(type).flatMap(({ note }) => note ?? []);
}

/** The tests of a finished collection, tuple, count or flag. */
export function wholeCheckCalls({ form, parts, size, validators }: ValueForm): Datum[] {
  const own = form === "count" ? checkCalls(parts[0]) : size ? [call(argsSize, size)] : [];
  return [...own, ...validatorCalls(validators)];
}
