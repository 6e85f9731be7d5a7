import { argsIsFlagOnly } from "../fields/flags.js";
import { argsNextOperand } from "../fields/loose-values.js";
import type { ArgsStyled } from "../fields/word-styles.js";
import { argsLevelBelow, type ArgsBranch, type ArgsCommandRow } from "../parse/levels.js";
import { argsClassify } from "../parse/recognise.js";
import type { ArgsArgument, ArgsLevel, ArgsParse, ArgsProgram, ArgsUse } from "../parse/table.js";
import { argsWordTypes } from "../values/compound.js";
import { argsNext, argsNextValue, argsPeek } from "../words/cursor.js";
import { argsAwaitsPositional, argsCommandsFor, argsDefaultOf } from "./command-words.js";

/** The levels of a level's default command, of that one's default, and so on. */
export function argsDefaultLevels(program: ArgsProgram, level: ArgsLevel): ArgsBranch[] {
  const row = argsDefaultOf(level);
  const below = row && argsLevelBelow(program, level, row);
  return below ? [below, ...argsDefaultLevels(program, below)] : [];
}

/** The options of a level's default commands, which can be named at that level already. */
export function argsLentOptions(program: ArgsProgram, level: ArgsLevel): ArgsArgument[] {
  return argsDefaultLevels(program, level).flatMap(({ command }) => command.fields.arguments);
}

/** Moves a cursor past the words that an option would take, without reading them. */
export function argsSkipValues(
  reader: Pick<ArgsParse, "words" | "features" | "level">,
  { argument, name, text }: ArgsUse,
): void {
  const { words } = reader;
  const { flags, type, style, isVariadic }: ArgsStyled = argument;
  if (flags?.includes(name)) {
    const mayFollow = text === undefined && name.length > 2 && argsIsFlagOnly(argument);
    if (mayFollow && /^(true|false)$/i.test(argsPeek(words) ?? "")) words.at++;
    return;
  }
  const count = argsWordTypes(type).length;
  const skipValues = (wanted: number) => {
    for (let left = wanted; left > 0; left--) {
      if (style === "any") argsNext(words);
      else argsNextValue(words);
    }
  };
  if (text !== undefined) return skipValues(count - 1);
  if (style === "optional") argsNextOperand(reader);
  else if (style !== "attached") skipValues(count);
  if (isVariadic) while (argsNextOperand(reader) !== undefined) skipValues(count - 1);
}

/** What a level would make of the words from the current one on: where the options end, and whether it knows all. */
export function argsLookAhead(
  parse: ArgsParse,
  level: ArgsLevel,
): { word?: string; at: number; knowsAll: boolean } {
  const words = { ...parse.words, at: parse.words.at - 1 };
  let knowsAll = true;
  for (let word = argsNext(words); word !== undefined && word !== "--"; word = argsNext(words)) {
    const { isOption, uses } = argsClassify(parse.features, level, word);
    if (!isOption) return { word, at: words.at, knowsAll };
    knowsAll &&= uses !== undefined;
    for (const use of uses ?? []) argsSkipValues({ ...parse, words, level }, use);
  }
  return { at: words.at, knowsAll };
}

/** A command's word, which follows some of its options. */
export type ArgsLaterCommand = { row: ArgsCommandRow; word: string; at: number };

/** The command whose word follows the options that start at the current word. `own` are the level's own options. */
export function argsCommandAhead(
  parse: ArgsParse,
  own: ArgsArgument[],
): ArgsLaterCommand | undefined {
  const { program, features } = parse;
  const level: ArgsBranch = parse.level;
  if (argsAwaitsPositional(level)) return undefined;

  const commandAfter = (options: ArgsArgument[]) => {
    const { word, at, knowsAll } = argsLookAhead(parse, { ...level, options });
    const [row, rival] = word === undefined ? [] : argsCommandsFor(features, level, word);
    return word !== undefined && row && !rival ? { row, word, at, knowsAll } : undefined;
  };
  for (const row of level.commands?.rows ?? []) {
    const below = argsLevelBelow(program, level, row);
    const found = commandAfter([...own, ...below.options, ...argsLentOptions(program, below)]);
    if (found?.knowsAll && found.row === row) return found;
  }
  // The word of a command that does not take these options is still no value for the default command.
  return commandAfter(level.options);
}
