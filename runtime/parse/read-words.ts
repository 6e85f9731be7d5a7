import { argsHasTooManyErrors } from "../errors/errors.js";
import { argsSuggest } from "../errors/suggest.js";
import { argsIsOption, argsNext, argsPeek, type ArgsWords } from "../words/cursor.js";
import { argsFail } from "./accept.js";
import { argsClassify, argsVisibleNames } from "./recognise.js";
import type { ArgsArgument, ArgsLevel, ArgsParse, ArgsToken, ArgsUse } from "./table.js";

/** Gives an occurrence to its argument. */
export function argsGive(parse: ArgsParse, use: ArgsUse): void {
  const { argument } = use;
  argument.slot.source = "argv";
  argument.slot.at ??= parse.words.at;
  argument.take(parse, use);
}

/** The positional that the next value belongs to. */
export function argsVacancy({ positionals }: ArgsLevel): ArgsArgument | undefined {
  return positionals.find(({ slot, add }) => !slot.source || add);
}

/** Whether an earlier error explains the word that has just been read. */
export function argsIsExcused(words: ArgsWords): boolean {
  return words.excused === words.at - 1;
}

/** Reports a word that no argument takes. An option is shown by `name`, without its value. */
export function argsReportStray(
  parse: ArgsParse,
  { word, isOption }: ArgsToken,
  name = word.replace(/=.*/s, ""),
): void {
  const { words, level } = parse;
  if (argsIsExcused(words)) return;
  if (!isOption) {
    argsFail(parse, "unexpected-positional", word, `unexpected value '${word}'`, { typed: [word] });
    return;
  }
  const hint = argsSuggest(name, argsVisibleNames(level));
  argsFail(parse, "unknown-option", name, `unknown option '${name}'${hint}`, { typed: [name] });
  // The next word may be the value of this one.
  if (name === word && !argsIsOption(argsPeek(words) ?? "")) words.excused = words.at;
}

/** Gives a word to whatever takes it. */
export function argsReadToken(parse: ArgsParse, token: ArgsToken): void {
  if (parse.features.some((feature) => feature.read?.(parse, token))) return;

  const positional = token.isOption ? undefined : argsVacancy(parse.level);
  if (positional) argsGive(parse, { argument: positional, name: "", text: token.word });
  else if (token.uses) token.uses.forEach((use) => argsGive(parse, use));
  else argsReportStray(parse, token);
}

/** Reads words until they run out, something is to be printed, or there are too many errors. */
export function argsReadWords(parse: ArgsParse): void {
  const { words, errors, features } = parse;
  while (!parse.printout && !argsHasTooManyErrors(errors)) {
    const word = argsNext(words);
    if (word === undefined) return;
    if (words.end) argsReadToken(parse, { word, isOption: false, uses: undefined });
    else if (word === "--") words.end = "--";
    else argsReadToken(parse, argsClassify(features, parse.level, word));
  }
}

/** Reports an unknown option in other words than the usual. `describe` gets its name. */
export function argsReportOption(
  parse: ArgsParse,
  token: ArgsToken,
  describe: (name: string) => string,
  name?: string,
): void {
  const errorCount = parse.errors.length;
  argsReportStray(parse, token, name);
  const error = parse.errors[errorCount];
  if (error) error.message = describe(error.argument);
}
