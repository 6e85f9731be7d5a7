import { argsDisplay } from "../errors/display.js";
import { argsEscape, argsMessageOf } from "../errors/wording.js";
import { argsSectionsOf } from "../help/entries.js";
import { argsLabel, argsRefuser, argsSlotOf } from "../parse/line.js";
import { argsRequire } from "../parse/stages.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";
import { argsItemsOf, type ArgsCheck } from "../values/checks.js";
import { argsBitsOf, argsNameOf } from "../values/choices.js";

/** What a default function may return for a `T`, of which the result gets a copy. */
export type ArgsDefaultFor<T> =
  | undefined
  | (T extends Set<infer Item> ? ReadonlySet<Item> : never)
  | (T extends Map<infer Key, infer Value> ? ReadonlyMap<Key, Value> : never)
  | { readonly [Key in keyof T]: T[Key] | Readonly<T[Key]> };

/** What `read` gives, once `compute` has stood in for any missing source. */
export function argsOrComputed<T>(
  line: ArgsLine,
  row: ArgsRow,
  compute: () => NoInfer<T | ArgsDefaultFor<T>>,
  read: () => T,
  ...checks: ArgsCheck<never>[]
): T {
  const slot = argsSlotOf(line, row);
  const isDue = (line.isSettled ?? slot.isDue) && (slot.source ?? "default") === "default";
  const value = isDue && !slot.isComputed ? argsCompute(line, row, compute) : undefined;
  if (value !== undefined) {
    const isCollection = row.many && (Array.isArray(value) || !row.gathers);
    [slot.source, slot.origin] = ["default", `the default, ${row.computedBy}()`];
    [slot.items, slot.unread] = [isCollection ? argsItemsOf(value) : [value], []];
    slot.text = argsDisplay(value);
    for (const item of slot.items) {
      const refuse = argsRefuser(line, row, { text: argsDisplay(item), at: line.at });
      checks.every((check) => check(item as never, refuse));
    }
  }
  const result = read();
  if (line.isSettled) argsRequire(line, row);
  return result;
}

/** Calls a default function once, and reports what it throws. */
export function argsCompute(line: ArgsLine, row: ArgsRow, compute: () => unknown): unknown {
  argsSlotOf(line, row).isComputed = true;
  try {
    return compute();
  } catch (error) {
    const [argument, foreign] = [argsLabel(row), argsMessageOf(error)];
    const message = `the default for ${argument}, ${row.computedBy}(), failed: ${foreign}`;
    line.faults.push({ code: "invalid-value", argument, message, at: line.at, foreign });
    return undefined;
  }
}

/** Adds to help what the default functions, which are known by name, give now. */
export function argsWithComputed(
  line: ArgsLine,
  functions: Record<string, () => unknown>,
  sections = argsSectionsOf(line.rows),
  show: (value: unknown, row: ArgsRow) => string = argsDisplay,
): Map<string, ArgsRow[]> {
  const noted = (row: ArgsRow): ArgsRow => {
    const compute = row.computedBy && !row.isSecret && functions[row.computedBy];
    try {
      const value = compute ? compute() : undefined;
      const text = value === undefined ? row.otherwise : show(value, row);
      const note = `default: ${argsEscape(text?.trim() ? text : JSON.stringify(text ?? ""))}`;
      return compute && text !== undefined ? { ...row, notes: [...(row.notes ?? []), note] } : row;
    } catch {
      return row;
    }
  };
  return new Map([...sections].map(([heading, rows]) => [heading, rows.map(noted)]));
}

/** A default function's value as a user would type it, if that is a name or a duration. */
export function argsTypedForm(value: unknown, { partTypes = [], many, gathers }: ArgsRow): string {
  const { typeName, namedValues } = (partTypes.length === 1 && partTypes[0]) || {};
  if (typeName === "duration" && !many && typeof value === "number") return `${value}ms`;
  const several = gathers === "bitmask" ? argsBitsOf(namedValues, Number(value)) : [value].flat();
  return (gathers ? several : [value])
    .map((item) => argsNameOf(namedValues, item) ?? argsDisplay(item))
    .join(", ");
}

/** A dictionary that a default function gives, in which any key may be missing. */
export function argsAsDictionary<K extends PropertyKey = never, V = never>(
  value: Readonly<Partial<Record<K, V | undefined>>> | undefined,
): Record<K, V> | undefined {
  return value as Record<K, V> | undefined;
}

/** Makes a field's final value only once, although a default function and the result ask. */
export function argsOnce<T>(read: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: read() }).value;
}

/** Calls a default function with other fields, unless one of their values was refused. */
export function argsDerive<Values, T>(
  line: ArgsLine,
  row: ArgsRow,
  values: Values,
  compute: (values: Values) => T,
): T | undefined {
  if (line.faults.length === 0) return compute(values);
  const slot = argsSlotOf(line, row);
  [slot.source, slot.unread] = ["default", []];
  return undefined;
}
