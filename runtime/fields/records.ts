import { argsFieldsUsage } from "../help/terms.js";
import { argsFail } from "../parse/accept.js";
import type { ArgsArgument, ArgsField } from "../parse/table.js";
import type { ArgsCheck } from "../values/checks.js";
import type { ArgsRefuse } from "../values/type.js";

/** The value of a field. */
export type ArgsValueOf<Field extends ArgsField> = ReturnType<Field["build"]>;

/** A field whose key may be left out of the result. */
export type ArgsOptional<T = unknown> = ArgsField<T> & { isAbsent: () => boolean };

/** The object that some fields make. The keys of optional ones may be left out. */
export type ArgsObject<Fields extends Record<string, ArgsField>> = {
  [Key in keyof Fields]?: ArgsValueOf<Fields[Key]>;
} & {
  [Key in keyof Fields as Fields[Key] extends ArgsOptional ? never : Key]: ArgsValueOf<Fields[Key]>;
};

/** Gives an object a key of its own. A plain assignment to `__proto__` would not. */
export function argsSetKey(
  object: Record<PropertyKey, unknown>,
  key: PropertyKey,
  value: unknown,
): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperties(object, Object.getOwnPropertyDescriptors({ [key]: value }));
}

/** An object with a key for each field. */
export function argsRecord<Fields extends Record<string, ArgsField>>(
  table: Fields,
): ArgsField<ArgsObject<Fields>> {
  const keys = Object.keys(table);
  const fields = keys.map((key) => table[key] as ArgsField);
  const all: ArgsArgument[] = [];
  fields.forEach((field) => field.arguments.forEach((argument) => all.push(argument)));
  return {
    parts: fields.map((field, index) => [keys[index], field]),
    arguments: all,
    check: (parse) => fields.forEach((field) => field.check(parse)),
    build(parse) {
      const object = {};
      fields.forEach((field, index) => {
        const value = field.build(parse);
        if (!field.isAbsent?.()) argsSetKey(object, keys[index] as string, value);
      });
      return object as ArgsObject<Fields>;
    },
    usage: (withOptions) => argsFieldsUsage([...fields], withOptions),
  };
}

/** One object with the keys of two, as in `A & B`. */
export function argsJoin<A, B>(first: ArgsField<A>, second: ArgsField<B>): ArgsField<A & B> {
  const both = argsRecord({ first, second });
  return {
    ...both,
    parts: [
      [undefined, first],
      [undefined, second],
    ],
    build: (parse) => ({ ...first.build(parse), ...second.build(parse) }),
  };
}

/** A field that may always have one value. */
export type ArgsFixed<T = unknown> = ArgsField<T> & { fixed?: { value: unknown } };

/** A property that is filled in, and is not an argument. */
export function argsConstant<const T>(value: T): ArgsFixed<T> {
  return {
    fixed: { value },
    arguments: [],
    check: () => undefined,
    build: () => value,
    usage: () => [],
  };
}

/** Checks a record, if all of it could be read. `name` stands for it in an error. */
export function argsValidated<T>(
  name: string,
  field: ArgsField<T>,
  check: ArgsCheck<NoInfer<T>>,
): ArgsField<T> {
  const { build } = field;
  field.build = (parse) => {
    const errorCount = parse.errors.length;
    const value = build(parse);
    const refuse: ArgsRefuse = (message) =>
      argsFail(parse, "invalid-value", name, message, { foreign: message });
    if (parse.errors.length === errorCount) check.test(value, refuse);
    return value;
  };
  return field;
}
