import {
  allNames,
  argumentsAt,
  type ArgumentDescription,
  type CommandDescription,
} from "../../generator/description/form.js";
import type { Change } from "../changes.js";
import { isSame } from "../sameness.js";
import { commandsOf, groupsIn, indexBy, labelsIn, tiedLabels, type Structure } from "../structure.js";
import type { LineWriter } from "./line-writer.js";
import { readingAlone, asValue, prefixesOf, shortestPrefix, withDefaults, type Bench, type Probe } from "./probe.js";

/** Every two arguments of alternatives are tried together, which must not grow without bound. */
const MOST_PAIRS = 1000;
const MOST_WATCHED = 10;

/** What has no bearing on the value of an argument that is not given. */
const SPELLINGS: ReadonlySet<string> = new Set([
  "label",
  "names",
  "hiddenNames",
  "renamedFrom",
  "negations",
  "variables",
]);

type Filter = (argument: ArgumentDescription) => boolean;

/** One name of a saved argument. */
interface Rival {
  readonly subject: ArgumentDescription;
  readonly own: string;
}

/** The shortest lines of a command: alone, by each alternative and optional record, and with what is below it. */
function* basics({ writer }: Bench, { saved: command, current }: Change): Generator<Probe> {
  yield { command };
  yield { command, omitsDefault: true };
  for (const each of [...writer.descents(command), ...withDefaults(command)])
    yield* [{ command: each }, { command: each, omitsDefault: true }];
  if (current.helpWhenEmpty ?? command.helpWhenEmpty) {
    const path = writer.pathTo(command);
    // Variables may be all that a line with no word needs.
    const needed = [...path, ...withDefaults(command)].flatMap(argumentsAt).filter(({ required }) => required);
    const env = Object.fromEntries(needed.flatMap((each) => Object.entries(byVariable(writer, each)?.env ?? {})));
    yield { command, env, rewrite: () => path.flatMap(({ names }) => names.slice(0, 1)) };
  }

  for (const group of groupsIn(command)) {
    if (group.kind === "member") yield { command, member: group };
    // A default there only shows while another argument is given, so two take turns.
    for (const label of group.optional || group.kind === "member" ? labelsIn(group).slice(0, 2) : []) {
      const argument = argumentsAt(command).find((each) => each.label === label);
      if (argument) yield { command, member: group, wishes: [writer.plainly(argument)] };
    }
  }
}

/** The part of a line that gives an argument by its first variable, if it has one. */
function byVariable(writer: LineWriter, argument: ArgumentDescription): Pick<Probe, "wishes" | "env"> | undefined {
  const { variables: [name] = [], form, whenPresent = "true", separator = "," } = argument;
  if (name === undefined) return undefined;
  const text = form === "flag" ? whenPresent : writer.someItems(argument).flat().join(separator);
  return { wishes: [{ argument, words: [] }], env: { [name]: text } };
}

/** The saved arguments in the groups and relations that have changed. */
function tiedArguments({ pairing }: Bench, { saved, regrouped }: Change): ArgumentDescription[] {
  const [before, after] = [tiedLabels(regrouped.saved), tiedLabels(regrouped.current)];
  return argumentsAt(saved).filter((each) => before.has(each.label) || after.has(pairing.partner(each)?.label ?? ""));
}

