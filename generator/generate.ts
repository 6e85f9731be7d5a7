import type { Spec } from "../reader/model.js";
import { code, lines, verbatim } from "./code/code.js";
import { linkHelpers } from "./code/helpers.js";
import { printReturn } from "./code/print.js";
import { docComment } from "./code/syntax.js";
import { writeEntryPoints } from "./entry-points.js";
import { Naming } from "./naming.js";
import { tablesOf } from "./table/program.js";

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
  const [program, ...commands] = tablesOf(spec, naming);
  const tables = [program, ...commands].map(({ name, path, datum }) => {
    const isProgram = path.length === 0;
    const summary = isProgram ? `The command line of \`${spec.typeName}\`.` : `The command \`${path.join(" ")}\`.`;
    const type = isProgram && code`: ArgsProgram<${verbatim(spec.typeName)}>`;
    const head = finish(lines([docComment(summary), code`function ${name}()${type} {`]));
    return [finish(name), `${head}\n${printReturn(datum, finish)}\n}`] as const;
  });
  const entryPoints = writeEntryPoints(spec, naming, program.name).map(
    ({ name, summary, declaration }) => [finish(name), finish(lines([docComment(summary), declaration]))] as const,
  );
  const helpers = linkHelpers(naming.mentioned).map((helper) => helper.map((text) => naming.resolve(text)));
  const all = [...tables, ...entryPoints, ...helpers];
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
