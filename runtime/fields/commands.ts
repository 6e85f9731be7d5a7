import { argsSome } from "../errors/wording.js";
import { argsFail } from "../parse/accept.js";
import {
  argsFold,
  type ArgsBranch,
  type ArgsCommandRow,
  type ArgsCommandSet,
} from "../parse/levels.js";
import type { ArgsOptional, ArgsValueOf } from "./records.js";

/** The result of a command. */
export type ArgsCommandValue<Row extends ArgsCommandRow> = ArgsValueOf<
  ReturnType<Row["table"]>["fields"]
>;

/** A union of records, of which a word on the command line chooses one. */
export function argsCommands<Rows extends ArgsCommandRow[]>(
  ...rows: Rows
): ArgsCommandSet<ArgsCommandValue<Rows[number]>> {
  const set: ArgsCommandSet<ArgsCommandValue<Rows[number]>> = {
    rows,
    isRequired: true,
    arguments: [],
    check(parse) {
      if (set.chosen || set.isLost || !set.isRequired) return;
      const message = `a command is required: ${argsSome(argsCommandNames(set))}`;
      argsFail(parse, "missing-command", "<command>", message, { at: Infinity });
    },
    build: (parse) => set.chosen?.fields.build(parse) as ArgsCommandValue<Rows[number]>,
    usage: () => [],
  };
  return set;
}

/** The names of the commands that an error may list. */
export function argsCommandNames({ rows }: ArgsCommandSet): string[] {
  return rows.filter((row) => !row.hidden).map((row) => row.names[0]);
}

/** Leaves the command out of the result if none is given. */
export function argsOptionalCommand<T>(set: ArgsCommandSet<T>): ArgsOptional<T> {
  set.isRequired = false;
  return Object.assign(set, { isAbsent: () => !set.chosen });
}

/** The command that a word names at a level. */
export function argsFindCommand(level: ArgsBranch, word: string): ArgsCommandRow | undefined {
  const typed = argsFold(level, word);
  const matches = (name: string) => argsFold(level, name) === typed;
  return level.commands?.rows.find(({ names, hiddenNames = [], renamedFrom = [] }) =>
    [...names, ...hiddenNames, ...renamedFrom].some(matches),
  );
}
