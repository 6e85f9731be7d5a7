import { byKey, type Sharing } from "../by-key.js";
import {
  camelCase,
  collector,
  NO_COMMAND,
  withTodo,
  type Argument,
  type Command,
  type Definition,
} from "../definition.js";
import { withChoices, withDefault } from "./defaults.js";
import { withFunction, type Callback } from "./functions.js";

/** What an option and a positional of commander have in common. */
interface Valued {
  readonly description?: string;
  readonly required: boolean;
  readonly variadic: boolean;
  readonly defaultValue?: unknown;
  readonly argChoices?: readonly unknown[];
  readonly parseArg?: Callback;
}

interface Option extends Valued {
  readonly flags: string;
  readonly short?: string;
  readonly long?: string;
  readonly optional: boolean;
  readonly mandatory: boolean;
  readonly negate: boolean;
  readonly hidden: boolean;
  readonly envVar?: string;
  readonly preset?: unknown;
  readonly presetArg?: unknown;
  readonly conflictsWith?: readonly string[];
  readonly implied?: object;
  readonly helpGroupHeading?: string;
  attributeName(): string;
}

interface Positional extends Valued {
  readonly name: string | (() => string);
}

/** The parts of a `Command` that are read. Those that some versions from 7 on lack are optional. */
export interface CommanderCommand {
  readonly options: readonly Option[];
  readonly commands: readonly CommanderCommand[];
  readonly registeredArguments?: readonly Positional[];
  readonly _args: readonly Positional[];
  readonly _argsDescription?: Readonly<Record<string, string>>;
  readonly _name: string;
  readonly _aliases: readonly string[];
  readonly _description?: string;
  readonly _summary?: string;
  readonly _hidden: boolean;
  readonly _helpGroupHeading?: string;
  readonly _helpOption?: Option | null;
  readonly _helpFlags?: string;
  readonly _version?: string;
  readonly _versionOptionName?: string;
  readonly _defaultCommandName: string | null;
  readonly _actionHandler: unknown;
  readonly _executableHandler: boolean;
  readonly _allowUnknownOption: boolean;
  readonly _allowExcessArguments: boolean;
  readonly _enablePositionalOptions: boolean;
  readonly _passThroughOptions: boolean;
  readonly _lifeCycleHooks?: object;
  opts(): Record<string, unknown>;
  listenerCount(event: string): number;
  emit(event: string, context: object): boolean;
}

function namesOf({ short, long }: Option): string[] {
  return [short ?? [], long ?? []].flat();
}

/** A heading without its colon, unless it is one of the usual. */
function groupOf(heading = ""): string | undefined {
  return heading.replace(/:\s*$/, "").replace(/^(Options|Commands)$/, "") || undefined;
}

function withConversion(argument: Argument, { argChoices, parseArg }: Valued): Argument {
  // `choices()` puts a function of its own in place.
  const isOwn = parseArg && !(argChoices && String(parseArg).includes("Allowed choices"));
  return isOwn ? withFunction(argument, parseArg, true) : withChoices(argument, argChoices);
}

/** What some options do besides giving their own value. */
function sideEffects(options: readonly Option[], command: CommanderCommand): string[] {
  return options.flatMap(({ implied, presetArg, long, short = "" }) => {
    const name = long ?? short;
    const keys = Object.keys(implied ?? {}).map((key) => `\`${key}\``);
    return [
      keys.length > 0
        ? `${options.length > 1 ? name : "It"} also set ${keys.join(", ")}, unless that was given. Do so after parsing.`
        : [],
      presetArg === undefined
        ? []
        : `A bare ${name} gave a preset, and now gives a boolean. Replace that after parsing.`,
      command.listenerCount(`option:${name.replace(/^--?/, "")}`) > 1
        ? `A listener ran when ${name} was given. Call it after parsing.`
        : [],
    ].flat();
  });
}

/** The argument that some options share a key for: a flag or a value, and its negation. */
function readOption(key: string, options: Sharing<Option>, command: CommanderCommand): Argument {
  const [positives, negative] = [options.filter(({ negate }) => !negate), options.find(({ negate }) => negate)];
  const main = positives[0] ?? options[0];
  const isValued = !main.negate && (main.required || main.optional);
  const shown =
    options.find(({ hidden, negate }) => !hidden && !negate) ?? options.find(({ hidden }) => !hidden) ?? main;
  const { description = "" } = shown;
  const bare = main.optional ? (["boolean"] as const) : [];
  const argument: Argument = {
    key,
    names: positives.length > 0 ? positives.flatMap(namesOf) : [main.long?.replace("no-", "") ?? ""],
    shape: isValued ? (main.variadic ? "list" : "one") : "flag",
    types: isValued ? [...bare, "string", ...(negative && !main.optional ? (["false"] as const) : [])] : ["boolean"],
    help: shown.negate && description ? `${shown.long}: ${description}` : description,
    todos: sideEffects(options, command),
    valueName: /[<[](.*?)(?:\.\.\.)?[>\]]/.exec(main.flags)?.[1],
    isRequired: main.mandatory,
    isVariadic: main.variadic,
    keptValueWhenBare: main.optional && !main.preset,
    negation: negative && { short: negative.short },
    variable: options.find(({ envVar, negate }) => envVar && !negate)?.envVar,
    isHidden: shown.hidden,
    group: groupOf(shown.helpGroupHeading),
    isLocal: command._enablePositionalOptions || command._passThroughOptions,
    conflicts: positives.flatMap(({ conflictsWith = [] }) => conflictsWith),
  };
  const unmatched = [
    negative?.envVar && `The variable ${negative.envVar} turned it off. Read that after parsing.`,
    negative?.conflictsWith?.length && `${negative.long} had conflicts of its own. Check them after parsing.`,
  ].filter((todo) => typeof todo === "string");
  // From version 15 on, a lone negation only gets its default when parsing starts.
  const stored = command.opts()[key];
  const fallback = stored === undefined && positives.length === 0 ? true : stored;
  return withDefault(withConversion(unmatched.reduce(withTodo, argument), main), fallback);
}

