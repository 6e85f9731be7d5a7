import { argsPathOf } from "../parse/levels.js";
import type { ArgsLine } from "../parse/table.js";
import { argsJsonText } from "./json-text.js";

/** A command in a description. Only what is needed to find it is spelt out. */
export type ArgsDescribed = {
  names: string[];
  hidden?: true;
  commands: ArgsDescribed[];
  [fact: string]: unknown;
};

/** Whether the help that was asked for is `--help=json`. */
export function argsWantsJson({ request }: ArgsLine): boolean {
  return request?.row.prints === "help" && request.text?.toLowerCase() === "json";
}

/** A command without the hidden ones below it. It may itself be hidden, and still be asked. */
export function argsWithoutHiddenCommands(command: ArgsDescribed): object {
  const commands = command.commands.filter(({ hidden }) => !hidden).map(argsWithoutHiddenCommands);
  return { ...command, hidden: undefined, commands };
}

/** The part of a program's description that is about the command that has been reached. */
export function argsHelpJson(
  { level }: ArgsLine,
  { version, settings, ...program }: ArgsDescribed,
): string {
  const path = argsPathOf(level);
  const command = path.reduce<ArgsDescribed>(
    (parent, word) => parent.commands.find(({ names }) => names[0] === word) ?? parent,
    program,
  );
  const head = {
    version,
    name: level.root.programName,
    path: path.length > 0 ? path : undefined,
    settings,
  };
  return `${argsJsonText({ ...head, ...argsWithoutHiddenCommands(command) })}\n`;
}
