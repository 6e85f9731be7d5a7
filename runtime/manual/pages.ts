import { argsWithCommands } from "../help/command-help.js";
import { argsNotes } from "../help/entries.js";
import { argsDeprecationWarning } from "../help/long-help.js";
import { argsJoinSections } from "../help/nameless-command.js";
import { argsAllLevels, argsPathOf } from "../parse/levels.js";
import { argsFindOption } from "../parse/recognise.js";
import type { ArgsLevel, ArgsRow, ArgsTable } from "../parse/table.js";

/** All that a manual says about one command. */
export type ArgsPage = {
  path: string[];
  help: string;
  /** Each usage line, after the program's name. */
  usages: string[][];
  sections: { heading: string; intro: string; rows: ArgsRow[] }[];
  examples: string[];
  remarks: string[];
};

/** Says where an option does not work, as a page does not list what a command inherits. */
export function argsScopeNotes(level: ArgsLevel, row: ArgsRow): string[] {
  const own = Object.values(level.table.rows);
  const inherited = { ...level, options: level.options.filter((each) => !own.includes(each)) };
  const taken = row.names.filter((name) => {
    const rival = argsFindOption(inherited, name);
    return rival?.row.names.includes(rival.name) && !rival.row.hidden;
  });
  return [
    row.isLocal && level.table.commands ? "only before a command" : "",
    taken.length > 0 ? `overrides: ${taken.join(", ")}` : "",
  ].filter(Boolean);
}

/** A row as a manual lists it, which cannot know what a default function will give. */
export function argsManualRow(level: ArgsLevel, row: ArgsRow): ArgsRow {
  const isDefault = (note: string) => note.startsWith("default: ");
  const [notes, scope] = [argsNotes(row), argsScopeNotes(level, row)];
  const otherwise =
    !row.many && !row.preset && row.otherwise ? [`otherwise: ${row.otherwise}`] : [];
  const ending = row.computedBy
    ? ["default computed at run time", ...otherwise, ...scope]
    : [...scope, ...notes.filter(isDefault)];
  return { ...row, notes: [...notes.filter((note) => !isDefault(note)), ...ending] };
}

/** A page for each visible command, the program first. None repeats what its parent's says. */
export function argsManual(program: ArgsTable): ArgsPage[] {
  return argsAllLevels(program).map((level) => {
    const { help, rows, examples = [], remarks = [] } = level.table;
    const listed = Object.values(rows).map((row) => argsManualRow(level, row));
    return {
      path: argsPathOf(level),
      help: [help, argsDeprecationWarning(level)].filter(Boolean).join("\n\n"),
      usages: [level.table.usage.slice(1)],
      sections: [...argsWithCommands(level, listed)]
        .filter(([, own]) => own.length > 0)
        .map(([heading, own]) => ({ heading, intro: own[0]?.intro ?? "", rows: own })),
      examples,
      remarks,
    };
  });
}

/** The pages of a manual, in which a command with no name shares that of its parent. */
export function argsManualWithNameless(program: ArgsTable): ArgsPage[] {
  const byPath = new Map<string, ArgsPage>();
  const sectionsOf = (page: ArgsPage) =>
    new Map(page.sections.map(({ heading, rows }) => [heading, rows]));
  for (const page of argsManual(program)) {
    const parent = byPath.get(page.path.join(" "));
    const joined = parent && {
      ...parent,
      usages: [...page.usages, ...parent.usages],
      sections: [...argsJoinSections(sectionsOf(parent), sectionsOf(page))]
        .filter(([, rows]) => rows.length > 0)
        .map(([heading, rows]) => ({ heading, intro: rows[0]?.intro ?? "", rows })),
    };
    byPath.set(page.path.join(" "), joined ?? page);
  }
  return [...byPath.values()];
}
