import { argsSlotOf } from "../parse/line.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";

/** The arguments that no earlier source has given, and that no rule excludes. */
export function argsOpenRows(line: ArgsLine, rules: ((line: ArgsLine) => ArgsRow[])[]): ArgsRow[] {
  const ruledOut = new Set(rules.flatMap((rule) => rule(line)));
  return line.rows.filter((row) => !argsSlotOf(line, row).source && !ruledOut.has(row));
}

/** The items in a text, which for a collection is split at its separator or commas. */
export function argsItemsInText({ many, isTuple, splitAt }: ArgsRow, text: string): string[] {
  if (!many || isTuple) return [text];
  if (splitAt) return text.split(splitAt);
  const items = text.split(",").map((item) => item.trim());
  return items.filter(Boolean);
}
