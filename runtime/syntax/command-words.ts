import { argsSuggest } from "../errors/suggest.js";
import { argsSome } from "../errors/wording.js";
import { argsCommandNames, argsFindCommand } from "../fields/commands.js";
import { argsWarn } from "../fields/remarks.js";
import { argsDeprecationNote, argsExplainCommands } from "../help/command-help.js";
import { argsPrintHelp } from "../help/layout.js";
import { argsFail } from "../parse/accept.js";
import {
  argsEnter,
  argsFindCommands,
  argsFold,
  argsLevelsFrom,
  argsPathOf,
  type ArgsBranch,
  type ArgsCommandRow,
} from "../parse/levels.js";
import { argsIsExcused, argsReportOption, argsVacancy } from "../parse/read-words.js";
import { argsOptionsIn } from "../parse/recognise.js";
import { argsMustBeGiven } from "../parse/resolve.js";
import type { ArgsArgument, ArgsFeature, ArgsLevel, ArgsParse, ArgsToken } from "../parse/table.js";
import { argsIsOption } from "../words/cursor.js";

/** A feature that may know further words for a command. */
export type ArgsCommandSpeller = ArgsFeature & {
  /** The commands that a word could stand for. */
  commandsFor?: (level: ArgsBranch, word: string) => ArgsCommandRow[];
};

/** The commands that a word could stand for at a level. More than one means that it is ambiguous. */
export function argsCommandsFor(
  features: ArgsCommandSpeller[],
  level: ArgsBranch,
  word: string,
): ArgsCommandRow[] {
  const exact = argsFindCommand(level, word);
  return exact ? [exact] : features.flatMap((feature) => feature.commandsFor?.(level, word) ?? []);
}

/** Whether a positional takes its word before a command can be named. */
export function argsPrecedesCommand(argument: ArgsArgument): boolean {
  // One that a variable can supply does not hold up the command.
  return (
    !!argument.row.positional &&
    !argument.add &&
    argsMustBeGiven(argument) &&
    !("variables" in argument)
  );
}

/** Whether a level still has a positional to fill before its command. */
export function argsAwaitsPositional({ command }: ArgsLevel): boolean {
  return command.fields.arguments.some(
    (argument) => argsPrecedesCommand(argument) && !argument.slot.source,
  );
}

/** The default one of a level's commands. */
export function argsDefaultOf({ commands }: ArgsBranch): ArgsCommandRow | undefined {
  return commands?.rows.find((row) => row.isDefault);
}

/** Whether the next value may be a command. After `--` it may only if nothing else could take it. */
export function argsExpectsCommand({ level, words }: ArgsParse): boolean {
  const { commands, command }: ArgsBranch = level;
  if (!commands || commands.isLost) return false;
  const isRival = (argument: ArgsArgument) =>
    argument.row.positional && !argsPrecedesCommand(argument);
  return !words.end || !(argsDefaultOf(level) ?? command.fields.arguments.some(isRival));
}

/** Enters the command that a word has named. */
export function argsEnterNamed(parse: ArgsParse, row: ArgsCommandRow, word: string): void {
  argsEnter(parse, row);
  const { level } = parse;
  const path = argsPathOf(level).join(" ");
  const former = row.renamedFrom?.find((name) => argsFold(level, name) === argsFold(level, word));
  if (former) argsWarn(parse, `the command '${former}' has been renamed; use '${level.name}'`);
  if (row.deprecated !== undefined)
    argsWarn(parse, `the command '${path}' is ${argsDeprecationNote(row.deprecated)}`);
}

/** Reports a word that should have been a command. */
export function argsReportUnknownCommand(parse: ArgsParse, word: string): void {
  const { commands }: ArgsBranch = parse.level;
  if (!commands || argsIsExcused(parse.words)) return;
  const names = argsCommandNames(commands);
  const rivals = argsCommandsFor(parse.features, parse.level, word).map((row) => row.names[0]);
  const hint = argsSuggest(word, names) || `; expected one of ${argsSome(names)}`;
  let message = `unknown command '${word}'${hint}`;
  if (rivals.length > 1) message = `ambiguous command '${word}'; it could be ${argsSome(rivals)}`;
  if (rivals.length === 1) message = `'${word}' is not taken as a command after '--'`;
  argsFail(parse, "unknown-command", word, message, { typed: [word] });
  commands.isLost = true;
}

/** Says where an option belongs that is unknown here, if a command near by has it. */
export function argsWhereItBelongs({ program, level, words }: ArgsParse, word: string): string {
  const owns = (each: ArgsLevel) => {
    const options = each.command.fields.arguments.filter(({ row }) => !row.hidden);
    return argsIsOption(word) && argsOptionsIn({ ...each, options }, word) !== undefined;
  };
  const above = level.parents.findIndex(owns);
  if (above >= 0) return `; it goes before the command '${argsPathOf(level)[above]}'`;

  const below = argsLevelsFrom(program, level).slice(1).filter(owns);
  const named = below.filter((each) => each.row?.names.some((name) => words.list.includes(name)));
  const paths = (named.length > 0 ? named : below).map((each) => `'${argsPathOf(each).join(" ")}'`);
  return paths.length > 0 ? `; it belongs after the command ${argsSome(paths, " or ")}` : "";
}

/** Reads command words, and `help` before them. */
export function argsCommandWords(): ArgsFeature & { isHelping: boolean } {
  const feature = {
    isHelping: false,
    explain: argsExplainCommands,
    start: ({ level }: ArgsParse) => void argsFindCommands(level),

    read(parse: ArgsParse, { word, isOption, uses }: ArgsToken): boolean {
      const { level, words, features } = parse;
      const { commands }: ArgsBranch = level;
      // What follows an unknown command may belong to it, so only what is surely this level's is read.
      if (commands?.isLost) return isOption ? !uses : !argsVacancy(level);
      if (isOption || !argsExpectsCommand(parse)) return false;
      const asksForHelp = argsFold(level, word) === "help" && !argsFindCommand(level, word);
      const isHelp = feature.isHelping || (asksForHelp && !words.end);
      if (!isHelp && argsAwaitsPositional(level)) return false;

      const [row, rival] = asksForHelp ? [] : argsCommandsFor(features, level, word);
      if (asksForHelp) feature.isHelping = true;
      else if (row && !rival) argsEnterNamed(parse, row, word);
      else if (feature.isHelping) argsReportUnknownCommand(parse, word);
      else return false;
      return true;
    },

    finish(parse: ArgsParse): void {
      const { commands }: ArgsBranch = parse.level;
      if (feature.isHelping && !commands?.isLost) argsPrintHelp(parse);
    },
  };
  return feature;
}

/** Reports the words that nothing has taken in a program with commands. */
export function argsCommandErrors(): ArgsFeature {
  return {
    read(parse, token) {
      const { commands }: ArgsBranch = parse.level;
      const isTaken = token.isOption ? token.uses : argsVacancy(parse.level);
      if (isTaken) return false;

      const advice = token.isOption && argsWhereItBelongs(parse, token.word);
      if (advice) argsReportOption(parse, token, (name) => `unknown option '${name}'${advice}`);
      else if (commands && !token.isOption) argsReportUnknownCommand(parse, token.word);
      else return false;
      return true;
    },
  };
}
