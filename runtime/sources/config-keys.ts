import { argsSuggest } from "../errors/suggest.js";
import { argsRowsOf } from "../parse/levels.js";
import { argsNamesOf } from "../parse/slots.js";
import type { ArgsTable } from "../parse/table.js";
import { argsKebabCase } from "../words/kebab-case.js";
import { argsHasKeys } from "./data.js";

/** A key that a config file may have. In one member of a union it may be a record, and in another a value. */
export type ArgsKey = {
  name: string;
  keys?: ArgsKey[];
  isValue: boolean;
  /** The options that give its value on the command line. */
  options: string[];
};

/** The keys that lead to a value, and the options that give it on the command line. */
export type ArgsKeyPath = { path: string[]; options: string[] };

/** The place of each value in a command, and in every command below it. */
export function argsKeyPathsIn(table: ArgsTable): ArgsKeyPath[] {
  const { constantKeys = [], commands = [], commandKeys = [] } = table;
  const below = commands.flatMap((command) => argsKeyPathsIn(command.table()));
  return [
    ...constantKeys.map((path) => ({ path, options: [] })),
    ...argsRowsOf(table).map((row) => ({ path: row.keyPath ?? [], options: argsNamesOf(row) })),
    ...below.map(({ path, options }) => ({ path: [...commandKeys, ...path], options })),
  ];
}

/** The keys that a config file may have for some values. The members of a union pool theirs. */
export function argsConfigKeys(places: ArgsKeyPath[]): ArgsKey[] {
  const pooled = new Map<string, ArgsKeyPath[]>();
  for (const {
    path: [name = "", ...path],
    options,
  } of places) {
    if (!pooled.has(name)) pooled.set(name, []);
    pooled.get(name)?.push({ path, options });
  }
  return Array.from(pooled, ([name, all]) => {
    const [own, inner] = [
      all.filter(({ path }) => path.length === 0),
      all.filter(({ path }) => path.length > 0),
    ];
    const key = { name, isValue: own.length > 0, options: own.flatMap(({ options }) => options) };
    return inner.length > 0 ? { ...key, keys: argsConfigKeys(inner) } : key;
  });
}

/** Some keys and all that are nested in them, each with the names that lead to it. */
export function argsNestedKeys(keys: ArgsKey[], outer: string[] = []): [string[], ArgsKey][] {
  return keys.flatMap((key): [string[], ArgsKey][] => {
    const path = [...outer, key.name];
    return [[path, key], ...argsNestedKeys(key.keys ?? [], path)];
  });
}

/** A "did you mean" for an unknown key. It may be a nested one, written flat or as its option. */
export function argsSuggestKey(written: string, keys: ArgsKey[], prefix: string): string {
  const letters = (name: string) => name.replace(/[-_.:/ ]/g, "").toLowerCase();
  const wanted = letters(written);
  const all = argsNestedKeys(keys);
  const exact =
    all.find(([path]) => letters(path.join("")) === wanted) ??
    all.find(([, { options }]) => options.some((name) => letters(name) === wanted));
  const names = [...keys.map(({ name }) => name), ...keys.map(({ name }) => argsKebabCase(name))];
  const near = exact ? "" : argsSuggest(written, names);
  const [path] = exact ?? all.find(([, { name }]) => letters(name) === wanted) ?? [];
  if (near || !path) return near;

  const nesting = path.reduceRight((inner, name) => `{ "${name}": ${inner} }`, "...");
  return `; did you mean '${prefix}${path.join(".")}'?${path.length > 1 ? ` Write it as ${nesting}` : ""}`;
}

/** Files a config object's values under their fields' paths, and refuses unknown keys. */
export function argsFlattenConfig(
  object: unknown,
  keys: ArgsKey[],
  prefix: string,
  values: Map<string, unknown>,
  refuse: (reason: string) => void,
): void {
  if (!argsHasKeys(object)) {
    refuse(prefix ? `'${prefix.slice(0, -1)}' must be an object` : "it must hold an object");
    return;
  }
  const known = new Map(keys.map((key) => [argsKebabCase(key.name), key]));
  for (const key of keys) known.set(key.name, key);
  const entries: Iterable<[unknown, unknown]> =
    object instanceof Map ? object : Object.entries(object);
  const mostUnknown = 100; // No more errors than these are shown.
  let unknownCount = 0;

  for (const [name, value] of entries) {
    const written = String(name);
    const key = known.get(written);
    if (!key) {
      if (written === "$schema") continue;
      const shown = written.slice(0, 100);
      refuse(`unknown key '${prefix}${shown}'${argsSuggestKey(shown, keys, prefix)}`);
      if (++unknownCount === mostUnknown) return;
    } else if (values.has(prefix + key.name)) refuse(`'${prefix}${key.name}' is given twice`);
    else {
      values.set(prefix + key.name, value);
      const isRecord = key.isValue ? argsHasKeys(value) : value !== null && value !== undefined;
      if (key.keys && isRecord)
        argsFlattenConfig(value, key.keys, `${prefix}${key.name}.`, values, refuse);
    }
  }
}
