import { kebabCase } from "../../../reader/words.js";
import { collector, NO_COMMAND, type Argument, type Command, type Definition } from "../../definition.js";
import { internalsOf, replaceParse, watch, type Handler, type Watched, type Yargs } from "./instance.js";
import { aliasesOf, builtInName, declaredNames, isSet, keyOf, readOption, type Layers } from "./options.js";

/** What is known at once, or once an asynchronous builder has finished. */
export type Eventual<T> = T | Promise<T>;

export function whenDone<T, U>(value: Eventual<T>, next: (value: T) => Eventual<U>): Eventual<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

const DEFAULT_MARK = /^(?:\*|\$0)$/;

/** What the program gave yargs that a spec has another place for. */
const CALL_TODOS = {
  check: "A function checked the result. Name one in `@validate`.",
  middleware: "Middleware ran on the result. Call it after parsing, or name it in `@middleware`.",
  pkgConf: "Values were read from package.json. Read them after parsing, or name a `@configFile` with a loader.",
  completion: "It had a command for completion scripts. `@completions` adds `--completions`.",
  fail: "A function handled its errors. Name one in `@errorFunction`.",
} as const;

function todosOf({ calls }: Watched, handler: Handler | undefined): string[] {
  const methods = Object.keys(CALL_TODOS) as (keyof typeof CALL_TODOS)[];
  const hasValues = calls("config").some(
    ([key]) => typeof key === "object" && !Array.isArray(key) && Object.keys(key ?? {}).length > 0,
  );
  return [
    ...methods.filter((method) => calls(method).length > 0).map((method) => CALL_TODOS[method]),
    ...(handler?.middlewares?.length ? [CALL_TODOS.middleware] : []),
    ...(hasValues ? ["It took values from an object. Apply them after parsing."] : []),
  ];
}

function textsOf({ calls }: Watched, method: "epilog" | "epilogue" | "usage"): string[] {
  // With a second argument, `usage` declares a command.
  return calls(method).flatMap(([text, more]) => (typeof text === "string" && more === undefined ? text : []));
}

/** Its description, and the texts around its help. A usage line is left to the spec. */
function helpOf(own: Watched, description: string): string {
  const usage = textsOf(own, "usage").map((text) => text.replace(/^\s*(?:usage:)?\s*\$0\b.*|^\s*usage:.*/gim, ""));
  const texts = [description, ...usage, ...textsOf(own, "epilog"), ...textsOf(own, "epilogue")];
  return [...new Set(texts.map((text) => text.replace(/^\n+|\s+$/g, "")).filter(Boolean))].join("\n\n");
}

function examplesOf({ calls }: Watched): string[] {
  return calls("example").flatMap(([line, note]) =>
    typeof line === "string" ? [typeof note === "string" && note ? `${line}  # ${note}` : line] : [],
  );
}

/** The words of the command that has a handler's name, with the mark of a default one among them. */
function wordsOf({ calls }: Watched, name: string): string[] {
  const lists = calls("addHandler").map(([words]) => [words].flat());
  const named = lists.flatMap((list) =>
    list.every((word) => typeof word === "string") ? [list.map((word) => word.trim().split(/\s/)[0] ?? "")] : [],
  );
  return named.findLast((words) => (words.find((word) => !DEFAULT_MARK.test(word)) ?? "$0") === name) ?? [name];
}

function readArguments(layers: Layers, handler: Handler | undefined): Argument[] {
  const places = [...(handler?.demanded ?? []), ...(handler?.optional ?? [])];
  const positionals = places.map((place) => {
    const names = [...new Set(place.cmd.flatMap((name) => aliasesOf(layers, name)))];
    const isRequired = handler?.demanded.includes(place);
    const prefix = layers[0]?.instance.getOptions().envPrefix?.replace(/_?$/, "_");
    const variable = `${prefix}${kebabCase(keyOf(layers, names)).replaceAll("-", "_").toUpperCase()}`;
    return readOption(layers, names, {
      variable: prefix && prefix !== "_" && !isRequired ? variable : undefined,
      positional: "plain",
      shape: place.variadic ? "list" : "one",
      isVariadic: false,
      isRequired,
    });
  });
  const byKey = new Map<string, readonly string[]>();
  for (const name of declaredNames(layers)) {
    const names = aliasesOf(layers, name);
    const isKnown = [...byKey.values(), ...places.map(({ cmd }) => cmd)].flat().some((each) => names.includes(each));
    const key = keyOf(layers, names);
    // `dry-run` and `dryRun` are one option.
    if (!isKnown && !positionals.some((each) => each.key === key))
      byKey.set(key, [...(byKey.get(key) ?? []), ...names]);
  }
  return [...[...byKey.values()].map((names) => readOption(layers, names)), ...positionals];
}

