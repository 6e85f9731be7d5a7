import { argsSome } from "../errors/wording.js";
import { argsFail } from "../parse/accept.js";
import type { ArgsArgument, ArgsField } from "../parse/table.js";
import { argsNameOf } from "../values/choices.js";
import { argsUnmet, type ArgsMember, type ArgsUnion } from "./alternatives.js";
import type { ArgsFixed } from "./records.js";

/** The value of a record's constant. */
export function argsConstantAt(record: ArgsField, key: string): unknown {
  const parts: [string | undefined, ArgsFixed][] = record.parts ?? [];
  const values = parts.map(([each, part]) =>
    each === undefined ? argsConstantAt(part, key) : each === key ? part.fixed?.value : undefined,
  );
  return values.find((value) => value !== undefined);
}

/** Lets an argument choose a union's member, by the constant that each has under `key`. */
export function argsChosenBy<Union extends ArgsUnion>(
  key: string,
  selector: ArgsArgument,
  union: Union,
): Union {
  const { members, ownersOf, check } = union;
  const { slot } = selector;
  selector.isRequired = false;
  // One with no name is only a key of the config file.
  selector.label ||= key;
  union.arguments = [selector, ...union.arguments];
  union.parts = [[key, selector], ...(union.parts ?? [])];
  union.ownersOf = (argument) => {
    if (argument !== selector) return ownersOf(argument);
    return members.filter(
      ({ field }) => slot.value === undefined || argsConstantAt(field, key) === slot.value,
    );
  };
  // If its value was refused, there is no knowing what else is wrong.
  union.check = (parse) => (slot.source && slot.value === undefined ? undefined : check(parse));
  return union;
}

/** Lets an option choose a union's member. It is required if the other arguments leave that open. */
export function argsChosenByOption<Union extends ArgsUnion>(
  key: string,
  selector: ArgsArgument,
  union: Union,
): Union {
  const { label, row, type } = selector;
  const wordOf = ({ field }: ArgsMember) =>
    argsNameOf(type, argsConstantAt(field, key)) ?? String(argsConstantAt(field, key));
  const fallback =
    row.default === undefined ? undefined : type.read(String(row.default), () => undefined);
  const isFallback = ({ field }: ArgsMember) => argsConstantAt(field, key) === fallback;

  for (const member of union.members) {
    const { usage } = member.field;
    member.field.usage = (withOptions) => [
      ...(withOptions ? [`${label} ${wordOf(member)}`] : []),
      ...usage(withOptions),
    ];
  }
  const isNeeded =
    fallback === undefined && union.members.filter(({ needs }) => needs.length === 0).length !== 1;
  if (isNeeded) union.needs = [[selector, ...union.needs.flat()]];
  union.pick = (parse, open) => {
    const [complete, rival] = open.filter((member) => argsUnmet(member).length === 0);
    const message = `${label} is required: ${argsSome(open.map(wordOf))}`;
    return (
      open.find(isFallback) ??
      (rival ? undefined : complete) ??
      argsFail(parse, "missing-argument", label, message, { at: Infinity })
    );
  };
  return argsChosenBy(key, selector, union);
}
