import { capitalise } from "../../reader/words.js";
import { allArguments, commandsFrom, type Argument, type Command, type Definition } from "../definition.js";
import { isPosix } from "../fit/commands.js";
import { docComment, exampleTag, textTag, todoLines } from "./comment.js";
import { fieldLines } from "./field.js";

/** `@env` or `@defaultFunction` otherwise asks for `Choice<T>`, which the code that reads the field does not expect. */
const PLAIN_VALUES =
  '/* eslint argspec/choice-default-type: ["error", { "require": "none" }] -- Fields keep their plain values. */';

/** Names that the spec, its block or the language has. */
const RESERVED =
  /^(?:Args(?:[A-Z].*)?|Choice|Array|Boolean|Date|Error|Exclude|Extract|Function|Iterable|Map|Number|Object|Omit|Partial|Pick|Promise|Proxy|Readonly|Record|Request|Required|Response|Set|String|Symbol|Event|File)$/;

/** Gives each declaration a name that no other has. */
function namer(): (words: readonly string[]) => string {
  const taken = new Set<string>();
  return (words) => {
    const base = words
      .flatMap((word) => word.split(/[^\p{L}\p{N}]+/u))
      .map(capitalise)
      .join("");
    const usable =
      /^\p{L}/u.test(base) && !RESERVED.test(base)
        ? base
        : /^Args/.test(base) || !/^\p{L}/u.test(base)
          ? `Command${base}`
          : `${base}Command`;
    let name = usable;
    for (let count = 2; taken.has(name); count++) name = usable + count;
    taken.add(name);
    return name;
  };
}

function specTags(definition: Definition): string[] {
  const { name = "", version, isNegatable, isCamel, envPrefix } = definition;
  const all = allArguments(definition).filter(({ positional }) => !positional);
  const hasUsualFlags =
    version?.flags.includes("--version") && version.flags.every((flag) => flag === "--version" || flag === "-V");
  const dialects = [
    isCamel && all.some(({ names }) => names.some((each) => /\w-\w|[a-z][A-Z]/.test(each))) && "camel",
    isPosix(definition) && "posix",
  ];
  const habits = [
    all.some(({ shape }) => shape === "flag" || shape === "one" || shape === "map") && "@lastWins",
    "@caseSensitive",
    isNegatable && all.some(({ types }) => types.includes("boolean")) && "@negatable",
    dialects.some(Boolean) && `@dialect ${dialects.filter(Boolean).join(" ")}`,
    envPrefix && `@envPrefix ${envPrefix}`,
  ];
  return [
    `@argParser ${/^[^\s*]+$/.test(name) && !/^\p{Lu}\p{Ll}*$/u.test(name) ? name : JSON.stringify(name).replaceAll("*/", "*\\/")}`,
    [textTag("version", version?.text), version && !hasUsualFlags ? `@versionFlags ${version.flags.join(" ")}` : ""]
      .join(" ")
      .trim(),
    habits.filter(Boolean).join(" "),
  ];
}

function commandTags({ names: [name, ...aliases], isDefault, isHidden, group, deprecation }: Command): string[] {
  if (name === undefined) return [];
  return [
    aliases.length > 0 ? `@alias ${aliases.join(", ")}` : "",
    isDefault ? "@defaultCommand" : "",
    isHidden ? "@hidden" : "",
    textTag("group", group),
    textTag("deprecated", deprecation),
  ].filter(Boolean);
}

/** The comments above a command's declaration. `tags` are lines of them. */
function headLines(command: Command, tags: readonly string[]): string[] {
  const examples = (command.examples ?? []).map(exampleTag);
  return [...todoLines(command.todos, 0), ...docComment(command.help, [...tags, ...examples], 0)];
}

function interfaceText(head: readonly string[], name: string, lines: readonly string[]): string {
  return [...head, lines.length > 0 ? [`${name} {`, ...lines, "}"].join("\n") : `${name} {}`].join("\n");
}

/** A union after the start of its line, with a line for each member if they do not fit on one. */
function unionText(lead: string, members: readonly string[], indent: string, [open, close] = ["", ""]): string {
  const oneLine = `${indent}${lead} ${open}${members.join(" | ")}${close};`;
  if (oneLine.length <= 100) return oneLine;
  const lines = members.map((member) => `${indent}  | ${member}`).join("\n");
  return `${indent}${`${lead} ${open}`.trimEnd()}\n${lines}${close && `\n${indent}${close}`};`;
}

