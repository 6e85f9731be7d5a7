import type { TSESTree } from "@typescript-eslint/utils";
import { isJavaScriptFile } from "../../reader/file-kinds.js";
import type { SourceFile } from "../../reader/source/source-file.js";
import { exportedName } from "../../reader/source/syntax.js";
import type { BlockCode } from "../code.js";
import type { Finding } from "../finding.js";
import { isOutside, type Block } from "../markers.js";
import type { Outline } from "../outline.js";

/** An export of JavaScript that is no statement of its own: one for `require`, or a JSDoc type. */
const LOOSE_EXPORT = /\bexports\.(\w+)|@typedef[^@]*\}[\s*]*(\w+)/g;

/** The names that a top-level statement declares. */
export function namesDeclaredBy(file: SourceFile, statement: TSESTree.Node): string[] {
  const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
  const declaration = isExport ? statement.declaration : statement;
  const variables = declaration ? file.scopes.getDeclaredVariables(declaration) : [];
  return variables.filter(({ scope }) => scope.block === file.ast).map(({ name }) => name);
}

function namesExportedBy(file: SourceFile, statement: TSESTree.Node): string[] {
  if (statement.type !== "ExportNamedDeclaration") return [];
  return [...namesDeclaredBy(file, statement), ...statement.specifiers.map(({ exported }) => exportedName(exported))];
}

/** The names that a block of helpers exports now. */
export function exportsOf(file: SourceFile, { inside }: Block): Set<string> {
  const statements = file.ast.body.filter(({ range }) => inside[0] <= range[0] && range[0] < inside[1]);
  const loose = isJavaScriptFile(file.path) ? [...file.text.slice(...inside).matchAll(LOOSE_EXPORT)] : [];
  return new Set([
    ...statements.flatMap((statement) => namesExportedBy(file, statement)),
    ...loose.map(([, value, type]) => value ?? type ?? ""),
  ]);
}

/** Reports an export of the user's that has the name by which other blocks import a helper. */
export function takenHelper({ file, blocks }: Outline, { declarations }: BlockCode): Finding | undefined {
  for (const statement of file.ast.body.filter(({ range }) => isOutside(blocks, range[0]))) {
    const name = namesExportedBy(file, statement).find((each) => declarations.includes(` as ${each},\n`));
    if (name !== undefined) return { id: "helperTaken", range: statement.range, data: { name } };
  }
  return undefined;
}
