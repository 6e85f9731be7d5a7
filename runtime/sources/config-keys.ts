import { argsSuggest } from "../errors/suggest.js";
import { argsIsArgument } from "../parse/inspect.js";
import { argsIsCommandSet } from "../parse/levels.js";
import type { ArgsArgument, ArgsField } from "../parse/table.js";
import { argsHasKeys } from "./data.js";

/** A key that a config file may have. In one member of a union it may be a record, and in another a value. */
export type ArgsKey = {
  name: string;
  keys?: ArgsKey[];
  isValue: boolean;
  /** The options that give its value on the command line. */
  options: string[];
};

/** `outDir` as `out-dir`, `baseURL` as `base-url`, `userIDs` as `user-ids`, `DRY_RUN` as `dry-run`. */
export function argsKebabCase(name: string): string {
  return name
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, "$1-$2")
    .replace(/(\p{Lu})(\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/gu, "$1-$2")
    .replace(/(?<=[^_])_(?=[^_])|[\s=\p{Cc}]+/gu, "-")
    .replace(/^-+|-+$/g, "")
    .toLowerCase();
}

/** The fields in a record or a union, by their keys. The members of a union pool theirs. */
export function argsKeyedFields(field: ArgsField): [key: string, field: ArgsField][] {
  if (argsIsCommandSet(field))
    return field.rows.flatMap((row) => argsKeyedFields(row.table().fields));
  return (field.parts ?? []).flatMap(([key, part]) =>
    key === undefined ? argsKeyedFields(part) : [[key, part]],
  );
}

/** The keys that a config file may have for some fields. */
export function argsConfigKeys(fields: ArgsField[]): ArgsKey[] {
  const pooled = new Map<string, ArgsField[]>();
  for (const [name, field] of fields.flatMap(argsKeyedFields))
    pooled.set(name, [...(pooled.get(name) ?? []), field]);
  return Array.from(pooled, ([name, uses]) => {
    const records = uses.filter((field) => field.parts ?? argsIsCommandSet(field));
    const isValue = records.length < uses.length;
    const options = uses.flatMap((field) => (argsIsArgument(field) ? field.names : []));
    const key = { name, isValue, options };
    return records.length > 0 ? { ...key, keys: argsConfigKeys(records) } : key;
  });
}

/** The arguments in a field and in its chosen commands, each with its path in a config file. */
export function argsConfigPaths(
  field: ArgsField,
  path: string[] = [],
): [path: string, ArgsArgument][] {
  if (argsIsArgument(field)) return [[path.join("."), field]];
  if (argsIsCommandSet(field))
    return field.chosen ? argsConfigPaths(field.chosen.fields, path) : [];
  return (field.parts ?? []).flatMap(([key, part]) =>
    argsConfigPaths(part, key === undefined ? path : [...path, key]),
  );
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
  const mostErrors = 100;
  let unknownCount = 0;

  for (const [name, value] of entries) {
    const written = String(name);
    const key = known.get(written);
    if (!key) {
      if (written === "$schema") continue;
      const shown = written.slice(0, 100);
      refuse(`unknown key '${prefix}${shown}'${argsSuggestKey(shown, keys, prefix)}`);
      if (++unknownCount === mostErrors) return;
    } else if (values.has(prefix + key.name)) refuse(`'${prefix}${key.name}' is given twice`);
    else {
      values.set(prefix + key.name, value);
      const isRecord = key.isValue ? argsHasKeys(value) : value !== null && value !== undefined;
      if (key.keys && isRecord)
        argsFlattenConfig(value, key.keys, `${prefix}${key.name}.`, values, refuse);
    }
  }
}
