import type { ArgsError } from "../errors/errors.js";
import { argsIsGranted } from "../errors/permissions.js";
import { argsWrite } from "../errors/write.js";
import type { ArgsOptions } from "../parse/table.js";

/** The width and colour that suit an output stream. */
export function argsTerminal(stream: "stdout" | "stderr"): ArgsOptions {
  const { isTTY, columns } = process[stream];
  const { FORCE_COLOR, NO_COLOR } = process.env; // Deno lets every program read these two.
  const isDumb = argsIsGranted({ name: "env", variable: "TERM" }) && process.env["TERM"] === "dumb";
  const isWanted = isTTY && !NO_COLOR && !isDumb;
  return { columns, color: FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isWanted };
}

/** Prints help to stdout or errors to stderr, and returns the exit code: 0 or 2. */
export function argsShow(outcome: { kind: string; text: string }, write = argsWrite): number {
  write(outcome.kind === "print" ? "stdout" : "stderr", outcome.text);
  return outcome.kind === "print" ? 0 : 2;
}

/** A function of the program's that may reword the errors, or change their exit code. */
export type ArgsErrorHandler = (failure: {
  errors: ArgsError[];
  text: string;
}) => { text?: string | undefined; exitCode?: number | undefined } | undefined | void;

/** Prints help or errors, and returns the exit code. The program's function sees errors first. */
export function argsShowThrough(
  handle: ArgsErrorHandler,
  outcome: { kind: "print"; text: string } | { kind: "error"; errors: ArgsError[]; text: string },
  write = argsWrite,
): number {
  if (outcome.kind === "print") return argsShow(outcome, write);
  const { text = outcome.text, exitCode } =
    handle({ errors: outcome.errors, text: outcome.text }) ?? {};
  const usual = argsShow({ kind: "error", text }, write);
  if (exitCode === undefined) return usual;
  // The system keeps eight bits, which would turn 256 into success.
  return Number.isInteger(exitCode) && exitCode >= 0 && exitCode < 256 ? exitCode : 1;
}
