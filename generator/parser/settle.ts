import type { Alternatives, Body, Commands, Field, Relation } from "../../spec/model.js";
import { argumentsIn, argumentsOf, bodiesIn, labelsOf } from "../../spec/walk.js";
import { call, chain, code, lines, literal, when, type Code, type Lines } from "../code/code.js";
import { membersFunction, needsOf } from "./alternatives.js";
import { inChunks } from "./chunks.js";
import { configKeys } from "./config-keys.js";
import { lastResort, mayHoldNull, stickyKey, storedSources } from "./fallbacks.js";
import type { Level, Slot } from "./level.js";
import { checkWhole } from "./readers.js";

const SCAN = code`scan`;

function fill({ argument, variable }: Slot, sources: readonly Code[]): Lines {
  if (sources.length === 0) return [];
  if (!mayHoldNull(argument)) return [code`${variable} ??= ${chain("??", sources)};`];
  return sources.map((source) => when(code`${variable} === undefined`, [code`${variable} = ${source};`]));
}

/** The config file's own path has all its fallbacks first, because other values depend on it. */
function loadConfig(level: Level): Lines {
  const { body, path } = level.route.command;
  const argument = argumentsOf(body).find(({ configFile }) => configFile);
  if (!argument) return [];
  const slot = level.slotOf(argument);
  const last = lastResort(level, argument);
  const keys = level.emitter.declare(
    [...path, "config", "keys"],
    "The keys that the config file may have.",
    (name) => code`
    function ${name}(): ArgsKey[] {
      return ${literal(configKeys([body]))};
    }
  `,
  );
  const { loader } = argument.configFile ?? {};
  const own = loader && level.emitter.pass(loader);
  const load = own && level.emitter.features.has("secret") ? call("argsDiscreetLoader", own) : own;
  return [
    ...fill(slot, [...storedSources(level, slot), ...(last ? [last.code] : [])]),
    code`${call("argsLoadConfig", SCAN, argument.label, slot.variable, code`${keys}()`, load ?? code`argsParseConfig`)};`,
    // After a bad command line the function is not called, so there may be a file that nobody read.
    argument.defaultFunction && code`if (scan.failed) scan.incomplete = true;`,
  ];
}

/** Reads stored values. Those of an alternative that the command line has ruled out stay unread. */
function readStored(level: Level, body: Body): Lines {
  return body.fields.flatMap((field): Lines => {
    if (field.kind === "group") return readStored(level, field.body);
    if (field.kind === "argument") {
      const slot = level.slotOf(field);
      return field.configFile ? [] : fill(slot, storedSources(level, slot));
    }
    if (field.kind !== "alternatives") return [];
    return field.members.map((member) => {
      const reads = readStored(level, member.body);
      return lines(reads).text
        ? when(call("argsAllows", SCAN, code`${membersFunction(level, field)}()`, member.name), reads)
        : undefined;
    });
  });
}

function remember(level: Level, { argument, variable }: Slot): Code | false {
  const { form, collection, isSticky, label } = argument;
  const isFlag = form === "flag" || form === "count";
  const pick = isFlag ? code`() => ${variable}` : collection ? code`(words) => words` : code`(words) => words.at(-1)`;
  return isSticky && code`${call("argsRemember", SCAN, label, stickyKey(level, argument), pick)};`;
}

/** The label under which a field was chosen, or undefined. A flag that is off does not count. */
function chosenLabel(field: Field): Code {
  if (field.kind === "argument" && field.form === "flag") return call("argsIfOn", SCAN, field.label);
  return call("argsFirstChosen", SCAN, literal(labelsOf(argumentsIn(field))));
}

function relationCheck({ kind, from, to }: Relation): Code {
  if (kind === "conflicts") return code`${call("argsConflict", SCAN, chosenLabel(from), chosenLabel(to))};`;
  const all = argumentsIn(to);
  const label = (all.find(({ isRequired }) => isRequired) ?? all[0])?.label ?? to.key;
  // A remembered value asks for nothing, but can be what another argument needs.
  const remembered = all.filter(({ isSticky, form }) => isSticky && form !== "flag");
  const partner = chain("??", [
    chosenLabel(to),
    remembered.length > 0 && call("argsFirstGiven", SCAN, literal(labelsOf(remembered))),
  ]);
  return code`${call("argsRequires", SCAN, chosenLabel(from), partner, label)};`;
}

/** On a terminal, a partner that is required is asked for, and one that is excluded is not. */
function relationWithPrompts(relation: Relation): Lines {
  const { kind, from, to } = relation;
  const steer = (cause: Field, asked: Field): Code | false =>
    asked.kind === "argument" &&
    asked.prompt !== undefined &&
    code`${call("argsSteer", SCAN, chosenLabel(cause), asked.label, literal(kind === "requires"))};`;
  const check = relationCheck(relation);
  if (kind === "conflicts") return [check, steer(from, to), steer(to, from)];
  const insist = steer(from, to);
  return insist ? [code`if (scan.canAsk) ${insist}`, code`else ${check}`] : [check];
}

export function isGiven(field: Field): Code {
  const all = argumentsIn(field);
  const labels = literal(labelsOf(all));
  if (!all.some(({ isSticky }) => isSticky)) return code`${call("argsFirstGiven", SCAN, labels)} !== undefined`;
  return call("argsIsPresent", SCAN, labels, literal(bodiesIn(field).map(needsOf)));
}

function choose(level: Level, field: Alternatives): Lines {
  const selector = level.selectorOf(field);
  const statements = [
    code`${selector} = argsChoose(scan, ${membersFunction(level, field)}());`,
    ...field.members.map((member) => when(code`${selector} === ${member.name}`, checkPresence(level, member.body))),
  ];
  return field.absence ? [when(isGiven(field), statements)] : statements;
}

function requireCommand(level: Level, field: Commands): Lines {
  return field.absence ? [] : [code`if (!${level.selectorOf(field)}) argsMissingCommand(scan);`];
}

/** Reports what is missing or in conflict, as far as that is known before defaults run. */
function checkPresence(level: Level, body: Body): Lines {
  const checks = body.fields.flatMap((field): Lines => {
    if (field.kind === "constant") return [];
    if (field.kind === "alternatives") return choose(level, field);
    if (field.kind === "commands") return requireCommand(level, field);
    if (field.kind === "group") {
      const inner = checkPresence(level, field.body);
      return field.absence ? [when(isGiven(field), inner)] : inner;
    }
    if (!field.isRequired || (field.defaultFunction && !field.configFile)) return [];
    const check = code`argsRequire(scan, ${field.label});`;
    if (field.prompt !== undefined) return [code`if (!scan.canAsk) ${check}`];
    // The assignment changes nothing. It spares a successful parse the call.
    return [mayHoldNull(field) ? check : code`${level.slotOf(field).variable} ??= ${check}`];
  });
  return [...checks, ...body.relations.flatMap(relationWithPrompts)];
}

/** What runs after the last word: stored fallbacks, checks on whole values, and missing arguments. */
export function settle(level: Level): Code {
  const { body } = level.route.command;
  const slots = [...level.slots.values()];
  const wholeChecks = slots.map(
    ({ argument, variable }) => argument.wholeChecks.length > 0 && code`${checkWhole(level, argument, variable)};`,
  );
  const statements = [
    ...loadConfig(level),
    ...readStored(level, body),
    ...slots.map((slot) => remember(level, slot)),
    ...wholeChecks,
    ...checkPresence(level, body),
  ];
  const part = (chunk: Lines): Code => code`
    argsPart(() => {
      ${chunk}
    });
  `;
  return lines(inChunks(level, statements, part));
}
