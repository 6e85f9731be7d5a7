import { code, type Code } from "../code/code.js";
import { call, literal } from "../code/expressions.js";
import { column } from "../code/lists.js";
import type { Emitter } from "../emitter.js";
import { completionTable } from "./table.js";

/** Declares the function that reads the value of `--completions` and returns what to print. */
export function declareCompletions(emitter: Emitter): Code {
  const { spec } = emitter;
  const { rows, callbacks } = completionTable(spec);
  const functions = literal(callbacks.map((callback) => emitter.pass(callback)));
  const answer = code`
    const text = ${call("argsCallBack", code`value`, functions)};
    if (text !== undefined) return text;
  `;
  const program = spec.programName ?? code`argsProgram()`;
  return emitter.declare(
    ["completions"],
    "The text of `--completions`, or undefined if its value is wrong.",
    (name) => code`
      function ${name}(scan: ArgsScan): string | undefined {
        const value = argsTake(scan, "--completions");
        ${callbacks.length > 0 && answer}
        return argsCompletionScript(scan, value, ${program}, [${column(rows.map(literal))}]);
      }
    `,
  );
}
