import type { Body, Command, Field, Relation, Settings, Spec } from "../../reader/model.js";
import type { Site } from "../../reader/source/site.js";
import { argumentsIn, argumentsOf, childrenOf, distinct, fieldsOf } from "../../reader/walk.js";
import { shown } from "../../reader/words.js";
import { describeArgument, labelOf, namesWhere } from "./argument.js";
import {
  DESCRIPTION_VERSION,
  unlessEmpty,
  type ArgumentDescription,
  type CommandDescription,
  type Description,
  type GroupDescription,
  type JsonLiteral,
  type RelationDescription,
  type SettingsDescription,
} from "./form.js";
import { functionNames } from "./types.js";

/** Where the arguments and commands of a description are declared. */
export type Sites = Map<ArgumentDescription | CommandDescription, Site>;

export function describeRelation({ kind, from, to }: Relation): RelationDescription {
  const labels = (field: Field): string[] => distinct(argumentsIn(field)).map(labelOf);
  return { kind, from: labels(from), to: labels(to) };
}

function constantsOf({ fields }: Body): GroupDescription["constants"] {
  const entries = fields.flatMap((field): [string, JsonLiteral][] => {
    if (field.kind !== "constant" || field.value === undefined) return [];
    return [[field.key, typeof field.value === "bigint" ? String(field.value) : field.value]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** What a record says beyond its arguments. */
function describeStructure(body: Body): Pick<GroupDescription, "relations" | "validators" | "groups"> {
  return {
    relations: unlessEmpty(body.relations.map(describeRelation)),
    validators: functionNames(body.validators),
    groups: unlessEmpty(body.fields.flatMap(describeGroup)),
  };
}

function describeBody(body: Body): Omit<GroupDescription, "kind"> {
  const own = body.fields.filter((field) => field.kind === "argument");
  return { constants: constantsOf(body), arguments: unlessEmpty(own.map(labelOf)), ...describeStructure(body) };
}

function describeGroup(field: Field): GroupDescription | [] {
  if (field.kind === "argument" || field.kind === "constant") return [];
  const place = { field: field.key, optional: field.absence && (true as const) };
  if (field.kind === "commands") return { kind: "commands", ...place };
  if (field.kind === "group") return { kind: "record", ...place, ...describeBody(field.body) };
  return {
    kind: "alternatives",
    ...place,
    arguments: field.selector && [labelOf(field.selector)],
    validators: functionNames(field.validators),
    groups: field.members.map(({ body }) => ({ kind: "member", ...describeBody(body) })),
  };
}

export function describeCommand(command: Command, sites?: Sites): CommandDescription {
  const options: ArgumentDescription[] = [];
  const positionals: ArgumentDescription[] = [];
  const selectors = new Set(
    fieldsOf(command.body).flatMap((field) => (field.kind === "alternatives" ? [field.selector] : [])),
  );
  for (const argument of argumentsOf(command.body)) {
    const described = describeArgument(argument, selectors.has(argument));
    (argument.positional ? positionals : options).push(described);
    sites?.set(described, argument.site);
  }
  const described = {
    names: namesWhere(command.spellings, undefined),
    help: shown(command.description),
    examples: unlessEmpty(command.examples.map((example) => shown(example) ?? "")),
    deprecated: command.deprecation && shown(command.deprecation),
    isDefault: command.isDefault || undefined,
    options,
    positionals,

    hidden: command.isHidden || undefined,
    hiddenNames: unlessEmpty(namesWhere(command.spellings, "hidden")),
    renamedFrom: unlessEmpty(namesWhere(command.spellings, "renamed")),
    helpWhenEmpty: command.helpWhenEmpty || undefined,
    failsWhenEmpty: command.failsWhenEmpty || undefined,
    ...describeStructure(command.body),
    commands: childrenOf(command).map((child) => describeCommand(child, sites)),
  };
  sites?.set(described, command.site);
  return described;
}

export function describeSettings(settings: Settings): SettingsDescription {
  return {
    versionOption: settings.version && true,
    versionFlags: settings.versionFlags,
    caseSensitive: settings.caseSensitive || undefined,
    abbreviations: settings.abbreviations || undefined,
    dialects: unlessEmpty(settings.dialects),
    responseFiles: settings.responseFiles || undefined,
    acceptString: settings.acceptString || undefined,
    completions: settings.completions || undefined,
    manPage: settings.manPage || undefined,
    helpJson: settings.helpJson || undefined,
  };
}

/** A spec as data. `name` stands in if it does not name its program. */
export function describeSpec(spec: Spec, name: string, sites?: Sites): Description {
  const description: Description = {
    version: DESCRIPTION_VERSION,
    name: spec.programName ?? name,
    settings: describeSettings(spec),
    ...describeCommand(spec.root, sites),
  };
  sites?.set(description, spec.root.site);
  return description;
}
