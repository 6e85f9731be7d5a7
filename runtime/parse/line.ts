import type { ArgsError, ArgsFault } from "../errors/errors.js";
import type { ArgsGiven, ArgsRefuse } from "../values/reader.js";
import type { ArgsLine, ArgsOptions, ArgsRow, ArgsSlot, ArgsTable } from "./table.js";

/** A command line of which nothing has been read yet. */
export function argsStart(
  table: ArgsTable,
  argv: readonly string[],
  settings: ArgsOptions,
): ArgsLine {
  const rows = Object.values(table.rows);
  const positionals = rows.filter((row) => row.positional && !row.isTrailing);
  const level = { root: table, table, options: rows, positionals };
  const slots = new Map<ArgsRow, ArgsSlot>();
  return { settings, level, argv, words: argv, at: 0, rows, slots, faults: [], maxFaults: 100 };
}

/** What an argument has been given so far. */
export function argsSlotOf({ slots }: ArgsLine, row: ArgsRow): ArgsSlot {
  const given: ArgsGiven[] = []; // It is `unread` too, so what is pushed to it waits to be read.
  let slot = slots.get(row);
  if (!slot) slots.set(row, (slot = { given, unread: given, items: [] }));
  return slot;
}

/** What errors call an argument. */
export function argsLabel({ label, positional, names }: ArgsRow): string {
  const name = positional ? `<${positional}>` : names.find((each) => each.length > 2);
  return label ?? name ?? names[0] ?? "";
}

/** Notes a fault at the word that has been reached. */
export function argsFail(
  line: ArgsLine,
  code: ArgsError["code"],
  argument: string,
  message: string,
  details?: Partial<ArgsFault>,
): undefined {
  line.faults.push({ code, argument, message, at: line.at, ...details });
}

/** The function that refuses a text, or a part of it, as an argument's value. */
export function argsRefuser(line: ArgsLine, row: ArgsRow, { text, at }: ArgsGiven): ArgsRefuse {
  return (reason, details) => {
    const argument = argsLabel(row);
    const { origin } = argsSlotOf(line, row);
    const subject = `'${details?.typed?.[0] ?? text}' for ${argument}`;
    const message = `invalid value ${subject}${origin ? ` (from ${origin})` : ""}: ${reason}`;
    line.faults.push({ code: "invalid-value", argument, message, at, typed: [text], ...details });
  };
}
