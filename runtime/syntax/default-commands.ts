import { argsSectionsOf } from "../help/entries.js";
import {
  argsEnter,
  argsFindCommands,
  argsFold,
  type ArgsBranch,
  type ArgsCommandFeature,
  type ArgsCommandRow,
  type ArgsInheritable,
} from "../parse/levels.js";
import { argsReportOption, argsVacancy } from "../parse/read-words.js";
import { argsClassify } from "../parse/recognise.js";
import type {
  ArgsArgument,
  ArgsLevel,
  ArgsParse,
  ArgsSections,
  ArgsToken,
} from "../parse/table.js";
import {
  argsCommandsFor,
  argsDefaultOf,
  argsEnterNamed,
  argsExpectsCommand,
} from "./command-words.js";
import {
  argsCommandAhead,
  argsDefaultLevels,
  argsLentOptions,
  argsSkipValues,
  type ArgsLaterCommand,
} from "./look-ahead.js";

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

/** The default command that the parse may yet enter. */
export function argsOpenDefault({ level, features }: ArgsParse): ArgsCommandRow | undefined {
  const { commands }: ArgsBranch = level;
  const isHelping = features.some((feature) => "isHelping" in feature && feature.isHelping);
  return commands?.isLost || isHelping ? undefined : argsDefaultOf(level);
}

/** Whether a value is meant for the default command. One that it could not take is a mistyped command. */
export function argsIsForDefault(parse: ArgsParse, word: string): boolean {
  const { program, level, features } = parse;
  const namesCommand =
    argsFold(level, word) === "help" || argsCommandsFor(features, level, word).length === 1;
  if ((namesCommand && argsExpectsCommand(parse)) || argsVacancy(level)) return false;
  const [below] = argsDefaultLevels(program, level);
  return Boolean(
    below?.commands ?? below?.command.fields.arguments.some(({ row }) => row.positional),
  );
}

/** A command that was entered before its word, for the options that stand before that word. */
export type ArgsEarlyEntry = {
  /** How many words have been read once its word has. */
  at: number;
  parent: ArgsLevel;
  /** The options that work from its word on. */
  options: ArgsArgument[];
};

/** Enters a command early. Until its word, the parent's own options win any name that both have. */
export function argsEnterEarly(
  parse: ArgsParse,
  { row, word, at }: ArgsLaterCommand,
  own: ArgsArgument[],
): ArgsEarlyEntry {
  const parent = parse.level;
  argsEnterNamed(parse, row, word);
  const { options } = parse.level;
  parse.level.options = [...own, ...options];
  return { at, parent, options };
}

/** Reports an option before another command's word, if only the default command has it. */
export function argsRefuseDefaultsOption(
  parse: ArgsParse,
  token: ArgsToken,
  parent: ArgsLevel,
): boolean {
  const uses = token.uses ? undefined : argsClassify(parse.features, parent, token.word).uses;
  if (!uses) return false;

  const owner = argsDefaultOf(parent)?.names[0];
  const advice = `it belongs to the command '${owner}', not to '${parse.level.name}'`;
  argsReportOption(parse, token, (name) => `unknown option '${name}'; ${advice}`);
  for (const use of uses) argsSkipValues(parse, use);
  return true;
}

/** Enters a default command when a word needs it, or at the end. */
export function argsDefaultCommands(): ArgsCommandFeature {
  /** The options of the current level, without those that its default commands lend it. */
  let own: ArgsArgument[] = [];
  let early: ArgsEarlyEntry | undefined;

  const arrive = ({ program, level }: ArgsParse) => {
    own = level.options;
    level.options = [...own, ...argsLentOptions(program, level)];
  };
  const enterDefault = (parse: ArgsParse, row: ArgsCommandRow) => {
    // No command word has been typed, so the parent's local options still work.
    const above: ArgsInheritable[] = own;
    argsEnter(parse, row); // This calls `arrive`, so `own` is now the default command's.
    const local = above.filter(({ isLocal }) => isLocal);
    own = [...own, ...local];
    parse.level.options.push(...local);
  };

  return {
    arrive,
    explain: argsExplainDefault,
    start(parse) {
      argsFindCommands(parse.level);
      arrive(parse);
    },

    read(parse, token) {
      if (early && parse.words.at >= early.at) {
        const isCommandWord = parse.words.at === early.at;
        parse.level.options = early.options;
        early = undefined;
        if (isCommandWord) return true;
      }
      if (early && argsRefuseDefaultsOption(parse, token, early.parent)) return true;

      const fallback = argsOpenDefault(parse);
      const isOwnOption = token.uses?.every(({ argument }) => own.includes(argument));
      const { commands }: ArgsBranch = parse.level;
      // After an unknown command, an option of the default one may be meant for that.
      if (!fallback) return commands?.isLost === true && token.isOption && !isOwnOption;
      if (token.isOption ? isOwnOption : !argsIsForDefault(parse, token.word)) return false;

      const ahead = token.isOption && !early && argsCommandAhead(parse, own);
      const isCollected = parse.level.options.some((option) => "takesUnknown" in option);
      // An option that nothing takes is no reason to choose the default command.
      if (token.isOption && !token.uses && !ahead && !isCollected) return false;

      // The word is read again, by the command that is entered now.
      parse.words.at--;
      if (ahead) early = argsEnterEarly(parse, ahead, own);
      else enterDefault(parse, fallback);
      return true;
    },

    finish(parse) {
      for (let row = argsOpenDefault(parse); row; row = argsOpenDefault(parse))
        enterDefault(parse, row);
    },
  };
}
