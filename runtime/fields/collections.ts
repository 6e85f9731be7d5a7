import { argsDisplay } from "../errors/display.js";
import { argsLabel, argsSlotOf } from "../parse/line.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";
import type { ArgsGiven, ArgsReader } from "../values/reader.js";
import { argsList } from "./values.js";

/** Splits what was typed for each argument that has a separator. */
export function argsSplitValues(line: ArgsLine): void {
  for (const row of line.rows) {
    const [slot, { splitAt }] = [argsSlotOf(line, row), row];
    if (!splitAt || slot.source !== "argv") continue;
    const split = ({ text, at }: ArgsGiven) =>
      text.split(splitAt).map((each) => ({ text: each, at }));
    [slot.given, slot.unread] = [slot.given.flatMap(split), [...slot.unread].flatMap(split)];
  }
}

/** The values of an argument, as a set. */
export function argsSet<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): Set<T> {
  return new Set(argsList(line, row, read));
}

/** An argument's one value, or an array if it was given more than once. */
export function argsOneOrMany<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): T | T[] {
  const items = argsList(line, row, read);
  return items.length === 1 ? (items[0] as T) : items;
}

/** The values of an argument, joined with `|`. */
export function argsBitmask<T extends number>(
  line: ArgsLine,
  row: ArgsRow,
  read: ArgsReader<T>,
): T {
  return argsList(line, row, read).reduce<number>((mask, bits) => mask | bits, 0) as T;
}

/** The entries of an argument, as a `Map`. A key that comes twice is a fault. */
export function argsMap<K, V>(line: ArgsLine, row: ArgsRow, read: ArgsReader<[K, V]>): Map<K, V> {
  const map = new Map(argsSlotOf(line, row).items as [K, V][]);
  argsList(line, row, (text, refuse, given) => {
    const entry = read(text, refuse, given);
    if (!entry) return undefined;
    const [key, value] = entry;
    if (map.has(key) && !row.lastWins) {
      const typed = [key, map.get(key), value].map(argsDisplay);
      const values = `'${typed[1]}' and '${typed[2]}'`;
      const message = `${argsLabel(row)} was given '${typed[0]}' twice: ${values}`;
      return refuse("", { code: "duplicate", message, typed });
    }
    map.set(key, value);
    return entry;
  });
  return map;
}

/** The entries of an argument, as a plain object. */
export function argsDictionary<K extends PropertyKey, V>(
  line: ArgsLine,
  row: ArgsRow,
  read: ArgsReader<[K, V]>,
): Record<K, V> {
  return Object.fromEntries(argsMap(line, row, read)) as Record<K, V>;
}
