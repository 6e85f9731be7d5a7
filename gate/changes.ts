import {
  allNames,
  argumentsAt,
  type ArgumentDescription,
  type CommandDescription,
} from "../generator/description/form.js";
import { differences, includesAll } from "./differences.js";
import type { Pairing, Part } from "./pairing.js";
import { isSame } from "./sameness.js";
import { indexBy, tiedLabels, type Structure } from "./structure.js";

/** A name, and the current part that has gained it. */
export interface NewName {
  readonly name: string;
  readonly part: Part;
}

/** What has changed in one command. It only says where to look: the parsers decide whether anything breaks. */
export interface Change {
  readonly saved: CommandDescription;
  readonly current: CommandDescription;
  /** The saved arguments that may now be read in another way. */
  readonly affected: ReadonlySet<ArgumentDescription>;
  /** The names that no argument of this command had, or that another one had. */
  readonly newNames: readonly NewName[];
  /** The same for the commands below it. */
  readonly newWords: readonly NewName[];
  /** The same for variables. */
  readonly newVariables: readonly NewName[];
  /** The saved commands below it that have lost a name, or are gone. */
  readonly lostCommands: readonly CommandDescription[];
  /** The groups and relations that differ, or that have an affected argument. */
  readonly regrouped: { readonly saved: Structure; readonly current: Structure };
}

const WHOLE_COMMAND: ReadonlySet<string> = new Set(["options", "positionals", "commands"]);

function byLabel(command: CommandDescription): Map<string, ArgumentDescription[]> {
  return indexBy(argumentsAt(command), ({ label }) => [label]);
}

function affectedIn(
  saved: CommandDescription,
  current: CommandDescription,
  pairing: Pairing,
): Set<ArgumentDescription> {
  const affected = new Set<ArgumentDescription>();
  const entries = byLabel(current);
  for (const list of byLabel(saved).values()) {
    const partners = (list[0] && entries.get(pairing.partner(list[0])?.label ?? "")) ?? [];
    // Where alternatives share an argument, even a looser type may choose another of them.
    const keeps = (one: ArgumentDescription, other: ArgumentDescription | undefined): boolean =>
      other !== undefined &&
      differences(one, other).length === 0 &&
      (list.length === 1 || isSame(one.type, other.type));
    const isKept = list.length === partners.length && list.every((each, at) => keeps(each, partners[at]));
    if (!isKept) for (const each of list) affected.add(each);
  }
  // Where one positional's words go depends on all the others.
  const isInPlace = (each: ArgumentDescription, at: number): boolean => {
    const there = current.positionals[at];
    if (affected.has(each) || !there || pairing.partner(each) !== pairing.first(there)) return false;
    // One that a variable can supply does not hold up a command.
    return !each.variables === !there.variables;
  };
  if (saved.positionals.length !== current.positionals.length || !saved.positionals.every(isInPlace)) {
    for (const each of saved.positionals) affected.add(each);
  }
  for (const each of saved.options) {
    const partner = pairing.partner(each);
    if (partner && current.positionals.includes(partner)) affected.add(each);
  }
  // Positionals go first, so that an option's line is not blamed for what has become of them.
  return new Set([...saved.positionals, ...saved.options].filter((each) => affected.has(each)));
}

/** The names of some current parts that their origins did not show. */
function gained(parts: readonly Part[], pairing: Pairing): NewName[] {
  return parts.flatMap((part) => {
    const origin = pairing.origin(part);
    const isNew = (name: string): boolean =>
      !origin ||
      (origin.hidden === true && !part.hidden) ||
      !(part.names.includes(name) ? origin.names : allNames(origin)).includes(name);
    return allNames(part)
      .filter(isNew)
      .map((name) => ({ name, part }));
  });
}

/** The parts of a structure that another lacks, or that tie some labels. */
function differing(
  { groups = [], relations = [] }: Structure,
  other: Structure,
  labels: ReadonlySet<string>,
): Structure {
  const ties = (part: Structure): boolean => [...tiedLabels(part)].some((label) => labels.has(label));
  return {
    groups: groups.filter((group) => !other.groups?.some((each) => isSame(each, group)) || ties({ groups: [group] })),
    relations: relations.filter(
      (relation) => !other.relations?.some((each) => isSame(each, relation)) || ties({ relations: [relation] }),
    ),
  };
}

function changeIn(saved: CommandDescription, current: CommandDescription, pairing: Pairing): Change | undefined {
  const hasSameArguments = isSame(saved.options, current.options) && isSame(saved.positionals, current.positionals);
  const heads = (command: CommandDescription): unknown[] =>
    command.commands.map((each) => [each.names, allNames(each), each.isDefault, each.hidden]);
  if (hasSameArguments && isSame(saved, current, WHOLE_COMMAND) && isSame(heads(saved), heads(current)))
    return undefined;

  const affected = affectedIn(saved, current, pairing);
  const labels = new Set([...affected].map(({ label }) => label));
  const hasLostName = (command: CommandDescription): boolean => {
    const partner = pairing.partner(command);
    return (
      !partner ||
      partner.hidden !== command.hidden ||
      !includesAll(partner.names, command.names) ||
      !includesAll(allNames(partner), allNames(command))
    );
  };
  return {
    saved,
    current,
    affected,
    newNames: gained(argumentsAt(current), pairing),
    newWords: gained(current.commands, pairing),
    newVariables: argumentsAt(current).flatMap((part) =>
      (part.variables ?? [])
        .filter((name) => !pairing.origin(part)?.variables?.includes(name))
        .map((name) => ({ name, part })),
    ),
    lostCommands: saved.commands.filter(hasLostName),
    regrouped: { saved: differing(saved, current, labels), current: differing(current, saved, labels) },
  };
}

/** The commands that have changed, each before its own. */
export function changesFrom(saved: CommandDescription, pairing: Pairing): Change[] {
  const current = pairing.partner(saved);
  if (!current) return [];
  const own = changeIn(saved, current, pairing);
  return [...(own ? [own] : []), ...saved.commands.flatMap((command) => changesFrom(command, pairing))];
}
