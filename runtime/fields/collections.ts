import { argsDisplay } from "../errors/display.js";
import { argsHasTooManyErrors } from "../errors/errors.js";
import { argsFail, argsTakeValue, argsValueText } from "../parse/accept.js";
import { argsAddNote } from "../parse/inspect.js";
import type { ArgsArgument, ArgsParse, ArgsRow, ArgsTag } from "../parse/table.js";
import type { ArgsType } from "../values/type.js";
import { argsArgument, type ArgsTypedRow } from "./argument.js";
import { argsSetKey } from "./records.js";

/** An argument that may collect several values. */
export type ArgsCollection = ArgsArgument & {
  /** Makes a collection with nothing in it. */
  create?: () => unknown;
  /** The items in its value, if that is not a collection in itself. */
  itemsOf?: (value: unknown) => unknown[];
  /** Splits one occurrence into several values. */
  separator?: string;
};

/** An argument that gets an item from each occurrence. */
export function argsCollection<T>(
  row: ArgsRow & { type: ArgsType },
  create: () => T,
  add: ArgsArgument["add"],
): ArgsArgument<T> {
  const argument: ArgsArgument<T> & Pick<ArgsCollection, "create"> = argsArgument(row, row.type, {
    add,
    empty: create,
  });
  argument.create = create;
  return argument;
}

/** An argument whose values make an array. */
export function argsList<T>(row: ArgsTypedRow<T, readonly (T | Readonly<T>)[]>): ArgsArgument<T[]> {
  const add = (list: T[] = [], item: T) => {
    list.push(item);
    return list;
  };
  return argsCollection(row, (): T[] => [], add);
}

/** An argument whose values make a set. */
export function argsSet<T>(row: ArgsTypedRow<T, ReadonlySet<T>>): ArgsArgument<Set<T>> {
  const add = (set = new Set<T>(), item: T) => set.add(item);
  return argsCollection(row, () => new Set<T>(), add);
}

/** Reports a key that a map has been given already. */
export function argsRepeatedKey(
  parse: ArgsParse,
  { label }: ArgsArgument,
  [key, value]: unknown[],
  earlier: unknown,
): void {
  const typed = [key, earlier, value].map(argsDisplay);
  argsFail(
    parse,
    "duplicate",
    label,
    `${label} was given '${typed[0]}' twice: '${typed[1]}' and '${typed[2]}'`,
    { typed },
  );
}

/** An argument whose entries make a `Map`. */
export function argsMap<K, V>(
  row: ArgsTypedRow<[K, V], ReadonlyMap<K, V>>,
): ArgsArgument<Map<K, V>> {
  const add = (map = new Map<K, V>(), [key, value]: [K, V], parse: ArgsParse) => {
    if (map.has(key) && !row.lastWins) argsRepeatedKey(parse, argument, [key, value], map.get(key));
    else map.set(key, value);
    return map;
  };
  const argument = argsCollection(row, () => new Map<K, V>(), add);
  return argument;
}

/** An argument whose entries make a plain object. */
export function argsDictionary<K extends PropertyKey, V>(
  row: ArgsTypedRow<[K, V], Readonly<Partial<Record<K, V | undefined>>>>,
): ArgsArgument<Record<K, V>> {
  const create = () => ({}) as Record<K, V>;
  const add = (object = create(), [key, value]: [K, V], parse: ArgsParse) => {
    if (Object.hasOwn(object, key) && !row.lastWins)
      argsRepeatedKey(parse, argument, [key, value], object[key]);
    else argsSetKey(object, key, value);
    return object;
  };
  const argument = argsCollection(row, create, add);
  return argument;
}

/** Lets one occurrence hold several values. */
export function argsSeparator(separator: string): ArgsTag {
  return (argument: ArgsCollection) => {
    argument.separator = separator;
    argsAddNote(argument, `separator: "${separator}"`);
    argument.take = (parse, use) => {
      for (const text of argsValueText(parse, use)?.split(separator) ?? []) {
        if (!argsHasTooManyErrors(parse.errors)) argsTakeValue(parse, { ...use, text });
      }
    };
  };
}
