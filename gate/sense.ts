import {
  argumentsAt,
  type ArgumentDescription,
  type CommandDescription,
  type TypeDescription,
} from "../generator/description/form.js";
import { patternsIn } from "../reader/pattern-clock.js";
import { argsMessageOf } from "../runtime/errors/wording.js";
import { argsPatternFlags } from "../runtime/values/json.js";
import { commandsOf, groupsIn } from "./structure.js";

function typeFault(
  { kind, choices = [], types = [], pattern, schema }: TypeDescription,
  isInner: boolean,
): string | undefined {
  if (kind === "choice" && choices.length === 0) return "a choice with no choices";
  if ((kind === "union" || kind === "tuple") && types.length === 0) return `a ${kind} with no types`;
  if (kind === "tuple" && isInner) return "a tuple in place of one word";
  try {
    for (const each of [pattern ?? [], patternsIn(schema ?? {})].flat()) argsPatternFlags(each);
  } catch (error) {
    return `a wrong pattern (${argsMessageOf(error)})`;
  }
  return types.map((each) => typeFault(each, true)).find(Boolean);
}

function argumentFault(argument: ArgumentDescription): string | undefined {
  const { label, names, type, keyType, keyPrefix, collection, form, switches } = argument;
  const isMap = collection === "map" || collection === "record";
  if (isMap !== (keyType !== undefined)) return `${label} must have a key's type if it is a map, and only then`;
  if (keyPrefix !== undefined && !(isMap && names.includes(keyPrefix)))
    return `${label} may only have a prefix for keys if it is a map of that name`;
  if ((form === "switches") !== (switches !== undefined))
    return `${label} must list switches if it has them, and only then`;
  const fault = typeFault(type, isMap) ?? (keyType && typeFault(keyType, true));
  return fault && `${label} has ${fault}`;
}

function structureFault(command: CommandDescription): string | undefined {
  const groups = groupsIn(command);
  if (groups.filter(({ kind }) => kind === "commands").length !== Math.min(command.commands.length, 1)) {
    return "a command must have one group for the commands below it, if it has any";
  }
  if (
    groups.some((group) => group.groups?.some(({ kind }) => (kind === "member") !== (group.kind === "alternatives")))
  ) {
    return "alternatives must hold members, and nothing else may";
  }
  if (groups.some((group) => group.kind === "commands" && group.groups)) return "the group for commands holds others";

  if (command.commands.some(({ names, isDefault }) => names.length === 0 && !isDefault))
    return "a command with no name must be the default";

  const counts = new Map<string, number>();
  for (const { label } of argumentsAt(command)) counts.set(label, (counts.get(label) ?? 0) + 1);
  const related = [command, ...groups].flatMap(({ relations = [] }) =>
    relations.flatMap(({ from, to }) => [...from, ...to]),
  );
  const isOneTooMany = (label: string): boolean => counts.set(label, (counts.get(label) ?? 0) - 1).get(label) === -1;
  const stray =
    related.find((label) => !counts.has(label)) ?? groups.flatMap((group) => group.arguments ?? []).find(isOneTooMany);
  return stray === undefined ? undefined : `a group or a relation names ${stray}, which its command lacks`;
}

/** What is wrong with a description that fits the schema, so that no parser could be made from it. */
export function nonsenseIn(description: CommandDescription): string | undefined {
  return commandsOf(description)
    .flatMap((command) => [structureFault(command), ...argumentsAt(command).map(argumentFault)])
    .find(Boolean);
}
