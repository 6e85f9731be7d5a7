import { argsValue } from "../fields/argument.js";
import { argsRefuser, argsValueText } from "../parse/accept.js";
import { argsExcuseMissing } from "../parse/inspect.js";
import type { ArgsArgument } from "../parse/table.js";
import { argsOneOf } from "../values/choices.js";
import type { ArgsCompleter } from "./offers.js";
import { argsCompletionTable } from "./rows.js";
import { argsCompletionScript, type ArgsShell } from "./script.js";

/** Answers a script's `--completions=complete:N:prefix` with what a `@complete` function gives. */
export function argsCallBack(request: string, functions: ArgsCompleter[]): string | undefined {
  const [, index, prefix = ""] = /^complete:(\d+):(.*)$/s.exec(request) ?? [];
  if (index === undefined) return undefined;
  try {
    const candidates = [...(functions[Number(index)]?.(prefix) ?? [])];
    const lines = candidates.filter((candidate) => /^\P{Cc}+$/u.test(candidate));
    return lines.map((line) => `${line}\n`).join("");
  } catch {
    return "";
  }
}

/** The option that prints a completion script, and that such a script calls for further values. */
export function argsCompletionsOption(): ArgsArgument {
  const shells = argsOneOf<ArgsShell>(["bash", "zsh", "fish"]);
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

    const { rows, callbacks } = argsCompletionTable(parse.program);
    const answer = argsCallBack(request, callbacks);
    const shell = answer === undefined && shells.read(request, argsRefuser(parse, option, request));
    const text = shell ? argsCompletionScript(shell, parse.program, rows) : answer;
    if (text !== undefined) parse.printout = { kind: "print", reason: "completions", text };
  };
  return option;
}
