import type { Spec } from "./model.js";
import { hasHandlers } from "./walk.js";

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

/** Those of the public names that a spec's block declares. */
export function declaredNames(spec: Spec): string[] {
  const { tryParse, parse, result, format, run } = publicNames(spec);
  return [tryParse, parse, result, ...(spec.toArgv ? [format] : []), ...(hasHandlers(spec) ? [run] : [])];
}