function readPositional(positional: Positional, { _argsDescription: helps }: CommanderCommand): Argument {
  const { variadic, required, description, defaultValue } = positional;
  const name = typeof positional.name === "string" ? positional.name : positional.name();
  const argument: Argument = {
    // Its name is only for help, and may be `files|globs`.
    key: camelCase(/[\p{L}\p{N}_-]+/u.exec(name)?.[0] ?? "value"),
    valueName: name.includes("|") ? name : undefined,
    names: [],
    shape: variadic ? "list" : "one",
    types: ["string"],
    help: description || (helps?.[name] ?? ""),
    todos: [],
    positional: "plain",
    isRequired: required,
  };
  return withDefault(withConversion(argument, positional), required ? undefined : defaultValue);
}

function readPositionals(command: CommanderCommand, isProgram: boolean): Argument[] {
  const declared = (command.registeredArguments ?? command._args).map((each) => readPositional(each, command));
  const { _allowUnknownOption, _executableHandler, _allowExcessArguments, _passThroughOptions } = command;
  const takesExtra = _allowExcessArguments || _executableHandler;
  const mode = _allowUnknownOption || _executableHandler ? "includeFlagLike" : "plain";
  const last = declared.at(-1);
  if (last?.shape === "list") return [...declared.slice(0, -1), { ...last, positional: mode }];
  // A program with no positionals of its own reads `program.args`.
  const readsArgs = mode !== "plain" || _passThroughOptions || (isProgram && !last && command.commands.length === 0);
  return takesExtra && readsArgs ? [...declared, collector("args", mode)] : declared;
}

/** The texts that `addHelpText` puts around the help. */
function addedHelp(command: CommanderCommand): string[] {
  const texts: string[] = [];
  for (const place of ["beforeAll", "before", "after", "afterAll"])
    command.emit(`${place}Help`, { error: false, command, write: (text: string) => texts.push(text) });
  return texts;
}

function commandTodos(command: CommanderCommand, isProgram: boolean): string[] {
  const { _helpOption, _helpFlags = _helpOption?.flags ?? "", _lifeCycleHooks = {}, _version } = command;
  const helpNames = _helpFlags.split(/[ ,|]+/).filter((name) => !["", "-h", "--help"].includes(name));
  return [
    command._executableHandler && "It started a program of its own. Start that with `args`, or migrate it too.",
    Object.keys(_lifeCycleHooks).length > 0 && "It had hooks. Call them from `@middleware`, or around the action.",
    command.listenerCount("--help") > 0 && "A listener added to its help. Put that text in this comment.",
    isProgram && helpNames.length > 0 && `${helpNames.join(" and ")} printed help, which only -h and --help do now.`,
    !isProgram && _version !== undefined && "It had a version of its own. Give it a flag that prints that.",
  ].filter((todo) => typeof todo === "string");
}

function readCommand(command: CommanderCommand, parent?: CommanderCommand): Command {
  const { _name, _summary = "", _description = "", _defaultCommandName, _actionHandler } = command;
  const options = command.options.filter((each) => each.attributeName() !== command._versionOptionName);
  const positionals = readPositionals(command, !parent);
  const commands = command.commands.map((each) => readCommand(each, command));
  const hasDefault = commands.some(({ isDefault }) => isDefault);
  const takesStrays = command.listenerCount("command:*") > 0;
  const actsItself = commands.length > 0 && !hasDefault && (Boolean(_actionHandler) || takesStrays);
  const ownWords = {
    arguments: takesStrays && positionals.length === 0 ? [collector("args")] : positionals,
    endsOptionsEarly: command._passThroughOptions,
    tookExtraWords: command._allowExcessArguments && positionals.at(-1)?.shape !== "list",
    tookUnknownOptions: command._allowUnknownOption && positionals.at(-1)?.positional !== "includeFlagLike",
  };
  const own = [...byKey(options, (each) => each.attributeName())].map(([key, sharing]) =>
    readOption(key, sharing, command),
  );
  const paragraphs = [_description.startsWith(_summary) ? "" : _summary, _description, ...addedHelp(command)];
  return {
    ...(commands.length === 0 && ownWords),
    names: parent && _name !== "*" ? [_name, ...command._aliases] : [],
    help: paragraphs.filter((text) => text.trim()).join("\n\n"),
    arguments: commands.length > 0 ? own : [...own, ...ownWords.arguments],
    commands: actsItself ? [{ ...NO_COMMAND, ...ownWords, isDefault: true }, ...commands] : commands,
    todos: commandTodos(command, !parent),
    isDefault:
      parent && [parent._defaultCommandName ?? "*", "*"].some((name) => [_name, ...command._aliases].includes(name)),
    isHidden: command._hidden,
    group: groupOf(command._helpGroupHeading),
    failsWhenEmpty: commands.length > 0 && !_actionHandler && !_defaultCommandName,
  };
}

export function readCommander(program: CommanderCommand): Definition {
  const version = program.options.find((each) => each.attributeName() === program._versionOptionName);
  return {
    library: "commander",
    root: readCommand(program),
    name: program._name || undefined,
    version: version && { text: String(program._version), flags: namesOf(version) },
  };
}