/** Each argument that is tied to others, alone and with those that it may now clash with. */
function* combinations(bench: Bench, change: Change, isOpen: Filter): Generator<Probe> {
  const { writer, pairing } = bench;
  const {
    saved: command,
    regrouped: { saved, current },
  } = change;
  const currentLabel = (each: ArgumentDescription): string => pairing.partner(each)?.label ?? "";
  const tied = tiedArguments(bench, change);
  // A default in a record shows when any other argument brings the record in.
  const watched = tied.filter((each) => each.default !== undefined).slice(0, MOST_WATCHED);
  for (const each of tied.filter(isOpen)) {
    yield { command, watched, wishes: [writer.plainly(each)] };
    const stored = byVariable(writer, each);
    if (stored) yield { command, subject: each, ...stored };
  }

  const pairsIn = (side: Structure, labelOf: (each: ArgumentDescription) => string): ArgumentDescription[][] => {
    const byLabel = indexBy(tied, (each) => [labelOf(each)]);
    const among = (labels: readonly string[]): ArgumentDescription[] =>
      labels.flatMap((label) => byLabel.get(label) ?? []);
    const groups = groupsIn(side);
    const related = [side, ...groups].flatMap(({ relations = [] }) => relations.map(({ from, to }) => [from, to]));
    const rivals = groups.flatMap((group) => {
      const members =
        group.kind === "alternatives" ? [group.arguments ?? [], ...(group.groups ?? []).map(labelsIn)] : [];
      // Old rivals never went together, but one kept the other's variable from being read.
      const isTried = side === current || tied.some(({ variables }) => variables);
      return isTried ? members.flatMap((one, at) => members.slice(at + 1).map((other) => [one, other])) : [];
    });
    return [...related, ...rivals].flatMap(([from = [], to = []]) =>
      among(from).flatMap((one) => among(to).map((other) => [one, other])),
    );
  };
  const pairs = [...pairsIn(saved, ({ label }) => label), ...pairsIn(current, currentLabel)];
  for (const pair of pairs.filter(([one, other]) => one?.label !== other?.label).slice(0, MOST_PAIRS)) {
    const wishes = pair.map((each) => writer.plainly(each));
    yield* [
      { command, pair, wishes },
      { command, pair, wishes: wishes.toReversed() },
    ];
    const [one, other] = pair.map((each) => byVariable(writer, each));
    const [first, second] = wishes.map((wish) => ({ wishes: [wish], env: {} }));
    for (const [a, b] of [
      [one, second],
      [first, other],
      [one, other],
    ]) {
      if (a?.wishes && b?.wishes)
        yield { command, pair, wishes: [...a.wishes, ...b.wishes], env: { ...a.env, ...b.env } };
    }
  }
}

function* lostCommands({ saved }: Bench, change: Change): Generator<Probe> {
  for (const command of change.lostCommands) {
    const prefixes = saved.description.settings.abbreviations ? command.names.flatMap(prefixesOf) : [];
    for (const word of [...allNames(command), ...prefixes]) yield { command, word };
  }
}

/** The longest start of `other` that is also one of `name`, and could be typed as an abbreviation. */
function sharedPrefix(name: string, other: string): string | undefined {
  const [one, two] = [name.toLowerCase(), other.toLowerCase()];
  let length = 0;
  while (length < two.length && one[length] === two[length]) length++;
  return length === other.length || length >= shortestPrefix(other) ? other.slice(0, length) : undefined;
}

/** Lines in which the word of a new command was something else. */
function* takenWords(bench: Bench, { saved: owner, current, newWords }: Change): Generator<Probe> {
  const { abbreviations } = bench.current.description.settings;
  for (const taker of newWords) {
    const word = taker.name;
    yield* asValue(bench, owner, word);
    for (const command of withDefaults(owner)
      .slice(1)
      .flatMap(({ commands }) => commands)) {
      if (allNames(command).includes(word)) yield { command, word, omitsDefault: true };
    }
    for (const command of abbreviations ? owner.commands : []) {
      for (const prefix of command.names.flatMap((name) => sharedPrefix(word, name) ?? []))
        yield { command, word: prefix, taker };
    }
  }
  // The first command brings `help` with it.
  const [culprit] = owner.commands.length === 0 ? current.commands : [];
  if (culprit) for (const probe of asValue(bench, owner, "help")) yield { ...probe, culprit };
}

/** Lines that give an argument by a name, or by a prefix of one, which may now mean a new name. */
function* byRivalNames(
  { writer, current }: Bench,
  command: CommandDescription,
  rivals: readonly Rival[],
  name: string,
): Generator<Probe> {
  const { abbreviations } = current.description.settings;
  const folded = name.toLowerCase();
  const prefixes = new Set<string>();
  for (const { subject, own } of rivals) {
    const isAbbreviable = abbreviations && !subject.hidden && subject.names.includes(own);
    const typed = own.toLowerCase() === folded ? own : isAbbreviable && sharedPrefix(name, own);
    // A prefix that two options share was never valid.
    if (!typed || (typed !== own && prefixes.has(typed))) continue;
    prefixes.add(typed);
    const words = writer.byName(subject, own).words.map((word) => word.replace(own, typed));
    const wishes = [{ argument: subject, words }];
    yield* [
      { command, subject, wishes, optionsLast: true },
      { command, subject, wishes, omitsDefault: true },
    ];
  }
}

