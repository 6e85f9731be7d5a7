import { argsValueText } from "../parse/accept.js";
import type { ArgsArgument, ArgsField, ArgsSlot } from "../parse/table.js";
import { argsWordTypes } from "../values/compound.js";
import { argsReadAt } from "../words/cursor.js";
import {
  argsAllowedBy,
  argsChoose,
  argsIsUnion,
  type ArgsMember,
  type ArgsUnion,
} from "./alternatives.js";
import { argsEnclose, argsIfGiven, argsNeedsOf } from "./presence.js";
import type { ArgsOptional, ArgsValueOf } from "./records.js";

/** Makes the arguments that several members have under one label share a slot. */
export function argsShareSlots(all: ArgsArgument[]): void {
  const slots = new Map<string, ArgsSlot>();
  for (const argument of all) {
    argument.slot = slots.get(argument.label) ?? argument.slot;
    slots.set(argument.label, argument.slot);
  }
}

/** Keeps the words of positionals unread. The function that it returns reads those of one member. */
export function argsDeferPositionals(all: ArgsArgument[]): (member: ArgsMember) => void {
  const waiting: { label: string; read: () => void }[] = [];
  for (const argument of all.filter(
    ({ row, type }) => row.positional && argsWordTypes(type).length === 1,
  )) {
    const { take } = argument;
    argument.take = (parse, use) => {
      const text = argsValueText(parse, use);
      const place = { at: parse.words.at, end: parse.words.end };
      const read = () => argsReadAt(parse.words, place, () => take(parse, { ...use, text }));
      if (text !== undefined) waiting.push({ label: argument.label, read });
      if (!use.name && "endsOptions" in argument) parse.words.end ??= "positional";
    };
  }
  return ({ labels }) => {
    for (const { label, read } of waiting.splice(0)) if (labels.has(label)) read();
  };
}

/** A union of records, of which the arguments given choose one. */
export function argsAlternatives<Fields extends ArgsField[]>(
  ...fields: Fields
): ArgsUnion<ArgsValueOf<Fields[number]>> {
  const all = fields.flatMap((field) => field.arguments);
  argsShareSlots(all);
  const readPositionals = argsDeferPositionals(all);
  const members = fields.map((field) => ({
    field,
    needs: argsNeedsOf(field),
    labels: new Set(field.arguments.map(({ label }) => label)),
  }));
  let chosen: ArgsMember | undefined;

  const union: ArgsUnion<ArgsValueOf<Fields[number]>> = {
    members,
    arguments: all,
    parts: fields.map((field) => [undefined, field]),
    needs: members.some(({ needs }) => needs.length === 0)
      ? []
      : [members.flatMap(({ needs }) => needs.flat())],
    ownersOf: ({ label }) => members.filter(({ labels }) => labels.has(label)),
    ruledOut() {
      const allowed = new Set(argsAllowedBy(union, "argv").flatMap(({ labels }) => [...labels]));
      return all.filter(({ label }) => !allowed.has(label));
    },
    check(parse) {
      chosen = argsChoose(parse, union);
      if (chosen) readPositionals(chosen);
      chosen?.field.check(parse);
    },
    build: (parse) => chosen?.field.build(parse) as ArgsValueOf<Fields[number]>,
    usage(withOptions) {
      const ways = fields.map((field) => field.usage(withOptions));
      const phrases = ways
        .filter((way) => way.length > 0)
        .flatMap((way, index) => (index > 0 ? ["|", ...way] : way));
      const isOptional = union.needs.length === 0 || ways.some((way) => way.length === 0);
      return isOptional ? argsEnclose("[", phrases, "]") : argsEnclose("(", phrases, ")");
    },
  };
  return union;
}

/** Leaves a union out of the result if none of its arguments is given. */
export function argsOptionalUnion<T>(field: ArgsField<T>): ArgsOptional<T> {
  const members = argsIsUnion(field) ? field.members : [];
  const ways = members.map(({ needs }) => needs);
  return argsIfGiven(field, ways);
}
