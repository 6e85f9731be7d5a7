import { basename, resolve } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { isJavaScriptFile } from "../../reader/file-kinds.js";
import { pathBeside, pathBetween } from "../../reader/paths.js";
import { publicNames } from "../../reader/public-names.js";
import { importAtTop } from "../edits.js";
import type { Finding } from "../finding.js";
import { isOutside, type Block } from "../markers.js";
import type { Outline } from "../outline.js";
import { isCompiledToCommonJs, strippedPrograms } from "../project.js";
import { isCalledAbove } from "./early-calls.js";

/** What a block calls the module of its helpers. */
export const HELPERS_MODULE = "argspec";

const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, "");

function importsWhole({ file, bindings }: Outline, statement: TSESTree.Node, path: string): string | undefined {
  if (statement.type !== "ImportDeclaration" || statement.importKind === "type") return undefined;
  const whole = statement.specifiers.find(({ type }) => type === "ImportNamespaceSpecifier");
  const specifier = statement.source.value;
  if (!whole || withoutExtension(basename(specifier)) !== withoutExtension(basename(path))) return undefined;
  if (specifier.startsWith("."))
    return withoutExtension(pathBeside(file.path, specifier)) === withoutExtension(path) ? whole.local.name : undefined;
  const found = bindings.modules.load(file, specifier);
  return typeof found !== "string" && resolve(found.path) === path ? whole.local.name : undefined;
}

/** The name under which a file imports a helpers file outside its blocks, where a user or a formatter has put that. */
export function ownImportOf(outline: Outline, path: string): string | undefined {
  const own = outline.file.ast.body.filter(({ range }) => isOutside(outline.blocks, range[0]));
  return own.map((statement) => importsWhole(outline, statement, path)).find((name) => name !== undefined);
}

/** Reports the import in a block that will not have run, or will not be found, when the program needs it. */
export function importFault(outline: Outline, block: Block, path: string, parserName: string): Finding | undefined {
  const { file, contents } = outline;
  const statement = contents.get(block)?.imports.find((each) => importsWhole(outline, each, path));
  if (!statement || isJavaScriptFile(file.path)) return undefined;
  const { range } = statement;
  if (!/\.[cm]?ts$/.test(statement.source.value) && strippedPrograms(file.path).includes(resolve(file.path)))
    return { id: "strippedImport", range, data: { path: pathBetween(file.path, path) } };

  const { parse, tryParse, run, format } = publicNames({ parserName });
  if (!isCalledAbove(file, block, [parse, tryParse, run, format]) || !isCompiledToCommonJs(file.path)) return undefined;
  const data = { text: file.text.slice(...range) };
  return { id: "calledEarly", range, data, mend: importAtTop(file, data.text) };
}
