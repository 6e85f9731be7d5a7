import { argsSome } from "../errors/wording.js";
import { argsFail, argsValueText } from "../parse/accept.js";
import { argsIsGiven, type ArgsSource } from "../parse/inspect.js";
import type { ArgsArgument, ArgsField, ArgsParse, ArgsSlot } from "../parse/table.js";
import { argsWordTypes } from "../values/compound.js";
import { argsReadAt } from "../words/cursor.js";
import { argsEnclose, argsIfGiven, argsNeedsOf } from "./presence.js";
import type { ArgsOptional, ArgsValueOf } from "./records.js";
import { argsReportConflict } from "./relations.js";

/** One of a set of alternatives. */
export type ArgsMember = {
  field: ArgsField;
  /** The labels of its arguments. Members may share some. */
  labels: Set<string>;
  needs: ArgsArgument[][];
};

/** A union of records, of which the arguments given choose one. */
export type ArgsUnion<T = unknown> = ArgsField<T> & {
  needs: ArgsArgument[][];
  ruledOut: () => ArgsArgument[];
  members: ArgsMember[];
  /** The members that an argument, with the value that it has, can belong to. */
  ownersOf: (argument: ArgsArgument) => ArgsMember[];
  /** Picks one of several members that the arguments leave open, in place of the usual way. */
  pick?: (parse: ArgsParse, open: ArgsMember[]) => ArgsMember | undefined;
};

/** Whether a field is a set of alternatives. */
export function argsIsUnion(field: ArgsField): field is ArgsUnion {
  return "members" in field;
}

/** What a member still needs. */
export function argsUnmet({ needs }: ArgsMember): ArgsArgument[][] {
  return needs.filter((need) => !need.some(argsIsGiven));
}

/** The members that have room for all that a source gave. */
export function argsAllowedBy(union: ArgsUnion, source: ArgsSource): ArgsMember[] {
  const owners = union.arguments.filter(({ slot }) => slot.source === source).map(union.ownersOf);
  return union.members.filter((member) => owners.every((list) => list.includes(member)));
}

/** Those of some members that one source's values belong to. Undefined after a conflict. */
export function argsNarrow(
  parse: ArgsParse,
  union: ArgsUnion,
  rivals: ArgsMember[],
  source: ArgsSource,
): ArgsMember[] | undefined {
  const given = union.arguments.filter(({ slot }) => slot.source === source);
  const taken: ArgsArgument[] = [];
  let open = rivals;
  for (const argument of given.sort((a, b) => (a.slot.at ?? 0) - (b.slot.at ?? 0))) {
    const owners = union.ownersOf(argument).filter((member) => rivals.includes(member));
    const fitting = open.filter((member) => owners.includes(member));
    // What was remembered must not choose an alternative that then lacks something.
    if (source === "sticky" && fitting.every((member) => argsUnmet(member).length > 0)) continue;

    if (fitting.length > 0) {
      open = fitting;
      taken.push(argument);
    } else if (owners.length > 0) {
      const clash = taken.find(
        (other) => !union.ownersOf(other).some((member) => owners.includes(member)),
      );
      return argsReportConflict(parse, clash ?? taken[0] ?? argument, argument);
    }
  }
  return open;
}

/** Chooses the alternative that the given arguments belong to. An earlier source outranks a later. */
export function argsChoose(parse: ArgsParse, union: ArgsUnion): ArgsMember | undefined {
  let open: ArgsMember[] | undefined = union.members;
  for (const source of ["argv", "env", "config", "sticky"] as const)
    open &&= argsNarrow(parse, union, open, source);
  return open && argsChooseAmong(parse, union, open);
}

/** Chooses among the members that the given arguments leave open, or reports what they lack. */
export function argsChooseAmong(
  parse: ArgsParse,
  union: ArgsUnion,
  open: ArgsMember[],
): ArgsMember | undefined {
  if (open.length === 1) return open[0];

  if (union.pick) return union.pick(parse, open);
  const complete = open.find((member) => argsUnmet(member).length === 0);
  if (complete) return complete;

  const describe = (need: ArgsArgument[]) =>
    [...new Set(need.map(({ label }) => label))].join(" or ");
  const ways = open.map((member) => argsUnmet(member).map(describe).join(" and "));
  const message = `one of these is required: ${argsSome(ways, "; ")}`;
  return argsFail(parse, "missing-argument", ways.join(" or "), message, { at: Infinity });
}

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
