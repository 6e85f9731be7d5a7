import { argsDisplay } from "../errors/display.js";
import { argsExcerpt } from "../fields/whole-checks.js";
import { argsRefuser, argsSlotOf } from "../parse/line.js";
import type { ArgsLine, ArgsRow, ArgsType } from "../parse/table.js";
import type { ArgsGiven, ArgsRefuse } from "../values/reader.js";
import { argsItemsInText } from "./supply.js";

/** Whether a value has keys. A loader may give a `Map` or a class's instance for one. */
export function argsHasKeys(value: unknown): value is object {
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return ["Object", "Map", "Module"].includes(kind);
}

/** Turns a single stored value into the text that a type reads, or refuses it. */
export type ArgsToText = (data: unknown, refuse: ArgsRefuse, type: ArgsType) => string | undefined;

/** A single value as it would be typed. */
export function argsDataText(data: unknown, refuse: ArgsRefuse): string | undefined {
  const isSingle = typeof data !== "object" || data instanceof Date || data instanceof Number;
  return isSingle ? argsDisplay(data) : refuse("expected a single value");
}

/** What some stored items give an argument. Each is only looked at when it is to be read. */
export function* argsGivenIn(
  line: ArgsLine,
  row: ArgsRow,
  items: Iterable<unknown>,
  toText: ArgsToText = argsDataText,
): Iterable<ArgsGiven> {
  const { at } = line;
  const { partTypes = [] } = row;
  const hasParts = row.isTuple ?? row.partJoiner !== undefined;
  for (const item of items) {
    const refuse: ArgsRefuse = (reason, details) =>
      argsRefuser(line, row, { text: argsExcerpt(item), at })(reason, details);
    if (hasParts && Array.isArray(item)) {
      const partTexts: string[] = [];
      const isSound = item.every((part, index) => {
        const text = toText(part, refuse, partTypes[index] ?? {});
        return text !== undefined && partTexts.push(text);
      });
      if (isSound) yield { text: argsExcerpt(item), at, partTexts };
    } else {
      const text = toText(item, refuse, (!hasParts && partTypes[0]) || {});
      if (text !== undefined) yield { text, at };
    }
    if (line.faults.length >= line.maxFaults) return;
  }
}

/** The items in an argument's stored value. A map's that has no entries is refused. */
export function argsItemsIn(line: ArgsLine, row: ArgsRow, data: unknown): Iterable<unknown> {
  const isMap = row.partJoiner !== undefined && !row.isTuple;
  if (!row.many) return [data];
  if (Array.isArray(data) || data instanceof Set || (isMap && data instanceof Map))
    return data as Iterable<unknown>;
  if (!isMap || typeof data !== "object")
    return typeof data === "string" ? argsItemsInText(row, data) : [data];
  if (argsHasKeys(data)) return Object.entries(data);
  argsRefuser(line, row, { text: argsExcerpt(data), at: line.at })("expected an object");
  return [];
}

/** Gives an argument a stored value, to be read. */
export function argsSupply(line: ArgsLine, row: ArgsRow, data: unknown): void {
  const slot = argsSlotOf(line, row);
  slot.unread = slot.given = [...argsGivenIn(line, row, argsItemsIn(line, row, data))];
}

/** Gives each argument that has nothing its default of tuples or of a map's entries. */
export function argsUsePresets(line: ArgsLine): void {
  for (const row of line.rows) {
    if (!row.preset || argsSlotOf(line, row).source) continue;
    const slot = argsSlotOf(line, row);
    [slot.source, slot.origin] = ["default", "the default"];
    slot.text = argsDisplay(row.preset);
    argsSupply(line, row, row.preset);
  }
}
