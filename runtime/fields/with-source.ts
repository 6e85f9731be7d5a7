import type { ArgsSource } from "../parse/inspect.js";
import type { ArgsArgument, ArgsField } from "../parse/table.js";

/** A value and where it came from. */
export type ArgsSourced<T> = { value: T; source: ArgsSource | "trailing" };

/** An argument whose value, or each of whose items, may come with its source. */
export type ArgsSourceTelling<T = unknown> = ArgsArgument<T> & { tells?: "whole" | "items" };

/** Where an argument's value has come from. */
export function argsSourceOf({ slot }: ArgsArgument): ArgsSource {
  return (slot.source ?? "default") as ArgsSource;
}

/** Pairs an argument's value with its source. */
export function argsWithSource<T>(field: ArgsField<T>): ArgsSourceTelling<ArgsSourced<T>> {
  const { build } = field;
  const argument = field as ArgsField as ArgsSourceTelling<ArgsSourced<T>>;
  argument.tells = "whole";
  argument.build = (parse) => ({ value: build(parse), source: argsSourceOf(argument) });
  return argument;
}

/** Pairs each item of a list with its source. For a positional after `--`, that is "trailing". */
export function argsWithSources<T>(list: ArgsArgument<T[]>): ArgsSourceTelling<ArgsSourced<T>[]> {
  const { build, take } = list;
  const argument = list as ArgsArgument as ArgsSourceTelling<ArgsSourced<T>[]>;
  let firstTrailing = Infinity;
  argument.tells = "items";
  argument.take = (parse, use) => {
    const count = (argument.slot.value as T[] | undefined)?.length ?? 0;
    if (parse.words.end === "--") firstTrailing = Math.min(firstTrailing, count);
    take(parse, use);
  };
  argument.build = (parse) => {
    const values = (build(parse) as T[] | undefined) ?? [];
    const source = argsSourceOf(argument);
    return values.map((value, index) => ({
      value,
      source: index >= firstTrailing ? "trailing" : source,
    }));
  };
  return argument;
}
