import { call, type Datum } from "../../reader/call.js";
import { validatorCalls } from "../../reader/check-calls.js";
import type { Alternatives, Argument, Body, Commands, Constant, Field, Reference } from "../../reader/model.js";
import { wordsOf } from "../../reader/walk.js";
import { shown } from "../../reader/words.js";
import { argsMember } from "../../runtime/fields/alternatives.js";
import { argsChosen, argsChosenIfAny } from "../../runtime/fields/commands.js";
import { argsIfGiven, argsIfSet } from "../../runtime/fields/presence.js";
import { argsValidated } from "../../runtime/fields/whole-checks.js";
import { argsLabel } from "../../runtime/parse/line.js";
import type { ArgsRow, ArgsUnion } from "../../runtime/parse/table.js";
import { argsOnce } from "../../runtime/sources/defaults.js";
import { code, primitiveLiteral, verbatim } from "../code/code.js";
import { Arrow, Properties, Snippet, type Property } from "../code/expressions.js";
import { describeArgument } from "../description/argument.js";
import { describeRelation } from "../description/describe.js";
import { withFacts } from "../rows/facts.js";
import { argumentPart, NO_PART, optionalPart, recordPart, unionPart, type Part, type Selector } from "../rows/parts.js";
import { argumentValue, withAbsence } from "./argument.js";
import type { Draft } from "./draft.js";
import { configSelectors, constantsUnder, memberFacts } from "./members.js";
import { fieldPosition, memberPosition, type Position } from "./position.js";
import { blockRow } from "./row.js";
import { argumentUsage, NO_USAGE, optionalUsage, recordUsage, unionUsage, type Usage } from "./usage.js";
import { placeholderOf } from "./wording.js";

/** What the fields of a record are written in. */
export interface Setting {
  readonly draft: Draft;
  /** The keys that lead to the record from the object of its command. */
  readonly keys: readonly string[];
  /** The record's heading in help, what an alternative adds to every heading, and that one's text. */
  readonly heading: string | undefined;
  readonly suffix: string;
  readonly intro: string;
  /** The heading that its arguments stand under, and the text below that. */
  readonly section?: { readonly heading: string; readonly intro: string };
  readonly isInOptionalRecord?: boolean;
}

/** A field as a block has it. */
export interface Written {
  readonly part: Part;
  readonly usage: Usage;
  /** The expression that reads it. */
  readonly value: Datum;
}

/** The row of an argument, under its heading. `group` is that, if it is not the one of its record. */
function addRow(argument: Argument, isSelector: boolean, group: string | undefined, setting: Setting): ArgsRow {
  const { draft, keys, section } = setting;
  const row = blockRow(argument, isSelector, {
    path: wordsOf(draft.command),
    keys,
    hasCompletions: draft.spec.completions,
  });
  const heading = shown(group) ?? shown(section?.heading);
  const intro = shown(group) === undefined && shown(section?.intro);
  withFacts(row, { group: heading !== (row.positional ? "Arguments" : "Options") && heading });
  const required = setting.isInOptionalRecord ? "required in this group" : "required";
  draft.addRow(row, { argument, required, intro: intro || undefined });
  return row;
}

function writeArgument(
  argument: Argument,
  { type }: Position,
  setting: Setting,
  siblings: (keys: readonly string[]) => Datum,
): Written {
  const { heading } = argument.help;
  const group = heading === undefined || heading === setting.heading ? undefined : heading + setting.suffix;
  const { draft } = setting;
  const row = addRow(argument, false, group, setting);
  const value = argumentValue(argument, {
    subject: [draft.line, draft.refer(row)],
    type,
    hasSecrets: draft.hasSecrets,
    siblings,
  });
  return { part: argumentPart(row), usage: argumentUsage(row, placeholderOf(argument)), value };
}

function writeConstant({ key, value, isEnum }: Constant, { type }: Position, { draft, keys }: Setting): Written {
  draft.constantKeys.push([...keys, key]);
  const literal = primitiveLiteral(value);
  const typed = isEnum ? code`${literal} as Extract<${type}, ${literal}>` : code`${literal} as const`;
  return { part: NO_PART, usage: NO_USAGE, value: value === undefined || value === null ? value : new Snippet(typed) };
}

function validated(value: Datum, name: string, validators: readonly Reference[], { line }: Draft): Datum {
  return validators.length > 0
    ? call(argsValidated, line, name, new Arrow(value), ...validatorCalls(validators))
    : value;
}

/** A record or a union that is absent unless one of its arguments is given. */
function optional({ part, usage, value }: Written, field: Field, { draft, keys }: Setting, union?: ArgsUnion): Written {
  const whole = optionalPart(part, union);
  const record = withFacts(whole.records[0] as (typeof whole.records)[number], { keyPath: keys });
  const read = call(argsIfGiven, draft.line, draft.declare("optionalRecords", record, keys), new Arrow(value));
  return { part: whole, usage: union ? usage : optionalUsage(usage), value: withAbsence(read, field.absence) };
}

/** The option that chooses a member. Its value is only compared with their constants. */
function optionSelector(field: Alternatives, option: Argument, setting: Setting): Selector {
  const { draft } = setting;
  const row = addRow(option, true, option.help.heading, setting);
  const around = {
    subject: [draft.line, draft.refer(row)] as const,
    type: undefined,
    hasSecrets: false,
    siblings: () => undefined,
  };
  draft.readFirst(argumentValue(option, around));
  return { row, constants: constantsUnder(field, option.key), option: describeArgument(option, true) };
}

