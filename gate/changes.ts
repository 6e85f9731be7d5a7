import {
  allNames,
  argumentsAt,
  type ArgumentDescription,
  type CommandDescription,
} from "../generator/description/form.js";
import type { Pairing } from "./pairing.js";
import { isSame } from "./sameness.js";
import { tiedLabels, type Structure } from "./structure.js";

/** What has changed in one command. It only says where to look: the parsers decide whether anything breaks. */
export interface Change {
  readonly saved: CommandDescription;
  readonly current: CommandDescription;
  /** The saved arguments that may now be read in another way. */
  readonly affected: ReadonlySet<ArgumentDescription>;
  /** The names that no argument of this command had, or that another one had. */
  readonly newNames: readonly string[];
  /** The same for the commands below it. */
  readonly newWords: readonly string[];
  /** The same for variables. */
  readonly newVariables: readonly string[];
  /** The saved commands below it that have lost a name, or are gone. */
  readonly lostCommands: readonly CommandDescription[];
  /** The groups and relations that differ, or that have an affected argument. */
  readonly regrouped: { readonly saved: Structure; readonly current: Structure };
}

/** What an argument may gain or change with no effect on itself. Each is checked apart, if it matters. */
const LENIENT: ReadonlySet<string> = new Set([
  ...["label", "field", "secret", "names", "hiddenNames", "renamedFrom", "negations", "variables", "lastWins"],
]);
const WHOLE_COMMAND: ReadonlySet<string> = new Set(["options", "positionals", "commands"]);

function includesAll(list: readonly string[] = [], items: readonly string[] = []): boolean {
  return items.every((item) => list.includes(item));
}

function keepsAll(saved: ArgumentDescription, current: ArgumentDescription): boolean {
  const negations = allNames(saved).filter((name) => current.negations?.includes(name));
  return (
    isSame(saved, current, LENIENT) &&
    includesAll(current.names, saved.names) &&
    includesAll(allNames(current), allNames(saved)) &&
    includesAll(negations, saved.negations) &&
    includesAll(saved.negations, negations) &&
    (saved.variables ?? []).every((name, index) => current.variables?.[index] === name) &&
    (current.lastWins ?? !saved.lastWins)
  );
}

function byLabel(command: CommandDescription): Map<string, ArgumentDescription[]> {
  const entries = new Map<string, ArgumentDescription[]>();
  for (const each of argumentsAt(command)) {
    if (!entries.has(each.label)) entries.set(each.label, []);
    entries.get(each.label)?.push(each);
  }
  return entries;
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
    const isKept =
      list.length === partners.length && list.every((each, at) => partners[at] && keepsAll(each, partners[at]));
    if (!isKept) for (const each of list) affected.add(each);
  }
  // Where one positional's words go depends on all the others.
  const isInPlace = (each: ArgumentDescription, at: number): boolean => {
    const there = current.positionals[at];
    return !affected.has(each) && there !== undefined && pairing.partner(each) === pairing.first(there);
  };
  if (saved.positionals.length !== current.positionals.length || !saved.positionals.every(isInPlace)) {
    for (const each of saved.positionals) affected.add(each);
  }
  for (const each of saved.options) {
    const partner = pairing.partner(each);
    if (partner && current.positionals.includes(partner)) affected.add(each);
  }
  return affected;
}

/** The names of some current parts that their origins did not show. */
function gained(parts: readonly (ArgumentDescription | CommandDescription)[], pairing: Pairing): string[] {
  return parts.flatMap((part) => {
    const origin = pairing.origin(part);
    if (!origin || (origin.hidden && !part.hidden)) return allNames(part);
    return allNames(part).filter(
      (name) => !(part.names.includes(name) ? origin.names : allNames(origin)).includes(name),
    );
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
    newVariables: argumentsAt(current).flatMap(
      (each) => each.variables?.filter((name) => !pairing.origin(each)?.variables?.includes(name)) ?? [],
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
