import { argsSetKey } from "../fields/records.js";
import { argsWordingOf } from "../parse/inspect.js";
import type { ArgsArgument, ArgsField, ArgsTag } from "../parse/table.js";
import { argsKebabCase } from "./config-keys.js";
import { argsCallDefault, type ArgsComputed } from "./defaults.js";

/** An argument that may know the other fields of its record. */
export type ArgsSibling = ArgsArgument & { siblings?: Map<string | undefined, ArgsField> };

/** Lets the fields of a record be built for each other's defaults, and still only once. */
export function argsWithSiblings<T>(record: ArgsField<T>): ArgsField<T> {
  const keyed = ({ parts = [] }: ArgsField): [string, ArgsField][] =>
    parts.flatMap(([key, part]) =>
      key !== undefined ? [[key, part]] : "members" in part ? [] : keyed(part),
    );
  const siblings = new Map(keyed(record));
  for (const field of siblings.values()) {
    const { build } = field;
    let built: { value: unknown } | undefined;
    field.build = (parse) => (built ??= { value: build(parse) }).value;
    Object.assign(field, { siblings });
  }
  return record;
}

/** Takes an argument's default from a function of the final values of some other fields. */
export function argsDefaultFrom<T>(
  name: string,
  keys: string[],
  compute: (values: never) => T,
): ArgsTag<Exclude<T, undefined>> {
  return (argument: ArgsSibling & ArgsComputed) => {
    argument.isComputed = true;
    argsWordingOf(argument).default ??= () => `depends on ${keys.map(argsKebabCase).join(", ")}`;

    return (parse) => {
      const values = {};
      for (const key of keys) {
        const sibling = argument.siblings?.get(key);
        const value = sibling?.build(parse);
        if (sibling && !sibling.isAbsent?.()) argsSetKey(values, key, value);
      }
      if (parse.errors.length === 0)
        return argsCallDefault(parse, argument, name, () => compute(values as never));
      // The function cannot be called with a value that was refused, and that is error enough.
      argument.slot.source = "default";
      return undefined;
    };
  };
}
