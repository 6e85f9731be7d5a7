import type { Body } from "../../reader/model.js";
import { mayHoldNull } from "../../reader/traits.js";
import { argumentsOf } from "../../reader/walk.js";
import { code, isEmpty, lines, type Code, type Lines } from "../code/code.js";
import { call, SCAN } from "../code/expressions.js";
import { chain } from "../code/lists.js";
import { perform, when } from "../code/statements.js";
import { membersFunction } from "./alternatives.js";
import { inChunks } from "./chunks.js";
import { declareConfigKeys } from "./config-keys.js";
import { lastResort } from "./last-resort.js";
import type { Level } from "./level.js";
import { checkPresence } from "./presence.js";
import { checkWhole } from "./readers.js";
import type { Slot } from "./slot.js";
import { stickyKey, storedSources } from "./stored-sources.js";

function fill({ argument, variable }: Slot, sources: readonly Code[]): Lines {
  if (sources.length === 0) return [];
  if (!mayHoldNull(argument)) return [code`${variable} ??= ${chain("??", sources)};`];
  return sources.map((source) => when(code`${variable} === undefined`, [code`${variable} = ${source};`]));
}

/** The config file's own path has all its fallbacks first, because other values depend on it. */
function loadConfig(level: Level): Lines {
  const argument = argumentsOf(level.route.command.body).find(({ configFile }) => configFile);
  if (!argument) return [];
  const slot = level.slotOf(argument);
  const last = lastResort(level, argument);
  const keys = declareConfigKeys(level);
  const { loader } = argument.configFile ?? {};
  const own = loader && level.emitter.pass(loader);
  const load = own && level.emitter.features.has("secret") ? call("argsDiscreetLoader", own) : own;
  return [
    ...fill(slot, [...storedSources(level, slot), ...(last ? [last.code] : [])]),
    perform("argsLoadConfig", SCAN, argument.label, slot.variable, code`${keys}()`, load ?? code`argsParseConfig`),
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
      if (isEmpty(reads)) return undefined;
      return when(call("argsAllows", SCAN, code`${membersFunction(level, field)}()`, member.name), reads);
    });
  });
}

/** The function that picks what to remember from the words that an argument was given. */
function pickRemembered({ argument: { form, collection }, variable }: Slot): Code {
  if (form === "flag" || form === "count") return code`() => ${variable}`;
  return collection ? code`(words) => words` : code`(words) => words.at(-1)`;
}

function remember(level: Level, slot: Slot): Code | false {
  const { argument } = slot;
  return (
    argument.isSticky && perform("argsRemember", SCAN, argument.label, stickyKey(level, argument), pickRemembered(slot))
  );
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
