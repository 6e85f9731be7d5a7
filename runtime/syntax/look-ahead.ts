import { argsDefaultLevels, argsLevelBelow, argsRowsOf } from "../parse/levels.js";
import { argsIsFlag, argsTakesValue } from "../parse/slots.js";
import type { ArgsCommand, ArgsLevel, ArgsLine, ArgsRow, ArgsUse } from "../parse/table.js";
import { argsAwaitsPositional, argsCommandsFor } from "./command-words.js";
import { argsNextOperand, argsNextValue } from "./option-values.js";
import { argsClassify } from "./spellings.js";

/** The options of a level's default commands, which can be named at that level already. */
export function argsLentOptions(level: ArgsLevel): ArgsRow[] {
  return argsDefaultLevels(level).flatMap(({ table }) => argsRowsOf(table));
}

/** Moves past the words that an option would take, without giving them to it. */
export function argsSkipValues(line: ArgsLine, use: ArgsUse): void {
  const { row, name, text } = use;
  if (!argsTakesValue(use)) {
    const mayFollow = text === undefined && name.length > 2 && argsIsFlag(row);
    if (mayFollow && /^(true|false)$/i.test(line.words.at(line.at) ?? "")) line.at++;
    return;
  }

  const { takes, wordCount = 1 } = row;
  const skip = (count: number) => {
    for (let left = count; left > 0; left--) argsNextValue(line, takes === "any");
  };
  if (text !== undefined) return skip(wordCount - 1);
  if (takes === "optional") argsNextOperand(line);
  else if (takes !== "attached") skip(wordCount);
  if (row.isVariadic) while (argsNextOperand(line) !== undefined) skip(wordCount - 1);
}

/** A command's word, which follows some options. */
export type ArgsLaterCommand = { command: ArgsCommand; text: string; at: number };

/**
 * The command that follows the options from the current word on, as `options` would take them.
 * With `wanted` it must be that one, and no option may be unknown.
 */
export function argsCommandAfter(
  line: ArgsLine,
  options: ArgsRow[],
  wanted?: ArgsCommand,
): ArgsLaterCommand | undefined {
  const ahead = { ...line, level: { ...line.level, options }, at: line.at - 1 };
  // A command that is found is entered, so a word that this search has passed before leads to none.
  const passed = line.wordsPassed?.get(wanted ?? line.level) ?? new Set<number>();
  (line.wordsPassed ??= new Map()).set(wanted ?? line.level, passed);
  while (!passed.has(ahead.at)) {
    passed.add(ahead.at);
    const text = ahead.words.at(ahead.at++);
    if (text === undefined || text === "--") return undefined;
    const { isOption, uses } = argsClassify(ahead.level, text);
    if (!isOption) {
      const [command, rival] = argsCommandsFor(line.level, text);
      const isFound = command && !rival && command === (wanted ?? command);
      return isFound ? { command, text, at: ahead.at } : undefined;
    }
    if (wanted && !uses) return undefined;
    for (const use of uses ?? []) argsSkipValues(ahead, use);
  }
  return undefined;
}

/** The command whose word follows the options that start at the current word. */
export function argsCommandAhead(line: ArgsLine): ArgsLaterCommand | undefined {
  const { level } = line;
  if (argsAwaitsPositional(line)) return undefined;
  for (const command of level.table.commands ?? []) {
    const below = argsLevelBelow(level, command);
    const options = [...(level.ownOptions ?? []), ...below.options, ...argsLentOptions(below)];
    const found = argsCommandAfter(line, options, command);
    if (found) return found;
  }
  // The word of a command that does not take these options is still no value for the default one.
  return argsCommandAfter(line, level.options);
}
