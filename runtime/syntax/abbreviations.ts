import { argsSome } from "../errors/wording.js";
import type { ArgsNegatable } from "../fields/flags.js";
import type { ArgsSwitched } from "../fields/switches.js";
import { argsFold, argsVisibleCommands } from "../parse/levels.js";
import { argsReportOption, argsReportStray } from "../parse/read-words.js";
import { argsFindOption, argsVisibleNames } from "../parse/recognise.js";
import type { ArgsFeature, ArgsLevel, ArgsParse, ArgsToken, ArgsUse } from "../parse/table.js";
import type { ArgsCommandSpeller } from "./command-words.js";

/** The long options that start with a prefix: one name for each thing that they could mean. */
export function argsOptionsStartingWith(level: ArgsLevel, prefix: string): ArgsUse[] {
  const meanings = new Map<string, ArgsUse>();
  for (const name of prefix.length > 2 ? argsVisibleNames(level) : []) {
    const use =
      argsFold(level, name).startsWith(argsFold(level, prefix)) && argsFindOption(level, name);
    if (!use) continue;
    // An option's aliases mean the same, but its negations and its switches do not.
    const { label, negations, switches }: ArgsNegatable & ArgsSwitched = use.argument;
    const meaning = `${label} ${switches?.get(name) ?? negations?.includes(name)}`;
    if (!meanings.has(meaning)) meanings.set(meaning, use);
  }
  return [...meanings.values()];
}

/** The only long option that starts with a prefix. */
export function argsAbbreviated(
  level: ArgsLevel,
  prefix: string,
  text?: string,
): ArgsUse | undefined {
  const [only, rival] = argsOptionsStartingWith(level, prefix);
  return only && !rival ? { ...only, text } : undefined;
}

/** Lets a unique prefix stand for a long option or a command. */
export function argsAbbreviations(): ArgsAbbreviator & ArgsCommandSpeller {
  const longName = (word: string) => (word.startsWith("--") ? word.replace(/=.*/s, "") : "");
  return {
    optionsFor: argsOptionsStartingWith,
    commandsFor: (level, word) =>
      argsVisibleCommands(level).filter(
        (row) =>
          word !== "" &&
          row.names.some((name) => argsFold(level, name).startsWith(argsFold(level, word))),
      ),
    spell(level, word) {
      const name = longName(word);
      if (!name || argsFindOption(level, name)) return undefined;
      const use = argsAbbreviated(
        level,
        name,
        name === word ? undefined : word.slice(name.length + 1),
      );
      return use && [use];
    },
    read(parse, token) {
      const name = token.isOption && !token.uses ? longName(token.word) : "";
      return (
        argsOptionsStartingWith(parse.level, name).length > 1 &&
        argsReportSpelling(parse, token, name)
      );
    },
  };
}

/** A feature that may let a long option be abbreviated. */
export type ArgsAbbreviator = ArgsFeature & {
  optionsFor?: (level: ArgsLevel, prefix: string) => ArgsUse[];
};

/** Reports an unknown option in a dialect's spelling, by its whole name and without its value. */
export function argsReportSpelling(parse: ArgsParse, token: ArgsToken, name: string): boolean {
  const features: ArgsAbbreviator[] = parse.features;
  const prefix = name.replace(/^-+/, "--");
  const rivals = features.flatMap((feature) => feature.optionsFor?.(parse.level, prefix) ?? []);
  const names = argsSome(rivals.map((use) => use.name));
  if (rivals.length > 1)
    argsReportOption(parse, token, () => `ambiguous option '${name}'; it could be ${names}`, name);
  else argsReportStray(parse, token, name);
  return true;
}
