// What a reader makes of a library's objects. It is plain JSON, since it crosses from the program's process to ours.

export const LIBRARIES = ["commander", "yargs", "cac", "util.parseArgs"] as const;
export type Library = (typeof LIBRARIES)[number];

export type Literal = string | number | boolean;

/** Properties that are left out, or `undefined`, where they do not apply. */
type Some<T> = { readonly [Key in keyof T]?: T[Key] | undefined };

export type Argument = {
  /** Its key in the library's result. A dot leads into a record. */
  readonly key: string;
  /** With their dashes, and without the `--no-` forms. A map's first long one ends in a dot. */
  readonly names: readonly string[];
  readonly shape: "flag" | "count" | "one" | "oneOrMany" | "list" | "map";
  /** What one word may be, beside its `choices`. */
  readonly types: readonly ("boolean" | "number" | "string" | "false")[];
  readonly help: string;
  /** What could not be carried over, in sentences that hold none of the program's values. */
  readonly todos: readonly string[];
} & Some<{
  positional: "plain" | "includeFlagLike" | "passThrough" | "trailing";
  choices: readonly Literal[];
  default: Literal | readonly Literal[] | null;
  valueName: string;
  isRequired: boolean;
  isInteger: boolean;
  isVariadic: boolean;
  minItems: number;
  maxItems: number;
  /** Set if the library gave a text for a word that spells a number. */
  isDeclaredText: boolean;
  /** Set if, given no value, it kept the one that it had. */
  keptValueWhenBare: boolean;
  separator: string;
  /** How many words one use takes, if more than one. */
  wordCount: number;
  /** Set if it has a `--no-` form, with that one's short name if it has any. */
  negation: { readonly short?: string | undefined };
  variable: string;
  isConfigFile: boolean;
  isHidden: boolean;
  group: string;
  deprecation: string;
  isLocal: boolean;
  overrides: boolean;
  /** The keys of other arguments. */
  conflicts: readonly string[];
  requires: readonly string[];
}>;

export type Command = {
  /** Empty for the program, and for a default command that no word selects. */
  readonly names: readonly string[];
  readonly help: string;
  readonly arguments: readonly Argument[];
  readonly commands: readonly Command[];
  readonly todos: readonly string[];
} & Some<{
  examples: readonly string[];
  isDefault: boolean;
  isHidden: boolean;
  group: string;
  deprecation: string;
  failsWhenEmpty: boolean;
  /** Set if its options end at its first positional. */
  endsOptionsEarly: boolean;
  /** Set if the library let these pass, and they are errors here. */
  tookUnknownOptions: boolean;
  tookExtraWords: boolean;
}>;

export type Definition = {
  readonly library: Library;
  readonly root: Command;
} & Some<{
  name: string;
  /** With no text, the library read it from package.json. */
  version: { readonly text?: string | undefined; readonly flags: readonly string[] };
  isNegatable: boolean;
  isCamel: boolean;
  envPrefix: string;
}>;

export const NO_COMMAND: Command = { names: [], help: "", arguments: [], commands: [], todos: [] };

/** A command, and all those below it. */
export function commandsFrom(command: Command): Command[] {
  return [command, ...command.commands.flatMap(commandsFrom)];
}

export function allArguments({ root }: Definition): Argument[] {
  return commandsFrom(root).flatMap((command) => command.arguments);
}

/** A command and those below it, each rewritten after its own commands. `path` has a word for each, or `""`. */
export function mapCommands(
  command: Command,
  rewrite: (command: Command, path: readonly string[]) => Command,
  path: readonly string[] = [],
): Command {
  const commands = command.commands.map((each) => mapCommands(each, rewrite, [...path, each.names[0] ?? ""]));
  return rewrite({ ...command, commands }, path);
}

export function withTodo<T extends Argument | Command>(part: T, todo: string): T {
  return { ...part, todos: [...new Set([...part.todos, todo])] };
}

/** What a user calls an argument. */
export function labelOf({ key, names, positional }: Argument): string {
  return positional ? `<${key}>` : (names.find((name) => name.length > 2) ?? names[0] ?? key);
}

export function camelCase(name: string): string {
  return name.replace(/(?<=[^-])-+(.)/gu, (_, letter: string) => letter.toUpperCase());
}

/** The list that takes the words which a program declares no positional for. */
export function collector(key: string, positional: Argument["positional"] = "plain"): Argument {
  const valueName = /^\w\w/.test(key) ? undefined : "args";
  return { key, names: [], shape: "list", types: ["string"], positional, valueName, help: "", todos: [] };
}
