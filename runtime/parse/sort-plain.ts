import { argsSlotOf } from "./line.js";
import { argsHasPastedDash, argsIsOption, argsOptionsIn } from "./recognise.js";
import { argsReportStray } from "./sort.js";
import type { ArgsLine, ArgsRow } from "./table.js";
import { argsTake } from "./take.js";

// This does what the loop in a block does when that has no step for a word, with less to read and
// to compile. tests/properties/sorters.test.js holds the two together.

/** Sorts the words by argument, until one asks for a printout or too many are wrong. */
export function argsSortWords(line: ArgsLine, take = argsTake): void {
  const { level, argv, faults } = line;
  const isVacant = (row: ArgsRow) => row.many || !argsSlotOf(line, row).source;
  while (!line.request && faults.length < line.maxFaults) {
    const text = argv[line.at++];
    if (text === undefined) return;
    const isDashed = !line.optionsEnd && argsIsOption(text);
    const uses = isDashed ? argsOptionsIn(level, text) : undefined;
    const isOption = isDashed || (!line.optionsEnd && argsHasPastedDash(level, text));
    const row = !isOption && level.positionals.find(isVacant);
    if (isDashed && text === "--") line.optionsEnd = line.at;
    else if (row) take(line, { row, name: "", text });
    else if (uses) for (const use of uses) take(line, use);
    else argsReportStray(line, text, isOption);
  }
}
