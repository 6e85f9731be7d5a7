import { argsRefuser, argsTakeValue } from "../parse/accept.js";
import { argsWordingOf } from "../parse/inspect.js";
import type { ArgsArgument, ArgsParse, ArgsRow, ArgsTag, ArgsUse } from "../parse/table.js";
import { argsFindNamed, type ArgsNamedValue, type ArgsNamingType } from "../values/choices.js";
import { argsReadBoolean } from "../values/primitives.js";
import type { ArgsRefuse } from "../values/type.js";
import { argsNext, argsPeek } from "../words/cursor.js";
import { argsArgument } from "./argument.js";

/** Whether an occurrence turns a flag on. A long one may be followed by `true` or `false`. */
export function argsFlagState(parse: ArgsParse, use: ArgsUse): boolean | undefined {
  const next =
    use.text === undefined && use.name.length > 2 ? argsPeek(parse.words)?.toLowerCase() : "";
  const stated = next === "true" || next === "false" ? argsNext(parse.words) : use.text;
  return stated === undefined || argsReadBoolean(stated, argsRefuser(parse, use.argument, stated));
}

/** Reads an occurrence of a flag. Saying the same thing twice is fine. */
export function argsTakeFlag(parse: ArgsParse, use: ArgsUse): void {
  const { argument, name } = use;
  const isOn = argsFlagState(parse, use);
  const text = isOn ? "true" : "false";
  if (isOn !== undefined && text !== argument.slot.text)
    argsTakeValue(parse, { argument, name, text });
}

/** An option that is true if it is there. */
export function argsFlag(row: ArgsRow<boolean>): ArgsArgument<boolean> {
  return argsArgument(
    row,
    { read: argsReadBoolean },
    { flags: row.names, take: argsTakeFlag, empty: () => false },
  );
}

/** A flag that may stand for other values than true and false. */
export type ArgsTwoWay<T = unknown> = ArgsArgument<T> & { states?: ArgsNamedValue[] };

/** A flag that gives one value if it is there and another if not. A fallback may name either. */
export function argsEither<const On, const Off>(
  row: ArgsRow<NoInfer<On | Off>> & { on: ArgsNamedValue<On>; off: ArgsNamedValue<Off> },
): ArgsTwoWay<On | Off> {
  const { on, off } = row;
  const type: ArgsNamingType = {
    named: [on, off],
    read(text, refuse) {
      const named = /^(true|false)$/.test(text) ? undefined : argsFindNamed([on, off], text);
      const isOn = named ? named === on : argsReadBoolean(text, refuse);
      return isOn === undefined ? undefined : (isOn ? on : off).value;
    },
  };
  const form = { flags: row.names, take: argsTakeFlag, empty: () => off.value };
  return Object.assign(argsArgument<On | Off>(row, type, form), { states: [on, off] });
}

/** An argument that may have names which turn it off. */
export type ArgsNegatable = ArgsArgument & { negations?: string[] };

/** Makes some of an argument's names, such as `--no-color`, turn it off. */
export function argsNegatedBy(...negations: string[]): ArgsTag {
  return (argument: ArgsNegatable) => {
    const { take } = argument;
    argument.negations = negations;
    argument.take = (parse, use) => {
      if (!negations.includes(use.name)) return take(parse, use);
      const isOn = argsFlagState(parse, use);
      if (isOn !== undefined) take(parse, { ...use, text: String(!isOn) });
    };
  };
}

/** Whether an argument was given only to turn it off. */
export function argsIsOff(argument: ArgsTwoWay): boolean {
  const { flags, slot, states, type } = argument;
  if (type.name === "count" || !(flags ?? "style" in argument)) return false;
  // After a bad command line, a variable's text is noted but not read.
  if (slot.value === undefined) return /^(false|no|off|0)$/i.test(slot.text ?? "");
  return slot.value === (states ? states[1]?.value : false);
}

/** An option that counts how often it is given. */
export function argsCount(row: ArgsRow<number>): ArgsArgument<number> {
  const read = (text: string, refuse: ArgsRefuse) =>
    /^\d{1,15}$/.test(text) ? Number(text) : refuse("expected a count");
  const take = (parse: ArgsParse, { argument, text = "1" }: ArgsUse) => {
    const { slot } = argument;
    slot.value = Number(slot.value ?? 0) + (read(text, argsRefuser(parse, argument, text)) ?? 0);
  };
  const counter = argsArgument<number>(
    row,
    { name: "count", read },
    { flags: row.names, take, empty: () => 0 },
  );
  argsWordingOf(counter).term = (names) => `${names.join(", ")}...`;
  return counter;
}

/** Whether an argument is a flag or a count: none of its names takes a value or stands for one. */
export function argsIsFlagOnly({ flags, names, type }: ArgsArgument): boolean {
  return flags?.length === names.length && !type.choices;
}
