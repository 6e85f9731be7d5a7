import { allNames, type ArgumentDescription, type CommandDescription } from "../../generator/description/form.js";
import { commandsOf } from "../structure.js";
import { mainName, type Wish } from "./line-writer.js";
import { prefixesOf, readingAlone, UNKNOWN_OPTION, type Bench, type Probe } from "./probe.js";
import { MOST_SHOWN } from "./samples.js";

/** A probe that is yet to be given its command and subject. */
type Trial = Omit<Probe, "command"> & Partial<Pick<Probe, "command">>;

function* spellings({ writer, saved }: Bench, argument: ArgumentDescription): Generator<Trial> {
  for (const name of new Set([mainName(argument) ?? [], allNames(argument)].flat())) {
    yield { wishes: [writer.byName(argument, name)] };
    if (!saved.description.settings.abbreviations) continue;
    for (const prefix of prefixesOf(name)) {
      yield {
        wishes: [{ argument, words: writer.byName(argument, name).words.map((word) => word.replace(name, prefix)) }],
      };
    }
  }
}

function* values({ writer, pairing }: Bench, argument: ArgumentDescription): Generator<Trial> {
  const successor = pairing.successor(argument);
  const [, ...others] = writer.someItems(argument);
  for (const item of writer.items(argument)) {
    yield { wishes: [writer.plainly(argument, [item, ...others])] };
  }
  const [one = [], two = []] = writer.someItems(argument, 2);
  const counts = argument.collection ? [3, Math.min(successor?.maxItems ?? 0, MOST_SHOWN) + 1] : [];
  const separators = [argument.separator, successor?.separator, successor?.keySeparator].filter(
    (each) => each !== undefined,
  );
  const lists = [
    [one, two],
    [one, one],
    ...counts.map((count) => writer.someItems(argument, count)),
    ...separators.map((separator) => [[[...one, ...two].join(separator)], ...others]),
  ];
  for (const items of lists) yield { wishes: [writer.plainly(argument, items)] };
}

/** The ways to type an option, beyond its name and one value. */
function* manners(
  { writer }: Bench,
  argument: ArgumentDescription,
  successor: ArgumentDescription | undefined,
): Generator<Wish> {
  const { form, negations = [], switches = {} } = argument;
  const name = mainName(argument);
  if (name === undefined) return;
  const [one = [], two = []] = writer.someItems(argument, 2);
  const attached = (text: string): string[] => [`${name}=${text}`];
  const limits = [successor?.type.minimum, successor?.type.maximum].flatMap((limit) =>
    typeof limit === "number" ? [limit - 1, limit + 1] : [],
  );
  const lines =
    form === "value"
      ? [
          [name],
          [name, ...one],
          [...attached(one[0] ?? ""), ...one.slice(1)],
          [name, ...one, ...two],
          [name, UNKNOWN_OPTION, ...one.slice(1)],
          [name, name],
        ]
      : [
          [name, name],
          [name, "true"],
          [name, "false"],
          ...["false", "yes", "2", ...limits.map(String)].map(attached),
          [name, ...attached("false")],
        ];
  const shorts = allNames(argument).filter((each) => each.length === 2);
  const bundles = shorts.map((short) => (form === "value" ? [short + one.join("")] : [short + short.slice(1)]));
  const rivals = [...negations, ...Object.keys(switches)].map((other) => [...writer.byName(argument).words, other]);
  for (const words of [...lines, ...bundles, ...rivals, Object.keys(switches)]) yield { argument, words };
}

/** An option before and after the words that it might swallow, or be cut off by. */
function* neighbours({ writer }: Bench, command: CommandDescription, argument: ArgumentDescription): Generator<Trial> {
  const name = mainName(argument);
  if (name === undefined) return;
  const [item = []] = writer.items(argument);
  const forms = [writer.byName(argument).words, ...(argument.form === "value" ? [[name], [name, ...item]] : [])];
  const inner = [...writer.descents(command), ...command.commands.filter(({ isDefault }) => isDefault)];
  for (const wishes of forms.map((words) => [{ argument, words }])) {
    yield { wishes, fillsPositionals: true };
    yield { wishes, fillsPositionals: true, optionsLast: true };
    yield { wishes, omitsDefault: true };
    if (command.isDefault) yield { wishes, omitsDefault: true, ending: command.names.slice(0, 1) };
    for (const each of inner)
      yield* [
        { command: each, wishes },
        { command: each, wishes, optionsLast: true },
      ];
  }
}

