import { argsCommandNames } from "../fields/commands.js";
import { argsFindCommand, argsLevelBelow, argsRowsOf } from "../parse/levels.js";
import type { ArgsLevel, ArgsRow } from "../parse/table.js";
import { argsKebabCase } from "../words/kebab-case.js";
import { argsKeyPathsIn, argsKeysFor, argsSuggestKey, type ArgsKeyPath } from "./config-keys.js";
import { argsHasKeys } from "./data.js";

/** What a config file gives an argument under a key, for the command of a level and those below. */
export type ArgsSetting = { row: ArgsRow; data: unknown; key: string; level: ArgsLevel };

/** What an object of a config file may hold. `prefix` has the keys that lead to it. */
export type ArgsScope = {
  level: ArgsLevel;
  prefix: string;
  places: ArgsKeyPath[];
  /** The arguments that its commands inherit. Unset in a record, which has no keys for commands. */
  handedDown?: ArgsKeyPath[];
};

/** The scope of a whole file, or of the section for a command. Its own fields hide those above. */
export function argsScopeOf(level: ArgsLevel, prefix = "", above: ArgsKeyPath[] = []): ArgsScope {
  const own = argsKeyPathsIn(level);
  const inherited = above.filter(({ path }) => !own.some((each) => each.path[0] === path[0]));
  const rows = argsRowsOf(level.table).map((row) => ({ path: row.keyPath ?? [], row }));
  return { level, prefix, places: [...own, ...inherited], handedDown: [...rows, ...above] };
}

/** Adds the value under one key to what has been `found`. In a union it may be a record too. */
export function argsReadKey(
  data: unknown,
  { level, prefix: key, places }: ArgsScope,
  found: ArgsSetting[],
  refuse: (reason: string) => void,
): void {
  const inner = places.filter(({ path }) => path.length > 0);
  const rows = places.flatMap(({ path, row }) => (row && path.length === 0 ? row : []));
  const twin = found.find((each) => each.level === level && rows.includes(each.row))?.key;
  if (twin === undefined) found.push(...rows.map((row) => ({ row, data, key, level })));
  else refuse(`'${twin}' is given twice${twin === key ? "" : `, the second time as '${key}'`}`);
  const isRecord = inner.length < places.length ? argsHasKeys(data) : (data ?? null) !== null;
  if (inner.length > 0 && isRecord)
    argsReadObject(data, { level, prefix: `${key}.`, places: inner }, found, refuse);
}

/** Adds the values in an object of a config file to what has been `found`, and refuses unknown keys. */
export function argsReadObject(
  object: unknown,
  { level, prefix, places, handedDown }: ArgsScope,
  found: ArgsSetting[],
  refuse: (reason: string) => void,
): void {
  if (!argsHasKeys(object))
    return refuse(prefix ? `'${prefix.slice(0, -1)}' must be an object` : "it must hold an object");
  const keys = argsKeysFor(places);
  const entries: Iterable<[unknown, unknown]> =
    object instanceof Map ? object : Object.entries(object);
  const mostUnknown = 100; // No more errors than these are shown.
  let unknownCount = 0;

  for (const [name, data] of entries) {
    const written = String(name);
    const key = keys.get(written) ?? (level.root.isCamel && keys.get(argsKebabCase(written)));
    const command = handedDown && !key?.isField && argsFindCommand(level, written);
    if (command && (!key || argsHasKeys(data))) {
      const section = argsScopeOf(
        argsLevelBelow(level, command),
        `${prefix}${written}.`,
        handedDown,
      );
      argsReadObject(data ?? {}, section, found, refuse);
    } else if (key) {
      argsReadKey(data, { level, prefix: prefix + key.name, places: key.inside }, found, refuse);
    } else if (written !== "$schema") {
      const [shown, commands] = [written.slice(0, 100), handedDown ? argsCommandNames(level) : []];
      refuse(`unknown key '${prefix}${shown}'${argsSuggestKey(shown, places, commands, prefix)}`);
      if (++unknownCount === mostUnknown) return;
    }
  }
}
