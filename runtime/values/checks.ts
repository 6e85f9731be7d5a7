import type { ArgsReader, ArgsRefuse } from "./reader.js";

/** A condition on a value. It returns true, or calls `refuse`. */
export type ArgsCheck<T> = (value: T, refuse: ArgsRefuse) => boolean | undefined;

/** A reader whose values must meet some checks. The first that fails is reported. */
export function argsWhere<T>(
  read: ArgsReader<T>,
  ...checks: ArgsCheck<NoInfer<T>>[]
): ArgsReader<T> {
  return (text, refuse, given) => {
    const value = read(text, refuse, given);
    return value !== undefined && checks.every((check) => check(value, refuse)) ? value : undefined;
  };
}

/** A lower limit. `shown` is how a user would type it. */
export function argsAtLeast(
  min: number | bigint,
  shown = `${min}`,
): ArgsCheck<number | bigint | Date> {
  return (value, refuse) => value.valueOf() >= min || refuse(`must be at least ${shown}`);
}

/** An upper limit. `shown` is how a user would type it. */
export function argsAtMost(
  max: number | bigint,
  shown = `${max}`,
): ArgsCheck<number | bigint | Date> {
  return (value, refuse) => value.valueOf() <= max || refuse(`must be at most ${shown}`);
}

/** A lower and an upper limit. `shown` says them in words. */
export function argsBetween(
  min: number | bigint,
  max: number | bigint,
  shown = `from ${min} to ${max}`,
): ArgsCheck<number | bigint | Date> {
  return (value, refuse) =>
    (value.valueOf() >= min && value.valueOf() <= max) || refuse(`must be ${shown}`);
}

/** Limits in words. */
export function argsLimitsText(
  min: number | string | undefined,
  max: number | string | undefined,
): string {
  if (max === undefined) return `at least ${min}`;
  if (min === undefined) return `at most ${max}`;
  return min === max ? `${min}` : `from ${min} to ${max}`;
}

/** Limits on a count of values, in words. */
export function argsSizeText(min: number | undefined, max: number | undefined): string {
  return `${argsLimitsText(min, max)} value${(max ?? min) === 1 ? "" : "s"}`;
}

/** The items of a list or a set, or the entries of a map or a dictionary. */
export function argsItemsOf(collection: unknown): unknown[] {
  const object = Object(collection) as Partial<Iterable<unknown>>;
  return object[Symbol.iterator] ? [...(object as Iterable<unknown>)] : Object.entries(object);
}

/** Limits on how many values a collection holds. */
export function argsSize({ min, max }: { min?: number; max?: number }): ArgsCheck<object> {
  return (collection, refuse) => {
    const { length } = argsItemsOf(collection);
    const fits = length >= (min ?? 0) && length <= (max ?? Infinity);
    return fits || refuse(`expected ${argsSizeText(min, max)}, but got ${length}`);
  };
}

/** Checks that a number is a safe integer, however it was made. */
export function argsIsWhole(value: number, refuse: ArgsRefuse): boolean | undefined {
  return Number.isSafeInteger(value) || refuse("expected an integer");
}

/** Checks that a number which did not come from text is finite. */
export function argsIsFinite(value: number, refuse: ArgsRefuse): boolean | undefined {
  return isFinite(value) || refuse("expected a number");
}
