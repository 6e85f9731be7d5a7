import { argsFail, argsReadText } from "./accept.js";
import type { ArgsArgument, ArgsParse } from "./table.js";

/** Whether an argument has to be given, because nothing will stand in for it. */
export function argsMustBeGiven({ isRequired, fallbacks }: ArgsArgument): boolean {
  return isRequired && fallbacks.length === 0;
}

/** Reports an argument that was not given. Such errors come after all others. */
export function argsReportMissing(parse: ArgsParse, { label, wording }: ArgsArgument): void {
  const message = `${label} is required${wording?.advice ?? ""}`;
  argsFail(parse, "missing-argument", label, message, { at: Infinity });
}

/** An argument's value. If it was not given, its fallbacks and then its default are tried. */
export function argsResolve(parse: ArgsParse, argument: ArgsArgument): unknown {
  const { slot, row } = argument;
  argument.fallbacks.forEach((fallback) => {
    if (!slot.source) slot.value = fallback(parse);
  });
  if (!slot.source && row.default !== undefined) {
    slot.source = "default";
    slot.origin = "the default";
    argsReadText(parse, argument, String(row.default));
  }
  if (!slot.source && argument.isRequired) argsReportMissing(parse, argument);
  return slot.value === undefined ? argument.empty?.() : slot.value;
}
