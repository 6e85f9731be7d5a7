import type { ArgsStyled } from "../fields/word-styles.js";
import { argsSectionsOf } from "../help/entries.js";
import {
  argsEnter,
  argsFindCommands,
  argsFold,
  argsLevelBelow,
  type ArgsBranch,
  type ArgsCommandFeature,
  type ArgsCommandRow,
} from "../parse/levels.js";
import { argsReportOption, argsVacancy } from "../parse/read-words.js";
import { argsClassify } from "../parse/recognise.js";
import type {
  ArgsArgument,
  ArgsLevel,
  ArgsParse,
  ArgsProgram,
  ArgsSections,
  ArgsToken,
  ArgsUse,
} from "../parse/table.js";
import { argsWordTypes } from "../values/compound.js";
import { argsNext, argsNextValue, argsPeek, type ArgsWords } from "../words/cursor.js";
import {
  argsAwaitsPositional,
  argsCommandsFor,
  argsDefaultOf,
  argsEnterNamed,
  argsExpectsCommand,
} from "./command-words.js";

/** The levels of a level's default command, of that one's default, and so on. */
export function argsDefaultLevels(program: ArgsProgram, level: ArgsLevel): ArgsBranch[] {
  const row = argsDefaultOf(level);
  const below = row && argsLevelBelow(program, level, row);
  return below ? [below, ...argsDefaultLevels(program, below)] : [];
}

/** Lets the options of a level's default commands be named there already. Returns those. */
export function argsLendOptions(program: ArgsProgram, level: ArgsLevel): ArgsArgument[] {
  const lent = argsDefaultLevels(program, level).flatMap(({ command }) => command.fields.arguments);
  level.options = [...level.options, ...lent];
  return lent;
}

/** Moves a cursor past the words that an option would take, without reading them. */
export function argsSkipValues(words: ArgsWords, { argument, name, text }: ArgsUse): void {
  const { flags, type, style }: ArgsStyled = argument;
  if (flags?.includes(name)) {
    if (text === undefined && name.length > 2 && /^(true|false)$/i.test(argsPeek(words) ?? ""))
      words.at++;
    return;
  }
  const count =
    style === "attached" ? 0 : argsWordTypes(type).length - (text === undefined ? 0 : 1);
  for (let index = 0; index < count; index++)
    if ((style === "any" ? argsNext : argsNextValue)(words) === undefined) return;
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
    for (const use of uses ?? []) argsSkipValues(words, use);
  }
  return { at: words.at, knowsAll };
}

/** The command whose word follows the options that start at the current word, and where it stands. */
export function argsCommandAhead(
  parse: ArgsParse,
): { row: ArgsCommandRow; at: number } | undefined {
  const { program, features } = parse;
  const level: ArgsBranch = parse.level;
  const namedBy = (word: string | undefined) => {
    const [row, rival] = word === undefined ? [] : argsCommandsFor(features, level, word);
    return rival ? undefined : row;
  };
  if (argsAwaitsPositional(level)) return undefined;

  for (const row of level.commands?.rows ?? []) {
    const below = argsLevelBelow(program, level, row);
    argsLendOptions(program, below);
    const { word, at, knowsAll } = argsLookAhead(parse, below);
    if (knowsAll && namedBy(word) === row) return { row, at };
  }
  // A command that does not take these options is still no value for the default command.
  const { word, at } = argsLookAhead(parse, level);
  const row = namedBy(word);
  return row && { row, at };
}

/** Shows the arguments of the default command in its parent's help. */
export function argsExplainDefault(
  { program, level }: ArgsParse,
  sections: ArgsSections,
): ArgsSections {
  for (const below of argsDefaultLevels(program, level)) {
    if (below.row?.hidden) break;
    const own = [...argsSectionsOf(below.command.fields.arguments).values()].flat();
    const entries = own.map((entry) => ({ ...entry, intro: undefined }));
    sections.set(`Arguments of the default command, ${below.name}`, entries);
  }
  return sections;
}

/** Enters a default command when a word needs it, or at the end. */
export function argsDefaultCommands(): ArgsCommandFeature {
  let lent: ArgsArgument[] = [];
  /** A command that was entered for the options before its word, and the level that it was entered from. */
  let early: { at: number; from: ArgsLevel } | undefined;

  const arrive = ({ program, level }: ArgsParse) => void (lent = argsLendOptions(program, level));
  const openDefault = (parse: ArgsParse) => {
    const { commands }: ArgsBranch = parse.level;
    const isHelping = parse.features.some((feature) => "isHelping" in feature && feature.isHelping);
    return commands?.isLost || isHelping ? undefined : argsDefaultOf(parse.level);
  };

  const readEarly = (
    parse: ArgsParse,
    token: ArgsToken,
    { at, from }: NonNullable<typeof early>,
  ) => {
    if (parse.words.at >= at) early = undefined;
    if (parse.words.at === at) return true;
    const isDefaults = !token.uses && argsClassify(parse.features, from, token.word).uses;
    const advice = `; it belongs to the command '${argsDefaultOf(from)?.names[0]}', not to '${parse.level.name}'`;
    if (!isDefaults) return false;
    argsReportOption(parse, token, (name) => `unknown option '${name}'${advice}`);
    for (const use of isDefaults) argsSkipValues(parse.words, use);
    return true;
  };

  return {
    start(parse) {
      argsFindCommands(parse.level);
      arrive(parse);
    },
    arrive,
    explain: argsExplainDefault,

    read(parse, token) {
      if (early && readEarly(parse, token, early)) return true;
      const { level, words } = parse;
      const fallback = openDefault(parse);
      if (!fallback) return false;

      if (token.isOption) {
        if (token.uses?.every(({ argument }) => !lent.includes(argument))) return false;
        const ahead = early ? undefined : argsCommandAhead(parse);
        if (ahead) early = { at: ahead.at, from: level };
        (ahead ? argsEnterNamed : argsEnter)(parse, ahead?.row ?? fallback);
      } else {
        // A word that the default command could not take is a mistyped command.
        const [below] = argsDefaultLevels(parse.program, level);
        const takesWords =
          below?.commands ?? below?.command.fields.arguments.some(({ row }) => row.positional);
        const isCommand =
          argsExpectsCommand(parse) &&
          (argsFold(level, token.word) === "help" ||
            argsCommandsFor(parse.features, level, token.word).length === 1);
        if (!takesWords || isCommand || argsVacancy(level)) return false;
        argsEnter(parse, fallback);
      }
      // The word is read again, by the command that has been entered.
      words.at--;
      return true;
    },

    finish(parse) {
      for (let row = openDefault(parse); row; row = openDefault(parse)) argsEnter(parse, row);
    },
  };
}
