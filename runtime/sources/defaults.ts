import { argsDisplay } from "../errors/display.js";
import { argsLegible, argsMessageOf } from "../errors/wording.js";
import type { ArgsCollection } from "../fields/collections.js";
import { argsFail, argsRefuser, argsStore } from "../parse/accept.js";
import { argsWordingOf } from "../parse/inspect.js";
import type { ArgsArgument, ArgsFallback, ArgsParse, ArgsTag } from "../parse/table.js";
import { argsItemsOf, argsPasses, type ArgsCheckedType } from "../values/checks.js";
import { argsNameOf } from "../values/choices.js";
import type { ArgsCompoundType } from "../values/compound.js";
import type { ArgsMixedType } from "../values/mixed.js";
import type { ArgsRefuse } from "../values/type.js";
import { argsAcceptData, argsCredit } from "./data.js";

/** An argument that may have a default of several words. */
export type ArgsPreset = ArgsArgument & { preset?: object };

/** A default that is more than one word: the items of a collection, or the parts of a tuple. */
export function argsDefault(data: unknown[] | Record<string, unknown>, shown = ""): ArgsTag {
  return (argument: ArgsPreset) => {
    argument.preset = data;
    argument.isRequired = false;
    const wording = argsWordingOf(argument);
    const computed = wording.default;
    if (shown) wording.default = () => computed?.() ?? shown;
    const fallback: ArgsFallback = (parse) => {
      argsCredit(argument, "default", "the default", data);
      return argsAcceptData(parse, argument, data);
    };
    // The data is read by the argument's own type, so it is as sound as what a user types.
    return fallback as ArgsFallback<never>;
  };
}

/** Checks a value that did not come from text, as its type would have. */
export function argsRecheck(
  type: ArgsCheckedType & ArgsCompoundType & ArgsMixedType,
  value: unknown,
  refuse: ArgsRefuse,
): void {
  const refusePart: ArgsRefuse = (reason, details) =>
    refuse(reason, { text: argsDisplay(value), ...details });
  if (type.memberFor) argsRecheck(type.memberFor(value), value, refuse);
  else if (type.parts) {
    for (const [index, part] of type.parts.entries())
      argsRecheck(part, (value as unknown[])[index], refuse);
  } else if (
    typeof value === "number" &&
    !(type.name === "integer" ? Number.isSafeInteger(value) : isFinite(value))
  ) {
    if (type.name)
      refusePart(type.name === "integer" ? "expected an integer" : "expected a number");
  } else argsPasses(value as never, type.checks ?? [], refusePart);
}

/** A default function's value as a user would type it. */
export function argsTypedForm({ type, add, itemsOf }: ArgsCollection, value: unknown): string {
  const isDuration = type.name === "duration" && !add && typeof value === "number";
  const named = (item: unknown) => argsNameOf(type, item) ?? argsDisplay(item);
  const text = isDuration ? `${value}ms` : (itemsOf?.(value) ?? [value]).map(named).join(", ");
  return text.trim() ? text : JSON.stringify(text);
}

/** An argument whose default may only be known when the program runs. */
export type ArgsComputed = ArgsArgument & { isComputed?: boolean };

/** Calls a default function, and checks its value as one from text would be. */
export function argsCallDefault<T>(
  parse: ArgsParse,
  argument: ArgsCollection,
  name: string,
  compute: () => T,
): Exclude<T, undefined> | undefined {
  const { slot, label } = argument;
  let value: unknown;
  try {
    value = compute();
  } catch (error) {
    const foreign = argsMessageOf(error);
    slot.source = "default";
    return argsFail(
      parse,
      "invalid-value",
      label,
      `the default for ${label}, ${name}(), failed: ${foreign}`,
      { foreign },
    );
  }
  if (value === undefined) return undefined;

  argsCredit(argument, "default", `the default, ${name}()`, value);
  const refuse = argsRefuser(parse, argument, argsDisplay(value));
  const items = argument.add ? (argument.itemsOf ?? argsItemsOf)(value) : [value];
  // The result gets a collection of its own, which the program is free to change.
  slot.value = argument.create?.();
  for (const item of items) {
    argsRecheck(argument.type, item, refuse);
    argsStore(parse, argument, item);
  }
  return slot.value as Exclude<T, undefined>;
}

/** Takes an argument's default from a function. Help calls it too, and shows its value. */
export function argsDefaultFunction<T>(
  name: string,
  compute: () => T,
): ArgsTag<Exclude<T, undefined>> {
  return (argument: ArgsComputed) => {
    const { default: fixed } = argument.row;
    argument.isComputed = true;
    argsWordingOf(argument).default ??= () => {
      try {
        const value = compute();
        if (value !== undefined) return argsTypedForm(argument, value);
      } catch {
        return undefined;
      }
      return fixed === undefined ? undefined : argsLegible(String(fixed));
    };
    return (parse) => argsCallDefault(parse, argument, name, compute);
  };
}
