import { argsComplete } from "../../runtime/completion/offers.js";
import { argsSeparator } from "../../runtime/fields/collections.js";
import { argsDocumentedChoices } from "../../runtime/fields/documented-choices.js";
import { argsNegatedBy } from "../../runtime/fields/flags.js";
import { argsFalseIf, argsTrueIfBare, argsVariadic } from "../../runtime/fields/loose-values.js";
import { argsHiddenNames, argsLocal, argsRenamedFrom } from "../../runtime/fields/other-names.js";
import { argsDeprecated, argsExample, argsShowNames } from "../../runtime/fields/remarks.js";
import { argsSwitches } from "../../runtime/fields/switches.js";
import {
  argsAllowHyphenValues,
  argsOptionalValue,
  argsPassThrough,
  argsSeveralWords,
} from "../../runtime/fields/word-styles.js";
import { argsSecret } from "../../runtime/program/secrets.js";
import { argsConfigFile, argsDiscreetLoader } from "../../runtime/sources/config-file.js";
import { argsParseConfig } from "../../runtime/sources/config-json.js";
import { argsDefault, argsDefaultFunction } from "../../runtime/sources/defaults.js";
import { argsDefaultFrom } from "../../runtime/sources/derived-defaults.js";
import { argsNoPrompt, argsPrompt } from "../../runtime/sources/prompt.js";
import { argsSticky } from "../../runtime/sources/sticky.js";
import { argsEnv } from "../../runtime/sources/variables.js";
import { argsFromEnd, argsTrailing } from "../../runtime/syntax/ends.js";
import { argsIncludeFlagLike } from "../../runtime/syntax/flag-like.js";
import { call, Reference, type Datum, type Helper } from "../../reader/call.js";
import type { Argument, Command, Spec, Spelling } from "../../reader/model.js";
import { isDocumented } from "../../reader/read/named-values.js";
import { isMap, literalsOf } from "../../reader/traits.js";
import { shown } from "../../reader/words.js";
import { code, verbatim, type Code } from "../code/code.js";
import { referenceText, Snippet } from "../code/print.js";
import { bound } from "../dispatch.js";
import type { Position } from "./position.js";

/** Where an argument stands. */
export interface Place {
  readonly spec: Spec;
  readonly command: Command;
  /** Whether the spec has a secret anywhere. */
  readonly hasSecrets: boolean;
  readonly hasConfigFile: boolean;
  /** The positionals of the command that follow its collector. */
  readonly fromEnd: ReadonlySet<Argument>;
  /** The record that holds it. */
  readonly record?: Position;
}

type Tags = Datum[];

const POSITIONAL_TAGS = {
  plain: undefined,
  includeFlagLike: argsIncludeFlagLike,
  passThrough: argsPassThrough,
  trailing: argsTrailing,
};

/** How an argument takes its words. A tag that replaces the usual way comes before those that add to it. */
function wordTags(argument: Argument, { fromEnd }: Place): Tags {
  const { spellings, positional, value, handling } = argument;
  const { form, isTuple, separator } = value;
  const naming = (tag: Helper, test: (spelling: Spelling) => unknown): Datum => {
    const names = form === "switches" ? [] : spellings.filter(test).map(({ name }) => name);
    return names.length > 0 && call(tag, ...names);
  };
  return [
    form === "switches" &&
      call(argsSwitches, Object.fromEntries(spellings.map(({ name, switchText }) => [name, switchText]))),
    isTuple ? separator === undefined && argsSeveralWords : separator !== undefined && call(argsSeparator, separator),
    handling.allowHyphenValues && argsAllowHyphenValues,
    handling.optionalValue !== undefined && call(argsOptionalValue, handling.optionalValue),
    handling.isTrueIfBare && argsTrueIfBare,
    handling.isVariadic && argsVariadic,
    naming(form === "flag" ? argsNegatedBy : argsFalseIf, ({ negates }) => negates),
    naming(argsHiddenNames, ({ hiding }) => hiding === "hidden"),
    naming(argsRenamedFrom, ({ hiding }) => hiding === "renamed"),
    positional && POSITIONAL_TAGS[positional.mode],
    fromEnd.has(argument) && argsFromEnd,
    handling.isLocal && argsLocal,
    handling.stopsPrompts && argsNoPrompt,
  ];
}

