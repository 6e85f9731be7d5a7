import { argsLevelsTo, argsRowsOf } from "../parse/levels.js";
import { argsSlotOf } from "../parse/line.js";
import { argsFindOption, argsIsOption } from "../parse/recognise.js";
import { argsIsAfterDashes, argsTakesValue } from "../parse/slots.js";
import { argsReportStray, argsNextPlace } from "../parse/sort.js";
import type { ArgsLevel, ArgsLine, ArgsRow, ArgsUse, ArgsWord } from "../parse/table.js";
import { argsTake } from "../parse/take.js";
import type { ArgsGiven } from "../values/reader.js";

/** The collector that takes what follows `--` at a level. */
export function argsTrailingCollector(level: ArgsLevel): ArgsRow | undefined {
  const rows = argsLevelsTo(level)
    .reverse()
    .flatMap(({ table }) => argsRowsOf(table));
  return rows.find((row) => row.isTrailing);
}

/** Binds a word after `--` to the collector for those. Returns whether the word is that `--`. */
export function argsTakeTrailing(line: ArgsLine, word: ArgsWord): boolean {
  const row = line.optionsEnd && argsTrailingCollector(line.level);
  if (!row) return false;
  if (argsIsAfterDashes(line, line.at)) {
    [word.isOption, word.uses] = [true, [{ row, name: "", text: word.text }]];
    return false;
  }
  // A positional has ended the options. `--` still counts, unless all is passed through.
  if (word.text !== "--" || argsNextPlace(line)?.passesThrough) return false;
  line.optionsEnd = line.at;
  return true;
}

/** Binds an unknown option to the collector that takes those. */
export function argsCollectUnknown({ level }: ArgsLine, word: ArgsWord): void {
  const { text, isOption, uses } = word;
  const row = level.positionals.find(({ takesUnknown }) => takesUnknown);
  // `-V` only stands for the version where it would not be collected.
  const isKnown = uses?.every((use) => use.row.yields !== use.name);
  if (!row || !isOption || isKnown || !argsIsOption(text)) return;
  // `-out` is a typo for `--out`, if it was only refused for that reason.
  const short = argsFindOption(level, text.slice(0, 2));
  if (uses || !short || !argsTakesValue(short)) word.uses = [{ row, name: "", text }];
}

/** Ends the options at the first value of a collector that passes all through. */
export function argsPassThrough(line: ArgsLine, { row, name }: ArgsUse): void {
  if (row.passesThrough && !name) line.optionsEnd ??= line.at;
}

/** Gives a word that was set aside to a positional, or reports it if there is none. */
export function argsRelease(
  line: ArgsLine,
  { text, at }: ArgsGiven,
  row: ArgsRow | undefined,
): void {
  const now = line.at;
  line.at = at;
  if (row) {
    argsTake(line, { row, name: "", text });
    if (row.deprecation) (line.useLog ??= []).push({ row, name: "", text, at });
  } else argsReportStray(line, text, false);
  line.at = now;
}

/** The positionals that follow the collector, and are still free. */
export function argsLastPlaces(line: ArgsLine): ArgsRow[] {
  return line.level.positionals.filter((row) => row.isFromEnd && !argsSlotOf(line, row).source);
}

/** Sets a collector's word aside, since it may be one of the last, as in `cp SRC... DEST`. */
export function argsHoldForLast(line: ArgsLine, { text, isOption }: ArgsWord): boolean {
  if (isOption || !argsNextPlace(line)?.many) return false;
  if (!line.lastWords && argsLastPlaces(line).length === 0) return false;
  (line.lastWords ??= []).push({ text, at: line.at });
  return true;
}

/** Gives the last words to the positionals after the collector, and it the others. */
export function argsPlaceFromEnd(line: ArgsLine): void {
  const [collector, places, words = []] = [
    argsNextPlace(line),
    argsLastPlaces(line),
    line.lastWords,
  ];
  const firstFromEnd = words.length - places.length;
  for (const [index, word] of words.entries())
    argsRelease(line, word, places[index - firstFromEnd] ?? collector);
}
