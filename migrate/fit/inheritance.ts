import { withTodo, type Argument, type Command, type Definition } from "../definition.js";

/** What a command gets from those above it. */
interface Inheritance {
  readonly options: readonly Argument[];
  /** The names that print help or the version. */
  readonly builtIns: readonly string[];
  /** Whether one result holds the options of all commands, so that an inner one can redefine an outer. */
  readonly sharesKeys: boolean;
}

/** Every name that an argument has on a command line. */
export function spellingsOf({ names, negation, shape, default: fallback }: Argument): string[] {
  const isNegated = negation !== undefined || (shape === "flag" && fallback === true);
  const negations = isNegated ? names.filter((name) => name.length > 2).map((name) => `--no-${name.slice(2)}`) : [];
  return [...names, ...negations, ...(negation?.short ? [negation.short] : [])];
}

/** An argument without some of its names, unless that leaves an option with none. */
export function withoutNames(argument: Argument, lost: readonly string[]): Argument | undefined {
  const isKept = (name: string): boolean =>
    !lost.includes(name) &&
    !(spellingsOf(argument).includes(`--no-${name.slice(2)}`) && lost.includes(`--no-${name.slice(2)}`));
  const names = argument.names.filter(isKept);
  const negation = lost.includes(argument.negation?.short ?? "") ? {} : argument.negation;
  return names.length > 0 || argument.positional ? { ...argument, names, negation } : undefined;
}

function isAlike(one: Argument, other: Argument): boolean {
  return JSON.stringify({ ...one, help: "" }) === JSON.stringify({ ...other, help: "" });
}

/** An argument that some command below one redefines moves into each of them. One that is only repeated stays. */
function withRedefinitionsBelow(command: Command): Command {
  const redefines =
    (outer: Argument) =>
    (inner: Command): boolean =>
      inner.arguments.some((each) => each.key === outer.key && !isAlike(each, outer)) ||
      inner.commands.some(redefines(outer));
  const moved = command.arguments.filter((each) => !each.isLocal && command.commands.some(redefines(each)));
  const commands = command.commands.map((inner) => {
    const gained = moved.filter(({ key }) => !inner.arguments.some((each) => each.key === key));
    return { ...inner, arguments: [...gained, ...inner.arguments] };
  });
  return { ...command, arguments: command.arguments.filter((each) => !moved.includes(each)), commands };
}

function visit(written: Command, { options, builtIns, sharesKeys }: Inheritance, isProgram: boolean): Command {
  let command = sharesKeys ? withRedefinitionsBelow(written) : written;
  const isNameless = !isProgram && command.names.length === 0;
  // No word parts the options of a command with no name from those that are local to its parent.
  const above = options.filter(({ isLocal }) => isNameless || !isLocal);
  const own: Argument[] = [];
  for (const argument of command.arguments) {
    if (sharesKeys && above.some(({ key }) => key === argument.key)) continue;
    const names = spellingsOf(argument);
    const taken = names.filter((name) => above.some((each) => spellingsOf(each).includes(name)));
    const overrides = names.some((name) => builtIns.includes(name)) || (taken.length > 0 && sharesKeys && !isNameless);
    const kept = sharesKeys && !isNameless ? argument : withoutNames(argument, taken);
    if (kept) own.push({ ...kept, overrides, isLocal: kept.isLocal === true && command.commands.length > 0 });
    const isRepeat = above.some((each) => each.key === argument.key && each.shape === argument.shape);
    if (kept !== argument && taken.length > 0 && (kept ?? !isRepeat))
      command = withTodo(
        command,
        `It also declared ${taken.join(", ")}, which a command above it took. Read that one's field.`,
      );
  }
  const below = { options: [...above.filter(({ isLocal }) => !isLocal), ...own], builtIns, sharesKeys };
  return { ...command, arguments: own, commands: command.commands.map((each) => visit(each, below, false)) };
}

/** A program's commands, in which no argument takes a name from above without saying so. */
export function withFitInheritance({ root, version, library }: Definition): Command {
  const builtIns = ["--help", ...(version?.flags.filter((name) => name !== "-V" || version.flags.length !== 2) ?? [])];
  return visit(root, { options: [], builtIns, sharesKeys: library !== "commander" }, true);
}
