import type { CommandDescription, GroupDescription } from "../generator/description/form.js";

/** How the arguments of a command or a record go together. */
export type Structure = Pick<GroupDescription, "groups" | "relations">;

export function commandsOf(command: CommandDescription): CommandDescription[] {
  return [command, ...command.commands.flatMap(commandsOf)];
}

export function groupsIn({ groups = [] }: Structure): GroupDescription[] {
  return groups.flatMap((group) => [group, ...groupsIn(group)]);
}

export function labelsIn(group: GroupDescription): string[] {
  return [group, ...groupsIn(group)].flatMap((each) => each.arguments ?? []);
}

/** The labels of the arguments whose presence bears on others. A record that is always there ties nothing. */
export function tiedLabels(structure: Structure): Set<string> {
  const groups = groupsIn(structure);
  const relations = [structure, ...groups].flatMap((each) => each.relations ?? []);
  return new Set([
    ...groups.filter(({ kind, optional }) => optional ?? kind === "alternatives").flatMap(labelsIn),
    ...relations.flatMap(({ from, to }) => [...from, ...to]),
  ]);
}

/** Some items, listed under each of their keys. */
export function indexBy<Item, Key>(items: readonly Item[], keysOf: (item: Item) => readonly Key[]): Map<Key, Item[]> {
  const index = new Map<Key, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const list = index.get(key);
      if (!list) index.set(key, [item]);
      else if (list.at(-1) !== item) list.push(item);
    }
  }
  return index;
}
