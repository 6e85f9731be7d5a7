import type { Argument, Spelling, ValueForm } from "../../reader/model.js";
import { isMap } from "../../reader/traits.js";
import { shown } from "../../reader/words.js";
import { unlessEmpty, type ArgumentDescription, type TypeDescription } from "./form.js";
import { describeChoice, describeType, functionNames } from "./types.js";

export function namesWhere(spellings: readonly Spelling[], hiding: Spelling["hiding"]): string[] {
  return spellings.filter((each) => each.hiding === hiding).map(({ name }) => name);
}

/** What names an argument in a description, and in its block. */
export function labelOf({ label, positional }: Argument): string {
  return (positional && shown(label)) ?? label;
}

function typeOf({ form, parts, isTuple, flagValues }: ValueForm): TypeDescription {
  if (flagValues) return { kind: "choice", choices: [flagValues.on, flagValues.off].map(describeChoice) };
  if (isTuple) return { kind: "tuple", types: parts.map(describeType) };
  return form === "count" ? { ...describeType(parts[0]), kind: "integer" } : describeType(parts[0]);
}

/** The default, with the `false` that a `boolean | T` has if nothing else is said. */
function defaultOf({
  sources,
  handling,
  isRequired,
  absence,
  absenceInChoice,
  keyPrefix,
}: Argument): ArgumentDescription["default"] {
  const isFalse = handling.isTrueIfBare && !keyPrefix && !isRequired && !absence && !absenceInChoice;
  return sources.defaultValue?.data ?? (isFalse ? "false" : undefined);
}

export function describeArgument(argument: Argument, isSelector: boolean): ArgumentDescription {
  const { spellings, positional, value, handling, sources, help } = argument;
  const { form, collection } = value;
  const type = typeOf(value);
  const written = { default: defaultOf(argument), optionalValue: handling.optionalValue };
  const disclosed = help.isSecret ? undefined : written;
  const withheld = help.isSecret
    ? (["default", "optionalValue"] as const).filter((key) => written[key] !== undefined)
    : [];
  const switches =
    form === "switches" ? spellings.map(({ name, switchText = "" }) => [name, switchText] as const) : undefined;
  return {
    label: labelOf(argument),
    field: argument.key,
    names: namesWhere(spellings, undefined),
    help: shown(help.description),
    form,
    type,
    collection: collection?.kind,
    separator: value.separator,
    required: (argument.isRequired && !sources.defaultFunction) || undefined,
    // The option that chooses an alternative has no place in the result.
    optional: isSelector ? undefined : (argument.absence ?? argument.absenceInChoice) && true,
    default: disclosed?.default,
    variables: unlessEmpty(sources.env),
    negations: unlessEmpty(spellings.filter(({ negates }) => negates).map(({ name }) => name)),
    variadic: handling.isVariadic || undefined,
    lastWins: handling.lastWins || undefined,
    local: handling.isLocal || undefined,
    secret: help.isSecret || undefined,

    hidden: help.isHidden || undefined,
    hiddenNames: unlessEmpty(namesWhere(spellings, "hidden")),
    renamedFrom: unlessEmpty(namesWhere(spellings, "renamed")),
    switches: switches && Object.fromEntries(switches),
    whenPresent: value.flagValues?.on.text,
    keyType: isMap(collection) ? describeType(collection.key) : undefined,
    keySeparator: isMap(collection) ? collection.keySeparator : undefined,
    keyPrefix: argument.keyPrefix,
    minItems: value.size?.min,
    maxItems: value.size?.max,
    validators: functionNames(value.validators),
    mode: positional?.mode === "plain" ? undefined : positional?.mode,
    optionalValue: disclosed?.optionalValue,
    trueIfBare: handling.isTrueIfBare || undefined,
    allowHyphenValues: handling.allowHyphenValues || undefined,
    defaultFunction: sources.defaultFunction?.name,
    withheld: unlessEmpty(withheld),
    configFile: sources.configFile && true,
    sticky: sources.isSticky || undefined,
    prompt: sources.prompt !== undefined || undefined,
    noPrompt: handling.stopsPrompts || undefined,
    deprecated: help.deprecation && shown(help.deprecation),
    examples: unlessEmpty(help.examples.map((example) => shown(example) ?? "")),
  };
}
