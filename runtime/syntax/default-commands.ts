import { argsDefaultLevels, argsEnter, argsFold, argsRowsOf } from "../parse/levels.js";
import { argsFail, argsLabel } from "../parse/line.js";
import { argsNextPlace } from "../parse/sort.js";
import type {
  ArgsCommand,
  ArgsLevel,
  ArgsLine,
  ArgsRow,
  ArgsUse,
  ArgsWord,
} from "../parse/table.js";
import { argsTypedSlot } from "../parse/take.js";
import { argsCommandsFor, argsExpectsCommand } from "./command-words.js";
import {
  argsCommandAhead,
  argsLentOptions,
  argsSkipValues,
  type ArgsLaterCommand,
} from "./look-ahead.js";
import { argsClassify, argsReportOption, argsRespell } from "./spellings.js";

/** Lets the options of a level's default commands be named there. `local` work there too. */
export function argsLend(level: ArgsLevel, local: ArgsRow[] = []): void {
  level.ownOptions = [...level.options, ...local];
  level.options = [...level.options, ...argsLentOptions(level), ...local];
}

/** Finds the options in a word among those of the default commands too. */
export function argsAllowDefaultsOptions(line: ArgsLine, word: ArgsWord): void {
  if (line.level.ownOptions) return;
  argsLend(line.level);
  argsRespell(line, word);
}

/** The default command that a line may yet enter. */
export function argsOpenDefault({ level, isHelping }: ArgsLine): ArgsCommand | undefined {
  return level.isLost || isHelping
    ? undefined
    : level.table.commands?.find(({ isDefault }) => isDefault);
}

/** Whether a value is for the default command. One that it cannot take is a mistyped command. */
export function argsIsForDefault(line: ArgsLine, text: string): boolean {
  const { level } = line;
  const namesCommand =
    argsFold(level, text) === "help" || argsCommandsFor(level, text).length === 1;
  if ((namesCommand && argsExpectsCommand(line)) || argsNextPlace(line)) return false;
  const [below] = argsDefaultLevels(level);
  return Boolean(
    below && (below.table.commands ?? argsRowsOf(below.table).some((row) => row.positional)),
  );
}

/** Enters a default command. No word has named it, so its parent's local options still work. */
export function argsEnterDefault(line: ArgsLine, command: ArgsCommand): void {
  const { ownOptions, options } = line.level;
  const local = (ownOptions ?? options).filter((row) => row.isLocal);
  argsEnter(line, command);
  argsLend(line.level, local);
}

/** Enters a command early. Until its word, the parent's options win any name that both have. */
export function argsEnterEarly(line: ArgsLine, { command, text, at }: ArgsLaterCommand): void {
  const { ownOptions = [] } = line.level;
  argsEnter(line, command, text);
  argsLend(line.level);
  line.earlyEntry = { at, options: line.level.options };
  line.level.options = [...ownOptions, ...line.level.options];
}

/** Reports an option whose value would be the word at `commandAt`, which has named its command. */
export function argsRefuseSwallowing(line: ArgsLine, uses: ArgsUse[], commandAt: number): boolean {
  const ahead = { ...line };
  const greedy = uses.find((use) => {
    argsSkipValues(ahead, use);
    return ahead.at >= commandAt;
  });
  if (!greedy) return false;
  const [label, command] = [argsLabel(greedy.row), line.level.namedBy];
  argsFail(line, "missing-value", label, `${label} needs a value before the command '${command}'`);
  argsTypedSlot(line, greedy.row);
  line.at = commandAt - 1;
  return true;
}

/** Takes the word of a command that was entered early, and judges the options before it. */
export function argsTakeBeforeCommand(line: ArgsLine, word: ArgsWord): boolean {
  const { earlyEntry, level } = line;
  if (!earlyEntry || !level.parent) return false;
  if (line.at >= earlyEntry.at) {
    [level.options, line.earlyEntry] = [earlyEntry.options, undefined];
    return line.at === earlyEntry.at;
  }

  if (word.uses) return argsRefuseSwallowing(line, word.uses, earlyEntry.at);
  const { uses } = argsClassify(level.parent, word.text);
  if (!uses) return false;
  const owner = argsDefaultLevels(level.parent)[0]?.command?.names[0];
  const home = owner ? `the command '${owner}'` : "a line with no command";
  const advice = `it belongs to ${home}, not to '${level.command?.names[0]}'`;
  argsReportOption(line, word, (name) => `unknown option '${name}'; ${advice}`);
  for (const use of uses) argsSkipValues(line, use);
  return true;
}

/** Enters the default command, or a later one, if a word needs that. The word is then read again. */
export function argsEnterForWord(line: ArgsLine, { text, isOption, uses }: ArgsWord): boolean {
  const { level } = line;
  const fallback = argsOpenDefault(line);
  const isOwnOption = uses?.every(({ row }) => level.ownOptions?.includes(row));
  // After an unknown command, an option of the default one may be meant for that.
  if (!fallback) return level.isLost === true && isOption && !isOwnOption;
  if (isOption ? isOwnOption : !argsIsForDefault(line, text)) return false;

  const ahead = isOption && !line.earlyEntry && argsCommandAhead(line);
  // An option that nothing takes is no reason to choose the default command.
  if (isOption && !uses && !ahead && !level.options.some((row) => row.takesUnknown)) return false;
  line.at--;
  if (ahead) argsEnterEarly(line, ahead);
  else argsEnterDefault(line, fallback);
  return true;
}

/** Enters the default commands that are left once the words have run out. */
export function argsEnterDefaults(line: ArgsLine): void {
  for (
    let command = argsOpenDefault(line);
    command && !line.request;
    command = argsOpenDefault(line)
  )
    argsEnterDefault(line, command);
}
