import { argsLegible } from "../errors/wording.js";
import { argsCommandHelp, argsWithCommands } from "../help/command-help.js";
import { argsSectionsOf } from "../help/entries.js";
import { argsUsagePhrases } from "../help/terms.js";
import { argsAddNote, argsWordingOf } from "../parse/inspect.js";
import {
  argsAllLevels,
  argsPathOf,
  type ArgsBranch,
  type ArgsInheritable,
} from "../parse/levels.js";
import { argsFindOption } from "../parse/recognise.js";
import type { ArgsHelpEntry, ArgsProgram } from "../parse/table.js";
import type { ArgsComputed } from "../sources/defaults.js";

/** All that a manual says about one command. */
export type ArgsPage = {
  path: string[];
  help: string;
  /** The usage line after the program's name. */
  usage: string[];
  sections: { heading: string; intro: string; entries: ArgsHelpEntry[] }[];
  examples: string[];
  remarks: string[];
};

/** Keeps help from calling an argument's default function, whose value a manual cannot know. */
export function argsHideComputed(argument: ArgsComputed): void {
  if (!argument.isComputed) return;
  const { default: fixed } = argument.row;
  const wording = argsWordingOf(argument);
  wording.default = () => undefined;
  argsAddNote(argument, "default computed at run time");
  if (fixed !== undefined && !("isSecret" in argument))
    argsAddNote(argument, `otherwise: ${argsLegible(String(fixed))}`);
}

/** Says where an option does not work, as a page does not list what a command inherits. */
export function argsNoteScope(level: ArgsBranch, argument: ArgsInheritable): void {
  if (argument.isLocal && level.commands) argsAddNote(argument, "only before a command");
  const hasRival = (name: string) => {
    const others = level.options.filter((each) => !level.command.fields.arguments.includes(each));
    const rival = argsFindOption({ ...level, options: others }, name);
    return rival?.argument.row.names.includes(rival.name) && !rival.argument.row.hidden;
  };
  const taken = level.parents.length > 0 ? argument.row.names.filter(hasRival) : [];
  if (taken.length > 0) argsAddNote(argument, `overrides: ${taken.join(", ")}`);
}

/** A page for each visible command, the program first. Nothing is repeated from a parent's page. */
export function argsManual(program: ArgsProgram): ArgsPage[] {
  return argsAllLevels(program).map((level) => {
    const { fields, examples = [], remarks = [] } = level.command;
    fields.arguments.forEach(argsHideComputed);
    for (const argument of fields.arguments) argsNoteScope(level, argument);
    const listed =
      level.parents.length > 0 ? fields.arguments : [...fields.arguments, ...program.builtIns];
    const sections = [...argsWithCommands(level, argsSectionsOf(listed))]
      .filter(([, entries]) => entries.length > 0)
      .map(([heading, entries]) => ({ heading, intro: entries[0]?.intro ?? "", entries }));
    const usage = argsUsagePhrases(level).slice(1);
    return {
      path: argsPathOf(level),
      help: argsCommandHelp(level),
      usage,
      sections,
      examples,
      remarks,
    };
  });
}