/** How a command takes the words that it declares nothing for. */
function looseWords(
  layers: Layers,
  own: readonly Argument[],
  isProgram: boolean,
  hasCommands: boolean,
): Partial<Command> & Pick<Command, "arguments"> {
  const instances = layers.map(({ instance }) => instance);
  const { instance } = layers.at(-1) as Watched;
  const isStrict = instances.some((each) => each.getStrict());
  const demanded = instance.getOptions().demandedCommands._;
  // Version 16 only refuses such words beside commands.
  const passesStrict = isProgram && !hasCommands && (!instance.getInternalMethods || demanded !== undefined);
  const takesWords = passesStrict || !(isStrict || (hasCommands && instances.some((each) => each.getStrictCommands())));
  const collects = isSet(layers, "unknown-options-as-args", false);
  const [last] = own.filter(({ positional }) => positional).slice(-1);
  const endsOptionsEarly = isSet(layers, "halt-at-non-option", false);
  const { min = 0, max = Infinity } = demanded ?? {};
  const counts = {
    isRequired: min > 0,
    minItems: min > 1 ? min : undefined,
    maxItems: max < Infinity ? max : undefined,
  };
  const rest = { ...collector("_", collects ? "includeFlagLike" : "plain"), ...counts };
  const hasRest = takesWords && last?.shape !== "list" && (collects || (isProgram && !last) || rest.isRequired);
  return {
    arguments: [
      ...own.map((each) =>
        each === last && collects && last.shape === "list" ? { ...each, positional: rest.positional } : each,
      ),
      ...(hasRest ? [rest] : []),
      ...(isSet(layers, "populate--", false) ? [collector("--", "trailing")] : []),
    ],
    endsOptionsEarly,
    tookExtraWords: takesWords && !hasRest && last?.shape !== "list",
    tookUnknownOptions: !isStrict && !collects && !instances.some((each) => each.getStrictOptions()),
  };
}

/** Runs a command's builder on an instance of its own, which parses nothing. */
function build({ builder }: Handler, create: () => Yargs): Eventual<Watched> {
  const watched = watch(create());
  replaceParse(watched.instance, () => ({ _: [] }));
  if (typeof builder === "function") return whenDone(builder(watched.instance, true), () => watched);
  for (const [key, settings] of Object.entries(builder)) watched.instance.option(key, settings);
  return watched;
}

function readCommand(layers: Layers, create: () => Yargs, handler?: Handler): Eventual<Command> {
  const own = layers.at(-1) as Watched;
  const handlers = Object.entries(internalsOf(own.instance).getCommandInstance().getCommandHandlers());
  const pending = handlers.map(([name, each]) => {
    const words = wordsOf(own, name);
    const naming = {
      names: words.filter((word) => !DEFAULT_MARK.test(word)),
      isDefault: words.some((word) => DEFAULT_MARK.test(word)),
    };
    const read = whenDone(build(each, create), (inner) => readCommand([...layers, inner], create, each));
    return whenDone(read, (command): Command => ({ ...command, ...naming }));
  });
  const all = pending.some((each) => each instanceof Promise)
    ? Promise.all(pending.map(async (each) => each))
    : (pending as Command[]);

  return whenDone(all, (commands): Command => {
    const declared = readArguments(layers, handler);
    const { description = "", deprecated = false } = handler ?? {};
    const common = {
      names: [],
      help: helpOf(own, description || ""),
      todos: todosOf(own, handler),
      examples: examplesOf(own),
      isHidden: description === false,
      deprecation: deprecated === true ? "" : deprecated || undefined,
    };
    if (commands.length === 0) return { ...common, commands, ...looseWords(layers, declared, !handler, false) };
    // A line with no command is the program's own to deal with, unless yargs refuses it.
    const [options, positionals] = [
      declared.filter((each) => !each.positional),
      declared.filter((each) => each.positional),
    ];
    const loose = looseWords(layers, positionals, !handler, true);
    const isDemanded =
      (own.instance.getOptions().demandedCommands._?.min ?? 0) > 0 && !loose.arguments.some(({ key }) => key === "_");
    const needsNone = commands.some(({ isDefault }) => isDefault) || isDemanded;
    const rest = needsNone ? [] : [{ ...NO_COMMAND, ...loose, isDefault: true }];
    return { ...common, arguments: options, commands: [...rest, ...commands] };
  });
}

/** Whether an instance has been told nothing of a command line. A program may use such a one to peek. */
export function isBlank(watched: Watched): boolean {
  const handlers = internalsOf(watched.instance).getCommandInstance().getCommandHandlers();
  return Object.keys(handlers).length === 0 && declaredNames([watched]).length === 0;
}

/** `create` makes a new instance like the program's. */
export function readYargs(watched: Watched, create: () => Yargs): Eventual<Definition> {
  const { instance, calls } = watched;
  const layers = [watched];
  const [versionName, helpName = "help"] = [builtInName(layers, "version"), builtInName(layers, "help")];
  const dashed = (name: string): string[] =>
    aliasesOf(layers, name).map((each) => (each.length > 1 ? `--${each}` : `-${each}`));
  const text = calls("version").at(-1)?.at(-1);
  const helpNames = dashed(helpName).filter((name) => name !== "-h" && name !== "--help");
  const { envPrefix } = instance.getOptions();
  const todos = [
    ...(helpNames.length > 0 ? [`${helpNames.join(" and ")} printed help, which only -h and --help do now.`] : []),
    ...(envPrefix === "" ? ["Every option read a variable of its own name. Give `@env` to those that should."] : []),
  ];
  return whenDone(readCommand(layers, create), (root) => ({
    library: "yargs",
    root: { ...root, todos: [...root.todos, ...todos] },
    name: instance.customScriptName ? instance.$0 : undefined,
    version:
      versionName === undefined
        ? undefined
        : { text: typeof text === "string" ? text : undefined, flags: dashed(versionName) },
    isNegatable: isSet(layers, "boolean-negation", true),
    isCamel: isSet(layers, "camel-case-expansion", true),
    envPrefix: envPrefix ? `${envPrefix.replace(/_$/, "")}_` : undefined,
  }));
}
