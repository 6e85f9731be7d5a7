import type { Spec } from "../reader/model.js";
import { lines } from "./code/code.js";
import { linkHelpers } from "./code/helpers.js";
import { docComment } from "./code/syntax.js";
import { writeEntryPoints } from "./entry-points.js";
import { Naming } from "./naming.js";
import { programTable } from "./table/program.js";
import { writeTables } from "./table/write.js";

export interface Generated {
  /** Top-level declarations, with `\n` line endings and no indentation. */
  readonly text: string;
  /** The names that they declare. */
  readonly names: readonly string[];
}

/**
 * Writes the parser of a spec: its tables, then the functions that a program calls, then the helpers
 * that those mention. `shadowed` holds the globals that the user's file has names for.
 */
export function generate(spec: Spec, shadowed?: ReadonlySet<string>): Generated {
  const naming = new Naming(spec, shadowed);
  const { finish } = naming;
  const program = programTable(spec);
  const tables = writeTables(program, naming);
  const entryPoints = writeEntryPoints(spec, program.data, naming, tables[0].name).map(
    ({ name, summary, declaration }) => [finish(name), finish(lines([docComment(summary), declaration]))] as const,
  );
  const { helpers, unread } = linkHelpers(naming.mentioned);
  const all = [
    ...tables.map(({ name, print }) => [finish(name), print(unread)]),
    ...entryPoints,
    ...helpers.map((helper) => helper.map((text) => naming.resolve(text))),
  ];
  return { text: all.map(([, text]) => text).join("\n\n"), names: all.map(([name = ""]) => name) };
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
