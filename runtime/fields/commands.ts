import { argsSome } from "../errors/wording.js";
import { argsLevelsTo, argsVisibleCommands } from "../parse/levels.js";
import { argsFail } from "../parse/line.js";
import type { ArgsCommand, ArgsLevel, ArgsLine } from "../parse/table.js";

/** The result of any of some commands. */
export type ArgsResultOf<One extends ArgsCommand> = ReturnType<ReturnType<One["table"]>["read"]>;

/** The result of the one of some commands that was chosen. Unused after a fault. */
export function argsChosen<One extends ArgsCommand>(
  line: ArgsLine,
  commands: One[],
): ArgsResultOf<One> {
  const level = argsLevelsTo(line.level).find(({ parent }) => parent?.table.commands === commands);
  return level?.table.read(line) as ArgsResultOf<One>;
}

/** The result of the one of some commands that was chosen, if any was. */
export function argsChosenIfAny<Command extends ArgsCommand>(
  line: ArgsLine,
  commands: Command[],
): ArgsResultOf<Command> | undefined {
  return argsChosen(line, commands);
}

/** The names of the commands that an error may list. */
export function argsCommandNames(level: ArgsLevel): string[] {
  return argsVisibleCommands(level).flatMap(({ names }) => names.slice(0, 1));
}

/** Reports a command that is required, and was not given. */
export function argsRequireCommand(line: ArgsLine): void {
  const { table, isLost } = line.level;
  if (!table.commands || table.commandIsOptional || isLost) return;
  const message = `a command is required: ${argsSome(argsCommandNames(line.level))}`;
  argsFail(line, "missing-command", "<command>", message, { at: Infinity });
}
