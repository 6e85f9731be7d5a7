import { argsRefuser } from "../parse/line.js";
import type { ArgsLine, ArgsUse } from "../parse/table.js";
import { argsValueText } from "../parse/take.js";
import { argsOneOf } from "../values/choices.js";
import { argsRouteOf } from "./places.js";
import { argsCompleters } from "./rows.js";
import { argsCompletionScript, type ArgsShell } from "./script.js";

/** A `@complete` function. */
export type ArgsCompleter = (prefix: string, line: { words: string[] }) => Iterable<string>;

/** Takes the option that prints a completion script, and that such a script calls for values. */
export function argsTakeCompletions(line: ArgsLine, use: ArgsUse): boolean {
  if (use.row.prints !== "completions") return false;
  // After a bad shell name the parse goes on, so that a later `--help` wins.
  line.isIncomplete = true;
  const typed = argsValueText(line, use);
  if (typed === undefined) return true;
  const readShell = argsOneOf<ArgsShell>(["bash", "zsh", "fish", "nushell"]);
  const text = /^complete:\d+:/.test(typed)
    ? typed
    : readShell(typed, argsRefuser(line, use.row, { text: typed, at: line.at }));
  if (text !== undefined) line.request = { ...use, text };
  return true;
}

/**
 * A completion script, or the answer to its `--completions=complete:N:prefix`. The words before the
 * cursor follow that, each after a colon, so that nothing else takes one for its own.
 */
export function argsCompletions(
  line: ArgsLine,
  completers: Record<string, ArgsCompleter> = {},
): string {
  const [{ root: program }, request = ""] = [line.level, line.request?.text];
  const [, index, prefix = ""] = /^complete:(\d+):(.*)$/s.exec(request) ?? [];
  if (index === undefined) return argsCompletionScript(request as ArgsShell, program);

  const words: string[] = [];
  for (let word = line.words.at(line.at++); word?.startsWith(":"); word = line.words.at(line.at++))
    words.push(word.slice(1));
  const complete = completers[argsCompleters(argsRouteOf(program))[Number(index)] ?? ""];
  try {
    const candidates = [...(complete?.(prefix, { words }) ?? [])];
    const printable = candidates.filter((candidate) => /^\P{Cc}+$/u.test(candidate));
    return printable.map((candidate) => `${candidate}\n`).join("");
  } catch {
    return "";
  }
}
