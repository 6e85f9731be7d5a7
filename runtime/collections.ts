import { argsHasKeys } from "./config-file.js";
import { argsDisplay } from "./display.js";
import { argsFail, argsIsSecret, argsReject } from "./errors.js";
import type { ArgsScan } from "./scan.js";

/** Adds a value to a list, unless it was refused. */
export function argsAdd<T>(list: T[] | undefined, value: T | undefined): T[] | undefined {
  if (value === undefined) return list;
  list?.push(value);
  return list ?? [value];
}

/** Makes one piece of a larger value the text being read. */
export function argsText(scan: ArgsScan, raw: unknown): string | undefined {
  if (raw === undefined) return undefined;
  scan.text = typeof raw === "string" ? raw : argsDisplay(raw);
  (scan.texts ??= []).push([scan.arg, scan.text]); // #if argsRedact
  if (raw instanceof Number) return scan.text; // #if argsParseConfig
  const isSingle = typeof raw !== "object" || raw instanceof Date;
  return isSingle ? scan.text : argsReject(scan, "expected a single value");
}

/** The items in a value: an array's own, or the pieces of a text. */
export function argsItems(raw: unknown, separator?: string): unknown[] {
  if (Array.isArray(raw)) return raw;
  if (typeof raw === "string" && separator !== undefined) return raw.split(separator);
  return raw === undefined ? [] : [raw];
}

/** Reads a whole list. */
export function argsReadList<T>(
  raw: unknown,
  separator: string | undefined,
  read: (item: unknown) => T | undefined,
): T[] | undefined {
  if (raw === undefined) return undefined;
  const list: T[] = [];
  for (const item of argsItems(raw, separator)) argsAdd(list, read(item));
  return list;
}

/** Reads a tuple, with one reader for each of its parts. */
export function argsReadTuple<T extends unknown[]>(
  scan: ArgsScan,
  raw: unknown,
  separator: string,
  readers: { [K in keyof T]: (text: string | undefined) => T[K] | undefined },
): T | undefined {
  if (raw === undefined) return undefined;
  const words = argsItems(raw, separator);
  if (words.length !== readers.length) return argsReject(scan, `expected ${readers.length} values`);
  const parts = readers.map((read, index) => read(argsText(scan, words[index])));
  return parts.includes(undefined) ? undefined : (parts as T);
}

/** How to read the entries of a map. */
export type ArgsEntryFormat<K, V> = {
  separator: string;
  key: (text: string | undefined) => K | undefined;
  value: (text: string | undefined) => V | undefined;
  lastWins?: boolean;
};

/** Adds an entry, given as `key=value` or as a pair, to a map. */
export function argsPut<K, V>(
  scan: ArgsScan,
  map: Map<K, V> | undefined,
  raw: unknown,
  format: ArgsEntryFormat<K, V>,
): Map<K, V> {
  map ??= new Map();
  let pair: unknown[] = Array.isArray(raw) && raw.length === 2 ? raw : [];
  if (pair.length === 0) {
    const text = argsText(scan, raw);
    if (text === undefined) return map;
    const at = text.indexOf(format.separator);
    if (at > 0) pair = [text.slice(0, at), text.slice(at + format.separator.length)];
    else argsReject(scan, `expected key${format.separator}value`);
  }
  const key = format.key(argsText(scan, pair[0]));
  const value = format.value(argsText(scan, pair[1]));
  if (key === undefined || value === undefined) return map;
  if (!map.has(key) || format.lastWins) return map.set(key, value);
  let message = `${scan.arg} was given '${String(pair[0])}' twice: '${argsDisplay(map.get(key))}' and '${scan.text}'`;
  if (argsIsSecret(scan)) message = `${scan.arg} was given a key twice`; // #if secret
  argsFail(scan, "duplicate", message);
  return map;
}

/** Reads a whole map. */
export function argsReadMap<K, V>(
  scan: ArgsScan,
  raw: unknown,
  separator: string | undefined,
  format: ArgsEntryFormat<K, V>,
): Map<K, V> | undefined {
  if (raw === undefined) return undefined;
  const isObject = typeof raw === "object" && raw !== null && !Array.isArray(raw);
  if (isObject && !argsHasKeys(raw)) return argsReject(scan, "expected an object"); // #if argsLoadConfig
  const map = new Map<K, V>();
  for (const item of isObject ? Object.entries(raw) : argsItems(raw, separator)) {
    argsPut(scan, map, item, format);
  }
  return map;
}

/** Makes a finished value the one being checked, unless a part of it was refused. */
export function argsWhole<T>(scan: ArgsScan, label: string, value: T | undefined): T | undefined {
  if (value === undefined || scan.errors.some((error) => error.argument === label)) return undefined;
  scan.arg = label;
  scan.text = argsDisplay(value);
  if (scan.text.length > 80) scan.text = `${scan.text.slice(0, 80)}...`;
  return value;
}

/** Checks how many values a collection holds. */
export function argsCheckSize<T extends Iterable<unknown>>(
  scan: ArgsScan,
  items: T | undefined,
  min: number,
  max: number,
  limits: string,
): T | undefined {
  if (items === undefined) return undefined;
  const { length } = [...items];
  if (length >= min && length <= max) return items;
  return argsReject(scan, `expected ${limits}, but got ${length}`);
}

/** Checks the parts of a value that did not come from text. */
export function argsInspect<T>(value: T | undefined, check: (value: T) => unknown): T | undefined {
  if (value !== undefined) check(value);
  return value;
}
