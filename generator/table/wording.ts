import { checkNotes } from "../../reader/check-calls.js";
import type { Argument, NamedValue, ValueForm, ValueType } from "../../reader/model.js";
import { isDocumented } from "../../reader/read/named-values.js";
import { isMap, literalsOf, wordTypesOf } from "../../reader/traits.js";
import { listedWords } from "../../reader/value-calls.js";
import { legible, shown } from "../../reader/words.js";
import { argsBare } from "../../runtime/errors/suggest.js";
import { argsEscape } from "../../runtime/errors/wording.js";
import type { ArgsRow } from "../../runtime/parse/table.js";
import { argsSizeText } from "../../runtime/values/checks.js";

/** `deprecated`, with the spec's advice if it gives any. */
export function deprecationNote(advice: string | undefined): string | undefined {
  if (advice === undefined) return undefined;
  return advice ? `deprecated: ${shown(advice)}` : "deprecated";
}

/** What help calls a value of a type. One with no name is called after its option. */
export function typeNameOf({ checks, placeholder, maker }: ValueType): string | undefined {
  return checks.format ?? (maker?.tag === "parser" ? undefined : placeholder || undefined);
}

function itemNameOf({ form, parts, isTuple, collection, separator }: ValueForm): string | undefined {
  if (form !== "value") return undefined;
  const names = parts.map(typeNameOf);
  const isTelling = names.every(Boolean) && names.some((name) => name !== "string");
  if (isTuple) return isTelling ? names.join(separator ?? " ") : undefined;
  if (isMap(collection)) return isTelling ? `key${collection.keySeparator}${names.join()}` : undefined;
  return names[0];
}

/** What stands for an argument's value: `<integer>`. */
export function placeholderOf({ value, help, positional, label }: Argument): string {
  const { isTuple, separator, collection, parts } = value;
  if (positional) return shown(label) ?? label;
  const words = help.valueNames.map((each) => `<${each}>`).join(isTuple ? (separator ?? " ") : " ");
  if (isMap(collection) && !help.hasValueName) return shown(`<key>${collection.keySeparator}${words}`) ?? "";
  const isUsual = !isTuple && !isMap(collection) && words === `<${parts[0].placeholder || argsBare(label)}>`;
  return isUsual ? `<${itemNameOf(value) ?? argsBare(label)}>` : (shown(words) ?? "");
}

/** A positional as it is typed: `<file>`, or in square brackets if it may be left out. */
export function positionalTerm(label: string, isRequired: boolean, isRepeated: boolean): string {
  return (isRequired ? label : `[${label.replace(/^<(\S*)>$/, "$1")}]`) + (isRepeated ? "..." : "");
}

/** An option as it is typed, by some of its names. */
export function optionTerm(row: ArgsRow, placeholder: string, names: readonly string[]): string {
  if (!row.value) return names.join(", ") + (row.isCount ? "..." : "");
  const dots = row.many ? "..." : "";
  const withValue = (some: readonly string[], value: string): string[] => {
    const suffixes = {
      attached: `[=${value.replace(/^<([^<>]*)>$/, "$1")}]`,
      optional: ` [${value.replace(/^<(.*)>$/, "$1")}]`,
      any: ` ${value}`,
    };
    return some.length > 0 ? [some.join(", ") + suffixes[row.takes ?? "any"] + dots] : [];
  };
  const bare = names.filter((name) => row.negations?.includes(name));
  const keyed = row.keyPrefix ? names.filter((name) => name === row.keyPrefix || name === row.label) : [];
  const plain = names.filter((name) => !bare.includes(name) && !keyed.includes(name));
  const withKey = keyed.map(() => `${row.keyPrefix}<key>`);
  return [...withValue(plain, placeholder), ...withValue(withKey, placeholder.replace(/^<key>=/, "")), ...bare].join(
    ", ",
  );
}

function listOf(words: readonly string[]): string {
  return words.map(legible).join(", ");
}

