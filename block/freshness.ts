import { isJavaScriptFile } from "../reader/file-kinds.js";
import type { SourceFile } from "../reader/source/source-file.js";
import type { BlockCode } from "./code.js";
import type { Contents } from "./contents.js";
import { hasSameImports } from "./imports.js";
import { hasSameSyntax } from "./syntax.js";

/**
 * For a generated declaration, the text that was last found to be a formatting of it. Most of a
 * block is the same from one keystroke to the next, and its helpers from one file to the next.
 */
const formattings = new Map<string, string>();
const FORMATTING_LIMIT = 2000;

const DOC_COMMENT = /^\/\*\*[^]*?\*\/$\n?/gm;

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
/** A string, or else the space and the last comma that a formatter adds when it breaks a list over lines. */
const WRAPPING = new RegExp(String.raw`(${STRING})|(?<=[([{,:]|=>)\s+|(?:(?<![[,]\s*),)?\s*(?=[)\]}])`, "g");
const STRINGS = new RegExp(STRING, "g");

/** Whether two declarations differ only in where lists are broken. That settles most tables without parsing them. */
function differsInWrapping(actual: string, expected: string): boolean {
  // A comment, a template or a pattern may hold spaces that count.
  if (/[/`']/.test(expected.replace(STRINGS, ""))) return false;
  return actual.replace(WRAPPING, "$1") === expected.replace(WRAPPING, "$1");
}

/** Whether a block's statements differ from generated code in formatting and comments alone. */
function hasSameDeclarations(statements: readonly string[], generated: string): boolean {
  const declarations = generated.split(DOC_COMMENT).filter((text) => text.trim() !== "");
  if (declarations.length !== statements.length) return false;
  const doubtful = declarations
    .map((declaration, index) => ({ expected: declaration.trimEnd(), actual: statements[index] ?? "" }))
    .filter(({ expected, actual }) => actual !== expected && actual !== formattings.get(expected))
    .filter(({ expected, actual }) => !differsInWrapping(actual, expected));
  if (doubtful.length === 0) return true;

  const joined = (side: "actual" | "expected"): string => doubtful.map((pair) => pair[side]).join(";\n");
  if (!hasSameSyntax(joined("actual"), joined("expected"))) return false;
  if (formattings.size > FORMATTING_LIMIT) formattings.clear();
  for (const pair of doubtful) formattings.set(pair.expected, pair.actual);
  return true;
}

/** The type tags in some doc comments, less the punctuation and the spellings that a JSDoc formatter may change. */
function typesIn(docs: readonly string[]): string {
  const tags = docs.flatMap((doc) => doc.match(/@(?:param|returns?|template|typedef)\b(?:"[^"\n]*"|[^@])*/g) ?? []);
  return tags
    .map((tag) => tag.replace(/^@returns/, "@return").replace(/\*\/\s*$|[\s*"'`;,|()]/g, ""))
    .sort()
    .join();
}

/** Whether a block differs from what it should hold in formatting and comments alone. JSDoc types are not comments. */
export function isFresh(file: SourceFile, contents: Contents, code: BlockCode): boolean {
  if (contents.isUnchecked !== code.isUnchecked || !hasSameImports(contents.imports, code.imports)) return false;
  if (isJavaScriptFile(file.path) && typesIn(contents.docs) !== typesIn(code.declarations.match(DOC_COMMENT) ?? [])) {
    return false;
  }
  const declarations = contents.statements.filter(({ type }) => type !== "ImportDeclaration");
  return hasSameDeclarations(
    declarations.map(({ range }) => file.text.slice(...range)),
    code.declarations,
  );
}
