import { argsHasTooManyErrors, type ArgsError, type ArgsFault } from "../errors/errors.js";
import type { ArgsRefuse } from "../values/type.js";
import { argsNextValue, argsPeek } from "../words/cursor.js";
import type { ArgsArgument, ArgsParse, ArgsUse } from "./table.js";

/** Records an error. */
export function argsFail(
  { errors, words }: ArgsParse,
  code: ArgsError["code"],
  argument: string,
  message: string,
  details?: Partial<ArgsFault>,
): undefined {
  if (!argsHasTooManyErrors(errors))
    errors.push({ code, argument, message, at: words.at, ...details });
}

/** Reports a text that is refused as an argument's value. */
export function argsReportRefusal(
  parse: ArgsParse,
  { label, slot }: ArgsArgument,
  text: string,
  reason: string,
  details?: Partial<ArgsFault>,
): undefined {
  const origin = slot.origin ? ` (from ${slot.origin})` : "";
  const message = `invalid value '${text}' for ${label}${origin}: ${reason}`;
  return argsFail(parse, "invalid-value", label, message, { typed: [text], ...details });
}

/** The function that refuses a text, or a part of it, as an argument's value. */
export function argsRefuser(parse: ArgsParse, argument: ArgsArgument, text: string): ArgsRefuse {
  return (reason, details) =>
    argsReportRefusal(parse, argument, details?.text ?? text, reason, details);
}

/** Puts a value into an argument's slot, unless it was refused. */
export function argsStore(parse: ArgsParse, { slot, add }: ArgsArgument, value: unknown): void {
  if (value !== undefined)
    slot.value = add ? add(slot.value as never, value as never, parse) : value;
}

/** Reads a text by an argument's type, and stores the value. */
export function argsReadText(parse: ArgsParse, argument: ArgsArgument, text: string): void {
  argsStore(parse, argument, argument.type.read(text, argsRefuser(parse, argument, text)));
}

/** Reports a second value for an argument that has only one. */
export function argsReportRepeat(parse: ArgsParse, label: string, typed: string[]): void {
  argsFail(parse, "duplicate", label, `${label} given twice: '${typed.join("' and '")}'`, {
    typed,
  });
}

/** Notes a text from the command line. Returns false, after an error, if it is one too many. */
export function argsCheckRepeat(parse: ArgsParse, argument: ArgsArgument, text: string): boolean {
  const earlier = argument.slot.text;
  argument.slot.text = text;
  if (earlier === undefined || argument.add || argument.row.lastWins) return true;
  argsReportRepeat(parse, argument.label, [earlier, text]);
  return false;
}

/** Reports an option that has no value after it. */
export function argsReportNoValue(parse: ArgsParse, { argument, name }: ArgsUse): undefined {
  const { words } = parse;
  const next = argsPeek(words);
  const joined = `${name}=${next}`;
  const message = `${argument.label} needs a value${next ? `; did you mean '${joined}'?` : ""}`;
  words.excused = words.at;
  return argsFail(parse, "missing-value", argument.label, message, { typed: [joined] });
}

/** The value of an option: the one in its own word, or else the next word. */
export function argsValueText(parse: ArgsParse, use: ArgsUse): string | undefined {
  return use.text ?? argsNextValue(parse.words) ?? argsReportNoValue(parse, use);
}

/** Reads an occurrence of an argument that takes one word. */
export function argsTakeValue(parse: ArgsParse, use: ArgsUse): void {
  const text = argsValueText(parse, use);
  if (text !== undefined && argsCheckRepeat(parse, use.argument, text))
    argsReadText(parse, use.argument, text);
}
