import { argsSome } from "../errors/wording.js";
import { argsRecognise } from "../parse/recognise.js";
import { argsReportStray } from "../parse/sort.js";
import type { ArgsLevel, ArgsLine, ArgsUse, ArgsWord } from "../parse/table.js";

/** What a word is, in any of the program's spellings. */
export function argsClassify(level: ArgsLevel, text: string): ArgsWord {
  for (const spelling of level.root.spellings ?? []) {
    const uses = spelling(level, text);
    if (uses) return { text, isOption: true, uses };
  }
  return argsRecognise(level, text);
}

/** Finds the options in a word by the program's further spellings too. */
export function argsRespell({ level, optionsEnd }: ArgsLine, word: ArgsWord): void {
  if (!optionsEnd) Object.assign(word, argsClassify(level, word.text));
}

/** Reports an unknown option in other words than the usual. `describe` gets its name. */
export function argsReportOption(
  line: ArgsLine,
  word: ArgsWord,
  describe: (name: string) => string,
  name?: string,
): void {
  const faultCount = line.faults.length;
  argsReportStray(line, word.text, true, name);
  const fault = line.faults[faultCount];
  if (fault) fault.message = describe(fault.argument);
}

/** Gives the long options that start with a prefix. */
export type ArgsPrefixSearch = (level: ArgsLevel, prefix: string) => ArgsUse[];

/** Reports an unknown option by its whole name, or as ambiguous if `search` finds several. */
export function argsReportSpelling(
  line: ArgsLine,
  word: ArgsWord,
  name: string,
  search?: ArgsPrefixSearch,
): true {
  const rivals = search?.(line.level, name.replace(/^-+/, "--")) ?? [];
  const names = argsSome(rivals.map((use) => use.name));
  if (rivals.length > 1)
    argsReportOption(line, word, () => `ambiguous option '${name}'; it could be ${names}`, name);
  else argsReportStray(line, word.text, true, name);
  return true;
}

/** The only one of some options, with a value. */
export function argsOnlyOne([only, rival]: ArgsUse[] = [], text?: string): ArgsUse | undefined {
  return only && !rival ? { ...only, text } : undefined;
}
