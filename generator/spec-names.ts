import type { Spec } from "../spec/model.js";
import { camelCase } from "./code/names.js";

/** The names that a spec's block offers to the program. */
export function publicNames({ parserName }: Spec): Record<"result" | "tryParse" | "parse" | "run" | "format", string> {
  return {
    result: `${parserName}Result`,
    tryParse: `tryParse${parserName}`,
    parse: `parse${parserName}`,
    run: `run${parserName}`,
    format: `format${parserName}`,
  };
}

/** What starts the names of a spec's private functions, in place of `args`. */
export function functionPrefix({ parserName }: Spec): string {
  return /^[A-Z]/.test(parserName)
    ? parserName.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (initials) => initials.toLowerCase())
    : camelCase(`own ${parserName}`);
}
