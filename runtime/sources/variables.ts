import { argsSlotOf } from "../parse/line.js";
import { argsHasBadWords, argsReadValues } from "../parse/stages.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";
import { argsItemsInText, argsOpenRows } from "./supply.js";

/** Gives each argument that is still open the first of its variables that is set. */
export function argsUseVariables(
  line: ArgsLine,
  ...rules: ((line: ArgsLine) => ArgsRow[])[]
): void {
  const env = line.settings.env ?? process.env;
  for (const row of argsOpenRows(line, rules)) {
    const slot = argsSlotOf(line, row);
    for (const name of row.variables ?? []) {
      const value: unknown = slot.source ? undefined : env[name];
      // A file of variables that was saved on Windows leaves a CR at the end of each.
      const text = typeof value === "string" ? value.replace(/\r$/, "") : "";
      const parts = row.wordCount ? text.split(",").map((part) => part.trim()) : [text];
      const given = argsItemsInText(row, parts.join()).map((item) => ({ text: item, at: line.at }));
      if (text === "" || given.length === 0) continue;
      [slot.source, slot.origin, slot.text] = ["env", `the variable ${name}`, text];
      // After a bad command line a variable only counts as given, and is not read.
      if (!argsHasBadWords(line)) slot.unread = slot.given = given;
    }
  }
  argsReadValues(line);
}
