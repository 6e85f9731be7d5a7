import { argsBare } from "../errors/suggest.js";
import { argsIsOption } from "../words/cursor.js";
import type { ArgsFeature, ArgsLevel, ArgsToken, ArgsUse } from "./table.js";

/** The long option that a name stands for in another letter case, if the program allows that. */
export function argsFindInAnyCase(
  level: ArgsLevel,
  typed: string,
  text?: string,
): ArgsUse | undefined {
  const folded = typed.toLowerCase();
  for (const argument of level.isCaseSensitive || typed.length < 3 ? [] : level.options) {
    const name = argument.names.find((each) => each.toLowerCase() === folded);
    if (name) return { argument, name, text };
  }
  return undefined;
}

/** The option that a name stands for. A long one matches in any letter case. */
export function argsFindOption(
  level: ArgsLevel,
  typed: string,
  text?: string,
): ArgsUse | undefined {
  const argument = level.options.find(({ names }) => names.includes(typed));
  return argument ? { argument, name: typed, text } : argsFindInAnyCase(level, typed, text);
}

/** The options in `--name=value` or in a bundle such as `-vxn5`, if all of them are known. */
export function argsOptionsIn(level: ArgsLevel, word: string): ArgsUse[] | undefined {
  const equals = word.indexOf("=", 2);
  const head = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  if (word[1] === "-") {
    const use = argsFindOption(level, head, text);
    return use && [use];
  }

  const uses: ArgsUse[] = [];
  for (let at = 1; at < head.length; at++) {
    const isLast = at === head.length - 1;
    const use = argsFindOption(level, `-${head[at]}`, isLast ? text : undefined);
    if (!use) return undefined;
    uses.push(use);
    if (!isLast && !use.argument.flags?.includes(use.name)) {
      use.text = word.slice(at + 1);
      // `-out` is a slip for `--out`, and not `-o` with the value `ut`.
      return argsFindOption(level, `-${head}`) ? undefined : uses;
    }
  }
  return uses;
}

/** The names that an error may suggest. */
export function argsVisibleNames({ options }: ArgsLevel): string[] {
  return options.flatMap(({ row }) => (row.hidden ? [] : row.names));
}

/** Whether a word would be a known option, but for a typographic dash that was pasted with it. */
export function argsHasPastedDash(level: ArgsLevel, word: string): boolean {
  const first = word.charAt(0);
  const isDash = (first >= "\u2010" && first <= "\u2015") || first === "\u2212";
  return isDash && argsVisibleNames(level).map(argsBare).includes(argsBare(word));
}

/** What a word is, where an option may stand. */
export function argsClassify(features: ArgsFeature[], level: ArgsLevel, word: string): ArgsToken {
  const isDashed = argsIsOption(word);
  let uses: ArgsUse[] | undefined;
  features.forEach((feature) => (uses ??= feature.spell?.(level, word)));
  if (isDashed) uses ??= argsOptionsIn(level, word);
  return { word, uses, isOption: isDashed || !!uses || argsHasPastedDash(level, word) };
}
