import { argsIsArgument, argsIsChosen, argsIsGiven, argsWordingOf } from "../parse/inspect.js";
import { argsMustBeGiven } from "../parse/resolve.js";
import type { ArgsArgument, ArgsField } from "../parse/table.js";
import type { ArgsOptional } from "./records.js";

/** Leaves an argument out of the result if nothing gives it a value. */
export function argsOptional<T>(argument: ArgsArgument<T>): ArgsArgument<T> & ArgsOptional<T> {
  argument.isRequired = false;
  argument.empty = undefined;
  argument.isAbsent = () => argument.slot.value === undefined;
  return argument as ArgsArgument<T> & ArgsOptional<T>;
}

/** A field that may have a value which stands for its absence. */
export type ArgsNullable<T = unknown> = ArgsField<T> & { absent?: { value: unknown } };

/** Puts `undefined` or `null` in the result, where an optional field would be left out. */
export function argsOr<T, Absent extends null | undefined>(
  field: ArgsOptional<T>,
  absent: Absent,
): ArgsNullable<T | Absent> {
  const { build, isAbsent } = field;
  const nullable: ArgsNullable = Object.assign(field, { absent: { value: absent } });
  nullable.isAbsent = undefined;
  nullable.build = (parse) => {
    const value = build(parse);
    return isAbsent() ? absent : value;
  };
  return nullable as ArgsNullable<T | Absent>;
}

/** A field that knows what it needs: of each list of arguments, one must be given. */
export type ArgsNeedy = ArgsField & { needs?: ArgsArgument[][] };

/** What must be given for a field to be complete. */
export function argsNeedsOf(field: ArgsNeedy): ArgsArgument[][] {
  if (argsIsArgument(field)) return argsMustBeGiven(field) ? [[field]] : [];
  return field.needs ?? (field.parts ?? []).flatMap(([, part]) => argsNeedsOf(part));
}

/** Puts brackets round some phrases of a usage line. */
export function argsEnclose(open: string, phrases: string[], close: string): string[] {
  return phrases.map(
    (phrase, index) =>
      (index === 0 ? open : "") + phrase + (index === phrases.length - 1 ? close : ""),
  );
}

/** Makes a record or a union absent unless the user gave one of its arguments. */
export function argsIfGiven<T>(field: ArgsField<T>, ways: ArgsArgument[][][]): ArgsOptional<T> {
  const { check, build } = field;
  let isPresent = false;
  const optional: ArgsOptional<T> & ArgsNeedy = Object.assign(field, {
    needs: [],
    isAbsent: () => !isPresent,
  });
  optional.check = (parse) => {
    // Values remembered from an earlier run only count if they are enough.
    const isComplete = ways.some((needs) => needs.every((need) => need.some(argsIsGiven)));
    isPresent = field.arguments.some(isComplete ? argsIsGiven : argsIsChosen);
    if (isPresent) check(parse);
  };
  optional.build = (parse) => (isPresent ? build(parse) : (undefined as T));
  return optional;
}

/** Leaves a record out of the result if none of its arguments is given. */
export function argsOptionalRecord<T>(record: ArgsField<T>): ArgsOptional<T> {
  const { usage } = record;
  for (const argument of record.arguments)
    argsWordingOf(argument).required = "required in this group";
  record.usage = () => argsEnclose("[", usage(false), "]");
  return argsIfGiven(record, [argsNeedsOf(record)]);
}
