import { argsLabel, argsSlotOf } from "./line.js";
import type { ArgsLine } from "./table.js";

/** Gives each argument that has nothing its default, or reports it as missing. */
export function argsFillGaps(line: ArgsLine): void {
  for (const row of line.rows) {
    const slot = argsSlotOf(line, row);
    if (slot.source) continue;
    if (row.default !== undefined) {
      slot.source = "default";
      slot.origin = "the default";
      slot.unread = [row.default].flat().map((each) => ({ text: String(each), at: line.at }));
    } else if (row.required) {
      const argument = argsLabel(row);
      const message = row.ifMissing ?? `${argument} is required`;
      line.faults.push({ code: "missing-argument", argument, message, at: Infinity });
    }
  }
}
