import { argsRowsIn } from "../fields/alternatives.js";
import type { ArgsMember, ArgsRow, ArgsTable, ArgsUnion } from "../parse/table.js";

/** The value that some keys lead to. A missing `constructor` is not found on a prototype. */
export function argsValueAt(root: unknown, keys: string[] = []): unknown {
  return keys.reduce((object, key) => {
    return Object.hasOwn(Object(object) as object, key)
      ? (object as Record<string, unknown>)[key]
      : undefined;
  }, root);
}

/** The member that an object is written by: the one with its fields, and no other's. */
export function argsMemberOf({ members }: ArgsUnion, object: unknown): ArgsMember | undefined {
  const has = (key: string) => argsValueAt(object, [key]) !== undefined;
  const present = members.flatMap(({ ownKeys = [] }) => ownKeys).filter(has);
  return members.find(
    ({ ownKeys = [], requiredKeys = [], constants = [] }) =>
      constants.every(([key, value]) => !has(key) || argsValueAt(object, [key]) === value) &&
      requiredKeys.every(has) &&
      present.every((key) => ownKeys.includes(key)),
  );
}

/** The rows that a value has no place for: those of absent records, and of other members. */
export function argsUnusedRows(
  { optionalRecords = {}, unions = {} }: ArgsTable,
  value: unknown,
): Set<ArgsRow> {
  const absent = Object.values(optionalRecords).filter(
    ({ keyPath }) => !argsValueAt(value, keyPath),
  );
  const others = Object.values(unions).flatMap((union) => {
    const member = argsMemberOf(union, argsValueAt(value, union.keyPath));
    const isWritten = (row: ArgsRow) =>
      union.selectors?.includes(row)
        ? row.names.length > 0 && argsValueAt(value, row.keyPath) !== undefined
        : member?.rows.includes(row);
    return argsRowsIn(union).filter((row) => !isWritten(row));
  });
  return new Set([...absent.flatMap(({ rows }) => rows), ...others]);
}
