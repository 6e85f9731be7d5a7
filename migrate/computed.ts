// What a program computed belongs to one machine and one moment, and may be a secret. None of it may reach the spec.
import { homedir, tmpdir } from "node:os";
import { dirname } from "node:path";
import { commandsFrom, mapCommands, withTodo, type Argument, type Command, type Definition } from "./definition.js";
import { packageAbove } from "./packages.js";

/** What tells the computed parts of a definition from the written ones. */
export interface Witness {
  /** The definition in other surroundings, if the program ran there. */
  readonly other: Definition | undefined;
  /** Set if those were only partly other, so that they may have given the same by chance. */
  readonly isPartial: boolean;
  /** The name of each variable, by the value that it was given there. */
  readonly standIns: ReadonlyMap<string, string>;
  /** Texts that only this machine has. */
  readonly local: readonly string[];
  /** The program's own code, and that with its dependencies'. */
  readonly code: string;
  readonly allCode: string;
}

const SHORTEST_TELLING = 6;

/** The folders around a script, and the values of some variables. */
export function localTexts(script: string, variables: readonly string[]): string[] {
  const folders = [process.cwd(), packageAbove(script)?.folder, dirname(script), homedir(), process.execPath];
  const values = variables.map((name) => process.env[name]);
  // A short one, such as `/tmp` or `1`, may well be written in the program.
  const telling = [...folders, tmpdir(), ...values].filter(
    (text): text is string => (text?.length ?? 0) >= SHORTEST_TELLING,
  );
  return telling.sort((a, b) => b.length - a.length);
}

function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** Whether some code holds a text. One with escapes is looked for by its words. */
function isWritten(text: string, code: string): boolean {
  const pieces = /^[ -~]*$/.test(text) && !/["'`\\]/.test(text) ? [text] : text.split(/\W+/);
  return pieces.every((piece) => code.includes(piece));
}

function isComputed(value: unknown, counterpart: { value: unknown } | undefined, witness: Witness): boolean {
  const { isPartial, local, code, allCode } = witness;
  // A text that no code holds was read from a file or another program, which a second run reads too.
  if ([value].flat().some((item) => typeof item === "string" && !isWritten(item, allCode))) return true;
  const items = [value ?? []].flat().map(String);
  if (items.some((item) => local.some((text) => item.includes(text) && !code.includes(text)))) return true;
  if (counterpart && !isSame(value, counterpart.value)) return true;
  return (isPartial || !counterpart) && items.some((item) => !code.includes(item));
}

/** A text with `...` in place of what is computed. */
function writtenText(text: string, other: string | undefined, { local, code }: Witness): string {
  const otherWords = new Set((other ?? text).split(/\s+/));
  const shared = text.replace(/\S+/g, (word) => (otherWords.has(word) ? word : `...${/[)\]]?$/.exec(word)?.[0]}`));
  return local.filter((each) => !code.includes(each)).reduce((rest, each) => rest.replaceAll(each, "..."), shared);
}

const COMPUTED_HELP = "Part of its help was computed, and stands here as `...`. Reword that.";

function withWrittenHelp<T extends Argument | Command>(part: T, other: T | undefined, witness: Witness): T {
  const help = writtenText(part.help, other?.help, witness);
  return help === part.help ? part : withTodo({ ...part, help }, COMPUTED_HELP);
}

function writtenArgument(argument: Argument, other: Argument | undefined, witness: Witness): Argument {
  const isMarked = argument.todos.some((todo) => todo.includes("@default"));
  const hasComputedDefault = !isMarked && isComputed(argument.default, other && { value: other.default }, witness);
  const values = hasComputedDefault ? [argument.default].flat().filter((each) => typeof each === "string") : [];
  let written = withWrittenHelp(argument, other, { ...witness, local: [...values.filter(Boolean), ...witness.local] });
  // A default that is none of the choices has been added to them.
  const isChoice = hasComputedDefault && argument.choices?.some((each) => !other?.choices?.includes(each));
  if (argument.choices && (isChoice || isComputed(argument.choices, other && { value: other.choices }, witness))) {
    const open = { ...written, choices: undefined, types: [...written.types, "string" as const] };
    written = withTodo(open, "The program computed its choices. Check them in `@validate`.");
  }
  if (!hasComputedDefault) return written;
  const variable = [...witness.standIns].find(([text]) => String(other?.default).includes(text))?.[1];
  const todo = variable
    ? `Its default came from the variable ${variable}. Add \`@env ${variable}\`, and a \`@default\` if it had a fallback.`
    : "The program computed its default. Do that in a `@defaultFunction`.";
  return withTodo({ ...written, default: undefined, isRequired: false }, todo);
}

function commandAt(root: Command | undefined, path: readonly string[]): Command | undefined {
  return path.reduce((parent, word) => parent?.commands.find(({ names }) => (names[0] ?? "") === word), root);
}

/** A definition with a TODO in place of each part that the program computed. */
export function withoutComputed(definition: Definition, witness: Witness): Definition {
  const root = mapCommands(definition.root, (command, path) => {
    const other = commandAt(witness.other?.root, path);
    const counterpart = ({ key, positional }: Argument, side = other): Argument | undefined =>
      side?.arguments.find((each) => each.key === key && each.positional === positional);
    const elsewhere = [
      ...(other?.arguments ?? [])
        .filter((each) => !counterpart(each, command))
        .map(({ names, key }) => names.at(-1) ?? key),
      ...(other?.commands ?? []).flatMap(({ names: [name = ""] }) => (commandAt(command, [name]) ? [] : name)),
    ];
    const written = {
      ...withWrittenHelp(command, other, witness),
      examples: command.examples?.map((example, index) => writtenText(example, other?.examples?.[index], witness)),
      arguments: command.arguments.map((each) => writtenArgument(each, counterpart(each), witness)),
    };
    const todo = `With other variables or on another system, it also had ${elsewhere.join(", ")}. Add that if it is wanted.`;
    return elsewhere.length > 0 ? withTodo(written, todo) : written;
  });
  return { ...definition, root };
}

/** These choose how a program prints, which is seldom a default. */
const TERMINAL_VARIABLE = /COLOR|TTY|^(?:TERM|COLUMNS$|DEBUG$|NODE_DEBUG$)/;

/** Those of some variables that may matter, and that no TODO names. */
export function unexplained(variables: readonly string[], { root }: Definition): string[] {
  const todos = commandsFrom(root).flatMap((command) => command.arguments.flatMap((each) => each.todos));
  return variables.filter(
    (name) => !TERMINAL_VARIABLE.test(name) && !todos.some((todo) => todo.includes(`@env ${name}\``)),
  );
}
