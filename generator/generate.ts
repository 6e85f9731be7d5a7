import type { Spec } from "../reader/model.js";
import { publicNames } from "../reader/public-names.js";
import { lines } from "./code/code.js";
import { linkHelpers, unreadFields } from "./code/helpers.js";
import { unmarked, type NameOf } from "./code/marks.js";
import { docComment } from "./code/syntax.js";
import type { Declaration } from "./dispatch.js";
import { writeEntryPoints } from "./entry-points.js";
import { Naming, type HelperAccess, type Surroundings } from "./naming.js";
import { programTable } from "./table/program.js";
import { writeTables } from "./table/write.js";

/** The part of a block that is one spec's own. */
export interface Parser {
  /** Top-level declarations, with `\n` line endings and no indentation. */
  readonly text: string;
  /** The marked names of the helpers that they mention. */
  readonly helpers: ReadonlySet<string>;
}

/** Writes the tables of a spec, and then the functions that a program calls. */
export function writeParser(spec: Spec, helpers: HelperAccess, surroundings: Surroundings): Parser {
  const naming = new Naming(spec, helpers, surroundings);
  const program = programTable(spec);
  const tables = writeTables(program, naming);
  const entryPoints = writeEntryPoints(spec, program.data, naming, tables[0].name);
  const finish = ({ summary, declaration }: Declaration): string =>
    naming.finish(lines([docComment(summary), declaration]));
  // The import follows the first statement, and knip 5 only sees the uses that follow the import.
  const first = entryPoints.filter(({ name }) => helpers.isImported && name.text === publicNames(spec).result);
  const [above, below] = [first.map(finish), entryPoints.filter((each) => !first.includes(each)).map(finish)];
  const unread = unreadFields(naming.mentioned);
  return {
    text: [...above, ...tables.map(({ print }) => print(unread)), ...below].join("\n\n"),
    helpers: naming.mentioned,
  };
}

/** Writes the helpers that parsers mention, and those that they need. */
export function writeHelpers(mentioned: ReadonlySet<string>, nameOf: NameOf, { shadowed }: Surroundings): string {
  return unmarked(linkHelpers(mentioned).join("\n\n"), nameOf, shadowed);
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
