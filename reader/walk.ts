import type { Alternatives, Argument, Body, Command, Commands, Field, Spec } from "./model.js";

/** The bodies directly inside a field. A command's body is a world of its own, and is left out. */
export function bodiesIn(field: Field): readonly Body[] {
  if (field.kind === "group") return [field.body];
  return field.kind === "alternatives" ? field.members.map((member) => member.body) : [];
}

function selectorIn(field: Field): Argument[] {
  return field.kind === "alternatives" && field.selector ? [field.selector] : [];
}

const fieldCache = new WeakMap<Body, readonly Field[]>();

/** Every field of a body, at any depth, in declaration order. */
export function fieldsOf(body: Body): readonly Field[] {
  let fields = fieldCache.get(body);
  if (!fields) {
    fields = body.fields.flatMap((field) => [field, ...selectorIn(field), ...bodiesIn(field).flatMap(fieldsOf)]);
    fieldCache.set(body, fields);
  }
  return fields;
}

export function argumentsOf(body: Body): Argument[] {
  return fieldsOf(body).filter((field) => field.kind === "argument");
}

export function argumentsIn(field: Field): Argument[] {
  return field.kind === "argument" ? [field] : [...selectorIn(field), ...bodiesIn(field).flatMap(argumentsOf)];
}

/** Alternatives may share an argument; this keeps the first of each. */
export function distinct(list: readonly Argument[]): Argument[] {
  const byLabel = new Map<string, Argument>();
  for (const argument of list) if (!byLabel.has(argument.label)) byLabel.set(argument.label, argument);
  return [...byLabel.values()];
}

/** The field that holds a command's own commands, if it has one. */
export function commandsField(command: Command): Commands | undefined {
  return fieldsOf(command.body).find((field) => field.kind === "commands");
}

export function childrenOf(command: Command): readonly Command[] {
  return commandsField(command)?.commands ?? [];
}

export function defaultChildOf(command: Command): Command | undefined {
  return childrenOf(command).find(({ isDefault }) => isDefault);
}

export function isNameless({ path }: Command): boolean {
  return path.at(-1) === "";
}

/** The words that are typed to reach a command. */
export function wordsOf({ path }: Command): string[] {
  return path.filter(Boolean);
}

/** A command, for a message. */
export function commandText(command: Command): string {
  return isNameless(command) ? "the command with no name" : `the command \`${command.path.join(" ")}\``;
}

export function commandsFrom(command: Command): Command[] {
  return [command, ...childrenOf(command).flatMap(commandsFrom)];
}

/** The program and all its commands, each before its own. */
export function allCommands(spec: Spec): Command[] {
  return commandsFrom(spec.root);
}

export function allArguments(spec: Spec): Argument[] {
  return allCommands(spec).flatMap(({ body }) => argumentsOf(body));
}

export function hasHandlers(spec: Spec): boolean {
  return allCommands(spec).some(({ handler }) => handler);
}

/**
 * Whether a positional's place depends on which alternative is chosen. If so, the parser holds
 * positionals back until it has seen every option.
 */
export function holdsPositionals(body: Body, field: Alternatives): boolean {
  const positionals = (list: Argument[]): Argument[] => list.filter(({ positional }) => positional);
  const lists = field.members.map((member) => positionals(argumentsOf(member.body)));
  const orders = new Set(lists.map((list) => list.map(({ name }) => name).join(" ")));
  if (orders.size === 1) return false;
  const last = fieldsOf(body).findLast((each) => each.kind === "argument" && each.positional);
  const endsTheLine = lists.flat().at(-1) === last;
  return !(orders.size === 2 && orders.has("") && endsTheLine);
}

/** The alternatives whose positionals a command holds back, if it has such. */
export function heldAlternatives({ body }: Command): Alternatives | undefined {
  return fieldsOf(body)
    .filter((field) => field.kind === "alternatives")
    .find((field) => holdsPositionals(body, field));
}
