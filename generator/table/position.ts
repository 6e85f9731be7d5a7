import type { Argument, Body, Command, Field } from "../../reader/model.js";
import { isMap } from "../../reader/traits.js";
import { isIdentifier } from "../../reader/words.js";
import { code, verbatim, type Code } from "../code/code.js";

/** Where a value stands in the result. A table names that type if it cannot be inferred, as for an enum. */
export interface Position {
  readonly type: Code;
  /** Whether that type may be a union, whose members' fields cannot simply be indexed. */
  readonly isUnion: boolean;
}

function tagged(key: string, value: string | undefined): Code {
  return code`{ ${isIdentifier(key) ? verbatim(key) : key}: ${value} }`;
}

export function fieldPosition({ type, isUnion }: Position, { key, absence }: Field): Position {
  const keyed = isUnion ? code`ArgsAt<${type}, ${key}>` : code`${type}[${key}]`;
  const declared = key === undefined ? type : keyed;
  return { type: absence ? code`NonNullable<${declared}>` : declared, isUnion };
}

/** Narrows a union by a member's first constant, if it has one. */
export function memberPosition(union: Position, { fields }: Body): Position {
  const tag = fields
    .filter((field) => field.kind === "constant")
    .find(({ value, isOptional }) => typeof value === "string" && !isOptional);
  if (!tag || fields.some(({ key }) => key === "__proto__")) return { ...union, isUnion: true };
  return { type: code`Extract<${union.type}, ${tagged(tag.key, String(tag.value))}>`, isUnion: true };
}

export function commandPosition(union: Position, { path, body, sharesRecord }: Command): Position {
  const tag = path.at(-1) ? tagged("command", path.at(-1)) : code`{ command?: undefined }`;
  if (!sharesRecord) return { ...union, type: code`Extract<${union.type}, ${tag}>` };
  // An enum's member and its string have no values in common, so `&` cannot narrow by it.
  const isEnum = body.fields.some((field) => field.kind === "constant" && field.key === "command" && field.isEnum);
  return isEnum ? { ...union, isUnion: true } : { ...union, type: code`(${union.type} & ${tag})` };
}

/** The type of one word of an argument: by its index among a tuple's parts, or a map's key and value. */
export function wordType({ choice, absenceInChoice, value }: Argument, field: Code, index: number): Code {
  const inChoice = absenceInChoice ? code`NonNullable<${field}["value"]>` : code`${field}["value"]`;
  const whole = choice === "whole" ? inChoice : field;
  const kind = value.collection?.kind;
  if (isMap(value.collection) && index === 0)
    return kind === "map" ? code`ArgsItem<${whole}>[0]` : code`keyof ${whole}`;
  const items = {
    array: choice === "items" ? code`${whole}[number]["value"]` : code`${whole}[number]`,
    oneOrMany: code`Exclude<${whole}, readonly unknown[]>`,
    bitmask: whole,
    set: code`ArgsItem<${whole}>`,
    record: code`NonNullable<${whole}[keyof ${whole}]>`,
    map: code`NonNullable<ArgsItem<${whole}>[1]>`,
  };
  const item = kind ? items[kind] : whole;
  return value.isTuple ? code`${item}[${index}]` : item;
}
