import type { ArgsFault } from "../errors/errors.js";
import { argsSuggest } from "../errors/suggest.js";
import { argsLevelBelow, argsLevelsFrom, argsVisibleCommands } from "../parse/levels.js";
import type { ArgsLevel, ArgsLine, ArgsWord } from "../parse/table.js";
import { argsClassify } from "./spellings.js";

/** Whether a level is that of a default command which no word has named. */
export function argsIsUnnamed({ command, namedBy }: ArgsLevel): boolean {
  return command !== undefined && !namedBy;
}

/** Notes the first value for a default command, which may be a mistyped command. */
export function argsNoteFirstValue(line: ArgsLine, { text, isOption }: ArgsWord): void {
  const { level, at, optionsEnd } = line;
  if (!isOption && !optionsEnd && argsIsUnnamed(level)) line.firstValue ??= { level, text, at };
}

/** The level of the command whose name is near a word that a default command got in its place. */
export function argsMeantLevel(level: ArgsLevel, text: string): ArgsLevel | undefined {
  const { parent } = level;
  if (!parent || !argsIsUnnamed(level) || text.includes("=")) return undefined;
  const commands = argsVisibleCommands(parent);
  const allNames = commands.flatMap(({ names }) => names);
  const hint = argsSuggest(text, allNames);
  const meant = commands.find(({ names }) => names.some((name) => hint.includes(`'${name}'`)));
  return meant ? argsLevelBelow(parent, meant) : argsMeantLevel(parent, text);
}

/** Suggests a command in the first error that a typo in its word would explain. */
export function argsSuggestCommand({ firstValue, faults }: ArgsLine): void {
  if (!firstValue || faults.length === 0) return;
  const meant = argsMeantLevel(firstValue.level, firstValue.text);
  if (!meant) return;
  const ownHint = /; (did you mean|it) .*/s;
  const isExplained = ({ code, argument, message, at }: ArgsFault) => {
    const isTaken = () => argsLevelsFrom(meant).some((each) => argsClassify(each, argument).uses);
    if (ownHint.test(message)) return code === "unknown-option" && isTaken();
    return at === firstValue.at || /^(unknown-|unexpected-|missing-argument)/.test(code);
  };
  const fault = faults
    .sort((a, b) => a.at - b.at)
    .find((each) => each.at >= firstValue.at && isExplained(each));
  if (!fault) return;
  const problem = fault.message.replace(ownHint, "");
  fault.message = `${problem}; did you mean the command '${meant.command?.names[0]}'?`;
}
