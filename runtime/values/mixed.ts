import { argsLegible, argsSome } from "../errors/wording.js";
import type { ArgsCheckedType } from "./checks.js";
import { argsNameOf, type ArgsNamingType } from "./choices.js";
import { argsToNumber } from "./primitives.js";
import type { ArgsRefuse, ArgsType } from "./type.js";

/** The value that a type reads. */
export type ArgsReadBy<Type extends ArgsType> = Exclude<ReturnType<Type["read"]>, undefined>;

/** A type that may be a union of others. */
export type ArgsMixedType<T = unknown> = ArgsNamingType<T> & {
  /** The one of those that a value is of. */
  memberFor?: (value: unknown) => ArgsType;
};

/** Whether a text is meant as a value of a type, even if the type's checks then refuse it. */
export function argsClaims({ unchecked, ...type }: ArgsCheckedType, text: string): boolean {
  if (type.name === "integer" && isFinite(argsToNumber(text))) return true;
  return (unchecked ?? type).read(text, () => undefined) !== undefined;
}

/** A value of the first of some types that a text is meant for. Any fixed words come first. */
export function argsFirstOf<Types extends [ArgsType, ...ArgsType[]]>(
  ...types: Types
): ArgsMixedType<ArgsReadBy<Types[number]>> {
  const first: ArgsNamingType = types[0];
  const last = types.at(-1) ?? first;
  const open = types.filter((type) => !type.choices);
  const words = (first.choices ?? []).map(argsLegible);
  const isWord = (value: unknown) =>
    (argsNameOf(first, value) ?? first.choices?.find((choice) => choice === value)) !== undefined;
  return {
    ...(first.choices && first),
    name: open.map((type) => type.name).join("|"),
    notes: () => [
      ...open.flatMap((type) => type.notes?.() ?? []),
      ...(words.length > 0 ? [`or: ${words.join(", ")}`] : []),
    ],
    memberFor: (value) =>
      isWord(value) ? first : typeof value === "string" ? last : (open[0] ?? last),
    read(text, refuse) {
      const type = types.find((each) => argsClaims(each, text)) ?? last;
      const orWords: ArgsRefuse = (reason, details) =>
        refuse(words.length > 0 ? `${reason}, or ${argsSome(words)}` : reason, details);
      return type.read(text, orWords) as ArgsReadBy<Types[number]> | undefined;
    },
  };
}
