import { argsFail, argsLabel } from "../parse/line.js";
import { argsIsOption } from "../parse/recognise.js";
import { argsTakesValue } from "../parse/slots.js";
import type { ArgsLine, ArgsRow, ArgsUse } from "../parse/table.js";
import { argsTake, argsTypedSlot, argsValueText } from "../parse/take.js";
import { argsClassify } from "./spellings.js";

/** The next word, unless it is an option in any of the program's spellings. */
export function argsNextOperand(line: ArgsLine): string | undefined {
  const next = line.words.at(line.at);
  if (next === undefined || argsClassify(line.level, next).isOption) return undefined;
  line.at++;
  return next;
}

/** The next word, as a value that an option could do without. Such a word is noted. */
export function argsSpareOperand(line: ArgsLine, row: ArgsRow): string | undefined {
  const text = argsNextOperand(line);
  if (text !== undefined) (line.spareWords ??= []).push({ row, text });
  return text;
}

/** The next word, if it is a value. With `isAny`, even one that looks like an option is. */
export function argsNextValue(line: ArgsLine, isAny: boolean): string | undefined {
  const next = line.words.at(line.at);
  if (next === undefined || (!isAny && argsIsOption(next))) return undefined;
  line.at++;
  return next;
}

/** Some occurrences. After a variadic one, each word up to the next option is one more. */
export function* argsWithFollowingWords(line: ArgsLine, uses: ArgsUse[]): Iterable<ArgsUse> {
  for (const use of uses) {
    // An attached value stands alone.
    const takesMore = use.row.isVariadic && use.text === undefined && argsTakesValue(use);
    yield use;
    if (!takesMore) continue;
    const next = () => argsSpareOperand(line, use.row);
    for (let text = next(); text !== undefined; text = next()) yield { ...use, text };
  }
}

/** Gives the next word to an option that takes even one that looks like an option. */
export function argsAllowHyphenValue(line: ArgsLine, use: ArgsUse): void {
  if (use.row.takes !== "any") return;
  argsTypedSlot(line, use.row);
  if (use.text !== undefined) return;
  use.text = argsNextValue(line, true);
  if (use.text !== undefined && argsIsOption(use.text))
    (line.spareWords ??= []).push({ row: use.row, text: use.text });
}

/** Gives a bare option the value that it implies. Any other must be attached to it. */
export function argsImplyValue(line: ArgsLine, use: ArgsUse): void {
  const { row } = use;
  if (row.ifBare === undefined || use.text !== undefined) return;
  const next = line.words.at(line.at);
  if (next !== undefined && !argsIsOption(next))
    (line.rewrites ??= []).push({ text: `${argsLabel(row)}=${next}`, at: line.at + 1 });
  use.text = row.ifBare;
}

/** Suggests attaching a word to the bare option before it, if that word has an error. */
export function argsSuggestAttaching(line: ArgsLine): void {
  for (const fault of line.faults) {
    const { text } = line.rewrites?.find(({ at }) => at === fault.at) ?? {};
    if (text === undefined) continue;
    const problem = fault.message.replace(/; (did you mean '|expected one of ).*$/, "");
    [fault.message, fault.typed] = [
      `${problem}; did you mean '${text}'?`,
      [...(fault.typed ?? []), text],
    ];
  }
}

/** Makes an option true if no value follows it. Returns whether it only repeats that. */
export function argsTakeBare(line: ArgsLine, use: ArgsUse): boolean {
  if (use.row.takes !== "optional") return false;
  const slot = argsTypedSlot(line, use.row);
  use.text ??= argsSpareOperand(line, use.row) ?? "true";
  return !use.row.many && use.text === "true" && slot.text === "true";
}

/** Takes a word for each part of a tuple. */
export function argsTakeTuple(line: ArgsLine, use: ArgsUse): boolean {
  const { row } = use;
  if (!row.wordCount) return false;
  const slot = argsTypedSlot(line, row);
  const first = argsValueText(line, use);
  if (first === undefined) return true;

  const partTexts = [first];
  while (partTexts.length < row.wordCount) {
    const next = argsNextValue(line, line.optionsEnd !== undefined || row.takes === "any");
    if (next === undefined) break;
    partTexts.push(next);
  }
  const [label, text] = [argsLabel(row), partTexts.join(" ")];
  if (partTexts.length === row.wordCount) {
    argsTake(line, { ...use, text });
    const given = slot.given.at(-1);
    if (given?.at === line.at) given.partTexts = partTexts;
  } else {
    line.excusedAt = line.at + 1;
    slot.text ??= text;
    argsFail(
      line,
      "missing-value",
      label,
      `${label} needs ${row.wordCount} values, but got ${partTexts.length}`,
    );
  }
  return true;
}
