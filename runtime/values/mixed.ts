import { argsSome } from "../errors/wording.js";
import type { ArgsCheck } from "./checks.js";
import type { ArgsReader, ArgsRefuse } from "./reader.js";

/**
 * Reads with `first` if a text is meant for it, and else with `second`. `claim` is `first` without
 * its checks, which must not pass a text on.
 */
export function argsOrElse<A, B>(
  first: ArgsReader<A>,
  second: ArgsReader<B>,
  claim: ArgsReader<unknown> = first,
): ArgsReader<A | B> {
  return (text, refuse) =>
    (claim(text, () => undefined) === undefined ? second : first)(text, refuse);
}

/** Reads one of some fixed words, which errors list as `shown`, or else any other value. */
export function argsWordOr<A, B>(
  word: ArgsReader<A>,
  shown: string[],
  other: ArgsReader<B>,
): ArgsReader<A | B> {
  return (text, refuse) => {
    const orWords: ArgsRefuse = (reason, details) =>
      refuse(shown.length > 0 ? `${reason}, or ${argsSome(shown)}` : reason, details);
    return word(text, () => undefined) ?? other(text, orWords);
  };
}

/** Checks a value of a mixed type that did not come from text. Its fixed values pass. */
export function argsByKind(
  fixed: unknown[],
  ofText: ArgsCheck<never>[],
  ofOther: ArgsCheck<never>[],
): ArgsCheck<unknown> {
  return (value, refuse) =>
    fixed.includes(value) ||
    (typeof value === "string" ? ofText : ofOther).every((check) => check(value as never, refuse));
}
