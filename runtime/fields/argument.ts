import { argsArgumentUsage } from "../help/terms.js";
import { argsTakeValue } from "../parse/accept.js";
import { argsMustBeGiven, argsReportMissing, argsResolve } from "../parse/resolve.js";
import type { ArgsArgument, ArgsRow } from "../parse/table.js";
import type { ArgsType } from "../values/type.js";

/** The row of an argument that takes words of some type. */
export type ArgsTypedRow<Item, Whole = Item> = ArgsRow<NoInfer<Whole>> & { type: ArgsType<Item> };

/** How one kind of argument differs from a single value. */
export type ArgsForm = Partial<Pick<ArgsArgument, "flags" | "take" | "add" | "empty">>;

/** Makes an argument from its row, and applies its tags. */
export function argsArgument<T>(row: ArgsRow, type: ArgsType, form: ArgsForm): ArgsArgument<T> {
  const { names } = row;
  const argument: ArgsArgument<T> = {
    row,
    type,
    names,
    label: row.positional ?? names.find((name) => name.length > 2) ?? names[0] ?? "",
    slot: { source: undefined, at: undefined, text: undefined, value: undefined },
    flags: form.flags,
    take: form.take ?? argsTakeValue,
    add: form.add,
    empty: form.empty,
    isRequired: row.required ?? (!form.empty && row.default === undefined),
    fallbacks: [],
    arguments: [],
    check(parse) {
      if (!argument.slot.source && argsMustBeGiven(argument)) argsReportMissing(parse, argument);
    },
    build: (parse) => argsResolve(parse, argument) as T,
    usage: (withOptions) => argsArgumentUsage(argument, withOptions),
  };
  argument.arguments = [argument];
  row.tags?.forEach((tag) => {
    const fallback = tag(argument);
    if (fallback) argument.fallbacks.push(fallback);
  });
  return argument;
}

/** An argument with one value. */
export function argsValue<T>(row: ArgsTypedRow<T, T | Readonly<T>>): ArgsArgument<T> {
  return argsArgument(row, row.type, {});
}
