import { argsSome } from "../errors/wording.js";
import { argsFail } from "../parse/accept.js";
import { argsIsGiven, type ArgsSource } from "../parse/inspect.js";
import type { ArgsArgument, ArgsField, ArgsParse } from "../parse/table.js";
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
    argsSome([...new Set(need.map(({ label }) => label))], " or ");
  const ways = open.map((member) => argsSome(argsUnmet(member).map(describe), " and "));
  const message = `one of these is required: ${argsSome(ways, "; ")}`;
  return argsFail(parse, "missing-argument", ways.join(" or "), message, { at: Infinity });
}
