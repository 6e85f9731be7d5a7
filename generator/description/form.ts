// The types of a description. description.schema.json says what each property means.
import type { Datum } from "../../reader/call.js";
import type { Checks, Relation, Settings } from "../../reader/model.js";
import type { ArgsJsonSchema } from "../../runtime/values/json.js";

/** Users store descriptions, so a change to what a saved one means needs a new version. */
export const DESCRIPTION_VERSION = 1;

/** Properties that are left out, or `undefined`, where they do not apply. */
type Some<T> = { readonly [Key in keyof T]?: T[Key] | undefined };

export type JsonLiteral = string | number | boolean | null;

export type ChoiceDescription = { readonly names: readonly [string, ...string[]] } & Some<{
  value: number | boolean;
  help: string;
  deprecated: string;
  hidden: true;
}>;

export type TypeKind =
  | ("string" | "number" | "integer" | "bigint" | "duration" | "boolean" | "date" | "url" | "regex")
  | ("choice" | "union" | "tuple" | "json" | "custom");

export type TypeDescription = { readonly kind: TypeKind } & Some<{
  choices: readonly ChoiceDescription[];
  types: readonly TypeDescription[];
  schema: ArgsJsonSchema;
  function: string;
  layout: string;
  validators: readonly string[];
}> &
  Checks;

export type ArgumentDescription = {
  readonly label: string;
  readonly field: string;
  readonly names: readonly string[];
  readonly form: "value" | "flag" | "count" | "switches";
  readonly type: TypeDescription;
} & Some<{
  help: string;
  collection: "array" | "set" | "map" | "record" | "oneOrMany" | "bitmask";
  separator: string;
  required: true;
  optional: true;
  default: Datum;
  variables: readonly string[];
  negations: readonly string[];
  variadic: true;
  lastWins: true;
  local: true;
  secret: true;
  hidden: true;
  hiddenNames: readonly string[];
  renamedFrom: readonly string[];
  switches: Readonly<Record<string, string>>;
  whenPresent: string;
  keyType: TypeDescription;
  keySeparator: string;
  keyPrefix: string;
  minItems: number;
  maxItems: number;
  validators: readonly string[];
  mode: "includeFlagLike" | "passThrough" | "trailing";
  optionalValue: string;
  trueIfBare: true;
  allowHyphenValues: true;
  defaultFunction: string;
  withheld: readonly ("default" | "optionalValue")[];
  configFile: true;
  sticky: true;
  prompt: true;
  noPrompt: true;
  deprecated: string;
  examples: readonly string[];
}>;

export type GroupDescription = { readonly kind: "record" | "alternatives" | "member" | "commands" } & Some<{
  field: string;
  optional: true;
  constants: Readonly<Record<string, JsonLiteral>>;
  arguments: readonly string[];
  relations: readonly RelationDescription[];
  validators: readonly string[];
  groups: readonly GroupDescription[];
}>;

export type RelationDescription = {
  readonly kind: Relation["kind"];
  readonly from: readonly string[];
  readonly to: readonly string[];
};

export type CommandDescription = {
  readonly names: readonly string[];
  readonly options: readonly ArgumentDescription[];
  readonly positionals: readonly ArgumentDescription[];
  readonly commands: readonly CommandDescription[];
} & Some<{
  help: string;
  examples: readonly string[];
  deprecated: string;
  isDefault: true;
  hidden: true;
  hiddenNames: readonly string[];
  renamedFrom: readonly string[];
  helpWhenEmpty: true;
  failsWhenEmpty: true;
  relations: readonly RelationDescription[];
  validators: readonly string[];
  groups: readonly GroupDescription[];
}>;

export type SettingsDescription = Some<{
  versionOption: true;
  versionFlags: readonly string[];
  caseSensitive: true;
  abbreviations: true;
  dialects: Settings["dialects"];
  responseFiles: true;
  acceptString: true;
  completions: true;
  manPage: true;
  helpJson: true;
}>;

export type Description = CommandDescription & {
  readonly version: typeof DESCRIPTION_VERSION;
  readonly name: string;
  /** Only in what `--help=json` prints for a command. */
  readonly path?: readonly string[];
  readonly settings: SettingsDescription;
};

/** A list for a description, which leaves out an empty one. */
export function unlessEmpty<T>(list: readonly T[] | undefined): readonly T[] | undefined {
  return list?.length ? list : undefined;
}

export function argumentsAt({ options, positionals }: CommandDescription): ArgumentDescription[] {
  return [...options, ...positionals];
}

/** Whether an argument gets a value that the description does not hold, if it is not given. */
export function hasUnseenDefault({ defaultFunction, withheld }: ArgumentDescription): boolean {
  return defaultFunction !== undefined || withheld?.includes("default") === true;
}

/** The types of the words in one item of an argument: a map's key and value, or a tuple's parts. */
export function wordTypes({ type, keyType }: ArgumentDescription): readonly TypeDescription[] {
  if (keyType) return [keyType, type];
  return type.kind === "tuple" ? (type.types ?? []) : [type];
}

/** Every word that an argument or a command answers to. */
export function allNames({
  names,
  hiddenNames = [],
  renamedFrom = [],
}: ArgumentDescription | CommandDescription): string[] {
  return [...names, ...hiddenNames, ...renamedFrom];
}
