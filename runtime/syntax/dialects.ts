import { argsFindOption, argsOptionsIn } from "../parse/recognise.js";
import { argsNamesOf } from "../parse/slots.js";
import { argsNextPlace } from "../parse/sort.js";
import type { ArgsLevel, ArgsLine, ArgsSpelling, ArgsUse, ArgsWord } from "../parse/table.js";
import { argsKebabCase } from "../words/kebab-case.js";
import { argsOnlyOne, argsReportSpelling, type ArgsPrefixSearch } from "./spellings.js";

/** The long option that a name without dashes stands for, as `out-dir` or as `OutDir`. */
export function argsFindByBareName(
  level: ArgsLevel,
  name: string,
  text?: string,
): ArgsUse | undefined {
  // A run of capitals is one word, as in `baseURL`, unless the name has nothing else.
  const wordStarts = /\p{Ll}/u.test(name)
    ? /(?<=[^-\p{Lu}])\p{Lu}|(?<=\p{Lu})\p{Lu}(?=\p{Ll})/gu
    : /(?<=[^-])\p{Lu}/gu;
  const dashed = name.replace(wordStarts, "-$&").toLowerCase();
  const exact =
    argsFindOption(level, `--${name}`, text) ?? argsFindOption(level, `--${dashed}`, text);
  if (exact || level.root.caseSensitive) return exact;
  const longs = level.options.flatMap(argsNamesOf).filter((each) => each.length > 2);
  const joined = longs.find(
    (each) => each.replaceAll("-", "").toLowerCase() === name.toLowerCase(),
  );
  return joined === undefined ? undefined : argsFindOption(level, joined, text);
}

/** The name and the value of a word such as `/name:value`, if it starts with `lead`. */
export function argsNameAndValue(
  word: string,
  lead: string,
): { name: string; text: string | undefined } | undefined {
  const [, name, text] = /^([^-:=][^:=]*)(?:[:=](.*))?$/s.exec(word.slice(lead.length)) ?? [];
  return word.startsWith(lead) && name !== undefined ? { name, text } : undefined;
}

/** Also takes `/name:value` and `/?`. A word that names no option is a path. */
export function argsWindowsSpelling(level: ArgsLevel, word: string): ArgsUse[] | undefined {
  const { name, text } = argsNameAndValue(word === "/?" ? "/help" : word, "/") ?? {};
  const use =
    name && (argsFindOption(level, `-${name}`, text) ?? argsFindByBareName(level, name, text));
  return use ? [use] : undefined;
}

/** The name and the value of a word such as `--name:value`. */
export function argsColonForm(word: string): ReturnType<typeof argsNameAndValue> {
  return /^--[^:=]+:/.test(word) ? argsNameAndValue(word, "--") : undefined;
}

/** Also takes `--name:value`. With `search`, the name may be a prefix. */
export function argsDotnetSpelling(search?: ArgsPrefixSearch): ArgsSpelling {
  return (level, word) => {
    const { name, text } = argsColonForm(word) ?? {};
    // An option's own name may have a colon in it.
    if (name === undefined || argsOptionsIn(level, word)) return undefined;
    const use =
      argsFindOption(level, `--${name}`, text) ?? argsOnlyOne(search?.(level, `--${name}`), text);
    return use && [use];
  };
}

/** Reports an unknown `--name:value` by its name alone. */
export function argsRefuseDotnet(
  line: ArgsLine,
  word: ArgsWord,
  search?: ArgsPrefixSearch,
): boolean {
  const form = word.isOption && !word.uses ? argsColonForm(word.text) : undefined;
  return form !== undefined && argsReportSpelling(line, word, `--${form.name}`, search);
}

/** The name and the value of a word such as `-OutDir:value`. */
export function argsOneDashForm(word: string): ReturnType<typeof argsNameAndValue> {
  return /^-[^-\d.][^:=]/.test(word) ? argsNameAndValue(word, "-") : undefined;
}

/** Also takes `-OutDir value`. With `search`, the name may be a prefix. */
export function argsPowershellSpelling(search?: ArgsPrefixSearch): ArgsSpelling {
  return (level, word) => {
    const { name, text } = argsOneDashForm(word) ?? {};
    if (name === undefined) return undefined;
    // A word that starts with a short option stays a bundle, unless it is a whole name.
    const prefix = `--${name.replace(/(?<=\p{Ll})\p{Lu}/gu, "-$&").toLowerCase()}`;
    const isBundle = argsFindOption(level, word.slice(0, 2)) !== undefined;
    const use =
      argsFindByBareName(level, name, text) ??
      (isBundle ? undefined : argsOnlyOne(search?.(level, prefix), text));
    return use && [use];
  };
}

/** Reports an unknown `-OutDir` by its whole name, and not as a bundle. */
export function argsRefusePowershell(
  line: ArgsLine,
  word: ArgsWord,
  search?: ArgsPrefixSearch,
): boolean {
  const form = word.isOption && !word.uses ? argsOneDashForm(word.text) : undefined;
  return form !== undefined && argsReportSpelling(line, word, `-${form.name}`, search);
}

/** The option whose name is in camel case, and is `name` in kebab-case. */
export function argsFindByKebabName(
  level: ArgsLevel,
  name: string,
  text?: string,
): ArgsUse | undefined {
  const typed = level.root.caseSensitive ? name : name.toLowerCase();
  const isMeant = (each: string) => /[\p{Ll}\d]\p{Lu}/u.test(each) && argsKebabCase(each) === typed;
  const found = level.options.flatMap(argsNamesOf).find(isMeant);
  return found === undefined ? undefined : argsFindOption(level, found, text);
}

/** Also takes `--outDir` for `--out-dir`, and the other way round. */
export function argsCamelSpelling(level: ArgsLevel, word: string): ArgsUse[] | undefined {
  const [, name, text] = /^--([^-=][^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  if (name === undefined || (level.root.caseSensitive && /^\p{Lu}/u.test(name))) return undefined;
  const use = argsFindByBareName(level, name, text) ?? argsFindByKebabName(level, name, text);
  return use && [use];
}

/** Ends the options at the first positional. */
export function argsEndAtPositional(line: ArgsLine, { isOption }: ArgsWord): void {
  if (!isOption && argsNextPlace(line)) line.optionsEnd ??= line.at;
}
