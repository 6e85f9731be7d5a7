import { isShortName, isTypeable } from "../../reader/read/spellings.js";
import { camelCase, labelOf, withTodo, type Argument, type Command } from "../definition.js";
import { spellingsOf, withoutNames } from "./inheritance.js";

function canBeName(name: string, { shape }: Argument): boolean {
  if (!name.startsWith("--")) return isShortName(name.slice(1)) && !name.includes(",");
  return isTypeable(name.slice(2)) && !/[,"`]|\*\//.test(name) && (shape === "map" || !name.endsWith("."));
}

/** Takes away the names that cannot be typed here, and those that an earlier argument has. */
function withFitNames(command: Command): Command {
  const [taken, own, todos] = [new Set<string>(), [] as Argument[], [...command.todos]];
  const declared = command.arguments.flatMap(({ names }) => names);
  for (const written of command.arguments) {
    // `@default true` brings a `--no-` form, which may be an option of its own.
    const hasRival =
      !written.negation &&
      spellingsOf(written).some((name) => !written.names.includes(name) && declared.includes(name));
    const argument = hasRival
      ? withTodo({ ...written, default: undefined }, "Its default was true. Apply that after parsing.")
      : written;
    const lost = spellingsOf(argument).filter((name) => taken.has(name) || !canBeName(name, argument));
    const kept = withoutNames(argument, lost);
    const todo = `${lost.join(" and ")} cannot be a name of \`${argument.key}\` here. Give it another.`;
    if (!kept) todos.push(todo);
    else own.push(lost.length > 0 ? withTodo(kept, todo) : kept);
    for (const name of kept ? spellingsOf(kept) : []) taken.add(name);
  }
  return { ...command, arguments: own, todos };
}

/** Gives another key to an argument whose own is taken, or would mark its record as a command. */
function withFitKeys(own: readonly Argument[], isCommand: boolean): Argument[] {
  const taken = new Set(isCommand ? ["command"] : []);
  const isRecord = (key: string): boolean => own.some((each) => each.key.startsWith(`${key}.`));
  const keys = new Map<Argument, string>();
  // Options choose first, since a positional had no key of its own.
  for (const argument of [...own].sort((a, b) => Number(Boolean(a.positional)) - Number(Boolean(b.positional)))) {
    let key = argument.key;
    while (taken.has(key) || isRecord(key)) key += argument.positional ? "Argument" : "Option";
    taken.add(key);
    keys.set(argument, key);
  }
  return own.map((argument) => {
    const { key: written, positional, valueName } = argument;
    const key = keys.get(argument) ?? written;
    if (key === written) return argument;
    const renamed = { ...argument, key, valueName: valueName ?? (positional && written) };
    return positional
      ? renamed
      : withTodo(renamed, `Its key was \`${written}\`, which is taken here. Change the code that reads it.`);
  });
}

/** A positional that follows an optional one is optional too, and nothing follows a list. */
function withFitOrder(command: Command): Command {
  const places = command.arguments.filter(({ positional }) => positional && positional !== "trailing");
  const end = places.findIndex(({ shape }) => shape === "list");
  const lost = end < 0 ? [] : places.slice(end + 1);
  const own = command.arguments
    .filter((each) => !lost.includes(each))
    .map((each) => {
      const isStuck =
        each.isRequired && places.slice(0, Math.max(places.indexOf(each), 0)).some(({ isRequired }) => !isRequired);
      return isStuck
        ? withTodo(
            { ...each, isRequired: false },
            "It was required after an optional positional. Check that after parsing.",
          )
        : each;
    });
  const todos = lost.map((each) => `${labelOf(each)} stood after a list, which took its word. Add it if it is wanted.`);
  return { ...command, arguments: own, todos: [...command.todos, ...todos] };
}

/** Keeps the relations that tie two optional fields of one record, once each. */
function withFitRelations(own: readonly Argument[]): Argument[] {
  const recordOf = (key: string): string => key.replace(/[^.]*$/, "");
  const find = (name: string): Argument | undefined => own.find(({ key }) => key === name || key === camelCase(name));
  return own.map((argument, index) => {
    let fit = argument;
    const kept = (kind: "conflicts" | "requires", verb: string): string[] =>
      [...new Set(argument[kind])].flatMap((name) => {
        const other = find(name);
        const opposite = kind === "conflicts" ? "requires" : "conflicts";
        const isFit =
          other &&
          other !== argument &&
          recordOf(other.key) === recordOf(argument.key) &&
          /^[^\s,]+$/.test(other.key) &&
          !other[opposite]?.includes(argument.key) &&
          !argument[opposite]?.includes(name) &&
          (kind === "requires" ? argument.default === undefined : !other.isRequired && !argument.isRequired);
        if (!isFit)
          fit = withTodo(fit, `It ${verb} \`${name}\`, which a tag cannot say here. Check that after parsing.`);
        // A default met the need, and a conflict holds both ways.
        const isSaid =
          kind === "requires"
            ? other?.default !== undefined
            : other?.conflicts?.includes(argument.key) && own.indexOf(other) < index;
        return isFit && !isSaid ? other.key : [];
      });
    const [conflicts, requires] = [kept("conflicts", "conflicted with"), kept("requires", "needed")];
    return { ...fit, conflicts, requires };
  });
}

/** A command whose arguments can stand together in one record. */
export function withFitArguments(written: Command, isCommand: boolean): Command {
  const command = withFitOrder(withFitNames(written));
  const mayHoldCommand = isCommand || command.commands.length > 0;
  return { ...command, arguments: withFitRelations(withFitKeys(command.arguments, mayHoldCommand)) };
}
