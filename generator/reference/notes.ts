import type { Argument, Field, Relation } from "../../reader/model.js";
import { isNeeded } from "../../reader/traits.js";
import { argumentsIn, labelsOf, visible } from "../../reader/walk.js";

/** `deprecated`, with the tag's advice if it gives any. */
export function deprecationNote(advice: string): string {
  return advice ? `deprecated: ${advice}` : "deprecated";
}

function listNote(label: string, items: readonly string[]): string {
  return items.length > 0 ? `${label}: ${items.join(", ")}` : "";
}

/** The field that a relation ties an argument to. Only a conflict works both ways. */
function partnerIn({ kind, from, to }: Relation, argument: Argument): Field | undefined {
  if (from === argument) return to;
  return to === argument && kind === "conflicts" ? from : undefined;
}

function relationNotes(argument: Argument, relations: readonly Relation[]): string[] {
  const partners = (kind: Relation["kind"]): string[] =>
    relations.flatMap((relation) => {
      const partner = relation.kind === kind ? partnerIn(relation, argument) : undefined;
      return partner ? labelsOf(visible(argumentsIn(partner))) : [];
    });
  return [listNote("requires", partners("requires")), listNote("not with", partners("conflicts"))];
}

/** The type, where the value's name does not already say it. */
function typeNote({ positional, hasValueName, parts, form, valueNames }: Argument): string {
  const types = parts.map(({ placeholder }) => placeholder);
  const isSaid = (!positional && !hasValueName) || (hasValueName && types.join() === valueNames.join().toLowerCase());
  const isTelling = types.every(Boolean) && types.some((type) => type !== "string");
  return form === "value" && !isSaid && isTelling ? `type: ${types.join(" ")}` : "";
}

/** The text of `@default`, unless it is secret or says nothing. */
export function shownDefault({ defaultValue, isSecret, form }: Argument): string | undefined {
  const text = isSecret ? undefined : defaultValue?.text;
  return text === "" || (form === "flag" && text === "false") ? undefined : text;
}

/** Facts about an argument, each to be shown in square brackets. */
export function argumentNotes(
  argument: Argument,
  relations: readonly Relation[],
  isInOptionalRecord: boolean,
): string[] {
  const { positional, env, deprecation, separator, collection, isTuple, optionalValue, defaultFunction, isSecret } =
    argument;
  const fixedDefault = defaultFunction ? undefined : shownDefault(argument);
  const otherNames = argument.spellings.map(({ name }) => name).filter((name) => name !== `--${argument.name}`);
  const requiredNote = isInOptionalRecord ? "required in this group" : "required";
  return [
    deprecation === undefined ? "" : deprecationNote(deprecation),
    isNeeded(argument) && !positional ? requiredNote : "",
    typeNote(argument),
    ...argument.notes,
    positional ? listNote("or", otherNames) : "",
    separator !== undefined && collection && !isTuple ? `separator: "${separator}"` : "",
    optionalValue === undefined || isSecret ? "" : `if bare: ${optionalValue}`,
    ...relationNotes(argument, relations),
    argument.configFile ? "config file" : "",
    env === undefined ? "" : `env: ${env}`,
    argument.isSticky ? "remembered" : "",
    argument.prompt === undefined ? "" : "prompts if missing",
    ...argument.examples.map((example) => `example: ${example}`),
    fixedDefault === undefined ? "" : `default: ${fixedDefault}`,
  ]
    .filter(Boolean)
    .map((note) => note.replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1)));
}
