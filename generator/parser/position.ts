import type { Command, Field, Member } from "../../reader/model.js";
import { code, type Code } from "../code/code.js";
import { entry, literal, object } from "../code/expressions.js";

/** Where an object stands in the result. */
export interface Position {
  readonly type: Code;
  /** Whether that type may be a union, whose members' fields cannot simply be indexed. */
  readonly isUnion: boolean;
  /** Its path in the config file, ending in a dot; undefined if no config file is active. */
  readonly configPrefix: string | undefined;
}

function propertyType({ type, isUnion }: Position, key: string): Code {
  return isUnion ? code`ArgsField<${type}, ${key}>` : code`${type}[${key}]`;
}

export function fieldPosition(owner: Position, { key, absence }: Field): Position {
  const declared = key === undefined ? owner.type : propertyType(owner, key);
  const type = absence ? code`NonNullable<${declared}>` : declared;
  if (key === undefined || owner.configPrefix === undefined) return { ...owner, type };
  return { ...owner, type, configPrefix: `${owner.configPrefix}${key}.` };
}

/** Narrows a union by a member's first constant, if it has one. */
export function memberPosition(union: Position, { body: { fields } }: Member): Position {
  const tag = fields
    .filter((field) => field.kind === "constant")
    .find(({ value, isOptional }) => typeof value === "string" && !isOptional);
  if (!tag || fields.some(({ key }) => key === "__proto__")) return { ...union, isUnion: true };
  const tagged = object([entry(tag.key, literal(tag.value))]);
  return { ...union, type: code`Extract<${union.type}, ${tagged}>`, isUnion: true };
}

export function commandPosition(union: Position, { path, body, sharesRecord }: Command): Position {
  const tagged = literal({ command: path.at(-1) });
  if (!sharesRecord) return { ...union, type: code`Extract<${union.type}, ${tagged}>` };
  // An enum's member and its string have no values in common, so `&` cannot narrow by it.
  const isEnum = body.fields.some((field) => field.kind === "constant" && field.key === "command" && field.isEnum);
  return isEnum ? { ...union, isUnion: true } : { ...union, type: code`(${union.type} & ${tagged})` };
}
