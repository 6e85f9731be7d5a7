import type { ArgsProgram } from "../parse/table.js";
import { argsBashLines } from "./bash.js";
import { argsFishLines } from "./fish.js";
import type { ArgsCompletionRow } from "./rows.js";
import { argsWalkLines } from "./walk.js";
import { argsZshLines } from "./zsh.js";

/** A shell that there is a completion script for. */
export type ArgsShell = "bash" | "zsh" | "fish";

/** The completion script for a shell. Names and help only ever enter it between single quotes. */
export function argsCompletionScript(
  shell: ArgsShell,
  { name: program, caseSensitive = false }: ArgsProgram,
  rows: readonly ArgsCompletionRow[],
): string {
  const quote = (text: string): string =>
    `'${shell === "fish" ? text.replace(/[\\']/g, "\\$&") : text.replaceAll("'", "'\\''")}'`;
  const id = `_argspec_${program.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}`)}_`;
  const named = (lines: string[]): string[] =>
    lines.map((line) => line.replaceAll("_PROGRAM_", id));
  const cases = rows.map(([key, ...cells]) => {
    const [label, list] = [quote(key), cells.map(quote).join(" ")];
    if (shell !== "fish") return `    ${label}) reply=(${list}) ;;`;
    return `  test "$key" = ${label}; and printf '%s\\n' ${list}; and return`;
  });
  const table = [`${id}row() {`, "  case $1 in", ...cases, "    *) return 1 ;;", "  esac", "}", ""];
  const scripts = {
    bash: [
      ...table,
      ...named([...argsWalkLines(caseSensitive), "", ...argsBashLines(), ""]),
      `complete -F ${id}complete -- ${quote(program)}`,
    ],
    zsh: [
      `#compdef ${program.replace(/[^\p{L}\p{N}_.+@-]/gu, "_")}`,
      ...table,
      ...named([...argsWalkLines(caseSensitive), "", ...argsZshLines(), ""]),
      `compdef ${id}complete ${quote(program)}`,
      `if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id}complete "$@"; fi`,
    ],
    fish: [
      `function ${id}row -a key`,
      ...cases,
      "end",
      "",
      ...named([...argsFishLines(caseSensitive), ""]),
      `complete -c ${quote(program)} -e`,
      `complete -c ${quote(program)} -f -a '(${id}complete)'`,
    ],
  };
  return `${scripts[shell].join("\n")}\n`;
}
