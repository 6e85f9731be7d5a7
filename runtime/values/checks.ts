import type { ArgsRefuse, ArgsType } from "./type.js";

/** A condition on a value. */
export type ArgsCheck<T> = {
  /** Calls `refuse` if the value does not meet it. */
  test: (value: T, refuse: ArgsRefuse) => void;
  /** What help calls a value that meets it. */
  name?: string;
  notes?: string[];
};

/** A type that may have checks, which also apply to a value that did not come from text. */
export type ArgsCheckedType<T = unknown> = ArgsType<T> & {
  checks?: ArgsCheck<never>[];
  unchecked?: ArgsType;
};

/** Whether a value meets some checks. Only the first that it fails is reported. */
export function argsPasses<T>(value: T, checks: ArgsCheck<T>[], refuse: ArgsRefuse): boolean {
  let isRefused = false;
  const noteRefusal: ArgsRefuse = (reason, details) => {
    isRefused = true;
    return refuse(reason, details);
  };
  for (const check of checks) if (!isRefused) check.test(value, noteRefusal);
  return !isRefused;
}

/** A type whose values must meet some checks. */
export function argsWhere<T>(
  type: ArgsType<T>,
  ...checks: ArgsCheck<NoInfer<T>>[]
): ArgsCheckedType<T> {
  return {
    ...type,
    checks,
    unchecked: type,
    name: checks.find((check) => check.name)?.name ?? type.name,
    notes: () => [...(type.notes?.() ?? []), ...checks.flatMap((check) => check.notes ?? [])],
    read(text, refuse) {
      const value = type.read(text, refuse);
      return value !== undefined && argsPasses(value, checks, refuse) ? value : undefined;
    },
  };
}

/** A lower limit, an upper limit, or both. */
export type ArgsLimits<T> = { min?: T; max?: T };

/** Limits in words. */
export function argsLimitsText({ min, max }: ArgsLimits<number | bigint | string>): string {
  if (max === undefined) return `at least ${min}`;
  if (min === undefined) return `at most ${max}`;
  return min === max ? `${min}` : `from ${min} to ${max}`;
}

/** Limits on a number or a date. `shown` has them as a user would type them. */
export function argsRange(
  limits: ArgsLimits<number | bigint>,
  shown: ArgsLimits<number | bigint | string> = limits,
): ArgsCheck<{ valueOf(): number | bigint }> {
  const { min = -Infinity, max = Infinity } = limits;
  return {
    notes: Object.entries(shown).map(([end, limit]) => `${end}: ${limit}`),
    test(value, refuse) {
      const fits = value.valueOf() >= min && value.valueOf() <= max;
      if (!fits) refuse(`must be ${argsLimitsText(shown)}`);
    },
  };
}

/** The items of a list or a set, or the entries of a map or a dictionary. */
export function argsItemsOf(collection: unknown): unknown[] {
  const object = Object(collection) as object;
  return Symbol.iterator in object ? [...(object as Iterable<unknown>)] : Object.entries(object);
}

/** Limits on how many values a collection holds. */
export function argsSize(limits: ArgsLimits<number>): ArgsCheck<object> {
  const { min = 0, max = Infinity } = limits;
  const expected = `${argsLimitsText(limits)} value${(limits.max ?? min) === 1 ? "" : "s"}`;
  return {
    notes: [expected],
    test(collection, refuse) {
      const { length } = argsItemsOf(collection);
      if (length < min || length > max) refuse(`expected ${expected}, but got ${length}`);
    },
  };
}

/** A number that must be a safe integer, however it was read. */
export function argsWholeNumber(): ArgsCheck<number> {
  return { test: (value, refuse) => Number.isSafeInteger(value) || refuse("expected an integer") };
}
