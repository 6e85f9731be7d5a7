// A library allows definitions that no spec can have. These steps reshape those, and leave a TODO for what is lost.
import { isTypeable } from "../../reader/read/spellings.js";
import { commandsFrom, mapCommands, withTodo, type Argument, type Command, type Definition } from "../definition.js";
import { withFitArguments } from "./arguments.js";
import { withFitInheritance } from "./inheritance.js";

function isNameless({ names }: Command): boolean {
  return names.length === 0;
}

/** A command whose own commands can each be named, and of which at most one is the default. */
function withFitCommands(command: Command): Command {
  const taken = new Set<string>();
  const isFree = (name: string): boolean =>
    isTypeable(name) && !/^[<(*]|\.$/.test(name) && !taken.has(name) && Boolean(taken.add(name));
  // The commands of one with no name can be typed where it can.
  const lifted = command.commands.flatMap((each) => {
    if (!isNameless(each) || each.commands.length === 0) return each;
    return each.commands.map((inner) => ({ ...inner, arguments: [...each.arguments, ...inner.arguments] }));
  });
  const fallback = lifted.findLast(({ isDefault }) => isDefault);
  const named = lifted.map((each) => ({ ...each, names: each.names.filter(isFree), isDefault: each === fallback }));
  const lost = lifted.flatMap(({ names }, index) => names.filter((name) => !named[index]?.names.includes(name)));
  const fit = { ...command, commands: named.filter((each) => each.isDefault || !isNameless(each)) };
  const quoted = lost.map((name) => JSON.stringify(name)).join(", ");
  return lost.length > 0 ? withTodo(fit, `No command can be called ${quoted} here. Give it a word of its own.`) : fit;
}

/** A command whose only command has no name is that command. */
function withoutLoneCommand(command: Command): Command {
  const [only, second] = command.commands;
  if (!only || second || !isNameless(only)) return command;
  const isOwn = ({ key }: Argument): boolean => !only.arguments.some((each) => each.key === key);
  return {
    ...command,
    help: [...new Set([command.help, only.help])].filter(Boolean).join("\n\n"),
    arguments: [...only.arguments, ...command.arguments.filter(isOwn)],
    commands: [],
    todos: [...command.todos, ...only.todos],
    examples: [...(command.examples ?? []), ...(only.examples ?? [])],
    endsOptionsEarly: only.endsOptionsEarly,
    tookExtraWords: only.tookExtraWords,
    tookUnknownOptions: only.tookUnknownOptions,
  };
}

/** Whether `@dialect posix` says for all of a program where its options end. */
export function isPosix({ root }: Definition): boolean {
  const takers = commandsFrom(root).filter((each) => each.arguments.some(({ positional }) => positional));
  return takers.every(({ endsOptionsEarly }) => endsOptionsEarly) && takers.some(needsDialect);
}

/** Whether a command's options end at a positional that is no collector. */
function needsDialect({ endsOptionsEarly, arguments: own }: Command): boolean {
  const first = own.find(({ positional }) => positional);
  return endsOptionsEarly === true && first !== undefined && (first.shape !== "list" || first.positional !== "plain");
}

function withEarlyEnd(command: Command): Command {
  if (!command.endsOptionsEarly) return command;
  const passing = (each: Argument): Argument =>
    each.positional === "plain" && each.shape === "list" ? { ...each, positional: "passThrough" } : each;
  const passed = { ...command, arguments: command.arguments.map(passing) };
  const todo = "Its options ended at its first positional. `@dialect posix` does that, but for every command.";
  return needsDialect(command) ? withTodo(passed, todo) : passed;
}

/** A definition that a spec can say, and that lints clean. */
export function fitted(definition: Definition): Definition {
  const shaped = {
    ...definition,
    root: mapCommands(definition.root, (each) => withoutLoneCommand(withFitCommands(each))),
  };
  const ended = isPosix(shaped) ? shaped.root : mapCommands(shaped.root, withEarlyEnd);
  const inherited = withFitInheritance({ ...definition, root: ended });
  return { ...definition, root: mapCommands(inherited, (command, path) => withFitArguments(command, path.length > 0)) };
}
