import type { Argument, Body, Command, Field } from "../../reader/model.js";
import { isMap, isNeeded } from "../../reader/traits.js";
import { argumentsOf, commandsField, defaultChildOf, distinct, type Route } from "../../reader/walk.js";
import { separated } from "../runs.js";

/** More required options than this would bury the rest of a usage line. */
const MAX_OPTIONS_IN_USAGE = 6;

/** What follows an option's name: ` <host> <port>`, `[=<when>]`, ` <key>=<string>...`. */
function valueTerm(argument: Argument): string {
  const { form, valueNames, collection, separator, isTuple, optionalValue, hasValueName } = argument;
  if (form === "count") return "...";
  if (form !== "value") return "";
  const words = valueNames.map((name) => `<${name}>`).join(isTuple ? (separator ?? " ") : " ");
  const one = isMap(collection) && !hasValueName ? `<key>${collection.keySeparator}${words}` : words;
  return (optionalValue === undefined ? ` ${one}` : `[=${one}]`) + (collection ? "..." : "");
}

function positionalTerm(argument: Argument): string {
  const { label, collection } = argument;
  const bare = label.includes(" ") ? label : label.slice(1, -1);
  return (isNeeded(argument) ? label : `[${bare}]`) + (collection ? "..." : "");
}

/** An argument as help lists it: `-o, --out-dir <string>`. */
export function argumentTerm(argument: Argument): string {
  if (argument.positional) return positionalTerm(argument);
  return argument.spellings.map(({ name }) => name).join(", ") + valueTerm(argument);
}

function requiredOptionTerm(argument: Argument): string {
  return argument.form === "switches"
    ? `(${argument.label.replaceAll("|", " | ")})`
    : argument.label + valueTerm(argument);
}

/** The words of a usage line that stand for a field: what it requires, and its positionals. */
function fieldWords(field: Field, withOptions: boolean): string[] {
  if (field.kind === "argument") {
    if (field.isHidden) return [];
    if (field.positional) return [positionalTerm(field)];
    return withOptions && isNeeded(field) ? [requiredOptionTerm(field)] : [];
  }
  if (field.kind === "group") {
    const words = bodyWords(field.body, withOptions && !field.absence);
    return field.absence && words.length > 0 ? enclose("[", words, "]") : words;
  }
  if (field.kind !== "alternatives") return [];
  const lists = field.members.map((member) => bodyWords(member.body, withOptions));
  const words = separated("|", lists);
  const isOptional = field.absence !== undefined || lists.some((list) => list.length === 0);
  return isOptional ? enclose("[", words, "]") : enclose("(", words, ")");
}

function enclose(open: string, words: readonly string[], close: string): string[] {
  return words.map((word, index) => (index === 0 ? open : "") + word + (index === words.length - 1 ? close : ""));
}

/** Options come first, and positionals keep their order. */
function bodyWords({ fields }: Body, withOptions: boolean): string[] {
  const lists = fields.map((field) => fieldWords(field, withOptions));
  const isOptions = (list: string[]): boolean => list.every((word) => /^[([]*-|^\|/.test(word));
  return [...lists.filter(isOptions), ...lists.filter((list) => !isOptions(list))].flat();
}

function commandWords({ body }: Command): string[] {
  const required = distinct(argumentsOf(body)).filter((each) => !each.positional && isNeeded(each));
  return required.length > MAX_OPTIONS_IN_USAGE
    ? ["<required options>", ...bodyWords(body, false)]
    : bodyWords(body, true);
}

/** A usage line after the program's name, in phrases that should not be broken. */
export function usageWords({ command, parents }: Route): string[] {
  const leading = [...parents, command].flatMap((each) => [
    ...each.path.slice(-1),
    ...(each === command ? ["[options]"] : []),
    ...commandWords(each),
  ]);
  const field = commandsField(command);
  if (!field) return leading;
  const isOptional = field.absence !== undefined || defaultChildOf(command) !== undefined;
  return [...leading, isOptional ? "[command]" : "<command>"];
}
