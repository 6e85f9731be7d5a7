import type {
  ArgumentDescription,
  CommandDescription,
  Description,
  SettingsDescription,
  TypeDescription,
} from "../generator/description/form.js";
import { TAGS, type CheckTag, type TagName } from "../reader/tags/table.js";

export type Property = keyof (ArgumentDescription &
  TypeDescription &
  CommandDescription &
  SettingsDescription &
  Description);

/** No command line depends on it. */
export const HARMLESS = Symbol("harmless");
/** Its effect is up to the program's own code, which the linter never runs. */
export const UNKNOWABLE = Symbol("unknowable");

type Comparison = Property | typeof HARMLESS | typeof UNKNOWABLE;

const OTHER_TAGS: Readonly<Record<Exclude<TagName, CheckTag>, Comparison>> = {
  argParser: "name",
  parserFile: HARMLESS,
  helpersFile: HARMLESS,
  parserName: HARMLESS,
  version: "versionOption",
  versionFrom: "versionOption",
  versionFlags: "versionFlags",

  short: "names",
  long: "names",
  alias: "names",
  noLong: "names",
  prefix: "names",
  ignore: "names",
  override: "names",
  hiddenAlias: "hiddenNames",
  renamedFrom: "renamedFrom",
  // An abbreviation only stands for a visible name.
  hidden: "hidden",

  positional: "mode",
  required: "required",
  negatable: "negations",
  flag: "whenPresent",
  count: "form",
  switches: "switches",
  bitmask: "collection",
  variadic: "variadic",
  separator: "separator",
  keySeparator: "keySeparator",
  optionalValue: "optionalValue",
  allowHyphenValues: "allowHyphenValues",

  minItems: "minItems",
  maxItems: "maxItems",
  parseExact: "layout",
  json: "schema",
  parser: UNKNOWABLE,
  schema: UNKNOWABLE,
  validate: UNKNOWABLE,

  default: "default",
  defaultFunction: "defaultFunction",
  env: "variables",
  envPrefix: "variables",
  configFile: "configFile",
  sticky: "sticky",
  prompt: "prompt",
  noPrompt: "noPrompt",
  secret: HARMLESS,

  requires: "relations",
  conflicts: "relations",
  cancels: "relations",
  lastWins: "lastWins",

  defaultCommand: "isDefault",
  local: "local",
  handler: UNKNOWABLE,
  middleware: UNKNOWABLE,
  errorFunction: UNKNOWABLE,

  valueName: HARMLESS,
  group: HARMLESS,
  example: HARMLESS,
  deprecated: HARMLESS,
  helpFunction: HARMLESS,
  complete: HARMLESS,
  helpWhenEmpty: "helpWhenEmpty",
  helpJson: "helpJson",
  completions: "completions",
  manPage: "manPage",

  caseSensitive: "caseSensitive",
  abbreviations: "abbreviations",
  dialect: "dialects",
  responseFiles: "responseFiles",
  acceptString: HARMLESS,
  toArgv: HARMLESS,
  compatibleWith: HARMLESS,
};

const CHECKS = Object.entries(TAGS).flatMap(([name, { isCheck }]) => (isCheck ? [[name, name]] : []));

/** How each tag compares: by the property of a description that holds it, or not at all. A check has one of its own name. */
export const COMPARISONS: Readonly<Record<TagName, Comparison>> = {
  ...(Object.fromEntries(CHECKS) as { [Tag in CheckTag]: Tag }),
  ...OTHER_TAGS,
  integer: "kind",
};
