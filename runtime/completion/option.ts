import { argsValue } from "../fields/argument.js";
import { argsRefuser, argsValueText } from "../parse/accept.js";
import { argsExcuseMissing } from "../parse/inspect.js";
import type { ArgsArgument, ArgsParse } from "../parse/table.js";
import { argsOneOf } from "../values/choices.js";
import { argsNext } from "../words/cursor.js";
import type { ArgsCompletable } from "./offers.js";
import { argsRouteOf } from "./places.js";
import { argsCompleters } from "./rows.js";
import { argsCompletionScript, type ArgsShell } from "./script.js";

/**
 * Answers a script's `--completions=complete:N:prefix` with what a `@complete` function gives. The
 * words before the cursor follow it, each after a colon, so that nothing else takes it for its own.
 */
export function argsCallBack(parse: ArgsParse, request: string): string | undefined {
  const [, index, prefix = ""] = /^complete:(\d+):(.*)$/s.exec(request) ?? [];
  if (index === undefined) return undefined;
  const words: string[] = [];
  for (let word = argsNext(parse.words); word?.startsWith(":"); word = argsNext(parse.words))
    words.push(word.slice(1));

  const route = argsRouteOf(parse.program);
  const key = argsCompleters(route)[Number(index)];
  const all: ArgsCompletable[] = route.stops.flatMap(({ command }) => command.fields.arguments);
  const complete = all.find(({ completer }) => completer && completer.key === key)?.completer?.call;
  try {
    const candidates = [...(complete?.(prefix, { words }) ?? [])];
    const lines = candidates.filter((candidate) => /^\P{Cc}+$/u.test(candidate));
    return lines.map((line) => `${line}\n`).join("");
  } catch {
    return "";
  }
}

/** The option that prints a completion script, and that such a script calls for further values. */
export function argsCompletionsOption(): ArgsArgument {
  const shells = argsOneOf<ArgsShell>(["bash", "zsh", "fish", "nushell"]);
  const option = argsValue({
    names: ["--completions"],
    valueName: "<shell>",
    type: shells,
    help: "Print a completion script.",
  });
  option.isRequired = false;
  option.take = (parse, use) => {
    const request = argsValueText(parse, use);
    // After a bad shell name the parse goes on, so that a later `--help` wins.
    argsExcuseMissing(parse);
    if (request === undefined) return;

    const answer = argsCallBack(parse, request);
    const shell = answer === undefined && shells.read(request, argsRefuser(parse, option, request));
    const text = shell ? argsCompletionScript(shell, parse.program) : answer;
    if (text !== undefined) parse.printout = { kind: "print", reason: "completions", text };
  };
  return option;
}
