import { argsEscape } from "../../runtime/errors/wording.js";
import { argsSlotOf, argsStart } from "../../runtime/parse/line.js";
import type { ArgsRow } from "../../runtime/parse/table.js";
import { argsSupply } from "../../runtime/sources/data.js";
import type { ArgsReader } from "../../runtime/values/reader.js";
import { evaluate, Known } from "../call.js";
import type { ValueForm, ValueType } from "../model.js";
import type { PatternClock } from "../pattern-clock.js";
import { isMap } from "../traits.js";
import { uncheckedReader, valueCall } from "../value-calls.js";

/** The result of reading a value while linting. */
export interface Trial {
  readonly value: unknown;
  /** Why the value was refused, if it was. */
  readonly refusal: string | undefined;
}

/** A type without what needs the user's code or files, which the linter must not touch. */
function lintable(type: ValueType): ValueType {
  const { maker, mixed, checks } = type;
  return {
    ...type,
    maker: undefined,
    validators: [],
    // What an absolute path looks like depends on where the program runs.
    checks:
      maker || checks.absolute
        ? {}
        : { ...checks, ...(checks.mustExist && { format: undefined, mustExist: undefined }) },
    ...(mixed && { mixed: { ...mixed, types: mixed.types.map(lintable) } }),
  };
}

/** Reads one word with a type's reader, and none of its checks. */
export function tryWord(type: ValueType, text: string): Trial {
  let refusal: string | undefined;
  const read = evaluate(uncheckedReader(type)) as ArgsReader<unknown>;
  return { value: read(text, (reason) => void (refusal ??= reason)), refusal };
}

/** Reads a whole value as the block would, leaving out what needs the running program. */
export function tryWhole(whole: ValueForm, data: unknown, clock: PatternClock): Trial {
  const {
    parts: [first, ...rest],
    collection,
    isTuple,
    separator,
  } = whole;
  const form: ValueForm = {
    ...whole,
    parts: [lintable(first), ...rest.map(lintable)],
    collection: isMap(collection) ? { ...collection, key: lintable(collection.key) } : collection,
    validators: [],
  };
  const row: ArgsRow = {
    names: ["--it"],
    ...(collection && { many: true }),
    ...(isTuple ? { isTuple } : separator !== undefined && { splitAt: separator }),
    ...(isMap(collection) && { partJoiner: collection.keySeparator }),
  };
  const line = { ...argsStart({ rows: { row }, usage: [], read: () => undefined }, [], {}), isNarrowed: true };
  argsSlotOf(line, row).source = "default";
  argsSupply(line, row, data);
  const value = evaluate(clock.timed(valueCall(form, [new Known(line), new Known(row)], true)));
  const message = line.faults[0]?.message.replace(/^invalid value '[^]*?' for --it: |^--(?=it )/, "");
  return { value, refusal: message && argsEscape(message) };
}
