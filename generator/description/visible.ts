import {
  argumentsAt,
  unlessEmpty,
  type ArgumentDescription,
  type CommandDescription,
  type GroupDescription,
  type TypeDescription,
} from "./form.js";

const UNMARKED = { hidden: undefined, hiddenNames: undefined, renamedFrom: undefined };

function visibleType(type: TypeDescription): TypeDescription {
  return { ...type, choices: type.choices?.filter(({ hidden }) => !hidden), types: type.types?.map(visibleType) };
}

function visibleArgument(argument: ArgumentDescription): ArgumentDescription | [] {
  const { names, type, keyType, negations, switches } = argument;
  if (argument.hidden) return [];
  return {
    ...argument,
    ...UNMARKED,
    type: visibleType(type),
    keyType: keyType && visibleType(keyType),
    negations: unlessEmpty(negations?.filter((name) => names.includes(name))),
    switches: switches && Object.fromEntries(Object.entries(switches).filter(([name]) => names.includes(name))),
  };
}

type Structure = Pick<GroupDescription, "relations" | "groups">;

/** A command, less the arguments, names and choices that are hidden. The commands below it stay as they are. */
export function withoutHidden(command: CommandDescription): CommandDescription {
  const all = argumentsAt(command);
  const visible = new Set(all.filter(({ hidden }) => !hidden).map(({ label }) => label));
  const keep = (labels: readonly string[] = []): string[] => labels.filter((label) => visible.has(label));

  /** Whether only a hidden value of a union's option chooses a member. */
  const isHiddenMember = (union: GroupDescription, { constants = {} }: GroupDescription): boolean => {
    const selector = all.find(({ label }) => label === union.arguments?.[0]);
    const choices = selector?.type.choices?.filter(({ hidden }) => hidden) ?? [];
    return choices.some(({ names, value = names[0] }) => constants[selector?.field ?? ""] === value);
  };
  const visibleGroup = (group: GroupDescription): GroupDescription | [] => {
    const groups = group.groups?.filter((each) => group.kind !== "alternatives" || !isHiddenMember(group, each));
    const kept = { ...group, arguments: unlessEmpty(keep(group.arguments)), ...visibleStructure({ ...group, groups }) };
    const wasEmptied = (group.arguments ?? group.groups) && !(kept.arguments ?? kept.groups);
    return wasEmptied ? [] : kept;
  };
  const visibleStructure = ({ relations = [], groups }: Structure): Structure => ({
    relations: unlessEmpty(
      relations
        .map(({ kind, from, to }) => ({ kind, from: keep(from), to: keep(to) }))
        .filter(({ from, to }) => from.length > 0 && to.length > 0),
    ),
    groups: unlessEmpty(groups?.flatMap(visibleGroup)),
  });

  return {
    ...command,
    ...UNMARKED,
    ...visibleStructure(command),
    options: command.options.flatMap(visibleArgument),
    positionals: command.positionals.flatMap(visibleArgument),
  };
}