/** Lines in which a new name of an option was something else: another option, a prefix, or a value. */
function* takenNames(bench: Bench, { saved: owner, newNames }: Change): Generator<Probe> {
  const { writer, saved, current } = bench;
  const { abbreviations, dialects = [] } = current.description.settings;
  const builtIn = ["-h", "--help", "-V", "--version", ...(saved.description.settings.versionFlags ?? [])];
  const path = writer.pathTo(owner).flatMap(({ names }) => names.slice(0, 1));
  for (const taker of newNames) {
    const { name } = taker;
    const shadowed = builtIn.flatMap((each) =>
      each === name ? each : (abbreviations && sharedPrefix(name, each)) || [],
    );
    for (const word of shadowed) yield { command: owner, taker, rewrite: () => [...path, word] };
    if (name === "--completions" || name === "--man")
      yield { command: owner, ending: name === "--man" ? [name] : [name, "bash"] };
  }

  const keyOf = (name: string): string => name.toLowerCase().slice(0, abbreviations ? 3 : undefined);
  for (const command of newNames.length > 0 ? commandsOf(owner) : []) {
    const reachable = writer.pathTo(command);
    const collects = reachable.some(({ positionals }) => positionals.some(({ mode }) => mode === "includeFlagLike"));
    // Those of the commands above have been tried with the owner.
    const subjects = (command === owner ? reachable.toReversed() : [command]).flatMap(argumentsAt);
    const all = subjects.flatMap((subject) => allNames(subject).map((own) => ({ subject, own })));
    const rivals = indexBy(all, ({ own }) => [keyOf(own)]);
    for (const taker of newNames) {
      const { name } = taker;
      const probes = [
        ...(collects ? [{ command, ending: [name] }] : []),
        ...(dialects.includes("windows") ? asValue(bench, command, name.replace(/^-+/, "/")) : []),
        ...byRivalNames(bench, command, rivals.get(keyOf(name)) ?? [], name),
      ];
      for (const probe of probes) yield { ...probe, taker };
    }
  }
}

/** Lines that set a variable for one argument, which another now reads too. */
function* takenVariables(bench: Bench, { saved: owner, newVariables }: Change): Generator<Probe> {
  const { writer, pairing } = bench;
  const takers = new Map(newVariables.map((each) => [each.name, each]));
  for (const home of takers.size > 0 ? [...writer.pathTo(owner), ...commandsOf(owner).slice(1)] : []) {
    const command = writer.pathTo(home).includes(owner) ? home : owner;
    for (const argument of argumentsAt(home)) {
      for (const taker of argument.variables?.flatMap((name) => takers.get(name) ?? []) ?? []) {
        const [item = []] = writer.items(argument);
        const blame = pairing.origin(taker.part) ? { taker } : {};
        for (const wishes of readingAlone(bench, argument))
          yield { command, wishes, env: { [taker.name]: item.join() }, ...blame };
      }
    }
  }
}

/** Lines that show what has become of a command itself, and of the arguments that they leave out. */
export function* commandProbes(bench: Bench, change: Change): Generator<Probe> {
  const { pairing } = bench;
  const watched = [...change.affected, ...tiedArguments(bench, change)].filter((each) => {
    const partner = pairing.partner(each);
    return !partner || each.default !== undefined || !isSame(each, partner, SPELLINGS);
  });
  for (const probe of basics(bench, change)) yield { ...probe, watched };
  yield* lostCommands(bench, change);
  yield* takenWords(bench, change);
}

/** Lines in which one argument may now get in the way of another. `isOpen` says whose own lines still matter. */
export function* clashProbes(bench: Bench, change: Change, isOpen: Filter): Generator<Probe> {
  yield* combinations(bench, change, isOpen);
  yield* takenNames(bench, change);
  yield* takenVariables(bench, change);
}
