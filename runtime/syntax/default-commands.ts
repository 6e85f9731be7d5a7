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
import type { ArgsArgument, ArgsParse, ArgsSections, ArgsToken } from "../parse/table.js";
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

/** Enters a command before its word has been read, for the options that stand before that word. */
export function argsEnterEarly(
  parse: ArgsParse,
  { row, word, at }: ArgsLaterCommand,
  own: ArgsArgument[],
) {
  const parent = parse.level;
  argsEnterNamed(parse, row, word);
  const { level } = parse;
  const { options } = level;
  level.options = [...own, ...options];

  /** Deals with the command's word, and with an option before it that only the default command has. */
  return (token: ArgsToken): "passed" | "reported" | undefined => {
    if (parse.words.at >= at) level.options = options;
    if (parse.words.at === at) return "passed";
    const uses =
      parse.words.at < at && !token.uses && argsClassify(parse.features, parent, token.word).uses;
    if (!uses) return undefined;

    const owner = argsDefaultOf(parent)?.names[0];
    argsReportOption(
      parse,
      token,
      (name) =>
        `unknown option '${name}'; it belongs to the command '${owner}', not to '${level.name}'`,
    );
    for (const use of uses) argsSkipValues(parse, use);
    return "reported";
  };
}

/** Enters a default command when a word needs it, or at the end. */
export function argsDefaultCommands(): ArgsCommandFeature {
  /** The options of the current level, without those that its default commands lend it. */
  let own: ArgsArgument[] = [];
  let readEarly: ReturnType<typeof argsEnterEarly> | undefined;

  const arrive = ({ program, level }: ArgsParse) => {
    own = level.options;
    level.options = [...own, ...argsLentOptions(program, level)];
  };
  const enterDefault = (parse: ArgsParse, row: ArgsCommandRow) => {
    // No command word has been typed, so the parent's local options still work.
    const above: ArgsInheritable[] = own;
    argsEnter(parse, row);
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
      const early = readEarly?.(token);
      if (early === "passed") readEarly = undefined;
      if (early) return true;

      const fallback = argsOpenDefault(parse);
      if (!fallback) return false;
      const isOwnOption = token.uses?.every(({ argument }) => own.includes(argument));
      if (token.isOption ? isOwnOption : !argsIsForDefault(parse, token.word)) return false;

      const ahead = token.isOption && !readEarly && argsCommandAhead(parse, own);
      // The word is read again, by the command that is entered now.
      parse.words.at--;
      if (ahead) readEarly = argsEnterEarly(parse, ahead, own);
      else enterDefault(parse, fallback);
      return true;
    },

    finish(parse) {
      for (let row = argsOpenDefault(parse); row; row = argsOpenDefault(parse))
        enterDefault(parse, row);
    },
  };
}
