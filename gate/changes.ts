import {
  allNames,
  argumentsAt,
  type ArgumentDescription,
  type CommandDescription,
  type Description,
  type GroupDescription,
} from "../generator/description/form.js";
import type { Pairing } from "./pairing.js";
import { isSame } from "./sameness.js";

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
  /** Whether what goes with what may differ. */
  readonly isRegrouped: boolean;
}

/** What an argument may gain or change with no effect on itself. Each is checked apart, if it matters. */
const LENIENT: ReadonlySet<string> = new Set([
  ...["label", "field", "secret", "names", "hiddenNames", "renamedFrom", "negations", "variables", "lastWins"],
]);
const WHOLE_COMMAND: ReadonlySet<string> = new Set(["options", "positionals", "commands"]);

export function groupsIn({ groups = [] }: Pick<GroupDescription, "groups">): GroupDescription[] {
  return groups.flatMap((group) => [group, ...groupsIn(group)]);
}

/** The labels of the arguments that are in a group or a relation. */
export function tiedLabels(command: CommandDescription): Set<string> {
  const groups = groupsIn(command);
  const relations = [command, ...groups].flatMap((each) => each.relations ?? []);
  return new Set([
    ...groups.flatMap((each) => each.arguments ?? []),
    ...relations.flatMap(({ from, to }) => [...from, ...to]),
  ]);
}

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
  for (const each of argumentsAt(command)) entries.set(each.label, [...(entries.get(each.label) ?? []), each]);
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

function changeIn(saved: CommandDescription, current: CommandDescription, pairing: Pairing): Change | undefined {
  const hasSameArguments = isSame(saved.options, current.options) && isSame(saved.positionals, current.positionals);
  const heads = (command: CommandDescription): unknown[] =>
    command.commands.map((each) => [each.names, allNames(each), each.isDefault, each.hidden]);
  if (hasSameArguments && isSame(saved, current, WHOLE_COMMAND) && isSame(heads(saved), heads(current)))
    return undefined;

  const affected = affectedIn(saved, current, pairing);
  const tied = tiedLabels(saved);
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
    isRegrouped:
      !isSame([saved.groups, saved.relations], [current.groups, current.relations]) ||
      [...affected].some(({ label }) => tied.has(label)),
  };
}

/** The commands that have changed, each before its own. */
export function changesFrom(saved: CommandDescription, pairing: Pairing): Change[] {
  const current = pairing.partner(saved);
  if (!current) return [];
  const own = changeIn(saved, current, pairing);
  return [...(own ? [own] : []), ...saved.commands.flatMap((command) => changesFrom(command, pairing))];
}

export function commandsOf(command: CommandDescription): CommandDescription[] {
  return [command, ...command.commands.flatMap(commandsOf)];
}

/** A few options of a command, for lines that need any option at all: one of each kind of name and value. */
export function specimensOf({ options }: CommandDescription): ArgumentDescription[] {
  const tests: ((option: ArgumentDescription) => unknown)[] = [
    ({ form }) => form === "flag",
    ({ form, label }) => form === "value" && label.length > 2,
    ({ label }) => /\w-\w/.test(label),
    ({ type }) => type.choices,
    ({ type }) => type.kind === "string",
  ];
  return [...new Set([...options.slice(0, 1), ...tests.flatMap((test) => options.find(test) ?? [])])];
}

/**
 * The options of both descriptions that no trial line mentions and that cannot bear on one. A parser
 * is built anew for each line, so leaving them out keeps a large spec quick.
 */
export function bystanders(
  saved: Description,
  current: Description,
  changes: readonly Change[],
  pairing: Pairing,
): Set<ArgumentDescription> {
  // Every visible name bears on what a prefix means.
  if (saved.settings.abbreviations ?? current.settings.abbreviations) return new Set();
  const commands = [...commandsOf(saved), ...commandsOf(current)];
  const probed = isSame(saved.settings, current.settings) ? changes.map((change) => change.saved) : commandsOf(saved);
  const savedVariables = new Set(
    commandsOf(saved)
      .flatMap(argumentsAt)
      .flatMap(({ variables = [] }) => variables),
  );
  const shared = new Set(
    changes.flatMap(({ newVariables }) => newVariables.filter((name) => savedVariables.has(name))),
  );
  const isInvolved = (each: ArgumentDescription, tied: ReadonlySet<string>): unknown =>
    each.required ??
    each.configFile ??
    (tied.has(each.label) ||
      each.variables?.some((name) => shared.has(name)) ||
      !(pairing.partner(each) ?? pairing.origin(each)));
  const involved = [
    ...commands.flatMap((command) => {
      const tied = tiedLabels(command);
      return [...command.positionals, ...command.options.filter((each) => isInvolved(each, tied))];
    }),
    ...changes.flatMap(({ affected }) => [...affected]),
    ...[saved, ...probed].flatMap(specimensOf),
  ];
  const withPartners = involved.flatMap((each) => [each, pairing.successor(each) ?? pairing.origin(each) ?? each]);
  const versionFlags = [saved, current].flatMap(({ settings }) => settings.versionFlags ?? []);
  const builtIn = ["-h", "--help", "-V", "--version", "--completions", "--man", ...versionFlags];
  const names = [...builtIn, ...withPartners.flatMap(allNames), ...changes.flatMap(({ newNames }) => newNames)];
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  const isWanted = (each: ArgumentDescription | undefined): boolean =>
    each !== undefined && allNames(each).some((name) => wanted.has(name.toLowerCase()));
  const options = commands.flatMap((command) => command.options);
  return new Set(options.filter((each) => !isWanted(each) && !isWanted(pairing.partner(each) ?? pairing.origin(each))));
}
