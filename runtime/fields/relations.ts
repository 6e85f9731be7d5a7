import { argsFail } from "../parse/accept.js";
import { argsAddNote, argsForget, argsIsChosen, argsReached } from "../parse/inspect.js";
import type { ArgsArgument, ArgsFallback, ArgsField, ArgsParse } from "../parse/table.js";
import { argsIsOff } from "./flags.js";

/** A field that may keep stored values from some arguments, given what has been read so far. */
export type ArgsExclusive = ArgsField & { ruledOut?: (parse: ArgsParse) => ArgsArgument[] };

/** An argument that may be asked for. */
export type ArgsAskable = ArgsArgument & { ask?: ArgsFallback | undefined };

/** Takes away an argument's prompt, if it has one. */
export function argsDropPrompt(argument: ArgsAskable): void {
  argument.fallbacks = argument.fallbacks.filter((fallback) => fallback !== argument.ask);
  argument.ask = undefined;
}

/** Reports two arguments that exclude each other, in the place of the later one. */
export function argsReportConflict(
  parse: ArgsParse,
  one: ArgsArgument,
  other: ArgsArgument,
): undefined {
  const place = ({ slot }: ArgsArgument) => slot.at ?? parse.words.at;
  const describe = ({ label, slot }: ArgsArgument) =>
    slot.origin ? `${label} (from ${slot.origin})` : label;
  const [first, second] = place(one) <= place(other) ? [one, other] : [other, one];
  const message = `${describe(second)} cannot be used with ${describe(first)}`;
  return argsFail(parse, "conflict", second.label, message, { at: place(second) });
}

/** How the arguments of two fields depend on each other. They are known by their labels. */
export type ArgsRelation = {
  from: string[];
  to: string[];
  /** What help says of it, on the side of `from` and on the side of `to`. */
  notes: [string, string?];
  /** Runs when the table is built, on the record's own arguments. */
  attach?: (from: ArgsArgument[], to: ArgsArgument[]) => void;
  check?: (parse: ArgsParse, from: ArgsAskable[], to: ArgsAskable[]) => void;
  ruledOut?: (from: ArgsArgument[], to: ArgsArgument[]) => ArgsArgument[];
};

/** The first argument of a field that the user chose. A lone flag that is off does not count. */
export function argsFirstChosen(list: ArgsArgument[]): ArgsArgument | undefined {
  return list.find(
    (argument) => argsIsChosen(argument) && !(list.length === 1 && argsIsOff(argument)),
  );
}

/** Two fields that cannot both be given. One from an earlier source silences the other. */
export function argsConflicts(from: string[], to: string[]): ArgsRelation {
  const ruledOut = (ones: ArgsArgument[], others: ArgsArgument[]) => [
    ...(argsFirstChosen(ones) ? others : []),
    ...(argsFirstChosen(others) ? ones : []),
  ];
  const check = (parse: ArgsParse, ones: ArgsArgument[], others: ArgsArgument[]) => {
    const [one, other] = [argsFirstChosen(ones), argsFirstChosen(others)];
    if (one && other) argsReportConflict(parse, one, other);
    for (const argument of ruledOut(ones, others))
      if (!argument.isRequired) argsDropPrompt(argument);
  };
  return { from, to, notes: ["not with", "not with"], check, ruledOut };
}

/** A field that, if it is given, needs another. A remembered value can be what it needs. */
export function argsRequires(from: string[], to: string[]): ArgsRelation {
  const check = (parse: ArgsParse, causes: ArgsArgument[], partners: ArgsAskable[]) => {
    const cause = argsFirstChosen(causes);
    const isRemembered = partners.some(({ slot, flags }) => slot.source === "sticky" && !flags);
    const partner = partners.find(({ isRequired }) => isRequired) ?? partners[0];
    if (!cause || !partner || argsFirstChosen(partners) || isRemembered) return;

    const { label } = partner;
    if (partner.ask && partners.length === 1) partner.isRequired = true;
    else if (!parse.errors.some((error) => error.argument === label)) {
      argsFail(parse, "missing-argument", label, `${label} is required with ${cause.label}`, {
        at: Infinity,
      });
    }
  };
  return { from, to, notes: ["requires"], check };
}

/** Two options of which only the last one typed counts. One from an earlier source silences the other. */
export function argsCancels(from: string[], to: string[]): ArgsRelation {
  const cancel = (argument: ArgsArgument, others: ArgsArgument[]) => {
    const { take } = argument;
    argument.take = (parse, use) => {
      others.forEach(argsForget);
      take(parse, use);
    };
  };
  return {
    from,
    to,
    notes: ["cancels", "cancels"],
    attach(ones, others) {
      for (const one of ones) cancel(one, others);
      for (const other of others) cancel(other, ones);
    },
    ruledOut: (ones, others) => [
      ...(ones.some(argsIsChosen) ? others : []),
      ...(others.some(argsIsChosen) ? ones : []),
    ],
  };
}

/** A record whose fields depend on each other, or on those that it is joined to. */
export function argsRelated<T>(record: ArgsField<T>, relations: ArgsRelation[]): ArgsField<T> {
  const own = new Map(record.arguments.map((argument) => [argument.label, argument]));
  const explain = (labels: string[], note: string | undefined, others: string[]) => {
    const shown = others.filter((label) => !own.get(label)?.row.hidden);
    const argument = labels.length === 1 ? own.get(labels.join()) : undefined;
    if (argument && note && shown.length > 0) argsAddNote(argument, `${note}: ${shown.join(", ")}`);
  };
  const owned = (labels: string[]) => labels.flatMap((label) => own.get(label) ?? []);
  for (const { from, to, notes, attach } of relations) {
    attach?.(owned(from), owned(to));
    explain(from, notes[0], to);
    explain(to, notes[1], from);
  }

  const find = (parse: ArgsParse, labels: string[]) =>
    labels.flatMap(
      (label) => own.get(label) ?? argsReached(parse).find((each) => each.label === label) ?? [],
    );
  const { check } = record;
  const related: ArgsField<T> & ArgsExclusive = record;
  related.check = (parse) => {
    check(parse);
    for (const relation of relations)
      relation.check?.(parse, find(parse, relation.from), find(parse, relation.to));
  };
  related.ruledOut = (parse) =>
    relations.flatMap(
      ({ from, to, ruledOut }) => ruledOut?.(find(parse, from), find(parse, to)) ?? [],
    );
  return related;
}