/** An argument that has left its command, in each command below: it may have moved to only some of them. */
function* below(
  { writer, pairing }: Bench,
  owner: CommandDescription,
  argument: ArgumentDescription,
): Generator<Trial> {
  for (const command of pairing.partner(argument) ? [] : commandsOf(owner).slice(1))
    yield* [{ command, wishes: [writer.plainly(argument)], optionsLast: true }, { command }];
}

function* positions(
  { writer, pairing }: Bench,
  command: CommandDescription,
  argument: ArgumentDescription,
): Generator<Trial> {
  const plain = writer.inPlace(argument);
  const { words } = plain;
  const several = writer.inPlace(argument, writer.someItems(argument, argument.collection ? 2 : 1));
  for (const wish of [plain, several])
    yield* [{ wishes: [wish] }, { wishes: [wish], fillsPositionals: true }, { wishes: [wish], omitsDefault: true }];
  // Only a required positional can take a word that is also a command.
  for (const word of argument.required ? command.commands.flatMap(allNames) : []) {
    yield { wishes: [{ ...plain, words: [word, ...words.slice(1)] }], culprit: argument };
  }
  for (const each of [["--", ...words], [...words, "--", ...words], [UNKNOWN_OPTION], [...words, UNKNOWN_OPTION]]) {
    yield { wishes: [{ ...plain, words: each }] };
  }
  yield { wishes: [plain], ending: ["--help"] };
  const [first] = writer.pathTo(command).flatMap(({ options }) => options.slice(0, 1));
  const nowPlaced = pairing.partner(command)?.positionals.map((each) => pairing.origin(each)) ?? [];
  for (const option of [first ?? [], command.options.filter((each) => nowPlaced.includes(each))].flat())
    yield { wishes: [plain, writer.byName(option)], optionsLast: true };
  for (const each of writer.descents(command))
    yield* [
      { command: each, wishes: [plain] },
      { command: each, fillsPositionals: true },
    ];
}

function* variables(bench: Bench, argument: ArgumentDescription): Generator<Trial> {
  const { writer, pairing } = bench;
  const { form, variables: names = [], type, whenPresent } = argument;
  const successor = pairing.successor(argument);
  const items = writer.someItems(argument, Math.max(argument.minItems ?? 0, 2)).map((item) => item.join());
  const [one = "", two = ""] = form === "flag" && whenPresent === undefined ? ["true", "false"] : items;
  // Another argument may read the same variable, and refuse the plainest values.
  const words =
    form === "value"
      ? writer.items(argument).map((item) => item.join())
      : (type.choices ?? []).flatMap((choice) => choice.names);
  const kept = names.filter((name) => successor?.variables?.includes(name));
  for (const wishes of readingAlone(bench, argument)) {
    for (const name of names) {
      for (const text of [one, two, items.join(argument.separator ?? ","), ...words])
        yield { wishes, env: { [name]: text } };
    }
    for (const [at, name] of kept.slice(1).entries()) yield { wishes, env: { [kept[at] ?? ""]: one, [name]: two } };
  }
}

/** Lines that give one saved argument in every way that it could be given. */
export function* argumentProbes(
  bench: Bench,
  command: CommandDescription,
  subject: ArgumentDescription,
): Generator<Probe> {
  const trials = [
    bench.writer.isPositional(subject) ? positions(bench, command, subject) : [],
    spellings(bench, subject),
    subject.form === "value" ? values(bench, subject) : [],
    [...manners(bench, subject, bench.pairing.successor(subject))].map((wish) => ({ wishes: [wish] })),
    neighbours(bench, command, subject),
    below(bench, command, subject),
    variables(bench, subject),
  ];
  for (const list of trials) for (const trial of list) yield { command, subject, ...trial };
}
