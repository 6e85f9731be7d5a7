import { argsVacancy } from "../parse/read-words.js";
import { argsFindOption, argsOptionsIn } from "../parse/recognise.js";
import type { ArgsFeature, ArgsLevel, ArgsUse } from "../parse/table.js";
import { argsAbbreviated, argsReportSpelling } from "./abbreviations.js";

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
  if (exact || level.isCaseSensitive) return exact;
  const longs = level.options.flatMap(({ names }) => names.filter((each) => each.length > 2));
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
export function argsWindowsDialect(): ArgsFeature {
  return {
    spell(level, word) {
      const { name, text } = argsNameAndValue(word === "/?" ? "/help" : word, "/") ?? {};
      const use =
        name && (argsFindOption(level, `-${name}`, text) ?? argsFindByBareName(level, name, text));
      return use ? [use] : undefined;
    },
  };
}

/** Also takes `--name:value`. With `abbreviate`, the name may be a prefix. */
export function argsDotnetDialect(abbreviate?: typeof argsAbbreviated): ArgsFeature {
  const colonForm = (word: string) =>
    /^--[^:=]+:/.test(word) ? argsNameAndValue(word, "--") : undefined;
  return {
    spell(level, word) {
      const { name, text } = colonForm(word) ?? {};
      // An option's own name may have a colon in it.
      if (name === undefined || argsOptionsIn(level, word)) return undefined;
      const use =
        argsFindOption(level, `--${name}`, text) ?? abbreviate?.(level, `--${name}`, text);
      return use && [use];
    },
    read(parse, token) {
      const form = token.isOption && !token.uses ? colonForm(token.word) : undefined;
      return form !== undefined && argsReportSpelling(parse, token, `--${form.name}`);
    },
  };
}

/** Also takes `-OutDir value`. With `abbreviate`, the name may be a prefix. */
export function argsPowershellDialect(abbreviate?: typeof argsAbbreviated): ArgsFeature {
  const longForm = (word: string) =>
    /^-[^-\d.][^:=]/.test(word) ? argsNameAndValue(word, "-") : undefined;
  return {
    spell(level, word) {
      const { name, text } = longForm(word) ?? {};
      if (name === undefined) return undefined;
      // A word that starts with a short option stays a bundle, unless it is a whole name.
      const prefix = `--${name.replace(/(?<=\p{Ll})\p{Lu}/gu, "-$&").toLowerCase()}`;
      const isBundle = argsFindOption(level, word.slice(0, 2)) !== undefined;
      const use =
        argsFindByBareName(level, name, text) ??
        (isBundle ? undefined : abbreviate?.(level, prefix, text));
      return use && [use];
    },
    read(parse, token) {
      const form = token.isOption && !token.uses ? longForm(token.word) : undefined;
      return form !== undefined && argsReportSpelling(parse, token, `-${form.name}`);
    },
  };
}

/** Also takes `--outDir` for `--out-dir`. */
export function argsCamelDialect(): ArgsFeature {
  return {
    spell(level, word) {
      const [, name, text] = /^--([^-=][^=]*)(?:=(.*))?$/s.exec(word) ?? [];
      if (name === undefined || (level.isCaseSensitive && /^\p{Lu}/u.test(name))) return undefined;
      const use = argsFindByBareName(level, name, text);
      return use && [use];
    },
  };
}

/** A feature that may end the options at the first positional. */
export type ArgsPosixFeature = ArgsFeature & { isPosix?: boolean };

/** Ends the options at the first positional. */
export function argsPosixDialect(): ArgsPosixFeature {
  return {
    isPosix: true,
    read({ level, words }, { isOption }) {
      if (!isOption && argsVacancy(level)) words.end ??= "positional";
      return false;
    },
  };
}
