import type { Spec } from "../reader/model.js";
import { linkHelpers } from "./code/helpers.js";
import { layOut } from "./code/layout.js";
import { FUNCTION_PREFIX, GLOBAL, TYPE_PREFIX } from "./code/marks.js";
import { Emitter } from "./emitter.js";
import { writeEntryPoints } from "./entry-points.js";
import { functionPrefix } from "./function-prefix.js";

export interface Generated {
  /** Top-level declarations, with `\n` line endings and no indentation. */
  readonly text: string;
  /** The names that they declare. */
  readonly names: readonly string[];
}

const GLOBAL_NAME = new RegExp(`${GLOBAL}(\\w+)`, "g");

/** Writes the parser of a spec. `shadowed` holds the globals that the user's file has names for. */
export function generate(spec: Spec, shadowed: ReadonlySet<string> = new Set()): Generated {
  const emitter = new Emitter(spec);
  const own = [...writeEntryPoints(emitter), ...emitter.declarations];
  const ownText = own.map(([, declaration]) => declaration.text).join("\n\n");
  const helpers = linkHelpers(ownText, emitter.features);
  const prefix = functionPrefix(spec);
  const resolveNames = (text: string): string => {
    const prefixed = text.replaceAll(FUNCTION_PREFIX, () => prefix).replaceAll(TYPE_PREFIX, () => spec.parserName);
    if (shadowed.size === 0) return prefixed.replaceAll(GLOBAL, "");
    return prefixed.replace(GLOBAL_NAME, (_, name: string) => (shadowed.has(name) ? `globalThis.${name}` : name));
  };
  return {
    text: `${layOut(resolveNames(ownText))}\n\n${resolveNames([...helpers.values()].join("\n"))}`,
    names: [...own.map(([name]) => name), ...helpers.keys()].map(resolveNames),
  };
}

/** The declaration of `Choice`, for a file that uses it and has none. */
export function choiceDeclaration(isExported: boolean): string {
  return [
    "/** A value and where it came from. @generated */",
    `${isExported ? "export " : ""}type Choice<T, Same = T> = {`,
    "  readonly value: T | Same;",
    '  readonly source: "argv" | "trailing" | "env" | "config" | "sticky" | "default" | "prompt";',
    "};",
  ].join("\n");
}
