import { argsSuggest } from "../errors/suggest.js";
import { argsSlotOf } from "./line.js";
import { argsIsOption, argsRecognise } from "./recognise.js";
import type { ArgsLine, ArgsRow, ArgsUse, ArgsWord } from "./table.js";

/** The words of a line, until one asks for a printout or there are too many errors. */
export function* argsWords(line: ArgsLine): Iterable<ArgsWord> {
  while (!line.request && line.faults.length < line.maxFaults) {
    const text = line.words.at(line.at++);
    if (text === undefined) return;
    if (line.optionsEnd) yield { text, isOption: false, uses: undefined };
    else if (text === "--") line.optionsEnd = line.at;
    else yield argsRecognise(line.level, text);
  }
}

/** The positional that the next value belongs to. */
export function argsNextPlace(line: ArgsLine): ArgsRow | undefined {
  return line.level.positionals.find((row) => row.many || !argsSlotOf(line, row).source);
}

/** The arguments that a word gives. If there are none, that is reported. */
export function argsUsesOf(line: ArgsLine, word: ArgsWord): ArgsUse[] {
  const row = word.isOption ? undefined : argsNextPlace(line);
  if (!row && !word.uses) argsReportStray(line, word.text, word.isOption);
  return row ? [{ row, name: "", text: word.text }] : (word.uses ?? []);
}

/** Reports a word that no argument takes. `name` may say what to call an option. */
export function argsReportStray(line: ArgsLine, text: string, isOption: boolean, name = ""): void {
  if (line.excusedAt === line.at) return;
  const argument = isOption ? name || text.replace(/=.*/s, "") : text;
  const names = line.level.options.flatMap((row) => (row.hidden ? [] : row.names));
  const hint = isOption ? argsSuggest(argument, names) : "";
  const code = isOption ? "unknown-option" : "unexpected-positional";
  const message = `${isOption ? "unknown option" : "unexpected value"} '${argument}'${hint}`;
  line.faults.push({ code, argument, message, at: line.at, typed: [argument] });
  // The next word may be the value of this one.
  const mayHaveValue = isOption && argument === text && !argsIsOption(line.words.at(line.at) ?? "");
  if (mayHaveValue) line.excusedAt = line.at + 1;
}
