import { contains } from "../../reader/source/range.js";
import type { Scope, SourceFile } from "../../reader/source/source-file.js";
import type { Block } from "../markers.js";
import { namesDeclaredBy } from "./exports.js";

/** The nodes that name a function, and do not call it. */
const PASSES_ON = ["ExportSpecifier", "ExportDefaultDeclaration", "TSTypeQuery"];

/** Whether code in a scope waits to be called by name: it is in a function that no top-level call is given. */
function isDeferred(from: Scope): boolean {
  const { variableScope } = from;
  if (variableScope.block.type === "Program" || !variableScope.upper) return false;
  if (variableScope.upper.variableScope.block.type !== "Program") return isDeferred(variableScope.upper);
  return !/^(?:Call|New)Expression$/.test(variableScope.block.parent.type);
}

/** Whether a statement above a block may call one of some functions as the file loads, itself or through others. */
export function isCalledAbove(file: SourceFile, { inside }: Block, functions: readonly string[]): boolean {
  const variables = file.scopeOf(file.ast)?.set;
  const names = new Set(functions);
  for (const name of names) {
    for (const { identifier, from, init } of variables?.get(name)?.references ?? []) {
      const statement = file.ast.body.find(({ range }) => contains(range, identifier.range));
      if (!statement || contains(inside, statement.range) || init || PASSES_ON.includes(identifier.parent.type))
        continue;
      if (isDeferred(from)) for (const caller of namesDeclaredBy(file, statement)) names.add(caller);
      else if (statement.range[0] < inside[0]) return true;
    }
  }
  return false;
}
