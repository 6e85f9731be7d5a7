import type { Argument, ValueType } from "../../reader/model.js";
import { isMap, tellsTrailing } from "../../reader/traits.js";
import { code, trusted, verbatim, type Code } from "../code/code.js";
import { literal } from "../code/expressions.js";
import type { Names } from "../code/names.js";
import { fieldPosition, type Position } from "./position.js";

/**
 * An argument's variable in the parser. A list or set is kept in an array, a map or record in a
 * `Map`, and a `@flag` in a boolean; `build.ts` gives each its final form.
 */
export interface Slot {
  readonly argument: Argument;
  readonly variable: Code;
  /** The variable's type, without `undefined`. */
  readonly type: Code;
  readonly partTypes: readonly Code[];
  readonly keyType: Code | undefined;
  /** Its path in the config file, if one is active. */
  readonly configKey: string | undefined;
  /** For a `Choice<T>[]` collector: the variable that counts the values before `--`. */
  readonly trailingFrom: Code | undefined;
}

/** The type of a field's value, inside its `Choice` if it has one. */
function wholeType({ choice, absenceInChoice }: Argument, fieldType: Code): Code {
  if (choice !== "whole") return fieldType;
  return absenceInChoice ? code`NonNullable<${fieldType}["value"]>` : code`${fieldType}["value"]`;
}

/** The type of what one occurrence gives. */
function itemType({ collection, choice }: Argument, whole: Code): Code {
  switch (collection?.kind) {
    case undefined:
      return whole;
    case "array":
      return choice === "items" ? code`${whole}[number]["value"]` : code`${whole}[number]`;
    case "set":
      return code`ArgsItem<${whole}>`;
    case "record":
      return code`NonNullable<${whole}[keyof ${whole}]>`;
    case "map":
      return code`NonNullable<ArgsItem<${whole}>[1]>`;
  }
}

/** A type's own name is easier to read than the way to it through the spec. */
function namedOr({ typeName, isNullable }: ValueType, lookedUp: Code): Code {
  if (isNullable) return code`(${lookedUp} | null)`;
  return typeName ? trusted(typeName) : lookedUp;
}

function slotTypes(argument: Argument, fieldType: Code): Pick<Slot, "type" | "partTypes" | "keyType"> {
  const { collection, parts, isTuple, form } = argument;
  const whole = wholeType(argument, fieldType);
  const item = itemType(argument, whole);
  const partTypes = parts.map((part, index) => namedOr(part, isTuple ? code`${item}[${index}]` : item));
  const one = isTuple ? literal(partTypes) : namedOr(parts[0], item);
  if (isMap(collection)) {
    const keyType = namedOr(
      collection.key,
      collection.kind === "map" ? code`ArgsItem<${whole}>[0]` : code`keyof ${whole}`,
    );
    return { type: code`Map<${keyType}, ${one}>`, partTypes, keyType };
  }
  const single = form === "flag" ? code`boolean` : one;
  return { type: collection ? code`${one}[]` : single, partTypes, keyType: undefined };
}

/** The slot of an argument that is a field of the object at `owner`. */
export function createSlot(argument: Argument, owner: Position, names: Names): Slot {
  const { key, name, trail, configFile } = argument;
  const isNested = trail.length > 1;
  return {
    argument,
    variable: verbatim(isNested ? names.take(name) : names.take(key, name)),
    ...slotTypes(argument, fieldPosition(owner, argument).type),
    configKey: configFile || owner.configPrefix === undefined ? undefined : owner.configPrefix + key,
    trailingFrom: tellsTrailing(argument) ? verbatim(names.take(`${key} before trailing`)) : undefined,
  };
}
