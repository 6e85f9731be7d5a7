import type { ArgsTable } from "../parse/table.js";
import { argsBashLines } from "./bash.js";
import { argsFishLines } from "./fish.js";
import { argsNushellLines } from "./nushell.js";
import { argsCompletionTable, type ArgsCompletionRow } from "./rows.js";
import { argsWalkLines } from "./walk.js";
import { argsZshLines } from "./zsh.js";

/** A shell that there is a completion script for. */
export type ArgsShell = "bash" | "zsh" | "fish" | "nushell";

/** A text as a string of a shell, in which nothing is expanded. */
export function argsShellString(shell: ArgsShell, text: string): string {
  if (shell === "nushell") return `"${text.replace(/[\\"]/g, "\\$&")}"`;
  return `'${shell === "fish" ? text.replace(/[\\']/g, "\\$&") : text.replaceAll("'", "'\\''")}'`;
}

/** The lines of a function, called `name`, that gives the row of the table for a key. */
export function argsRowFunction(shell: ArgsShell, name: string, rows: ArgsCompletionRow[]) {
  const cases = (write: (key: string, cells: string, isStart: boolean) => string) =>
    rows.map(([key, ...cells]) => {
      const start = key.replace(/ \*$/, shell === "fish" ? "*" : "");
      const quoted = cells.map((cell) => argsShellString(shell, cell)).join(" ");
      return write(argsShellString(shell, start), quoted, start !== key);
    });
  if (shell === "nushell") {
    const arms = cases(
      (key, cells, isStart) =>
        `    ${isStart ? `_ if ($key starts-with ${key})` : key} => [${cells}],`,
    );
    const head = `def ${name} [key: string]: nothing -> any {`;
    return [head, "  match $key {", ...arms, "  }", "}", ""];
  }
  if (shell === "fish") {
    const tests = cases((key, cells, isStart) => {
      const test = isStart ? `string match -q -- ${key} "$key"` : `test "$key" = ${key}`;
      return `  ${test}; and printf '%s\\n' ${cells}; and return`;
    });
    return [`function ${name} -a key`, ...tests, "end", ""];
  }
  const arms = cases(
    (key, cells, isStart) => `    ${key}${isStart ? "*" : ""}) reply=(${cells}) ;;`,
  );
  return [`${name}() {`, "  case $1 in", ...arms, "    *) return 1 ;;", "  esac", "}", ""];
}

/** The completion script for a shell. Names and help only ever enter it as strings. */
export function argsCompletionScript(
  shell: ArgsShell,
  program: ArgsTable,
  callLines?: (shell: ArgsShell) => string[],
): string {
  const { programName: name = "", caseSensitive = false } = program;
  const quoted = argsShellString(shell, name);
  const id = `_argspec_${name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}`)}_`;
  const named = (lines: string[]): string[] =>
    lines.map((line) => line.replaceAll("_PROGRAM_", id));
  const rows = argsRowFunction(shell, `${id}row`, argsCompletionTable(program));
  const table = [...rows, ...named(callLines?.(shell) ?? [])];
  const scripts = {
    bash: [
      `${id}name=${quoted}`,
      ...table,
      ...named([...argsWalkLines(caseSensitive), "", ...argsBashLines(), ""]),
      `complete -F ${id}complete -- ${quoted}`,
    ],
    zsh: [
      `#compdef ${name.replace(/[^\p{L}\p{N}_.+@-]/gu, "_")}`,
      `typeset -g ${id}name=${quoted}`,
      ...table,
      ...named([...argsWalkLines(caseSensitive), "", ...argsZshLines(), ""]),
      `compdef ${id}complete ${quoted}`,
      `if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id}complete "$@"; fi`,
    ],
    fish: [
      ...table,
      ...named([...argsFishLines(caseSensitive), ""]),
      `complete -c ${quoted} -e`,
      `complete -c ${quoted} -f${callLines ? " -k" : ""} -a '(${id}complete)'`,
    ],
    nushell: [
      `def ${id}name [] { ${quoted} }`,
      "",
      ...table,
      ...named([...argsNushellLines(caseSensitive), ""]),
      `@complete ${id}complete`,
      // Any declared parameter would make Nushell read a word such as `1.10` as a value of its own.
      `export extern ${quoted} []`,
    ],
  };
  return `${scripts[shell].join("\n")}\n`;
}
