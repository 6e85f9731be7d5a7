import { argsCancels, type ArgsRelation } from "../fields/relations.js";
import type { ArgsSourceTelling } from "../fields/with-source.js";
import { argsResolve } from "../parse/resolve.js";
import { argsStart } from "../parse/start.js";
import type { ArgsArgument, ArgsProgram } from "../parse/table.js";
import type { ArgsComputed } from "../sources/defaults.js";
import type { ArgsSibling } from "../sources/derived-defaults.js";
import { argsWriteArgument, type ArgsDraft, type ArgsWritable } from "./format-arguments.js";
import { argsOwn } from "./format-members.js";
import { argsUnwritable } from "./format-values.js";

/** An option that others may cancel, while a value is being written. */
export type ArgsCancellable = ArgsWritable &
  ArgsSourceTelling &
  ArgsSibling &
  ArgsComputed & {
    rivals?: ArgsCancellable[];
    /** What it would lose if it were cancelled. Set once it has been written. */
    stake?: "value" | "source" | undefined;
  };

/** Whether an option would have this value even if it were cancelled. */
export function argsSurvivesCancelling(
  program: ArgsProgram,
  argument: ArgsCancellable,
  given: unknown,
): boolean {
  // A default that depends on other fields cannot be known here.
  if (argument.isComputed && argument.siblings) return false;
  const value = argument.tells === "whole" ? argsOwn(given, "value") : given;
  const left = argsResolve(argsStart(program, [], { env: {} }), argument);
  return process.getBuiltinModule("node:util").isDeepStrictEqual(value, left);
}

/** Writes an option, unless that would only cancel one that has more to lose. */
export function argsWriteCancellable(
  draft: ArgsDraft,
  argument: ArgsCancellable,
  given: unknown,
): void {
  const words: string[] = [];
  argsWriteArgument({ ...draft, words }, argument, given);
  if (words.length === 0) return;

  if (!argsSurvivesCancelling(draft.program, argument, given)) argument.stake = "value";
  else if (argument.tells === "whole") argument.stake = "source";
  const { stake, label, rivals = [] } = argument;
  const rival = rivals.find((each) => each.stake === "value" || (each.stake && !stake));
  if (!rival) for (const word of words) draft.words.push(word);
  else if (stake === "value") argsUnwritable(label, `it would cancel ${rival.label}`);
}

/** Two options that cancel each other, in a program that turns values back into words. */
export function argsWritableCancels(from: string[], to: string[]): ArgsRelation {
  const relation = argsCancels(from, to);
  const link = (argument: ArgsCancellable, rivals: ArgsArgument[]) => {
    argument.rivals = [...(argument.rivals ?? []), ...rivals];
    argument.write = (draft, given) => argsWriteCancellable(draft, argument, given);
  };
  return {
    ...relation,
    attach(ones, others) {
      relation.attach?.(ones, others);
      for (const one of ones) link(one, others);
      for (const other of others) link(other, ones);
    },
  };
}
