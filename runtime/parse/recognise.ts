import { argsBare } from "../errors/suggest.js";
import type { ArgsLevel, ArgsRow, ArgsUse, ArgsWord } from "./table.js";

/** Whether a word looks like an option. `-` and negative numbers are values. */
export function argsIsOption(word: string): boolean {
  if (word[0] !== "-" || word === "-") return false;
  return !"0123456789.".includes(word.charAt(1)) || isNaN(Number(word.slice(1)));
}

/** The option that a name stands for. A long one matches in any letter case. */
export function argsFindOption(
  level: ArgsLevel,
  typed: string,
  text?: string,
): ArgsUse | undefined {
  const isNamed = (row: ArgsRow) => row.names.includes(typed) || row.hiddenNames?.includes(typed);
  const row = level.options.find(isNamed);
  if (row || typed.length < 3 || level.root.caseSensitive) return row && { row, name: typed, text };
  const names = level.options.flatMap((each) => each.names.concat(each.hiddenNames ?? []));
  const name = names.find((each) => each.toLowerCase() === typed.toLowerCase());
  return name ? argsFindOption(level, name, text) : undefined;
}

/** The options in `--name=value` or in a bundle such as `-vxn5`, if all are known. */
export function argsOptionsIn(level: ArgsLevel, word: string): ArgsUse[] | undefined {
  const equals = word.indexOf("=", 2);
  const head = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  const long = word[1] === "-" ? argsFindOption(level, head, text) : undefined;
  if (word[1] === "-") return long && [long];

  const uses: ArgsUse[] = [];
  for (let at = 1; at < head.length; at++) {
    const isLast = at === head.length - 1;
    const use = argsFindOption(level, `-${head[at]}`, isLast ? text : undefined);
    if (!use) return undefined;
    uses.push(use);
    const { value, positional, negations } = use.row;
    if (isLast || !(value ?? positional) || negations?.includes(use.name)) continue;
    use.text = word.slice(at + 1);
    // `-out` is a typo for `--out`, and not `-o` with the value `ut`.
    return argsFindOption(level, `--${head.slice(1)}`) ? undefined : uses;
  }
  return uses;
}

/** Whether a word would be a known option, but for a pasted typographic dash. */
export function argsHasPastedDash({ options }: ArgsLevel, text: string): boolean {
  const first = text.charAt(0); // A pattern would have to be compiled at every start-up.
  const isDash = (first >= "\u2010" && first <= "\u2015") || first === "\u2212";
  const isNamed = (name: string) => argsBare(name) === argsBare(text);
  return isDash && options.some((row) => !row.hidden && row.names.some(isNamed));
}

/** What a word is, where an option may stand. */
export function argsRecognise(level: ArgsLevel, text: string): ArgsWord {
  if (argsIsOption(text)) return { text, isOption: true, uses: argsOptionsIn(level, text) };
  return { text, isOption: argsHasPastedDash(level, text), uses: undefined };
}
