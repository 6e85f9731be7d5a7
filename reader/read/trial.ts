import { argsEscape } from "../../runtime/errors/wording.js";
import type { ArgsWhole } from "../../runtime/fields/whole-checks.js";
import { argsStart } from "../../runtime/parse/start.js";
import { argsAcceptData } from "../../runtime/sources/data.js";
import { argsExisting } from "../../runtime/values/formats.js";
import { argsJson } from "../../runtime/values/json.js";
import { argsString } from "../../runtime/values/primitives.js";
import type { ArgsType } from "../../runtime/values/type.js";
import { call, evaluate, Reference, type Call, type Datum } from "../call.js";
import type { ValueForm, ValueType } from "../model.js";
import { argumentCall, mixedCall, withChecks, withWholeChecks } from "../value-calls.js";

/** The result of reading a value while linting. */
export interface Trial {
  readonly value: unknown;
  /** Why the value was refused, if it was. */
  readonly refusal: string | undefined;
}

/** Whether a call needs the user's code or files, which the linter must not touch. */
function needsProgram({ helper, args }: Call): boolean {
  return helper === argsExisting || args.some((arg) => arg instanceof Reference);
}

function lintableType(type: ValueType): Datum {
  const { kind, reader, checks } = type;
  if (needsProgram(reader)) return kind === "json" ? call(argsJson, "unknown") : call(argsString);
  return withChecks(
    mixedCall(type, lintableType),
    checks.filter((check) => !needsProgram(check)),
  );
}

/** Reads one word with a type's reader. */
export function tryWord(reader: Call, text: string): Trial {
  let refusal: string | undefined;
  const value = (evaluate(reader) as ArgsType).read(text, (reason) => void (refusal ??= reason));
  return { value, refusal };
}

/** Reads a whole value as the block would, leaving out what needs the running program. */
export function tryWhole(form: ValueForm, data: unknown): Trial {
  const writer = { type: lintableType, flagValue: (value: Datum): Datum => value };
  const checks = form.wholeChecks.filter((check) => !needsProgram(check));
  const made = withWholeChecks(argumentCall(form, writer, { names: ["--it"] }, {}), checks);
  const argument = evaluate(made) as ArgsWhole;
  const parse = argsStart({ name: "", builtIns: [], fields: argument }, [], {});
  const value = argsAcceptData(parse, argument, data);
  argument.verify?.(parse);
  const message = parse.errors[0]?.message.replace(/^invalid value '[^]*?' for --it: |^--(?=it )/, "");
  return { value, refusal: message && argsEscape(message) };
}
