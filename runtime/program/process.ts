import { argsWrite } from "../errors/write.js";
import type { ArgsOutcome, ArgsStyle } from "../parse/table.js";
import { argsHasScript } from "../words/script-name.js";

/** The words that the process was given. */
export function argsCommandLine(): string[] {
  return process.argv.slice(argsHasScript() ? 2 : 1);
}

/** The width and colour that suit an output stream. */
export function argsTerminal(stream: "stdout" | "stderr"): ArgsStyle {
  const { isTTY, columns } = process[stream];
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isWanted = isTTY && !NO_COLOR && TERM !== "dumb";
  return {
    columns,
    color: FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isWanted,
  };
}

/** An outcome that has a text to show. */
export type ArgsPrintedOutcome = Exclude<ArgsOutcome, { kind: "ok" }> & { exitCode?: number };

/** Prints help to stdout, or errors to stderr, and returns the exit code that goes with it. */
export function argsShow({ kind, text, exitCode }: ArgsPrintedOutcome): number {
  const [success, usageError] = [0, 2];
  argsWrite(kind === "print" ? "stdout" : "stderr", text);
  return exitCode ?? (kind === "print" ? success : usageError);
}
