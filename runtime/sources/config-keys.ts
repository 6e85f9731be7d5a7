import { argsSuggest } from "../errors/suggest.js";
import { argsIsArgument } from "../parse/inspect.js";
import { argsIsCommandSet } from "../parse/levels.js";
import type { ArgsArgument, ArgsField } from "../parse/table.js";
import { argsHasKeys } from "./data.js";

/** A key that a config file may have. In one member of a union it may be a record, and in another a value. */
export type ArgsKey = { name: string; keys?: ArgsKey[]; isValue: boolean };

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
    return records.length > 0
      ? { name, isValue, keys: argsConfigKeys(records) }
      : { name, isValue };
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
  const plain = (value: unknown): unknown =>
    value instanceof Map ? Object.fromEntries(value) : value;
  const known = new Map(keys.map((key) => [argsKebabCase(key.name), key]));
  for (const key of keys) known.set(key.name, key);
  let unknownCount = 0;
  for (const [written, value] of Object.entries(plain(object) as object)) {
    const key = known.get(written);
    if (!key) {
      if (written === "$schema" || ++unknownCount > 20) continue;
      const names = [...keys.map(({ name }) => name), ...known.keys()];
      refuse(`unknown key '${prefix}${written.slice(0, 100)}'${argsSuggest(written, names)}`);
    } else if (values.has(prefix + key.name)) refuse(`'${prefix}${key.name}' is given twice`);
    else {
      values.set(prefix + key.name, plain(value));
      if (
        !key.keys ||
        value === null ||
        value === undefined ||
        (key.isValue && !argsHasKeys(value))
      )
        continue;
      argsFlattenConfig(value, key.keys, `${prefix}${key.name}.`, values, refuse);
    }
  }
}
