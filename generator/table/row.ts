import type { Argument, ValueType } from "../../reader/model.js";
import { isAbsolute, literalsOf, wordTypesOf } from "../../reader/traits.js";
import { arePlainWords, listedWords } from "../../reader/value-calls.js";
import { kebabCase, legible, shown } from "../../reader/words.js";
import { argsEscape } from "../../runtime/errors/wording.js";
import { argsNotes, argsTerm } from "../../runtime/help/entries.js";
import type { ArgsRow, ArgsType } from "../../runtime/parse/table.js";
import type { ArgsNamedValue } from "../../runtime/values/choices.js";
import { describeArgument, labelOf } from "../description/argument.js";
import { unlessEmpty } from "../description/form.js";
import { withFacts, type Facts } from "../rows/facts.js";
import { missingMessage, rowOf } from "../rows/row.js";
import { offerFacts } from "./offers.js";
import {
  deprecationNote,
  furtherHelpOf,
  notesOf,
  optionTerm,
  placeholderOf,
  positionalTerm,
  questionOf,
  typeNameOf,
} from "./wording.js";

/** The key of the loader for JSON, which no function of the user's can have as its name. */
export const JSON_LOADER = ".json";

/** Where an argument stands. */
export interface Place {
  /** The words of its command. */
  readonly path: readonly string[];
  /** The keys that lead to its record from the object of its command. */
  readonly keys: readonly string[];
  readonly hasCompletions: boolean;
}

function typeFacts(type: ValueType): ArgsType {
  const values = literalsOf(type);
  const namedValues = values.map(({ text, aliases, value, deprecation }) =>
    withFacts<ArgsNamedValue>({ names: [text, ...aliases], value }, { deprecation: deprecationNote(deprecation) }),
  );
  const isTelling = !arePlainWords(values) || namedValues.some(({ deprecation }) => deprecation);
  return withFacts<ArgsType>(
    {},
    {
      typeName: type.checks.absolute ? (type.checks.format ?? "file") : typeNameOf(type),
      timeLayout: (type.mixed?.types[0] ?? type).layout,
      namedValues: isTelling && namedValues,
    },
  );
}

/** The facts that only matter to a running program, so that a description need not have them. */
function programFacts(argument: Argument, { path, keys }: Place): Facts<ArgsRow> {
  const { value, sources, handling, help, absence, absenceInChoice } = argument;
  const { form, collection, flagValues, parts } = value;
  const { defaultFunction, configFile, prompt } = sources;
  return {
    isNeeded: defaultFunction && argument.isRequired,
    computedBy: defaultFunction?.name,
    isDerived: defaultFunction?.siblings && true,
    storeKey: sources.isSticky && [...path, argument.name].join(" "),
    loaderName: configFile && (configFile.loader?.name ?? JSON_LOADER),
    question: prompt !== undefined && questionOf(argument, prompt),
    isYesOrNo:
      prompt !== undefined && (form === "flag" || form === "count" || listedWords(parts[0]).sort().join() === "no,yes"),
    stopsPrompts: handling.stopsPrompts,
    isSecret: help.isSecret,
    isAbsolute: isAbsolute(parts[0]),
    keyPath: [...keys, argument.key],
    isNullable: absence === "null" || absenceInChoice === "null",
    tells: argument.choice,
    gathers: (collection?.kind === "oneOrMany" || collection?.kind === "bitmask") && collection.kind,
    onAndOff: flagValues && [flagValues.on.value, flagValues.off.value],
    partTypes: (form === "value" || form === "switches") && wordTypesOf(value).map(typeFacts),
  };
}

/** What a row's fixed default looks like in help. */
function defaultText({ sources: { defaultValue } }: Argument, row: ArgsRow): string | undefined {
  const word = defaultValue?.data ?? row.default;
  return typeof word === "string" ? legible(word) : shown(defaultValue?.text);
}

/** The row of an argument in a block, but for its heading and its notes, which depend on the fields around it. */
export function blockRow(argument: Argument, isSelector: boolean, place: Place): ArgsRow {
  const { positional, sources, help } = argument;
  // A block holds the default of a secret, which a description leaves out.
  const described = describeArgument({ ...argument, help: { ...help, isSecret: false } }, isSelector);
  const [label, placeholder] = [labelOf(argument), placeholderOf(argument)];
  const valueName = placeholder.replace(/^<(.+)>$/s, "$1");
  const row = withFacts(rowOf(described, positional !== undefined, valueName), programFacts(argument, place));
  const term = positional
    ? positionalTerm(label, row.required ?? false, row.many ?? false)
    : optionTerm(row, placeholder, row.names);
  return withFacts(row, {
    renamedFrom: !row.switches && described.renamedFrom,
    deprecation: deprecationNote(help.deprecation),
    term: term !== argsTerm(row) && term,
    ifMissing: argument.isRequired && missingMessage(described),
    help: described.help,
    furtherHelp: unlessEmpty(furtherHelpOf(argument, row)),
    otherwise: sources.defaultFunction && !help.isSecret && defaultText(argument, row),
    ...(place.hasCompletions && offerFacts(argument, row)),
  });
}

/** The default that help shows. That of a default function is added when help is printed. */
function shownDefault(argument: Argument, row: ArgsRow): string | undefined {
  const {
    sources: { defaultFunction, defaultValue },
    value,
    help,
  } = argument;
  if (help.isSecret) return undefined;
  if (defaultFunction)
    return defaultFunction.siblings && `depends on ${defaultFunction.siblings.map(kebabCase).join(", ")}`;
  const isOff = value.form === "flag" && !value.flagValues && defaultValue?.data === "false";
  return isOff ? undefined : defaultValue && defaultText(argument, row);
}

/** Gives a row its notes, unless they are those that help would work out for itself. */
export function addNotes(
  argument: Argument,
  row: ArgsRow,
  around: { required: string; relations: readonly string[] },
): void {
  const fallback = shownDefault(argument, row);
  const notes = [
    ...(row.required && !row.positional ? [around.required] : []),
    ...notesOf(argument, row),
    ...around.relations,
    ...(fallback ? [`default: ${fallback}`] : []),
  ].map(escaped);
  if (notes.join("\n") !== argsNotes(row).join("\n")) row.notes = notes;
}

/** Most notes are ASCII, and the pattern for all else is slow to make. */
function escaped(note: string): string {
  return /^[ -~]*$/.test(note) ? note : argsEscape(note);
}
