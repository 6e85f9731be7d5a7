import { argsDisplay } from "../errors/display.js";
import { argsRefuser } from "../parse/accept.js";
import { argsWordingOf } from "../parse/inspect.js";
import type { ArgsArgument, ArgsParse } from "../parse/table.js";
import { argsPasses, type ArgsCheck } from "../values/checks.js";

/** An argument that may have checks on its finished value. */
export type ArgsWhole<T = unknown> = ArgsArgument<T> & { verify?: (parse: ArgsParse) => void };

/** Checks the finished value of a collection, a tuple, a count or a flag, whatever its source. */
export function argsAsWhole<T>(
  argument: ArgsWhole<T>,
  ...checks: ArgsCheck<NoInfer<T>>[]
): ArgsArgument<T> {
  const { check, build, label } = argument;
  const longestShown = 80;
  let verified: unknown;
  const verify = (parse: ArgsParse, value = argument.slot.value) => {
    if (
      value === undefined ||
      value === verified ||
      parse.errors.some((error) => error.argument === label)
    )
      return;
    const text = argsDisplay(value);
    const refuse = argsRefuser(
      parse,
      argument,
      text.length > longestShown ? `${text.slice(0, longestShown)}...` : text,
    );
    const place = { at: argument.slot.at ?? parse.words.at };
    if (
      argsPasses(value as T, checks, (reason, details) => refuse(reason, { ...details, ...place }))
    )
      verified = value;
  };

  (argsWordingOf(argument).notes ??= []).unshift(...checks.flatMap(({ notes = [] }) => notes));
  argument.verify = verify;
  argument.check = (parse) => {
    verify(parse);
    check(parse);
  };
  argument.build = (parse) => {
    const value = build(parse);
    if (value !== undefined)
      argument.slot.origin ??= argument.slot.source ? undefined : "the default";
    verify(parse, value);
    return value;
  };
  return argument;
}
