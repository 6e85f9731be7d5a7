import { allNames, argumentsAt, type ArgumentDescription } from "../../generator/description/form.js";
import type { Change } from "../changes.js";
import { groupsFrom } from "../parser/groups.js";
import { commandsOf, groupsIn, labelsIn, tiedLabels, type Structure } from "../structure.js";
import { argumentProbes } from "./arguments.js";
import { asValue, prefixesOf, withDefaults, type Bench, type Probe } from "./probe.js";

/** Every two arguments of alternatives are tried together, which must not grow without bound. */
const MOST_PAIRS = 1000;

/** The shortest lines of a command: alone, by each alternative, and with what is below it. */
function* basics({ saved, writer }: Bench, { saved: command, current }: Change): Generator<Probe> {
  yield { command };
  yield { command, omitsDefault: true };
  for (const each of [...writer.descents(command), ...withDefaults(command)])
    yield* [{ command: each }, { command: each, omitsDefault: true }];
  if (current.helpWhenEmpty ?? command.helpWhenEmpty)
    yield { command, rewrite: () => writer.pathTo(command).flatMap(({ names }) => names.slice(0, 1)) };

  const whole = saved.groupOf(command);
  for (const member of whole ? groupsFrom(whole) : []) if (member.kind === "member") yield { command, member };
}

/** Each argument that is tied to others, alone and with those that it may now clash with. */
function* combinations(
  { writer, pairing }: Bench,
  { saved: command, regrouped: { saved, current } }: Change,
): Generator<Probe> {
  const [before, after] = [tiedLabels(saved), tiedLabels(current)];
  const currentLabel = (each: ArgumentDescription): string => pairing.partner(each)?.label ?? "";
  const tied = argumentsAt(command).filter((each) => before.has(each.label) || after.has(currentLabel(each)));
  for (const each of tied) {
    yield { command, wishes: [writer.plainly(each)] };
    const [[word = ""] = []] = writer.items(each);
    for (const name of each.variables?.slice(0, 1) ?? [])
      yield { command, wishes: [{ argument: each, words: [] }], env: { [name]: word } };
  }

  const pairsIn = (side: Structure, labelOf: (each: ArgumentDescription) => string): ArgumentDescription[][] => {
    const among = (labels: readonly string[]): ArgumentDescription[] =>
      tied.filter((each) => labels.includes(labelOf(each)));
    const groups = groupsIn(side);
    const related = [side, ...groups].flatMap(({ relations = [] }) => relations.map(({ from, to }) => [from, to]));
    const rivals = groups.flatMap((group) => {
      const members =
        group.kind === "alternatives" ? [group.arguments ?? [], ...(group.groups ?? []).map(labelsIn)] : [];
      return side === current ? members.flatMap((one, at) => members.slice(at + 1).map((other) => [one, other])) : [];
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
  }
}

function* lostCommands({ saved }: Bench, change: Change): Generator<Probe> {
  for (const command of change.lostCommands) {
    const prefixes = saved.description.settings.abbreviations ? command.names.flatMap(prefixesOf) : [];
    for (const word of [...allNames(command), ...prefixes]) yield { command, word };
  }
}

function sharedPrefix(name: string, other: string): string | undefined {
  return [other, ...prefixesOf(other)].find((prefix) => name.toLowerCase().startsWith(prefix.toLowerCase()));
}

/** Lines in which the word of a new command was something else. */
function* takenWords(bench: Bench, { saved: owner, current, newWords }: Change): Generator<Probe> {
  const { abbreviations } = bench.current.description.settings;
  for (const word of newWords) {
    yield* asValue(bench, owner, word);
    for (const command of withDefaults(owner)
      .slice(1)
      .flatMap(({ commands }) => commands)) {
      if (allNames(command).includes(word)) yield { command, word, omitsDefault: true };
    }
    for (const command of abbreviations ? owner.commands : []) {
      for (const prefix of command.names.flatMap((name) => sharedPrefix(word, name) ?? []))
        yield { command, word: prefix };
    }
  }
  // The first command brings `help` with it.
  const [culprit] = owner.commands.length === 0 ? current.commands : [];
  if (culprit) for (const probe of asValue(bench, owner, "help")) yield { ...probe, culprit };
}

/** Lines in which a new name of an option was something else: another option, a prefix, or a value. */
function* takenNames(bench: Bench, { saved: owner, newNames }: Change): Generator<Probe> {
  const { writer, saved, current } = bench;
  const { abbreviations, dialects = [] } = current.description.settings;
  const builtIn = ["-h", "--help", "-V", "--version", ...(saved.description.settings.versionFlags ?? [])];
  for (const name of newNames) {
    if (builtIn.includes(name))
      yield {
        command: owner,
        rewrite: () => [...writer.pathTo(owner).flatMap(({ names }) => names.slice(0, 1)), name],
      };
    if (name === "--completions" || name === "--man")
      yield { command: owner, ending: name === "--man" ? [name] : [name, "bash"] };

    for (const command of commandsOf(owner)) {
      const reachable = writer.pathTo(command);
      const positionals = reachable.flatMap((each) => each.positionals);
      if (positionals.some(({ mode }) => mode === "includeFlagLike")) yield { command, ending: [name] };
      if (dialects.includes("windows")) yield* asValue(bench, command, name.replace(/^-+/, "/"));

      // Those of the commands above have been tried with the owner.
      const prefixes = new Set<string>();
      for (const subject of (command === owner ? reachable.toReversed() : [command]).flatMap(argumentsAt)) {
        if (!saved.has(subject)) continue;
        for (const own of allNames(subject)) {
          const isAbbreviable = abbreviations && !subject.hidden && subject.names.includes(own);
          const typed = own.toLowerCase() === name.toLowerCase() ? own : isAbbreviable && sharedPrefix(name, own);
          // A prefix that two options share was never valid.
          if (!typed || (typed !== own && prefixes.has(typed))) continue;
          prefixes.add(typed);
          const wishes = [
            { argument: subject, words: writer.byName(subject, own).words.map((word) => word.replace(own, typed)) },
          ];
          yield* [
            { command, subject, wishes, optionsLast: true },
            { command, subject, wishes, omitsDefault: true },
          ];
        }
      }
    }
  }
}

/** Lines that set a variable for one argument, which another now reads too. */
function* takenVariables({ saved, writer }: Bench, { saved: owner, newVariables }: Change): Generator<Probe> {
  for (const home of newVariables.length > 0 ? [...writer.pathTo(owner), ...commandsOf(owner).slice(1)] : []) {
    const command = writer.pathTo(home).includes(owner) ? home : owner;
    for (const argument of argumentsAt(home).filter((each) => saved.has(each))) {
      for (const name of argument.variables?.filter((each) => newVariables.includes(each)) ?? []) {
        const [item = []] = writer.items(argument);
        yield { command, wishes: [{ argument, words: [] }], env: { [name]: item.join() } };
      }
    }
  }
}

/** Lines that a change to one command may have broken. */
export function* changeProbes(bench: Bench, change: Change): Generator<Probe> {
  yield* basics(bench, change);
  yield* lostCommands(bench, change);
  yield* takenWords(bench, change);
  for (const argument of change.affected) yield* argumentProbes(bench, change.saved, argument);
  yield* combinations(bench, change);
  yield* takenNames(bench, change);
  yield* takenVariables(bench, change);
}