function typeNotes(type: ValueType): string[] {
  const words = listedWords(type);
  if (type.mixed)
    return [...type.mixed.types.flatMap(typeNotes), ...(words.length > 0 ? [`or: ${listOf(words)}`] : [])];
  const choices = type.values ? [`choices: ${listOf(words)}`] : [];
  return [...choices, ...(type.layout === undefined ? [] : [`format: ${type.layout}`]), ...checkNotes(type)];
}

/** What help says of an argument's type, and of the checks on its whole value. */
function valueNotes(argument: Argument): string[] {
  const { form, parts, collection, size } = argument.value;
  const name = itemNameOf(argument.value);
  const isUnsaid = name && name !== "string" && name !== placeholderOf(argument).replace(/[<>]/g, "").toLowerCase();
  const keys = isMap(collection) && literalsOf(collection.key).length > 0 ? listedWords(collection.key) : undefined;
  return [
    ...(isUnsaid ? [`type: ${name}`] : []),
    ...(keys ? [`keys: ${listOf(keys)}`] : []),
    ...(form === "value" || form === "count" ? new Set(parts.flatMap(typeNotes)) : []),
    ...(size ? [argsSizeText(size.min, size.max)] : []),
  ];
}

/** What help shows in square brackets between `required` and an argument's relations. */
export function notesOf(argument: Argument, row: ArgsRow): string[] {
  const { name, positional, sources, help } = argument;
  const ownName = row.names.find((each) => each.length > 2);
  const hasOtherNames = positional && row.names.some((each) => each !== `--${name}`);
  const notes = [
    row.splitAt !== undefined && `separator: "${row.splitAt}"`,
    row.ifBare !== undefined && !help.isSecret && `if bare: ${legible(row.ifBare)}`,
    row.isVariadic && "takes several words",
    row.isTrailing && "after --",
    deprecationNote(help.deprecation),
    hasOtherNames && `or: ${row.names.filter((each) => each !== ownName).join(", ")}`,
    sources.configFile && "config file",
    row.variables && `env: ${row.variables.join(", ")}`,
    sources.isSticky && "remembered",
    sources.prompt !== undefined && "prompts if missing",
  ];
  return [...valueNotes(argument), ...notes.filter((note) => typeof note === "string")];
}

/** The lines of long help on an argument's choices, if there is something to say about one. */
function choiceDetails({ value }: Argument, { names, switches }: ArgsRow): string[] {
  const listed =
    value.form === "flag"
      ? []
      : wordTypesOf(value).flatMap((type) => literalsOf(type).filter(({ text }) => listedWords(type).includes(text)));
  const detailOf = ({ text, aliases, description, deprecation }: NamedValue): string[] => {
    const words = switches ? names.filter((name) => switches[name] === text) : [text, ...aliases];
    const note = deprecation === undefined ? undefined : `[${deprecationNote(deprecation)}]`;
    const said = [shown(description), note].filter(Boolean).join(" ");
    return said || words.length > 1 ? [`- ${argsEscape(listOf(words))}${said && `: ${said}`}`] : [];
  };
  return wordTypesOf(value).flatMap(literalsOf).some(isDocumented) ? listed.flatMap(detailOf) : [];
}

/** The lines that only the long help shows. */
export function furtherHelpOf(argument: Argument, row: ArgsRow): string[] {
  return [
    ...choiceDetails(argument, row),
    ...argument.help.examples.map((example) => `Example: ${shown(example) ?? ""}`),
  ];
}

/** A prompt's text, with the possible answers before its closing mark. */
export function questionOf({ value: { form, parts } }: Argument, prompt: string): string | undefined {
  const choices = form === "flag" ? ["yes", "no"] : parts[0].values ? listedWords(parts[0]) : [];
  const hint = choices.length > 0 ? ` (${choices.join("/")})` : "";
  const [, words = prompt, mark] = /^([^]*?)([:?>]?)$/.exec(prompt) ?? [];
  return shown(`${words}${hint}${mark || ":"} `);
}
