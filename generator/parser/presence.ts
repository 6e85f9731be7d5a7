import type { Alternatives, Body, Commands, Field, Relation } from "../../reader/model.js";
import { mayHoldNull } from "../../reader/traits.js";
import { argumentsIn, bodiesIn, labelsOf } from "../../reader/walk.js";
import { code, type Code, type Lines } from "../code/code.js";
import { call, literal, SCAN } from "../code/expressions.js";
import { chain } from "../code/lists.js";
import { perform, when } from "../code/statements.js";
import { membersFunction, needsOf } from "./alternatives.js";
import type { Level } from "./level.js";

/** The label under which a field was chosen, or undefined. A flag that is off does not count. */
function chosenLabel(field: Field): Code {
  if (field.kind === "argument" && field.form === "flag") return call("argsIfOn", SCAN, field.label);
  return call("argsFirstChosen", SCAN, literal(labelsOf(argumentsIn(field))));
}

function relationCheck({ kind, from, to }: Relation): Code {
  if (kind === "conflicts") return perform("argsConflict", SCAN, chosenLabel(from), chosenLabel(to));
  const all = argumentsIn(to);
  const label = (all.find(({ isRequired }) => isRequired) ?? all[0])?.label ?? to.key;
  // A remembered value asks for nothing, but can be what another argument needs.
  const remembered = all.filter(({ isSticky, form }) => isSticky && form !== "flag");
  const partner = chain("??", [
    chosenLabel(to),
    remembered.length > 0 && call("argsFirstGiven", SCAN, literal(labelsOf(remembered))),
  ]);
  return perform("argsRequires", SCAN, chosenLabel(from), partner, label);
}

/** On a terminal, a partner that is required is asked for, and one that is excluded is not. */
function relationWithPrompts(relation: Relation): Lines {
  const { kind, from, to } = relation;
  const steer = (cause: Field, asked: Field): Code | false =>
    asked.kind === "argument" &&
    asked.prompt !== undefined &&
    perform("argsSteer", SCAN, chosenLabel(cause), asked.label, literal(kind === "requires"));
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
export function checkPresence(level: Level, body: Body): Lines {
  const checks = body.fields.flatMap((field): Lines => {
    if (field.kind === "constant") return [];
    if (field.kind === "alternatives") return choose(level, field);
    if (field.kind === "commands") return requireCommand(level, field);
    if (field.kind === "group") {
      const inner = checkPresence(level, field.body);
      return field.absence ? [when(isGiven(field), inner)] : inner;
    }
    if (!field.isRequired || (field.defaultFunction && !field.configFile)) return [];
    const check =
      field.env === undefined
        ? code`argsRequire(scan, ${field.label});`
        : code`argsRequireOrEnv(scan, ${field.label}, ${field.env});`;
    if (field.prompt !== undefined) return [code`if (!scan.canAsk) ${check}`];
    // The assignment changes nothing. It spares a successful parse the call.
    return [mayHoldNull(field) ? check : code`${level.slotOf(field).variable} ??= ${check}`];
  });
  return [...checks, ...body.relations.flatMap(relationWithPrompts)];
}
