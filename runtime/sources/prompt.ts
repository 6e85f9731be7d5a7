import { argsWrite } from "../errors/write.js";
import { argsIsFlagOnly, argsIsOff } from "../fields/flags.js";
import { argsDropPrompt, type ArgsAskable } from "../fields/relations.js";
import type { ArgsWhole } from "../fields/whole-checks.js";
import { argsFinalErrors } from "../parse/final-errors.js";
import { argsAddNote, argsForget, argsReached } from "../parse/inspect.js";
import { argsResolve } from "../parse/resolve.js";
import type {
  ArgsArgument,
  ArgsFallback,
  ArgsFeature,
  ArgsParse,
  ArgsTag,
} from "../parse/table.js";
import { argsAcceptData, argsCredit } from "./data.js";
import {
  argsDropTypedAhead,
  argsHasTerminal,
  argsReadLine,
  type ArgsTypedAhead,
} from "./read-line.js";

/** A feature that may hold what was typed ahead of the next question. */
export type ArgsPrompter = ArgsFeature & { ahead?: ArgsTypedAhead };

/** An answer, with `y` and `n` spelt out if the question is one of yes or no. */
export function argsSpeltOut(argument: ArgsArgument, answer: string): string {
  const choices = [...(argument.type.choices ?? [])].sort().join("/");
  if (!argsIsFlagOnly(argument) && choices !== "no/yes") return answer;
  const word = answer.trim();
  return ["yes", "no"].find((each) => each[0] === word.toLowerCase()) ?? word;
}

/** Asks for a value until the answer is valid, or the input ends. */
export function argsAsk(
  parse: ArgsParse,
  argument: ArgsWhole & { isSecret?: boolean },
  question: string,
): unknown {
  const features: ArgsPrompter[] = parse.features;
  const ahead = features.find((feature) => feature.ahead)?.ahead ?? { keys: [] };
  while (parse.errors.length === 0) {
    const line = argsReadLine(question, argument.isSecret === true, ahead);
    const answer = line && argsSpeltOut(argument, line);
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

/** A flag that may turn prompts off. */
export type ArgsSilencer = ArgsAskable & { forbidsPrompts?: (parse: ArgsParse) => boolean };

/** Makes a flag stop every prompt while it is on, from any source or by default. */
export function argsNoPrompt(flag: ArgsSilencer): void {
  flag.forbidsPrompts = (parse) => {
    // No default function runs after an error. Otherwise it runs now, and only now.
    const early = flag.fallbacks.filter((each) => each !== flag.ask && parse.errors.length === 0);
    argsResolve(parse, { ...flag, fallbacks: early, isRequired: false });
    flag.fallbacks = flag.fallbacks.filter((each) => !early.includes(each));
    return flag.slot.source !== undefined && !argsIsOff(flag);
  };
}

/** Keeps prompts for a user at a terminal. Anywhere else, what they would ask for is missing. */
export function argsPrompts(): ArgsPrompter {
  const ahead = { keys: [] };
  return {
    ahead,
    conclude: () => argsDropTypedAhead(ahead),
    finish(parse) {
      const reached: ArgsSilencer[] = argsReached(parse);
      const isPresent = parse.options.terminal && argsHasTerminal();
      if (!isPresent || reached.some((flag) => flag.forbidsPrompts?.(parse))) argsStopAsking(parse);
    },
  };
}
