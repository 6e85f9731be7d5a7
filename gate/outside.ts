// Edits whose effect depends on files, a terminal or an earlier run. No parser is run to find them.
import {
  allNames,
  argumentsAt,
  wordTypes,
  type ArgumentDescription,
  type CommandDescription,
  type GroupDescription,
  type RelationDescription,
} from "../generator/description/form.js";
import { inBackticks, kebabCase } from "../reader/words.js";
import type { Change } from "./changes.js";
import type { Fault } from "./fault.js";
import type { Pairing } from "./pairing.js";
import type { Bench, Probe } from "./probes/probe.js";
import { withMembers } from "./probes/samples.js";
import { specimensOf } from "./probes/settings.js";
import { commandsOf, groupsIn, type Structure } from "./structure.js";
import type { Property } from "./tags.js";

/** A fault, and lines to show it by. The first that the saved parser accepts is shown. */
export interface Claim {
  readonly fault: Fault;
  readonly probes: Iterable<Probe>;
  /** The line to show, if some of its words came from a file or a prompt. */
  readonly shown?: (words: readonly string[]) => string[];
  /** Set if the line only shows how one that breaks would start. */
  readonly goesOn?: boolean;
}

/** For each word of an argument, the kind of path that must exist there, if one must. */
function neededPaths(argument: ArgumentDescription): (string | undefined)[] {
  return wordTypes(argument).map((type) => withMembers(type).find(({ mustExist }) => mustExist)?.format);
}

/** The argument that names a command's config file, in both descriptions. */
function configOption({ writer, pairing }: Bench, command: CommandDescription): ArgumentDescription | undefined {
  return writer
    .pathTo(command)
    .flatMap(argumentsAt)
    .find((each) => each.configFile && pairing.partner(each)?.configFile);
}

function isAbsolute({ type }: ArgumentDescription): boolean {
  return withMembers(type).some(({ absolute }) => absolute);
}

function* argumentClaims(bench: Bench, command: CommandDescription, saved: ArgumentDescription): Generator<Claim> {
  const { writer, pairing } = bench;
  const current = pairing.successor(saved);
  if (!current) return;
  const label = inBackticks(current.label);
  const claim = (property: Property, effect: string): Claim => ({
    fault: { owner: pairing.first(saved), aspect: property, place: current, property, effect },
    probes: [{ command, wishes: [writer.plainly(saved)] }],
  });

  const [had, needs] = [neededPaths(saved), neededPaths(current)];
  const at = needs.findIndex((kind, index) => kind !== undefined && kind !== had[index]);
  if (at >= 0 && had[at] === undefined) yield claim("mustExist", "fail, unless that path exists");
  else if (at >= 0) yield claim("format", `fail, as that path is a ${had[at]} and must now be a ${needs[at]}`);
  if (isAbsolute(saved) && !isAbsolute(current)) {
    const probes = [{ command, wishes: [writer.plainly(saved, [["~/path"]])] }];
    yield { ...claim("absolute", `give ${label} that path as it is, and not in the home folder`), probes };
  }
  const config = !isAbsolute(saved) && isAbsolute(current) && configOption(bench, command);
  if (config && config !== saved) {
    const probes = [{ command, wishes: [writer.plainly(config, [["config/app.json"]])] }];
    yield { ...claim("absolute", `start a relative path for ${label} in that file at the file's folder`), probes };
  }
  if (current.configFile && !saved.configFile) yield claim("configFile", "fail, unless that path is a config file");
  if (saved.configFile && !current.configFile) yield claim("configFile", "take no values from that file");
  if (saved.sticky && !current.sticky) yield claim("sticky", `not leave ${label} for the next run to remember`);
  if (saved.noPrompt && !current.noPrompt) yield claim("noPrompt", "ask for what is missing");
  if (saved.prompt && !current.prompt && current.default === undefined && !current.defaultFunction) {
    const own = writer.plainly(saved).words.join("\0");
    const shown = (words: readonly string[]): string[] => words.join("\0").replace(own, "").split("\0").filter(Boolean);
    const effect = `${current.required ? "fail" : "go on"} on a terminal, and not ask for ${label}`;
    yield { ...claim("prompt", effect), shown };
  }
}

/** A relation that is gone no longer keeps out the value that a config file or an earlier run has stored. */
function* relationClaims(bench: Bench, { saved: command, current, regrouped }: Change): Generator<Claim> {
  const { writer, pairing } = bench;
  const exclusions = (side: Structure): RelationDescription[] =>
    [side, ...groupsIn(side)].flatMap(({ relations = [] }) => relations.filter(({ kind }) => kind !== "requires"));
  const kept = exclusions(current);
  for (const { from, to } of exclusions(regrouped.saved)) {
    const pair = [from, to].flatMap((labels) => argumentsAt(command).find(({ label }) => label === labels[0]) ?? []);
    const [[owner], [place, rival]] = [pair, pair.map((each) => pairing.partner(each))];
    if (!owner || !place || !rival) continue;
    const joins = (each: RelationDescription): boolean =>
      [place, rival].every(({ label }) => each.from.includes(label) || each.to.includes(label));
    const config = configOption(bench, command);
    const stored = config ? owner : pair.find((each) => each.sticky && pairing.partner(each)?.sticky);
    const typed = pair.find((each) => each !== stored);
    if (kept.some(joins) || !stored || !typed) continue;
    const effect = `take ${inBackticks(stored.label)} from ${config ? "that file" : "an earlier run"}, where it had no value`;
    const wishes = [...(config ? [writer.plainly(config, [["config.json"]])] : []), writer.plainly(typed)];
    yield {
      fault: { owner, aspect: "relations", place, property: "relations", effect },
      probes: [{ command, wishes }],
    };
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

/** The ways to write an argument's key: in kebab-case, or as a long name in any object on the way to it. */
function spellingsOfKey([key, argument]: [string, ArgumentDescription]): string[] {
  const path = key.split(".");
  const names = argument.switches ? [] : allNames(argument).filter((name) => !argument.negations?.includes(name));
  const longs = names.filter((name) => name.length > 2).map((name) => name.slice(2));
  const byName = path.flatMap((_, at) => longs.map((name) => [...path.slice(0, at), name].join(".")));
  return [key, path.map(kebabCase).join("."), ...byName];
}

/** The keys that a config file can no longer have. A field's name is its key, so renaming one counts here. */
function lostConfigKeys(
  saved: CommandDescription,
  pairing: Pairing,
): { command: CommandDescription; option: ArgumentDescription; key: string; argument: ArgumentDescription }[] {
  return commandsOf(saved).flatMap((command) => {
    const [option, current] = [argumentsAt(command).find(({ configFile }) => configFile), pairing.partner(command)];
    if (!option || !current || !pairing.partner(option)?.configFile) return [];
    const kept = new Set(configKeys(current).flatMap(spellingsOfKey));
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
      for (const argument of [...new Set([...each.positionals, ...specimensOf(each)])].filter(
        ({ form }) => form === "value",
      )) {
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
  for (const change of changes) {
    for (const argument of change.affected) yield* argumentClaims(bench, change.saved, argument);
    yield* relationClaims(bench, change);
  }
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
