import { argsLevelsTo, argsPathOf } from "../parse/levels.js";
import type { ArgsLine } from "../parse/table.js";

/** Asks for the help of a command that wants that if no word follows it. */
export function argsHelpWhenEmpty(line: ArgsLine): void {
  if (line.request || line.faults.length > 0) return;
  const empty = argsLevelsTo(line.level).find(
    ({ table, enteredAt = 0 }) => table.helpWhenEmpty && line.words.at(enteredAt) === undefined,
  );
  if (empty)
    [line.level, line.request] = [
      empty,
      { row: { names: [], prints: "help" }, name: "help", text: undefined },
    ];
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
