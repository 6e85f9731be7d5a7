import { argsRowsOf } from "../../runtime/parse/levels.js";
import { argsNamesOf } from "../../runtime/parse/slots.js";
import type { ArgsCommand, ArgsRow, ArgsTable } from "../../runtime/parse/table.js";
import { unlessEmpty, type CommandDescription, type SettingsDescription } from "../description/form.js";
import { withFacts } from "./facts.js";

type Naming = Pick<CommandDescription, "names" | "hiddenNames" | "renamedFrom" | "hidden" | "isDefault">;

/** A command as its parent's table lists it. */
export function commandOf(
  { names, hiddenNames = [], renamedFrom = [], hidden, isDefault }: Naming,
  table: ArgsTable,
): ArgsCommand {
  return withFacts<ArgsCommand>(
    { names: [...names], table: () => table },
    { hiddenNames: unlessEmpty([...hiddenNames, ...renamedFrom]), hidden, isDefault },
  );
}

/** A table, and those of all the commands below it. */
export function tablesFrom(table: ArgsTable): ArgsTable[] {
  return [table, ...(table.commands ?? []).flatMap((command) => tablesFrom(command.table()))];
}

/** The rows that can be given before any command word. */
function firstRows(table: ArgsTable | undefined): ArgsRow[] {
  const fallback = table?.commands?.find(({ isDefault }) => isDefault);
  return table ? [...argsRowsOf(table), ...firstRows(fallback?.table())] : [];
}

const SHELLS = ["bash", "zsh", "fish", "nushell"];

/** The options that print something in place of parsing, by the names that a program leaves them. */
export function builtInRows(program: ArgsTable, settings: SettingsDescription): ArgsRow[] {
  const { versionOption, versionFlags, caseSensitive, helpJson } = settings;
  const keyOf = (name: string): string => (caseSensitive || /^-[^-]/.test(name) ? name : name.toLowerCase());
  // A command with no name has no word from which on its options could take over.
  const nameless = tablesFrom(program).flatMap(({ commands = [] }) => commands.filter(({ names }) => !names[0]));
  const taken = new Set(
    [program, ...nameless.map(({ table }) => table())]
      .flatMap(argsRowsOf)
      .filter((row) => !row.isLocal)
      .flatMap(argsNamesOf)
      .map(keyOf),
  );
  const versionNames = versionOption ? (versionFlags ?? ["--version"]) : [];
  const isRival = (row: ArgsRow): boolean => row.takesUnknown ?? argsNamesOf(row).includes("-V");
  const hasShort = versionOption && !versionFlags && !firstRows(program).some(isRival);
  const mustYield =
    hasShort &&
    tablesFrom(program)
      .flatMap(argsRowsOf)
      .some((row) => row.takesUnknown);

  const all: ArgsRow[] = [
    {
      names: ["-h", "--help"].filter((name) => !versionNames.includes(name)),
      prints: "help",
      help: helpJson ? "Print help, or with =json a description for programs." : "Print help.",
    },
    withFacts<ArgsRow>(
      { names: [...(hasShort ? ["-V"] : []), ...versionNames], prints: "version", help: "Print the version." },
      { yields: mustYield && "-V" },
    ),
    {
      names: settings.completions ? ["--completions"] : [],
      value: "shell",
      prints: "completions",
      help: "Print a completion script.",
      notes: [`choices: ${SHELLS.join(", ")}`],
      offers: [{ choices: SHELLS.map((shell) => [shell, ""]) }],
    },
    { names: settings.manPage ? ["--man"] : [], prints: "man", help: "Print the man page." },
  ];
  const free = all.map((row) => ({ ...row, names: row.names.filter((name) => !taken.has(keyOf(name))) }));
  return free.filter(({ names }) => names.length > 0);
}

/** Whether the first word of a line could be a positional of a program, or of its default command. */
export function takesFirstWord(program: ArgsTable): boolean {
  return firstRows(program).some((row) => row.positional);
}
