import { byKey, type Sharing } from "../by-key.js";
import { camelCase, collector, NO_COMMAND, type Argument, type Command, type Definition } from "../definition.js";
import { withDefault } from "./defaults.js";
import { withFunction, type Callback } from "./functions.js";

interface Option {
  readonly rawName: string;
  readonly description?: string;
  readonly name: string;
  readonly negated: boolean;
  readonly required?: boolean;
  readonly config: { readonly default?: unknown; readonly type?: readonly Callback[] };
}

interface CacCommand {
  readonly name: string;
  readonly description: string;
  readonly aliasNames: readonly string[];
  readonly options: readonly Option[];
  readonly args: readonly { readonly value: string; readonly required: boolean; readonly variadic: boolean }[];
  readonly examples: readonly (string | ((name: string) => string))[];
  readonly config: { readonly allowUnknownOptions?: boolean; readonly ignoreOptionDefaultValue?: boolean };
  readonly versionNumber?: string;
  readonly helpCallback?: unknown;
  readonly commandAction?: unknown;
  /** From version 7 on. */
  readonly checkUnusedArgs?: unknown;
}

/** The parts of a `CAC` that are read. */
export interface Cac {
  readonly name: string;
  readonly commands: readonly CacCommand[];
  readonly globalCommand: CacCommand;
  readonly showHelpOnExit?: boolean;
  readonly showVersionOnExit?: boolean;
}

/** The names of values that cac, which makes a number of whatever spells one, is used to get numbers for. */
const NUMERIC = /^(?:n|num|number|int|integer|port|count|ms|milliseconds|seconds)$/i;

/** An option's names as they were written. The library's own list is in camel case. */
function namesOf({ rawName }: Option): string[] {
  const bare = rawName.replace(/[<[].*/s, "").split(",");
  return bare.map((name) => name.trim().replace(/^-+/, "")).map((name) => (name.length > 1 ? `--${name}` : `-${name}`));
}

/** The argument that some options share a key for: a flag or a value, and its negation. */
function readOption(options: Sharing<Option>, ignoresDefaults: boolean): Argument {
  const [positive, negative] = [options.find(({ negated }) => !negated), options.find(({ negated }) => negated)];
  const main = positive ?? options[0];
  const { name, rawName, description = "", required, config } = main;
  const valueName = /[<[](?:\.\.\.)?(.*?)(?:\.\.\.)?[>\]]/.exec(rawName)?.[1];
  const fallback = options.findLast((each) => each.config.default !== undefined)?.config.default;
  const isNumber = typeof fallback === "number" || NUMERIC.test(valueName ?? "");
  const open = isNumber ? (["number", "string"] as const) : (["string"] as const);
  const [bare, off] = [
    required === false ? (["boolean"] as const) : [],
    negative && required ? (["false"] as const) : [],
  ];
  const help = positive ? description : description && `${namesOf(main).at(-1)}: ${description}`;
  const isSaid = ignoresDefaults && positive && ["string", "number"].includes(typeof config.default);
  const argument: Argument = {
    key: name,
    names: namesOf(main).map((each) => each.replace(/^--no-/, "--").replace(/\.\*$/, ".")),
    shape: required === undefined ? "flag" : rawName.includes(".*") ? "map" : config.type ? "list" : "one",
    types: required === undefined ? ["boolean"] : [...bare, ...open, ...off],
    help: isSaid ? `${help} (default: ${String(config.default)})` : help,
    todos: [],
    valueName,
    negation: negative && {},
  };
  const [convert] = config.type ?? [];
  const typed = convert ? withFunction(argument, convert, false) : argument;
  return withDefault(typed, ignoresDefaults ? undefined : fallback);
}

function readOptions(options: readonly Option[], ignoresDefaults = false): Argument[] {
  return [...byKey(options, ({ name }) => name).values()].map((sharing) => readOption(sharing, ignoresDefaults));
}

function examplesOf({ examples }: CacCommand, { name }: Cac): string[] {
  return examples.map((example) => (typeof example === "string" ? example : example(name)));
}

function readCommand(command: CacCommand, cli: Cac): Command {
  const { name, aliasNames, description, args, config, commandAction } = command;
  const positionals = args.map(({ value, required, variadic }): Argument => {
    const shape = variadic ? "list" : "one";
    return { ...collector(camelCase(value)), valueName: undefined, shape, isRequired: required };
  });
  const ignoresDefaults = config.ignoreOptionDefaultValue ?? cli.globalCommand.config.ignoreOptionDefaultValue;
  return {
    names: [name, ...aliasNames].filter((each) => each !== "" && each !== "!"),
    help: description,
    arguments: [...readOptions(command.options, ignoresDefaults), ...positionals],
    commands: [],
    todos: config.allowUnknownOptions
      ? ["It took unknown options. Declare them, or collect them as words in a `@positional includeFlagLike` list."]
      : [],
    examples: examplesOf(command, cli),
    // Version 6 has the alias `!`, but never acts on it.
    isDefault: name === "" || (aliasNames.includes("!") && command.checkUnusedArgs !== undefined),
    // Nothing is checked for a command with no action.
    tookUnknownOptions: config.allowUnknownOptions === true || !commandAction,
    tookExtraWords: !args.at(-1)?.variadic && (!command.checkUnusedArgs || !commandAction),
  };
}

export function readCac(cli: Cac): Definition {
  const { globalCommand: global, showHelpOnExit, showVersionOnExit } = cli;
  const version = showVersionOnExit ? global.options.find(({ name }) => name === "version") : undefined;
  const options = global.options.filter((each) => each !== version && !(showHelpOnExit && each.name === "help"));
  const commands = cli.commands.map((each) => readCommand(each, cli));
  // Where no command is named, the program gets the words.
  const rest = { ...NO_COMMAND, arguments: [collector("args")], isDefault: true, tookUnknownOptions: true };
  return {
    library: "cac",
    root: {
      ...NO_COMMAND,
      arguments: readOptions(options, global.config.ignoreOptionDefaultValue),
      commands: commands.some(({ isDefault }) => isDefault) ? commands : [rest, ...commands],
      examples: examplesOf(global, cli),
      todos: global.helpCallback ? ["A function rewrote its help. Name one in `@helpFunction`."] : [],
    },
    name: cli.name || undefined,
    version: version && { text: String(global.versionNumber), flags: namesOf(version) },
    isNegatable: true,
    isCamel: true,
  };
}
