import { argsSome } from "../../runtime/errors/wording.js";
import { argsLabel } from "../../runtime/parse/line.js";
import type { ArgsRow } from "../../runtime/parse/table.js";
import { unlessEmpty, type ArgumentDescription, type TypeDescription } from "../description/form.js";
import { withFacts, type Facts } from "./facts.js";

/** A word as a number or a boolean, if it is one and would be typed just so. */
function literalOf(word: string, { kind }: TypeDescription): string | number | boolean {
  if (kind === "boolean" && word === "true") return true;
  return (kind === "number" || kind === "integer") && String(Number(word)) === word ? Number(word) : word;
}

/** A default as a row holds it: as words, unless it has tuples or a map's entries. */
function defaultFacts({ type, collection, trueIfBare, default: data }: ArgumentDescription): Facts<ArgsRow> {
  // A description gives every `boolean | T` the default `false`, but a collection is empty.
  if (data === undefined || (trueIfBare && data === "false" && collection && collection !== "oneOrMany")) return {};
  if (typeof data === "string") return { default: literalOf(data, type) };
  const isWordList = Array.isArray(data) && type.kind !== "tuple" && data.every((item) => typeof item !== "object");
  return isWordList ? { default: data.map(String) } : { preset: data as object };
}

function takingOf({ allowHyphenValues, optionalValue, trueIfBare }: ArgumentDescription): ArgsRow["takes"] {
  if (trueIfBare) return "optional";
  return optionalValue === undefined ? allowHyphenValues && "any" : "attached";
}

/** The error for an argument that is missing, if that is not the usual one. */
export function missingMessage({ label, switches, variables }: ArgumentDescription): string | undefined {
  const subject = switches ? argsSome(label.split("|"), "|") : label;
  const advice = variables ? `, unless ${argsSome([...variables], " or ")} is set` : "";
  return subject === label && !advice ? undefined : `${subject} is required${advice}`;
}

/**
 * The row of an argument, with every fact that decides what a command line gives it. A block and
 * the gate both parse by this. `value` is what help calls an option's value.
 */
export function rowOf(argument: ArgumentDescription, isPositional: boolean, value = "value"): ArgsRow {
  const { form, type, mode, separator, hiddenNames = [], renamedFrom = [], required, prompt } = argument;
  const isTuple = type.kind === "tuple";
  const row = withFacts<ArgsRow>(
    { names: [...argument.names] },
    {
      hiddenNames: unlessEmpty([...hiddenNames, ...renamedFrom]),
      negations: argument.negations,
      value: form === "value" && !isPositional && value,
      positional: isPositional && argument.label.replace(/^<(.+)>$/s, "$1"),
      isTrailing: mode === "trailing",
      required: !prompt && required,
      isNeeded: prompt && required,
      ifMissing: required && missingMessage(argument),
      many: argument.collection && true,
      lastWins: argument.lastWins,
      ...defaultFacts(argument),
      variables: argument.variables,
      isLocal: argument.local,
      isCount: form === "count",
      switches: argument.switches,
      takes: takingOf(argument),
      ifBare: argument.optionalValue,
      isVariadic: argument.variadic,
      isTuple,
      wordCount: isTuple && separator === undefined && type.types?.length,
      splitAt: !isTuple && separator,
      partJoiner: isTuple ? separator : argument.keySeparator,
      keyPrefix: argument.keyPrefix,
      takesUnknown: mode === "includeFlagLike",
      passesThrough: mode === "passThrough",
      question: prompt && argument.label,
      mayBeAbsent: argument.optional,
      hidden: argument.hidden,
    },
  );
  return withFacts(row, { label: argsLabel(row) !== argument.label && argument.label });
}
