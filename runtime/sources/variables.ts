import { argsSome } from "../errors/wording.js";
import type { ArgsCollection } from "../fields/collections.js";
import { argsAddNote, argsHasBadWords, argsWordingOf } from "../parse/inspect.js";
import type { ArgsFeature, ArgsTag } from "../parse/table.js";
import type { ArgsCompoundType } from "../values/compound.js";
import { argsAcceptData, argsCredit } from "./data.js";
import { argsAddStored, argsReadStored, type ArgsStored } from "./stored.js";

/** What a variable's text gives an argument. One that has no value in it counts as unset. */
export function argsVariableData(argument: ArgsCollection, text: string): unknown {
  const { parts, joiner }: ArgsCompoundType = argument.type;
  if (text === "") return undefined;
  if (parts && joiner === undefined) {
    // The parts of a tuple lose the spaces round their commas.
    const words = text.split(",").map((word) => word.trim());
    return words.join();
  }
  const isSplitAtCommas = argument.add !== undefined && argument.separator === undefined;
  return isSplitAtCommas && /^[\s,]*$/.test(text) ? undefined : text;
}

/** Makes an argument fall back to the first of some environment variables that is set. */
export function argsEnv(...names: string[]): ArgsTag {
  return (argument: ArgsStored) => {
    argument.variables = names;
    argsAddNote(argument, `env: ${names.join(", ")}`);
    argsWordingOf(argument).advice = `, unless ${argsSome(names, " or ")} is set`;
    argsAddStored(argument, "env", (parse) => {
      const env = parse.options.env ?? process.env;
      for (const name of names) {
        const value: unknown = env[name];
        // A file of variables that was saved on Windows leaves a CR at the end of each.
        const text = typeof value === "string" ? value.replace(/\r$/, "") : "";
        const data = argsVariableData(argument, text);
        if (data === undefined) continue;

        // After a bad command line a variable only counts as given, and is not read.
        argsCredit(argument, "env", `the variable ${name}`, text);
        if (!argsHasBadWords(parse)) argsAcceptData(parse, argument, data);
        return;
      }
    });
  };
}

/** Fills what the command line has left from environment variables. */
export function argsVariables(): ArgsFeature {
  return { finish: (parse) => argsReadStored(parse, "env") };
}
