import type { Argument, Field, Relation, Spec } from "../../spec/model.js";
import { argumentsIn, isNeeded, labelsOf } from "../../spec/walk.js";

function relationNotes(argument: Argument, relations: readonly Relation[]): string[] {
  const shown = (field: Field): string[] => labelsOf(argumentsIn(field).filter(({ isHidden }) => !isHidden));
  const partners = (kind: Relation["kind"]): string[] =>
    relations.flatMap((each) => {
      if (each.kind !== kind) return [];
      return each.from === argument
        ? shown(each.to)
        : each.to === argument && kind === "conflicts"
          ? shown(each.from)
          : [];
    });
  const [needed, excluded] = [partners("requires"), partners("conflicts")];
  return [
    needed.length > 0 ? `requires: ${needed.join(", ")}` : "",
    excluded.length > 0 ? `not with: ${excluded.join(", ")}` : "",
  ];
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
  const names = positional ? argument.spellings.filter(({ name }) => name !== `--${argument.name}`) : [];
  return [
    deprecation === undefined ? "" : `deprecated${deprecation ? `: ${deprecation}` : ""}`,
    isNeeded(argument) && !positional ? (isInOptionalRecord ? "required in this group" : "required") : "",
    typeNote(argument),
    ...argument.notes,
    names.length > 0 ? `or: ${names.map(({ name }) => name).join(", ")}` : "",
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

const DIALECT_NOTES = {
  windows: "Options may also be written as /name:value, and /? prints help.",
  dotnet: "Options may also be written as --name:value.",
  powershell: "Options may also be written as -OptionName value.",
  posix: "Options end at the first positional argument.",
};

/** Sentences on the ways of giving arguments that a spec has turned on. */
export function inputNotes(spec: Spec, configLabel: string | undefined): string[] {
  const link = `The first argument may be a link: ${spec.programName ?? "app"}://command/positional?name=value.`;
  return [
    configLabel ? `Values that are not given are read from the config file that ${configLabel} names.` : "",
    spec.responseFiles ? "@path stands for the arguments in that file; write @@x for the word @x." : "",
    spec.abbreviations ? "Long options and commands may be abbreviated to a unique prefix." : "",
    ...spec.dialects.map((dialect) => (dialect === "url" ? link : DIALECT_NOTES[dialect])),
  ].filter(Boolean);
}
