import { argsSuggest } from "../errors/suggest.js";
import { argsSome } from "../errors/wording.js";
import { argsCommandNames } from "../fields/commands.js";
import {
  argsEnter,
  argsFindCommand,
  argsFold,
  argsLevelsFrom,
  argsLevelsTo,
  argsPathOf,
  argsRowsOf,
} from "../parse/levels.js";
import { argsFail, argsSlotOf } from "../parse/line.js";
import { argsIsOption, argsOptionsIn } from "../parse/recognise.js";
import { argsNextPlace } from "../parse/sort.js";
import type { ArgsCommand, ArgsLevel, ArgsLine, ArgsWord } from "../parse/table.js";
import { argsReportOption } from "./spellings.js";

/** The commands that a word could stand for. With several, it is ambiguous. */
export function argsCommandsFor(level: ArgsLevel, text: string): ArgsCommand[] {
  const exact = argsFindCommand(level, text);
  return exact ? [exact] : (level.root.commandSpelling?.(level, text) ?? []);
}

/** Whether the current level still has a positional to fill before its command. */
export function argsAwaitsPositional(line: ArgsLine): boolean {
  return argsRowsOf(line.level.table).some(
    (row) => row.precedesCommand && !argsSlotOf(line, row).source,
  );
}

/** Whether a value may be a command. After `--`, only if nothing else takes it. */
export function argsExpectsCommand({ level: { table, isLost }, optionsEnd }: ArgsLine): boolean {
  if (!table.commands || isLost) return false;
  if (!optionsEnd) return true;
  const hasRival = argsRowsOf(table).some((row) => row.positional && !row.precedesCommand);
  return !hasRival && !table.commands.some(({ isDefault }) => isDefault);
}

/** Takes a command's word or `help`. Returns whether the word needs nothing more. */
export function argsTakeCommand(line: ArgsLine, { text, isOption, uses }: ArgsWord): boolean {
  const { level } = line;
  // What follows an unknown command may belong to it, so only what is surely this level's is read.
  if (level.isLost) return isOption ? !uses : !argsNextPlace(line);
  if (isOption || !argsExpectsCommand(line)) return false;

  const asksForHelp = argsFold(level, text) === "help" && !argsFindCommand(level, text);
  const isAboutHelp = line.isHelping ?? (asksForHelp && !line.optionsEnd);
  if (!isAboutHelp && argsAwaitsPositional(line)) return false;
  const [command, rival] = argsCommandsFor(level, text);
  if (asksForHelp) line.isHelping = true;
  else if (command && !rival) argsEnter(line, command, text);
  else if (line.isHelping) argsReportUnknownCommand(line, text);
  else return false;
  return true;
}

/** Asks for help if the word `help` stood where a command could. */
export function argsFinishHelpCommand(line: ArgsLine): void {
  if (line.isHelping && !line.level.isLost)
    line.request ??= { row: { names: [], prints: "help" }, name: "help", text: undefined };
}

/** Reports a word that should have been a command. */
export function argsReportUnknownCommand(line: ArgsLine, text: string): void {
  if (line.excusedAt === line.at) return;
  const names = argsCommandNames(line.level);
  const rivals = argsCommandsFor(line.level, text).flatMap(({ names }) => names.slice(0, 1));
  const hint = argsSuggest(text, names) || `; expected one of ${argsSome(names)}`;
  let message = `unknown command '${text}'${hint}`;
  if (rivals.length > 1) message = `ambiguous command '${text}'; it could be ${argsSome(rivals)}`;
  if (rivals.length === 1) message = `'${text}' is not taken as a command after '--'`;
  argsFail(line, "unknown-command", text, message, { typed: [text] });
  line.level.isLost = true;
}

/** Says where an option belongs that is unknown here, if a command near by has it. */
export function argsWhereItBelongs({ level, argv }: ArgsLine, text: string): string {
  const owns = (each: ArgsLevel) => {
    const options = argsRowsOf(each.table).filter((row) => !row.hidden);
    return argsIsOption(text) && argsOptionsIn({ ...each, options }, text) !== undefined;
  };
  const above = argsLevelsTo(level.parent).findIndex(owns);
  if (above >= 0) return `; it goes before the command '${argsPathOf(level)[above]}'`;

  const below = argsLevelsFrom(level).slice(1).filter(owns);
  const named = below.filter(({ command }) => command?.names.some((name) => argv.includes(name)));
  const paths = (named.length > 0 ? named : below).map((each) => `'${argsPathOf(each).join(" ")}'`);
  return paths.length > 0 ? `; it belongs after the command ${argsSome(paths, " or ")}` : "";
}

/** Reports a stray word, if it may be a command or another command's option. */
export function argsRefuseAmongCommands(line: ArgsLine, word: ArgsWord): boolean {
  if (word.isOption ? word.uses : argsNextPlace(line)) return false;
  const advice = word.isOption && argsWhereItBelongs(line, word.text);
  if (advice) argsReportOption(line, word, (name) => `unknown option '${name}'${advice}`);
  else if (line.level.table.commands && !word.isOption) argsReportUnknownCommand(line, word.text);
  else return false;
  return true;
}
