import type { ArgsError } from "../errors/errors.js";
import { argsLevelsTo, argsPathOf } from "../parse/levels.js";
import type { ArgsLine } from "../parse/table.js";

/** Asks for the help of a command that wants that if no word follows it. */
export function argsHelpWhenEmpty(line: ArgsLine): void {
  if (line.request || line.faults.length > 0) return;
  const empty = argsLevelsTo(line.level).find(
    ({ table, enteredAt = 0 }) => table.helpWhenEmpty && line.words.at(enteredAt) === undefined,
  );
  if (!empty) return;
  line.level = empty;
  line.request = { row: { names: [], prints: "help" }, name: "", text: undefined };
}

/** The error of a line that only gets help for being empty, if its command calls that one. */
export function argsEmptyError({ request, level: { table } }: ArgsLine): ArgsError | undefined {
  if (request?.name !== "" || !table.failsWhenEmpty) return undefined;
  return table.commands
    ? { code: "missing-command", argument: "<command>", message: "a command is required" }
    : { code: "missing-argument", argument: "<arguments>", message: "an argument is required" };
}

/** The outcome of a line that gets help. If that is an error, the help is laid out for stderr. */
export function argsHelpOutcome(line: ArgsLine, write: () => string) {
  const [error, { terminal }] = [argsEmptyError(line), line.settings];
  if (!error) return { kind: "print" as const, reason: "help" as const, text: write() };
  if (terminal) line.settings = { ...line.settings, terminal: () => terminal("stderr") };
  return { kind: "error" as const, errors: [error], text: write() };
}

/** Has the innermost command that names a help function rewrite a page of help. */
export function argsRewriteHelp(
  { level }: ArgsLine,
  text: string,
  functions: Record<string, (text: string, commandPath: string[]) => string>,
): string {
  const [name] = argsLevelsTo(level)
    .flatMap(({ table }) => table.helpFunction ?? [])
    .slice(-1);
  const rewrite = name === undefined ? undefined : functions[name];
  return rewrite ? rewrite(text, argsPathOf(level)) : text;
}
