import { argsComplete } from "../../runtime/completion/offers.js";
import { argsSeparator } from "../../runtime/fields/collections.js";
import { argsNegatedBy } from "../../runtime/fields/flags.js";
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
import { argsPrompt } from "../../runtime/sources/prompt.js";
import { argsSticky } from "../../runtime/sources/sticky.js";
import { argsEnv } from "../../runtime/sources/variables.js";
import { argsIncludeFlagLike } from "../../runtime/syntax/flag-like.js";
import { call, type Datum } from "../../reader/call.js";
import type { Argument, Command, Spec } from "../../reader/model.js";
import { code, verbatim } from "../code/code.js";
import { referenceText, Snippet } from "../code/print.js";
import { bound } from "../dispatch.js";
import { shown } from "./shown-text.js";

/** Where an argument stands. */
export interface Place {
  readonly spec: Spec;
  readonly command: Command;
  /** Whether the spec has a secret anywhere. */
  readonly hasSecrets: boolean;
}

type Tags = (Datum | false)[];

/** How an argument takes its words. A tag that replaces the usual way comes before those that add to it. */
function wordTags({ spellings, positional, value, handling }: Argument): Tags {
  const { form, isTuple, separator } = value;
  const negations = spellings.filter(({ negates }) => negates).map(({ name }) => name);
  return [
    form === "switches" && call(argsSwitches, ...spellings.map(({ switchText }) => switchText)),
    isTuple ? separator === undefined && argsSeveralWords : separator !== undefined && call(argsSeparator, separator),
    negations.length > 0 && call(argsNegatedBy, ...negations),
    handling.allowHyphenValues && argsAllowHyphenValues,
    handling.optionalValue !== undefined && call(argsOptionalValue, handling.optionalValue),
    positional?.mode === "passThrough" && argsPassThrough,
    positional?.mode === "includeFlagLike" && argsIncludeFlagLike,
  ];
}

/** A prompt's text, with the possible answers before its closing mark. */
function questionOf({ value: { form, parts } }: Argument, prompt: string): string | undefined {
  const choices = form === "flag" ? ["yes", "no"] : (parts[0].values?.map(({ text }) => text) ?? []);
  const hint = choices.length > 0 ? ` (${choices.join("/")})` : "";
  const [, words = prompt, mark] = /^([^]*?)([:?>]?)$/.exec(prompt) ?? [];
  return shown(`${words}${hint}${mark || ":"} `);
}

function defaultFunctionTag({ sources: { defaultFunction }, absence, absenceInChoice }: Argument): Datum {
  if (!defaultFunction) return undefined;
  const orUndefined = new Snippet(code`${verbatim(referenceText(defaultFunction))} ?? undefined`, () =>
    defaultFunction.standIn(),
  );
  return call(
    argsDefaultFunction,
    defaultFunction.name,
    (absenceInChoice ?? absence) === "null" ? orUndefined : defaultFunction,
  );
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
    defaultFunctionTag(argument),
    isPreset && call(argsDefault, defaultValue.data, argument.help.isSecret ? undefined : shown(defaultValue.text)),
    prompt !== undefined && call(argsPrompt, questionOf(argument, prompt)),
  ];
}

/** The `tags` of an argument's row. */
export function tagsOf(argument: Argument, place: Place): Datum[] | undefined {
  const { help, handling, positional, spellings } = argument;
  const { complete } = handling;
  const tags: Tags = [
    help.isSecret && argsSecret,
    ...wordTags(argument),
    help.deprecation !== undefined && call(argsDeprecated, shown(help.deprecation)),
    positional && spellings.length > 1 && argsShowNames,
    ...sourceTags(argument, place),
    ...help.examples.map((example) => call(argsExample, shown(example) ?? "")),
    complete && call(argsComplete, new Snippet(bound(complete), () => complete.standIn())),
  ];
  const present = tags.filter(Boolean);
  return present.length > 0 ? present : undefined;
}