/** The options that each of several commands has in just the same way. */
function commonOptions(commands: readonly Command[]): Argument[] {
  const [first, ...others] = commands.filter(({ names }) => names.length > 0);
  const isPlain = ({ positional, key, conflicts = [], requires = [] }: Argument): boolean =>
    !positional && !key.includes(".") && conflicts.length + requires.length === 0;
  const has = (option: Argument) => (command: Command) =>
    command.arguments.some((each) => JSON.stringify(each) === JSON.stringify(option));
  const common =
    others.length > 0 ? (first?.arguments ?? []).filter((each) => isPlain(each) && others.every(has(each))) : [];
  return common.length > 1 ? common : [];
}

/** The key of the field that holds a command's own commands, where they cannot join its other fields. */
function commandsKey(command: Command, isProgram: boolean): string | undefined {
  const firstKeys = ({ arguments: own }: Command): string[] => own.map(({ key }) => key.split(".")[0] ?? key);
  const keys = firstKeys(command);
  const below = command.commands.flatMap((each) => [
    ...firstKeys(each),
    ...(each.commands.length > 0 ? ["subcommand"] : []),
  ]);
  if (isProgram && !below.some((key) => keys.includes(key))) return undefined;
  return keys.includes("subcommand") ? "chosenSubcommand" : "subcommand";
}

/** Writes the declarations of a spec. Each command's come before those of its own commands. */
class SpecWriter {
  readonly #definition: Definition;
  readonly #name = namer();

  constructor(definition: Definition) {
    this.#definition = definition;
  }

  program(): string[] {
    const { root } = this.#definition;
    const head = headLines(root, [...specTags(this.#definition), root.failsWhenEmpty ? "@helpWhenEmpty fail" : ""]);
    if (root.commands.length === 0 || commandsKey(root, true))
      return this.#record(root, [], head, "export interface Args", []);
    const own = fieldLines(root.arguments, this.#definition);
    const options = own.length > 0 ? this.#name(["global", "options"]) : undefined;
    const { members, declarations } = this.#commands(root, []);
    const union = unionText("export type Args =", members, "", options ? [`${options} & (`, ")"] : undefined);
    return [
      [...head, union].join("\n"),
      ...(options ? [interfaceText([], `interface ${options}`, own)] : []),
      ...declarations,
    ];
  }

  #record(
    command: Command,
    path: readonly string[],
    head: readonly string[],
    name: string,
    first: readonly string[],
  ): string[] {
    const { members, declarations } = this.#commands(command, path);
    const below = members.length > 0 ? [unionText(`${commandsKey(command, false)}:`, members, "  ")] : [];
    return [
      interfaceText(head, name, [...first, ...fieldLines(command.arguments, this.#definition), ...below]),
      ...declarations,
    ];
  }

  #commands({ commands }: Command, path: readonly string[]): { members: string[]; declarations: string[] } {
    const common = commonOptions(commands);
    const base = common.length > 0 ? this.#name([...path, "common", "options"]) : undefined;
    const members = commands.map(({ names: [word = "main"] }) => this.#name([...path, word]));
    const declarations = commands.flatMap((command, index) => {
      const [word] = command.names;
      const extension = base && word !== undefined ? ` extends ${base}` : "";
      const own = command.arguments.filter(({ key }) => !extension || !common.some((each) => each.key === key));
      const tags = [...commandTags(command), command.failsWhenEmpty ? "@helpWhenEmpty fail" : ""].join(" ").trim();
      const mark = word === undefined ? "  command?: undefined;" : `  command: ${JSON.stringify(word)};`;
      const name = `interface ${members[index]}${extension}`;
      return this.#record({ ...command, arguments: own }, [...path, word ?? ""], headLines(command, [tags]), name, [
        mark,
      ]);
    });
    const shared = base ? [interfaceText([], `interface ${base}`, fieldLines(common, this.#definition))] : [];
    return { members, declarations: [...shared, ...declarations] };
  }
}

/** Whether the result holds the chosen command in a field, and not beside the program's options. */
export function nestsCommands({ root }: Definition): boolean {
  return (
    root.commands.length > 0 &&
    (commandsKey(root, true) !== undefined || commandsFrom(root).length > root.commands.length + 1)
  );
}

/** The source of the spec for a definition that has been fitted. */
export function writeSpec(definition: Definition): string {
  const hasSources = allArguments(definition).some(
    ({ variable, todos }) => variable ?? todos.some((todo) => /@env|@defaultFunction/.test(todo)),
  );
  return `${[...(hasSources ? [PLAIN_VALUES] : []), ...new SpecWriter(definition).program()].join("\n\n")}\n`;
}
