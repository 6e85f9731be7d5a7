import { argsWrite } from "../errors/write.js";
import { argsDropPrompt, type ArgsAskable } from "../fields/relations.js";
import type { ArgsWhole } from "../fields/whole-checks.js";
import { argsFinalErrors } from "../parse/final-errors.js";
import { argsAddNote, argsForget, argsReached } from "../parse/inspect.js";
import type { ArgsFallback, ArgsFeature, ArgsParse, ArgsTag } from "../parse/table.js";
import { argsAcceptData, argsCredit } from "./data.js";
import { argsHasTerminal, argsReadLine } from "./read-line.js";

/** Asks for a value until the answer is valid, or the input ends. */
export function argsAsk(
  parse: ArgsParse,
  argument: ArgsWhole & { isSecret?: boolean },
  question: string,
): unknown {
  while (parse.errors.length === 0) {
    const answer = argsReadLine(question, argument.isSecret === true);
    if (answer === undefined) argsStopAsking(parse);
    if (answer === undefined || (answer === "" && !argument.isRequired)) break;
    if (answer === "") continue;

    argsCredit(argument, "prompt", "your answer", answer);
    const value = argsAcceptData(parse, argument, answer);
    argument.verify?.(parse);
    if (parse.errors.length === 0) return value;
    for (const { message } of argsFinalErrors(parse)) argsWrite("stderr", `error: ${message}\n`);
    parse.errors.length = 0;
    argsForget(argument);
  }
  return undefined;
}

/** Takes away every prompt. */
export function argsStopAsking(parse: ArgsParse): void {
  for (const argument of argsReached(parse)) argsDropPrompt(argument);
}

/** Asks for an argument that is missing. */
export function argsPrompt(question: string): ArgsTag {
  return (argument: ArgsAskable) => {
    argsAddNote(argument, "prompts if missing");
    // The answer is read by the argument's own type, so it is as sound as a typed one.
    argument.ask = (parse) => argsAsk(parse, argument, question);
    return argument.ask as ArgsFallback<never>;
  };
}

/** Keeps prompts for a user at a terminal. Anywhere else, what they would ask for is missing. */
export function argsPrompts(): ArgsFeature {
  return {
    finish(parse) {
      if (!parse.options.terminal || !argsHasTerminal()) argsStopAsking(parse);
    },
  };
}
