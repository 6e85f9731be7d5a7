import {
  type ArgumentDescription,
  type CommandDescription,
  type GroupDescription,
} from "../../generator/description/form.js";
import { argumentPart, optionalPart, recordPart, unionPart, type Part } from "../../generator/rows/parts.js";
import type { ArgsMember, ArgsOptionalRecord, ArgsRow, ArgsUnion } from "../../runtime/parse/table.js";

/** A command or a group in it, with the arguments that its labels stand for. */
export interface Group extends Omit<GroupDescription, "arguments" | "groups"> {
  /** Those directly in it. Alternatives have at most one, which chooses a member. */
  readonly arguments: readonly ArgumentDescription[];
  readonly groups: readonly Group[];
  readonly part: Part;
  /** What it was made from. */
  readonly described: GroupDescription;
  /** What its command's table has for it, if it is a union or optional. */
  readonly union?: ArgsUnion | undefined;
  readonly record?: ArgsOptionalRecord | undefined;
}

/** The constant that a member has under a key, perhaps in a union that joins it. */
function constantAt(
  { constants = {}, groups }: Group,
  key: string,
): NonNullable<Group["constants"]>[string] | undefined {
  if (Object.hasOwn(constants, key)) return constants[key];
  const joined = groups
    .filter(({ kind, field }) => kind === "alternatives" && field === undefined)
    .flatMap((union) => union.groups);
  return joined.map((member) => constantAt(member, key)).find((value) => value !== undefined);
}

/** Puts the arguments of a command that have a row into its groups. */
export function groupOf(command: CommandDescription, rows: ReadonlyMap<ArgumentDescription, ArgsRow>): Group {
  // Alternatives that share an argument have an entry each, in their order.
  const unplaced = new Map<string, ArgumentDescription[]>();
  const present = [...rows.keys()];
  for (const each of present) unplaced.set(each.label, [...(unplaced.get(each.label) ?? []), each]);
  const rowOf = (argument: ArgumentDescription): ArgsRow => rows.get(argument) as ArgsRow;

  const visit = (group: GroupDescription, isWhole = false): Group => {
    const labels = (group.arguments ?? []).filter((label) => unplaced.has(label));
    const labelled = labels.flatMap((label) => unplaced.get(label)?.shift() ?? []);
    const groups = (group.groups ?? []).filter(({ kind }) => kind !== "commands").map((each) => visit(each));
    const own = isWhole ? present.filter((each) => unplaced.get(each.label)?.includes(each)) : labelled;
    const inner = groups.map(({ part }) => part);
    const selectors = own.map((option) => ({
      row: rowOf(option),
      option,
      constants: groups.map((member) => constantAt(member, option.field)),
    }));
    const isUnion = group.kind === "alternatives";
    const plain = isUnion
      ? unionPart(inner, selectors)
      : recordPart([...own.map(rowOf).map(argumentPart), ...inner], group.relations, isWhole);
    const union = isUnion ? plain.unions[0] : undefined;
    const part = group.optional ? optionalPart(plain, union) : plain;
    return {
      ...group,
      described: group,
      arguments: own,
      groups,
      part,
      union,
      record: group.optional && part.records[0],
    };
  };
  return visit({ kind: "record", groups: command.groups, relations: command.relations }, true);
}

/** A group, and all those inside it. */
export function groupsFrom(group: Group): Group[] {
  return [group, ...group.groups.flatMap(groupsFrom)];
}

/** The groups that are in a result, given the member that each union has and the records that are absent. */
export function groupsInResult(
  group: Group,
  chosen: ReadonlyMap<ArgsUnion, ArgsMember | undefined> | undefined,
  absent: ReadonlySet<ArgsOptionalRecord> | undefined,
): Group[] {
  const { union, record, groups } = group;
  if (record && absent?.has(record)) return [];
  const inner = union ? groups.filter((_, index) => union.members[index] === chosen?.get(union)) : groups;
  return [group, ...inner.flatMap((each) => groupsInResult(each, chosen, absent))];
}
