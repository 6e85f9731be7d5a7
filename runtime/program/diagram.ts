import { argsDisplay } from "../errors/display.js";
import { argsEscape } from "../errors/wording.js";
import { argsPathOf } from "../parse/levels.js";
import { argsLabel, argsSlotOf } from "../parse/line.js";
import { argsIsFlag, argsIsGiven } from "../parse/slots.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";

/** What `[diagram]` gives in place of a result. */
export type ArgsDiagram = { kind: "print"; reason: "diagram"; text: string };

/** An argument's value as a diagram shows it. */
export function argsDiagramValue(line: ArgsLine, row: ArgsRow): string {
  const { items, source } = argsSlotOf(line, row);
  const show = (item: unknown): string => {
    if (Array.isArray(item)) return item.map(show).join(row.partJoiner ?? " ");
    const text = argsDisplay(item);
    return /^$|[\s,]/.test(text) ? `'${text}'` : text;
  };
  if (!source && (row.mayBeAbsent ?? !argsIsFlag(row))) return "";
  if (source && row.isSecret) return "(hidden)";
  if (row.isCount) return String((items as number[]).reduce((sum, each) => sum + each, 0));
  if (!source) return show(row.onAndOff?.[1] ?? false);
  return (row.many ? items : items.slice(-1)).map(show).join(", ");
}

/** Lists each argument's value and where it came from. A hidden one only shows if it is given. */
export function argsDiagram(line: ArgsLine): ArgsDiagram {
  const rows = line.rows.filter((row) => !row.prints && (!row.hidden || argsIsGiven(line, row)));
  const cells = rows.map((row) => {
    const { source, origin = "the command line" } = argsSlotOf(line, row);
    const from = source ? `from ${origin}` : "not given";
    return [argsLabel(row), argsDiagramValue(line, row), from].map(argsEscape);
  });
  const widest = 32; // A longer cell pushes on its own line alone.
  const widthOf = (column: number) =>
    Math.max(0, ...cells.map((each) => each[column]?.length ?? 0).filter((each) => each <= widest));
  const [labels, values] = [widthOf(0), widthOf(1)];
  const lines = cells.map(
    ([label = "", value = "", from]) =>
      `  ${label.padEnd(labels)}  ${value.padEnd(values)}  ${from}`,
  );
  const title = argsEscape([line.level.root.programName, ...argsPathOf(line.level)].join(" "));
  return { kind: "print", reason: "diagram", text: `${[title, ...lines].join("\n")}\n` };
}
