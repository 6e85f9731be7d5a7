import type { ArgsFault } from "../errors/errors.js";
import { argsReached } from "./levels.js";
import { argsLabel } from "./line.js";
import type { ArgsLine } from "./table.js";

/** Puts the errors about what is missing in the order that the spec declares it. */
export function argsOrderMissing(line: ArgsLine): void {
  if (line.faults.length < 2) return;
  const [reached, inResult, { commandPrecedes }] = [
    argsReached(line),
    new Set(line.rows),
    line.level.table,
  ];
  // A row's rank is its index, and what stands between two rows has a rank between theirs.
  const ranks = new Map([
    ["<command>", (commandPrecedes ? reached.indexOf(commandPrecedes) : reached.length) - 0.5],
  ]);
  for (const [rank, row] of reached.entries())
    if (inResult.has(row)) ranks.set(argsLabel(row), rank);
  const rankOf = ({ at, rank, argument }: ArgsFault) =>
    at === Infinity ? (rank ?? ranks.get(argument) ?? Infinity) : -Infinity;
  line.faults.sort((a, b) => rankOf(a) - rankOf(b) || 0);
}

/** Leaves out the errors about what is missing, if not everything could be read. */
export function argsExcuseMissing(line: ArgsLine): void {
  const others = line.faults.filter(({ at }) => at !== Infinity);
  if (line.isIncomplete && others.length > 0) line.faults = others;
}