/** A prompt's text, with the possible answers before its closing mark. */
function questionOf({ value: { form, parts } }: Argument, prompt: string): string | undefined {
  const choices =
    form === "flag"
      ? ["yes", "no"]
      : (parts[0].values ?? []).filter(({ isHidden }) => !isHidden).map(({ text }) => text);
  const hint = choices.length > 0 ? ` (${choices.join("/")})` : "";
  const [, words = prompt, mark] = /^([^]*?)([:?>]?)$/.exec(prompt) ?? [];
  return shown(`${words}${hint}${mark || ":"} `);
}

/** Calls a function with some fields of a record. Their type lets the compiler check the function's parameter. */
function callWithFields(name: string, keys: readonly string[], record: Position | undefined): Code {
  const values = verbatim(name.split(".")[0] === "values" ? "fields" : "values");
  const [first = code`never`, ...rest] = keys.map((key) => code`${key}`);
  const picked = rest.reduce((all, key) => code`${all} | ${key}`, first);
  const parameter = !record || record.isUnion ? values : code`${values}: Pick<${record.type}, ${picked}>`;
  return code`(${parameter}) => ${verbatim(name)}(${values})`;
}

function defaultFunctionTag(
  { sources: { defaultFunction }, absence, absenceInChoice }: Argument,
  { record }: Place,
): Datum {
  if (!defaultFunction) return undefined;
  const { name, siblings } = defaultFunction;
  const arrow = siblings ? callWithFields(name, siblings, record) : verbatim(referenceText(new Reference(name, [])));
  const isNullable = (absenceInChoice ?? absence) === "null";
  const compute = new Snippet(isNullable ? code`${arrow} ?? undefined` : arrow, () => defaultFunction.standIn());
  return siblings ? call(argsDefaultFrom, name, siblings, compute) : call(argsDefaultFunction, name, compute);
}

function configTag({ sources: { configFile } }: Argument, { hasSecrets }: Place): Datum {
  if (!configFile) return undefined;
  const { loader } = configFile;
  if (!loader) return call(argsConfigFile, argsParseConfig);
  const own = new Snippet(bound(loader), () => loader.standIn());
  return call(argsConfigFile, hasSecrets ? call(argsDiscreetLoader, own) : own);
}

/** The sources of an argument's value, in the order that they are tried. */
function sourceTags(argument: Argument, place: Place): Tags {
  const { env, isSticky, defaultValue, prompt } = argument.sources;
  const isPreset = typeof defaultValue?.data === "object";
  return [
    configTag(argument, place),
    env.length > 0 && call(argsEnv, ...env),
    isSticky && call(argsSticky, [...place.command.path, argument.name].join(" ")),
    defaultFunctionTag(argument, place),
    isPreset && call(argsDefault, defaultValue.data, argument.help.isSecret ? undefined : shown(defaultValue.text)),
    prompt !== undefined && call(argsPrompt, questionOf(argument, prompt)),
  ];
}

function hasDocumentedChoices({ value: { parts, collection, form } }: Argument): boolean {
  return (
    form !== "flag" && [...parts, ...(isMap(collection) ? [collection.key] : [])].flatMap(literalsOf).some(isDocumented)
  );
}

/** A method is bound afresh for each field, so its name shows that they share one function. */
function completeTag(complete: Reference): Datum {
  const method = complete.name.includes(".") ? complete.name : undefined;
  return call(argsComplete, new Snippet(bound(complete), () => complete.standIn()), method);
}

/** The `tags` of an argument's row. */
export function tagsOf(argument: Argument, place: Place): Datum[] | undefined {
  const { help, handling, positional, spellings } = argument;
  const { complete } = handling;
  const tags: Tags = [
    help.isSecret && argsSecret,
    ...wordTags(argument, place),
    hasDocumentedChoices(argument) && argsDocumentedChoices,
    help.deprecation !== undefined && call(argsDeprecated, shown(help.deprecation)),
    positional && spellings.some(({ name, hiding }) => !hiding && name !== `--${argument.name}`) && argsShowNames,
    ...sourceTags(argument, place),
    ...help.examples.map((example) => call(argsExample, shown(example) ?? "")),
    complete && completeTag(complete),
  ];
  const present = tags.filter(Boolean);
  return present.length > 0 ? present : undefined;
}
