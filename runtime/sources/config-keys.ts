import { argsSuggest } from "../errors/suggest.js";
import { argsLevelBelow, argsRowsOf } from "../parse/levels.js";
import { argsNamesOf } from "../parse/slots.js";
import type { ArgsLevel, ArgsRow } from "../parse/table.js";
import { argsKebabCase } from "../words/kebab-case.js";

/** The keys that lead to a property of the result, and its argument if it is one. */
export type ArgsKeyPath = { path: string[]; row: ArgsRow | undefined };

/** The place of each property of a command, and of every command below it. */
export function argsKeyPathsIn(level: ArgsLevel): ArgsKeyPath[] {
  const { constantKeys = [], commands = [], commandKeys = [] } = level.table;
  const below = commands.flatMap((command) => argsKeyPathsIn(argsLevelBelow(level, command)));
  return [
    ...constantKeys.map((path) => ({ path, row: undefined })),
    ...argsRowsOf(level.table).map((row) => ({ path: row.keyPath ?? [], row })),
    ...below.map(({ path, row }) => ({ path: [...commandKeys, ...path], row })),
  ];
}

/** Those of some names of an argument that a config file may call it by, without their dashes. */
export function argsKeysAmong({ negations = [], switches }: ArgsRow, names: string[]): string[] {
  const longs = names.filter((name) => name.length > 2 && !negations.includes(name));
  return switches ? [] : longs.map((name) => name.slice(2));
}

/** What each key of an object stands for: the field of that name, or else any option of it. */
export function argsKeysFor(places: ArgsKeyPath[]) {
  const [fields, options] = [new Map<string, ArgsKeyPath[]>(), new Map<string, ArgsKeyPath[]>()];
  for (const { path, row } of places) {
    const [field = "", ...inner] = path;
    fields.set(field, [...(fields.get(field) ?? []), { path: inner, row }]);
    for (const name of row ? argsKeysAmong(row, argsNamesOf(row)) : [])
      options.set(name, [...(options.get(name) ?? []), { path: [], row }]);
  }
  const keys = new Map<string, { name: string; inside: ArgsKeyPath[]; isField: boolean }>();
  for (const [name, inside] of options) keys.set(name, { name, inside, isField: false });
  for (const spell of [argsKebabCase, String])
    for (const [name, inside] of fields) keys.set(spell(name), { name, inside, isField: true });
  return keys;
}

/** A "did you mean" for an unknown key. It may be a nested one, written flat or as its option. */
export function argsSuggestKey(
  written: string,
  places: ArgsKeyPath[],
  commands: string[],
  prefix: string,
): string {
  const letters = (name: string) => name.replace(/[-_.:/ ]/g, "").toLowerCase();
  const wanted = letters(written);
  const isWanted = (name = "") => letters(name) === wanted;
  const all = places.flatMap(({ path }) => path.map((_, at) => path.slice(0, at + 1)));
  const exact =
    all.find((path) => isWanted(path.join(""))) ??
    places.find(({ row }) => row && argsNamesOf(row).some(isWanted))?.path;
  const fields = places.flatMap(({ path }) => path.slice(0, 1));
  const longs = places.flatMap(({ row }) =>
    row && !row.hidden ? argsKeysAmong(row, row.names) : [],
  );
  const names = [...fields, ...fields.map(argsKebabCase), ...commands, ...longs];
  const near = exact ? "" : argsSuggest(written, names);
  const path = exact ?? all.find((each) => isWanted(each.at(-1)));
  if (near || !path) return near;

  const nesting = path.reduceRight((inner, name) => `{ "${name}": ${inner} }`, "...");
  return `; did you mean '${prefix}${path.join(".")}'?${path.length > 1 ? ` Write it as ${nesting}` : ""}`;
}
