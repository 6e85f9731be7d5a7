import { argsFold, argsVisibleCommands } from "../parse/levels.js";
import { argsLabel } from "../parse/line.js";
import { argsFindOption } from "../parse/recognise.js";
import type { ArgsCommand, ArgsLevel, ArgsLine, ArgsUse, ArgsWord } from "../parse/table.js";
import { argsOnlyOne, argsReportSpelling } from "./spellings.js";

/** The long options that start with a prefix: one name for each thing that they could mean. */
export function argsOptionsStartingWith(level: ArgsLevel, prefix: string): ArgsUse[] {
  const meanings = new Map<string, ArgsUse>();
  const folded = argsFold(level, prefix);
  const names =
    prefix.length > 2 ? level.options.flatMap((row) => (row.hidden ? [] : row.names)) : [];
  for (const name of names) {
    const use = argsFold(level, name).startsWith(folded) && argsFindOption(level, name);
    if (!use) continue;
    // An option's aliases mean the same, but its negations and its switches do not.
    const { negations, switches } = use.row;
    const meaning = `${argsLabel(use.row)} ${switches?.[name] ?? negations?.includes(name)}`;
    if (!meanings.has(meaning)) meanings.set(meaning, use);
  }
  return [...meanings.values()];
}

/** The visible commands that start with a prefix. */
export function argsCommandsStartingWith(level: ArgsLevel, prefix: string): ArgsCommand[] {
  const starts = (name: string) =>
    prefix !== "" && argsFold(level, name).startsWith(argsFold(level, prefix));
  return argsVisibleCommands(level).filter(({ names }) => names.some(starts));
}

/** Lets a unique prefix stand for a long option. */
export function argsPrefixSpelling(level: ArgsLevel, text: string): ArgsUse[] | undefined {
  const [, name, value] = /^(--[^=]*)(?:=(.*))?$/s.exec(text) ?? [];
  const use =
    name &&
    !argsFindOption(level, name) &&
    argsOnlyOne(argsOptionsStartingWith(level, name), value);
  return use ? [use] : undefined;
}

/** Reports a prefix that several long options start with. */
export function argsRefuseAmbiguous(line: ArgsLine, word: ArgsWord): boolean {
  const name =
    word.isOption && !word.uses && word.text.startsWith("--") ? word.text.replace(/=.*/s, "") : "";
  const isAmbiguous = argsOptionsStartingWith(line.level, name).length > 1;
  return isAmbiguous && argsReportSpelling(line, word, name, argsOptionsStartingWith);
}
