import { argsBashLines } from "./completion-bash.js";
import { argsFishLines } from "./completion-fish.js";
import { argsWalkLines } from "./completion-walk.js";
import { argsZshLines } from "./completion-zsh.js";
import type { ArgsScan } from "./scan.js";
import { argsReadOneOf } from "./strings.js";

/**
 * A key and its cells. A place is a point on the command line; an owner is a command's first place.
 * - `place N`: the next positional's value, the place after it, the owners of the options and of
 *   the commands that work here, and `last` if that positional ends the options.
 * - `options OWNER`, `commands OWNER`: names, each followed by its help.
 * - `option OWNER NAME`: how it takes its words (`plain`, `any`, `attached`), and each one's value.
 * - `command OWNER NAME`: the place that it leads to.
 * - `value N`: the kind of path, the separator, the callback's number, and the choices.
 */
export type ArgsCompletionRow = readonly [key: string, ...cells: string[]];

/** The completion script for a shell. Names and help only ever enter it between single quotes. */
export function argsCompletionScript(
  scan: ArgsScan,
  shellName: string | undefined,
  program: string,
  rows: readonly ArgsCompletionRow[],
): string | undefined {
  const shell = argsReadOneOf(scan, shellName, ["bash", "zsh", "fish"]);
  // The user asked for a script, so the program's own arguments are not missing.
  scan.incomplete = true;
  if (shell === undefined) return undefined;
  const quote = (text: string): string =>
    `'${shell === "fish" ? text.replace(/[\\']/g, "\\$&") : text.replaceAll("'", "'\\''")}'`;
  const id = `_argspec_${program.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}`)}_`;
  const named = (lines: string[]): string[] => lines.map((line) => line.replaceAll("_PROGRAM_", id));
  const cases = rows.map(([key, ...cells]) => {
    const [label, list] = [quote(key), cells.map(quote).join(" ")];
    if (shell !== "fish") return `    ${label}) reply=(${list}) ;;`;
    return `  test "$key" = ${label}; and printf '%s\\n' ${list}; and return`;
  });
  const table = [`${id}row() {`, "  case $1 in", ...cases, "    *) return 1 ;;", "  esac", "}", ""];
  const scripts = {
    bash: [
      ...table,
      ...named([...argsWalkLines(), "", ...argsBashLines(), ""]),
      `complete -F ${id}complete -- ${quote(program)}`,
    ],
    zsh: [
      `#compdef ${program.replace(/[^\p{L}\p{N}_.+@-]/gu, "_")}`,
      ...table,
      ...named([...argsWalkLines(), "", ...argsZshLines(), ""]),
      `compdef ${id}complete ${quote(program)}`,
      `if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id}complete "$@"; fi`,
    ],
    fish: [
      `function ${id}row -a key`,
      ...cases,
      "end",
      "",
      ...named([...argsFishLines(), ""]),
      `complete -c ${quote(program)} -e`,
      `complete -c ${quote(program)} -f -a '(${id}complete)'`,
    ],
  };
  return `${scripts[shell].join("\n")}\n`;
}

/** Answers a script's `--completions=complete:N:prefix` with what a `@complete` function gives. */
export function argsCallBack(
  request: string | undefined,
  functions: readonly ((prefix: string) => Iterable<string>)[],
): string | undefined {
  const [, index, prefix = ""] = /^complete:(\d+):(.*)$/s.exec(request ?? "") ?? [];
  if (index === undefined) return undefined;
  try {
    const candidates = [...(functions[Number(index)]?.(prefix) ?? [])];
    const lines = candidates.filter((candidate) => /^\P{Cc}+$/u.test(candidate));
    return lines.map((line) => `${line}\n`).join("");
  } catch {
    return "";
  }
}
