import { argsIsUnion, type ArgsUnion } from "../fields/alternatives.js";
import type { ArgsNullable } from "../fields/presence.js";
import type { ArgsFixed } from "../fields/records.js";
import { argsIsArgument } from "../parse/inspect.js";
import type { ArgsField } from "../parse/table.js";

/** A record's own field, so that a missing `constructor` is not found on its prototype. */
export function argsOwn(record: unknown, key: string): unknown {
  return Object.hasOwn(Object(record) as object, key)
    ? (record as Record<string, unknown>)[key]
    : undefined;
}

/** The keys that a record, or any member of a union, may have. */
export function argsKeysOf(field: ArgsField): string[] {
  return (field.parts ?? []).flatMap(([key, part]) => key ?? argsKeysOf(part));
}

/** Whether an object has the constants and the required fields of a record. */
export function argsFits(record: ArgsField, object: unknown): boolean {
  return (record.parts ?? []).every(
    ([key, part]: [string | undefined, ArgsFixed & ArgsNullable]) => {
      if (key === undefined) return argsIsUnion(part) || argsFits(part, object);
      const value = argsOwn(object, key);
      if (part.isAbsent ?? part.absent) return true;
      return part.fixed ? value === undefined || value === part.fixed.value : value !== undefined;
    },
  );
}

/** The parts of a union that an object is written by: the member with its fields, and no other's. */
export function argsPartsOfMember(
  union: ArgsUnion,
  object: unknown,
): NonNullable<ArgsField["parts"]> {
  const present = argsKeysOf(union).filter((key) => argsOwn(object, key) !== undefined);
  const hasRoom = (field: ArgsField) => present.every((key) => argsKeysOf(field).includes(key));
  const member = union.members.find(({ field }) => argsFits(field, object) && hasRoom(field));
  return (union.parts ?? []).filter(([key, part]) =>
    key === undefined
      ? part === member?.field
      : argsIsArgument(part) && part.names.length > 0 && present.includes(key),
  );
}
