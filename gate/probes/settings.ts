import type { ArgumentDescription, CommandDescription } from "../../generator/description/form.js";
import type { Settings } from "../../reader/model.js";
import { commandsOf } from "../structure.js";
import { mainName } from "./line-writer.js";
import { asValue, prefixesOf, type Bench, type Probe } from "./probe.js";

type Probes = (bench: Bench, command: CommandDescription) => Iterable<Probe>;
/** Other ways to write an option's long name, given without dashes, and the value that is attached to it. */
type Respelling = (name: string, value: string | undefined) => string[];

function attach(name: string, joiner: string, value: string | undefined): string {
  return value === undefined ? name : name + joiner + value;
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** A few arguments of a command, for lines that need any at all: an option of each kind, and the positionals. */
export function specimensOf({ options, positionals }: CommandDescription): ArgumentDescription[] {
  const tests: ((option: ArgumentDescription) => unknown)[] = [
    ({ form }) => form === "flag",
    ({ form, label }) => form === "value" && label.length > 2,
    ({ label }) => /\w-\w/.test(label),
    ({ type }) => type.choices,
    ({ trueIfBare, variadic }) => trueIfBare ?? variadic,
    ({ type }) => type.kind === "string",
  ];
  return [...new Set([...options.slice(0, 1), ...tests.flatMap((test) => options.find(test) ?? []), ...positionals])];
}

/** The words for some options of a command, in another spelling. */
function* respelt(
  bench: Bench,
  command: CommandDescription,
  respell: Respelling,
): Generator<[ArgumentDescription, string[]]> {
  for (const argument of specimensOf(command)) {
    const name = mainName(argument)?.replace(/^--?/, "");
    const [[value, ...rest] = []] = argument.form === "value" ? bench.writer.items(argument) : [];
    for (const word of name === undefined ? [] : respell(name, value)) yield [argument, [word, ...rest]];
  }
}

/** Lines that need a spelling. */
function using(respell: Respelling): Probes {
  return function* (bench, command) {
    for (const [argument, words] of respelt(bench, command, respell)) yield { command, wishes: [{ argument, words }] };
  };
}

/** Lines in which a spelling was only a value. */
function mistaking(respell: Respelling): Probes {
  return function* (bench, command) {
    for (const [, [word = ""]] of respelt(bench, command, respell)) yield* asValue(bench, command, word);
  };
}

const SPELLINGS = {
  camel: (name, value) => [attach(`--${camelCase(name)}`, "=", value)],
  windows: (name, value) => [attach(`/${name}`, ":", value)],
  dotnet: (name, value = "true") => [`--${name}:${value}`],
  powershell: (name, value) => [attach(camelCase(`--${name}`), ":", value), attach(`-${name}`, ":", value)],
  prefix: (name, value) => prefixesOf(`--${name}`).map((prefix) => attach(prefix, "=", value)),
  upper: (name, value) => [
    attach(`--${name.toUpperCase()}`, "=", value),
    attach(`--${name}`, "=", value?.toUpperCase()),
  ],
} satisfies Record<string, Respelling>;

function* optionAfterValue(bench: Bench, command: CommandDescription): Generator<Probe> {
  yield { command, fillsPositionals: true, ending: ["--help"] };
  for (const argument of bench.writer.pathTo(command).flatMap((each) => specimensOf(each).slice(0, 1))) {
    yield { command, wishes: [bench.writer.byName(argument)], fillsPositionals: true, optionsLast: true };
  }
}

/** A line as a link. */
function* asLink({ saved }: Bench, command: CommandDescription): Generator<Probe> {
  const rewrite = (words: readonly string[]): string[] => {
    const [path, query]: [string[], string[]] = [[], []];
    for (const [at, word] of words.entries()) {
      if (word.startsWith("--")) query.push(word.slice(2));
      else if (/^--[^=]+$/.test(words[at - 1] ?? "")) query.push(`${query.pop() ?? ""}=${encodeURIComponent(word)}`);
      else path.push(encodeURIComponent(word));
    }
    return [`${saved.description.name}://${path.join("/")}${query.length > 0 ? "?" : ""}${query.join("&")}`];
  };
  yield* [
    { command, rewrite },
    { command, rewrite, fillsPositionals: true },
  ];
}

/** Lines whose first word is a value that looks like a directive. */
function* asDirective(bench: Bench, command: CommandDescription): Generator<Probe> {
  const word = "[name]";
  const rewrite = (words: readonly string[]): string[] => [word, ...words.filter((each) => each !== word)];
  for (const probe of asValue(bench, command, word)) yield { ...probe, rewrite };
}

/** For each dialect: the lines that its loss may break, and those that its gain may. */
const DIALECT_PROBES: Record<Settings["dialects"][number], readonly [lost: Probes, gained: Probes]> = {
  camel: [using(SPELLINGS.camel), mistaking(SPELLINGS.camel)],
  windows: [
    (bench, command) => [...using(SPELLINGS.windows)(bench, command), { command, ending: ["/?"] }],
    (bench, command) => [...mistaking(SPELLINGS.windows)(bench, command), ...asValue(bench, command, "/help")],
  ],
  dotnet: [using(SPELLINGS.dotnet), mistaking(SPELLINGS.dotnet)],
  powershell: [using(SPELLINGS.powershell), mistaking(SPELLINGS.powershell)],
  url: [asLink, (bench, command) => asValue(bench, command, `${bench.current.description.name}://x`)],
  posix: [optionAfterValue, optionAfterValue],
  directives: [(_, command) => [{ command, rewrite: (words) => ["[env:NAME=value]", ...words] }], asDirective],
};

function* commandPrefixes(bench: Bench, owner: CommandDescription): Generator<Probe> {
  for (const command of owner.commands.slice(0, 3)) {
    for (const word of command.names.flatMap(prefixesOf)) yield* [{ command, word }, ...asValue(bench, owner, word)];
  }
}

function* otherCase(bench: Bench, owner: CommandDescription): Generator<Probe> {
  yield* using(SPELLINGS.upper)(bench, owner);
  yield* mistaking(SPELLINGS.upper)(bench, owner);
  for (const command of owner.commands.slice(0, 1)) {
    for (const word of command.names.map((name) => name.toUpperCase()))
      yield* [{ command, word }, ...asValue(bench, owner, word)];
  }
  yield { command: owner, ending: ["--HELP"] };
}

/** Lines that print something in place of parsing, and lines in which those words were values. */
function* builtIns(bench: Bench, command: CommandDescription, words: readonly string[]): Generator<Probe> {
  if (command === bench.saved.description) yield { command, rewrite: () => [...words] };
  if (command.positionals.some(({ mode }) => mode === "includeFlagLike")) yield { command, ending: words };
  if (bench.saved.description.settings.abbreviations) yield* using(SPELLINGS.prefix)(bench, command);
}

/** For each setting that has changed, the lines that may show it. One that does is enough. */
export function* settingProbes(bench: Bench): Generator<Iterable<Probe>> {
  const [saved, current] = [bench.saved.description, bench.current.description];
  const [before, after] = [saved.settings, current.settings];
  function* everywhere(setting: NonNullable<Probe["setting"]>, ...kinds: Probes[]): Generator<Probe> {
    for (const command of commandsOf(saved)) {
      for (const probes of kinds) for (const probe of probes(bench, command)) yield { ...probe, setting };
    }
  }
  const printing =
    (...words: string[]): Probes =>
    (_, command) =>
      builtIns(bench, command, words);

  if (before.caseSensitive !== after.caseSensitive) yield everywhere("caseSensitive", otherCase);
  if (before.abbreviations !== after.abbreviations) {
    yield everywhere(
      "abbreviations",
      using(SPELLINGS.prefix),
      mistaking(SPELLINGS.prefix),
      commandPrefixes,
      printing("--hel"),
    );
  }
  for (const [dialect, [lost, gained]] of Object.entries(DIALECT_PROBES)) {
    const [had, has] = [before, after].map(({ dialects = [] }) => dialects.some((each) => each === dialect));
    if (had !== has) yield everywhere("dialects", had ? lost : gained);
    else if (had && dialect === "url" && saved.name !== current.name) yield everywhere("name", lost);
  }
  if (before.completions !== after.completions) yield everywhere("completions", printing("--completions", "bash"));
  if (before.manPage !== after.manPage) yield everywhere("manPage", printing("--man"));
  if (before.versionOption !== after.versionOption || before.versionFlags?.join() !== after.versionFlags?.join()) {
    const names = new Set(["--version", "-V", "-h", ...(before.versionFlags ?? []), ...(after.versionFlags ?? [])]);
    yield everywhere(
      after.versionFlags ? "versionFlags" : "versionOption",
      ...[...names].map((name) => printing(name)),
    );
  }
}
