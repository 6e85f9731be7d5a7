import { argsDisplay } from "../errors/display.js";
import { argsReached } from "../parse/levels.js";
import { argsLabel, argsSlotOf } from "../parse/line.js";
import { argsForget, argsIsFlag } from "../parse/slots.js";
import { argsHasBadWords, argsReadValues } from "../parse/stages.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";
import { argsSupply } from "./data.js";
import { argsLoadStore, argsSaveStore } from "./sticky-store.js";
import { argsOpenRows } from "./supply.js";

/** Gives some arguments their values from earlier runs. One that is no longer valid is dropped. */
export function argsRecall(line: ArgsLine, name: string | undefined, rows: ArgsRow[]): void {
  const stored = line.settings.terminal && argsLoadStore(name);
  if (!stored) return;
  const [keys, faultCount] = [[...stored.keys()], line.faults.length];
  for (const row of rows) {
    const [slot, key = ""] = [argsSlotOf(line, row), row.storeKey];
    const data = stored.get(key) ?? undefined;
    if (slot.source || !row.storeKey || data === undefined) continue;
    [slot.source, slot.origin] = ["sticky", "an earlier run"];
    slot.text = argsDisplay(data);
    // The store has its latest values last, and those count first among alternatives.
    slot.at = line.at + keys.length - keys.indexOf(key);
    if (!argsHasBadWords(line)) argsSupply(line, row, data);
  }
  argsReadValues(line);
  const refused = new Set(line.faults.splice(faultCount).map(({ argument }) => argument));
  for (const row of rows) if (refused.has(argsLabel(row))) argsForget(line, row);
}

/** Recalls the path of a config file, which is read before other values are recalled. */
export function argsRecallConfigPath(line: ArgsLine, name?: string): void {
  argsRecall(
    line,
    name,
    line.rows.filter((row) => row.loaderName),
  );
}

/** Fills what other sources have left from earlier runs. `name` is the program's, if any. */
export function argsUseSticky(
  line: ArgsLine,
  name?: string,
  ...rules: ((line: ArgsLine) => ArgsRow[])[]
): void {
  argsRecall(line, name, argsOpenRows(line, rules));
}

/** What the store keeps of an argument that was given. */
export function argsToRemember(line: ArgsLine, row: ArgsRow): unknown {
  const { source, text, given, items } = argsSlotOf(line, row);
  const kept = given.map((each) => each.partTexts ?? each.text);
  if (source === "prompt") return text;
  if (row.isCount) return (items as number[]).reduce((sum, each) => sum + each, 0);
  if (row.many) return kept;
  return argsIsFlag(row) ? text === "true" : kept.at(-1);
}

/** Stores the sticky values of a sound line, for a user who is present. */
export function argsRemember(line: ArgsLine, name?: string): void {
  if (line.faults.length > 0 || !line.settings.terminal) return;
  const changes = new Map<string, unknown>();
  for (const row of argsReached(line)) {
    const { source } = argsSlotOf(line, row);
    if (row.storeKey && (source === "argv" || source === "prompt"))
      changes.set(row.storeKey, argsToRemember(line, row));
  }
  argsSaveStore(changes, name);
}
