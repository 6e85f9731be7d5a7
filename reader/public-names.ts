import type { Spec } from "./model.js";

/** The names that a spec's block offers to the program. */
export function publicNames({
  parserName,
}: Pick<Spec, "parserName">): Record<"result" | "tryParse" | "parse" | "run" | "format", string> {
  return {
    result: `${parserName}Result`,
    tryParse: `tryParse${parserName}`,
    parse: `parse${parserName}`,
    run: `run${parserName}`,
    format: `format${parserName}`,
  };
}
