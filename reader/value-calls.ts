import { argsValue } from "../runtime/fields/argument.js";
import { argsDictionary, argsList, argsMap, argsSet } from "../runtime/fields/collections.js";
import { argsCount, argsEither, argsFlag } from "../runtime/fields/flags.js";
import { argsBitmask, argsOneOrMany } from "../runtime/fields/loose-values.js";
import { argsAsWhole } from "../runtime/fields/whole-checks.js";
import { argsWhere } from "../runtime/values/checks.js";
import { argsEntry, argsTuple } from "../runtime/values/compound.js";
import { argsFirstOf } from "../runtime/values/mixed.js";
import { call, type Call, type Datum, type Literal } from "./call.js";
import type { ValueForm, ValueType } from "./model.js";
import { isMap } from "./traits.js";

/** How the places of a value are written, which differs between a block and a trial. */
export interface ValueWriter {
  /** The type of a word: of a tuple's part by its index, or of a map's key. */
  readonly type: (type: ValueType, place: number | "key") => Datum;
  /** One of the two values of a `@flag`. */
  readonly flagValue: (value: Literal) => Datum;
}

export function withChecks(reader: Datum, checks: readonly Call[]): Datum {
  return checks.length > 0 ? call(argsWhere, reader, ...checks) : reader;
}

/** The type of a mixed union. `write` gives each of the types in it. */
export function mixedCall({ reader, mixed }: ValueType, write: (type: ValueType) => Datum): Call {
  return mixed ? call(argsFirstOf, ...(mixed.literals.length > 0 ? [reader] : []), ...mixed.types.map(write)) : reader;
}

/** The type of what one occurrence gives. */
function itemType({ parts, isTuple, collection, separator }: ValueForm, { type }: ValueWriter): Datum {
  if (isTuple) return call(argsTuple, parts.map(type), separator);
  if (!isMap(collection)) return type(parts[0], 0);
  return call(argsEntry, type(collection.key, "key"), collection.keySeparator, type(parts[0], 0));
}

const COLLECTIONS = {
  array: argsList,
  set: argsSet,
  map: argsMap,
  record: argsDictionary,
  oneOrMany: argsOneOrMany,
  bitmask: argsBitmask,
};

/** The call that makes an argument. Its row starts with `naming` and ends with `rest`. */
export function argumentCall(
  value: ValueForm,
  writer: ValueWriter,
  naming: Readonly<Record<string, Datum>>,
  rest: Readonly<Record<string, Datum>>,
): Call {
  const { form, flagValues, collection } = value;
  if (flagValues) {
    const [on, off] = [flagValues.on, flagValues.off].map((each) => ({
      names: [each.text],
      value: writer.flagValue(each.value),
    }));
    return call(argsEither, { ...naming, on, off, ...rest });
  }
  if (form === "flag" || form === "count") return call(form === "flag" ? argsFlag : argsCount, { ...naming, ...rest });
  const row = { ...naming, type: itemType(value, writer), ...rest };
  return call(collection ? COLLECTIONS[collection.kind] : argsValue, row);
}

export function withWholeChecks(argument: Call, checks: readonly Call[]): Call {
  return checks.length > 0 ? call(argsAsWhole, argument, ...checks) : argument;
}