function writeAlternatives(field: Alternatives, position: Position, setting: Setting): Written {
  const { draft, keys } = setting;
  const name = field.key ?? wordsOf(draft.command).join(" ");
  const option = field.selector && optionSelector(field, field.selector, setting);
  const selectors = [...(option ? [option] : []), ...configSelectors(field, keys, draft)];
  const members = field.members.map(({ heading, description, body }, index) => {
    const suffix = `${setting.suffix} (alternative ${index + 1} of ${field.members.length})`;
    const intro = [index === 0 ? field.description : "", description].filter(Boolean).join(" ");
    const inside = { ...setting, heading, suffix, intro, section: { heading: (heading ?? "Options") + suffix, intro } };
    return writeBody(body, name, memberPosition(position, body), inside);
  });

  const part = unionPart(
    members.map((member) => member.part),
    selectors,
  );
  const union = withFacts(part.unions[0] as ArgsUnion, { keyPath: keys });
  for (const [index, member] of union.members.entries()) withFacts(member, memberFacts(field, index));
  const selections = union.members.map(({ selectorWord }) => option && `${argsLabel(option.row)} ${selectorWord}`);
  const reads = members.map(({ value }) => new Arrow(value));
  const written = {
    part,
    usage: unionUsage(
      members.map(({ usage }) => usage),
      selections,
      part.needs.length > 0 && !field.absence,
    ),
    value: validated(
      call(argsMember, draft.line, draft.declare("unions", union, keys), ...reads),
      name,
      field.validators,
      draft,
    ),
  };
  return field.absence ? optional(written, field, setting, union) : written;
}

function writeCommands(field: Commands, position: Position, { draft, keys }: Setting): Written {
  const commands = draft.addCommands(field, position, keys);
  const chosen = call(field.absence ? argsChosenIfAny : argsChosen, draft.line, commands);
  return { part: NO_PART, usage: NO_USAGE, value: withAbsence(chosen, field.absence) };
}

function writeField(
  field: Field,
  owner: Position,
  setting: Setting,
  siblings: (keys: readonly string[]) => Datum,
): Written {
  const position = fieldPosition(owner, field);
  const below = { ...setting, keys: field.key === undefined ? setting.keys : [...setting.keys, field.key] };
  switch (field.kind) {
    case "argument":
      return writeArgument(field, position, setting, siblings);
    case "constant":
      return writeConstant(field, position, setting);
    case "alternatives":
      return writeAlternatives(field, position, below);
    case "commands":
      return writeCommands(field, position, below);
    case "group": {
      const { heading, description, absence } = field;
      const section = { heading: heading + setting.suffix, intro: description || setting.intro };
      const isInOptionalRecord = setting.isInOptionalRecord === true || absence !== undefined;
      const record = writeBody(field.body, field.key, position, { ...below, heading, section, isInOptionalRecord });
      return absence ? optional(record, field, below) : record;
    }
  }
}

/** An object of some fields. Each run of those whose key may be left out is spread into it. */
function objectOf(fields: readonly (readonly [Field, Datum])[]): Datum {
  const runs: { mayBeLeftOut: boolean; list: Property[] }[] = [];
  for (const [{ key, absence, kind }, value] of fields) {
    const mayBeLeftOut = absence === "omit" && key !== undefined && kind !== "constant";
    if (runs.at(-1)?.mayBeLeftOut !== mayBeLeftOut) runs.push({ mayBeLeftOut, list: [] });
    runs.at(-1)?.list.push([key, value]);
  }
  const all = runs.flatMap(({ mayBeLeftOut, list }): Property[] =>
    mayBeLeftOut ? [[undefined, call(argsIfSet, new Properties(list))]] : list,
  );
  const [first, second] = all;
  return first && !second && first[0] === undefined ? first[1] : new Properties(all);
}

/** One object of the result. `name` stands for it in a validator's error. */
export function writeBody(body: Body, name: string, position: Position, setting: Setting, isWhole = false): Written {
  const { draft } = setting;
  const fields = body.fields.toSorted((one, other) => Number(one.key === undefined) - Number(other.key === undefined));
  // A field that a default function takes is read under a name, and only once.
  const takenKeys = fields.flatMap(
    (each) => (each.kind === "argument" && each.sources.defaultFunction?.siblings) || [],
  );
  const names = new Map(
    fields
      .filter(({ key = "" }) => takenKeys.includes(key))
      .map((each) => [each, draft.localName([...setting.keys, each.key ?? ""])]),
  );
  const named = (field: Field): Datum => new Snippet(verbatim(`${names.get(field)}()`));
  const siblings = (keys: readonly string[]): Datum =>
    objectOf([...names.keys()].filter(({ key = "" }) => keys.includes(key)).map((each) => [each, named(each)]));

  const written = fields.map((field) => ({ field, ...writeField(field, position, setting, siblings) }));
  for (const { field, value } of written) {
    if (names.has(field)) draft.readFirst(call(argsOnce, new Arrow(value)), names.get(field));
  }
  draft.constantKeys.push(...body.ignoredKeys.map((key) => [...setting.keys, key]));
  const relations = body.relations.map(describeRelation);
  const part = recordPart(
    written.map((each) => each.part),
    relations,
    isWhole,
  );
  draft.noteRelations(part.rows, relations);

  // The fields with a key stay together in a usage line, before or after each union that joins them.
  const keyed = written.filter(({ field }) => field.key !== undefined);
  const own = { part: { rows: keyed.flatMap((each) => each.part.rows) }, usage: recordUsage(keyed) };
  const value = objectOf(written.map(({ field, value }) => [field, names.has(field) ? named(field) : value]));
  return {
    part,
    usage: recordUsage([own, ...written.filter(({ field }) => field.key === undefined)]),
    value: validated(value, name, body.validators, draft),
  };
}
