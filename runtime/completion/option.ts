import { argsRefuser } from "../parse/line.js";
import type { ArgsLine, ArgsUse } from "../parse/table.js";
import { argsValueText } from "../parse/take.js";
import { argsOneOf } from "../values/choices.js";
import { argsCompletionScript, type ArgsShell } from "./script.js";

/** Takes the option that prints a completion script, and that such a script calls for values. */
export function argsTakeCompletions(line: ArgsLine, use: ArgsUse): boolean {
  if (use.row.prints !== "completions") return false;
  // After a bad shell name the parse goes on, so that a later `--help` wins.
  line.isIncomplete = true;
  const typed = argsValueText(line, use);
  if (typed === undefined) return true;
  const readShell = argsOneOf<ArgsShell>(["bash", "zsh", "fish", "nushell"]);
  const text = /^(complete|items):\d+:/.test(typed)
    ? typed
    : readShell(typed, argsRefuser(line, use.row, { text: typed, at: line.at }));
  if (text !== undefined) line.request = { ...use, text };
  return true;
}

/** The completion script that a line asks for. */
export function argsCompletions({ level, request }: ArgsLine): string {
  return argsCompletionScript(request?.text as ArgsShell, level.root);
}
