// Edits whose effect depends on files, a terminal or an earlier run. No parser is run to find them.
import {
  argumentsAt,
  type ArgumentDescription,
  type CommandDescription,
  type GroupDescription,
} from "../generator/description/form.js";
import { inBackticks, kebabCase } from "../reader/words.js";
import { specimensOf } from "./bystanders.js";
import type { Change } from "./changes.js";
import type { Fault } from "./fault.js";
import type { Pairing } from "./pairing.js";
import type { Bench, Probe } from "./probes/probe.js";
import { wordTypes } from "../generator/description/form.js";
import { commandsOf } from "./structure.js";
import type { Property } from "./tags.js";

/** A fault, and lines to show it by. The first that the saved parser accepts is shown. */
export interface Claim {
  readonly fault: Fault;
  readonly probes: Iterable<Probe>;
  /** The line to show, if some of its words came from a file or a prompt. */
  readonly shown?: (words: readonly string[]) => string[];
}

function needsPath(argument: ArgumentDescription): boolean {
  return wordTypes(argument).some((type) => [type, ...(type.types ?? [])].some(({ mustExist }) => mustExist));
}

function* argumentClaims(
  { writer, pairing }: Bench,
  command: CommandDescription,
  saved: ArgumentDescription,
): Generator<Claim> {
  const current = pairing.partner(saved);
  if (!current) return;
  const label = inBackticks(current.label);
  const claim = (property: Property, effect: string, probe: Probe): Claim => ({
    fault: { owner: pairing.first(saved), aspect: property, place: current, property, effect },
    probes: [probe],
  });
  const given = { command, wishes: [writer.plainly(saved)] };

  if (needsPath(current) && !needsPath(saved)) yield claim("mustExist", "fail, unless that path exists", given);
  if (current.configFile && !saved.configFile)
    yield claim("configFile", "fail, unless that path is a config file", given);
  if (saved.configFile && !current.configFile) yield claim("configFile", "take no values from that file", given);
  if (saved.sticky && !current.sticky) yield claim("sticky", `not leave ${label} for the next run to remember`, given);
  if (saved.noPrompt && !current.noPrompt) yield claim("noPrompt", "ask for what is missing", given);
  if (saved.prompt && !current.prompt && current.default === undefined && !current.defaultFunction) {
    const own = writer.plainly(saved).words.join("\0");
    const shown = (words: readonly string[]): string[] => words.join("\0").replace(own, "").split("\0").filter(Boolean);
    const effect = `${current.required ? "fail" : "go on"} on a terminal, and not ask for ${label}`;
    yield { ...claim("prompt", effect, given), shown };
  }
}

/** The arguments of a command and of those below it, by their keys in its config file. */
function configKeys(command: CommandDescription, outer: readonly string[] = []): [string, ArgumentDescription][] {
  const unplaced = new Set(argumentsAt(command));
  const keyed = (argument: ArgumentDescription, path: readonly string[]): [string, ArgumentDescription] => {
    unplaced.delete(argument);
    return [[...path, argument.field].join("."), argument];
  };
  const visit = (
    { kind, field, arguments: labels = [], groups = [] }: GroupDescription,
    above: readonly string[],
  ): [string, ArgumentDescription][] => {
    const path = field === undefined ? above : [...above, field];
    if (kind === "commands") return command.commands.flatMap((each) => configKeys(each, path));
    const own = labels.flatMap((label) => [...unplaced].find((each) => each.label === label) ?? []);
    return [...own.map((each) => keyed(each, path)), ...groups.flatMap((each) => visit(each, path))];
  };
  const grouped = (command.groups ?? []).flatMap((group) => visit(group, outer));
  return [...[...unplaced].map((each) => keyed(each, outer)), ...grouped];
}

/** The keys that a config file can no longer have. A field's name is its key, so renaming one counts here. */
function lostConfigKeys(
  saved: CommandDescription,
  pairing: Pairing,
): { command: CommandDescription; option: ArgumentDescription; key: string; argument: ArgumentDescription }[] {
  return commandsOf(saved).flatMap((command) => {
    const [option, current] = [argumentsAt(command).find(({ configFile }) => configFile), pairing.partner(command)];
    if (!option || !current || !pairing.partner(option)?.configFile) return [];
    const kept = new Set(configKeys(current).flatMap(([key]) => [key, key.split(".").map(kebabCase).join(".")]));
    // An argument that is gone has been reported as such.
    const lost = configKeys(command).filter(
      ([key, each]) => !kept.has(key) && each !== option && pairing.partner(each),
    );
    return lost.map(([key, argument]) => ({ command, option, key, argument }));
  });
}

function* settingClaims({ saved, current, writer }: Bench): Generator<Claim> {
  const [command, place] = [saved.description, current.description];
  const claim = (property: Property, effect: string, probes: Iterable<Probe>): Claim => ({
    fault: { owner: command, aspect: property, place, property, effect },
    probes,
  });
  function* atWords(): Generator<Probe> {
    for (const each of commandsOf(command)) {
      for (const argument of [...each.positionals, ...specimensOf(each)].filter(({ form }) => form === "value")) {
        yield { command: each, wishes: [writer.plainly(argument, [["@name"]])] };
      }
    }
  }
  const [before, after] = [command.settings, place.settings];
  if (before.helpJson && !after.helpJson)
    yield claim("helpJson", "print help, and not JSON", [{ command, rewrite: () => ["--help=json"] }]);
  if (!before.responseFiles && after.responseFiles)
    yield claim("responseFiles", "read a file in place of the word `@name`", atWords());
  if (before.responseFiles && !after.responseFiles) {
    yield { ...claim("responseFiles", "not read the words in that file", [{ command }]), shown: () => ["@args.txt"] };
  }
}

export function* outsideClaims(bench: Bench, changes: readonly Change[]): Generator<Claim> {
  const { pairing, writer, saved } = bench;
  for (const change of changes)
    for (const argument of change.affected) yield* argumentClaims(bench, change.saved, argument);
  for (const { command, option, key, argument } of lostConfigKeys(saved.description, pairing)) {
    const effect = `fail if that file has the key ${inBackticks(key)}`;
    const fault = {
      owner: pairing.first(argument),
      aspect: "key",
      place: pairing.partner(argument) ?? command,
      effect,
    };
    yield { fault, probes: [{ command, wishes: [writer.plainly(option, [["config.json"]])] }] };
  }
  yield* settingClaims(bench);
}
