import { argsSlotOf } from "../parse/line.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";
import { argsResolvePath } from "../values/paths.js";
import type { ArgsReader } from "../values/reader.js";

/** Reads an argument's paths, and makes them absolute. One from a config file starts there. */
export function argsPathFor(line: ArgsLine, row: ArgsRow): ArgsReader<string> {
  return (text, refuse) => {
    const { configPath = "" } = argsSlotOf(line, row);
    const folder = process.getBuiltinModule("node:path").dirname(configPath);
    return text === "" ? refuse("expected a path") : argsResolvePath(text, folder);
  };
}

/** Has absolute paths remembered as that, since the next run may start in another folder. */
export function argsKeepAbsolutePaths(line: ArgsLine): void {
  for (const row of line.faults.length === 0 ? line.rows : []) {
    const slot = argsSlotOf(line, row);
    if (!row.isAbsolute || (slot.source !== "argv" && slot.source !== "prompt")) continue;
    slot.source = "argv";
    slot.given = slot.given.map((given, index) => {
      const item = slot.items[index];
      return typeof item === "string" ? { ...given, text: item } : given;
    });
  }
}
