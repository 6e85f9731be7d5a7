import { isDeclarationFile, isJavaScriptFile, twinOf } from "../reader/file-kinds.js";
import { isFile, pathBeside } from "../reader/paths.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { isGeneratedDoc } from "./contents.js";
import { findBlocks } from "./markers.js";

/**
 * Whether JavaScript is what a compiler made of a TypeScript file with a block. That keeps some of
 * the markers, but has no JSDoc types, and its source is either beside it or in another folder.
 */
export function isCompiledJavaScript(file: SourceFile): boolean {
  if (!isJavaScriptFile(file.path)) return false;
  const docs = file.comments.filter(isGeneratedDoc);
  if (docs.length === 0 || docs.some(({ value }) => /@(?:returns?|typedef)\s+\{/.test(value))) return false;
  const paths = findBlocks(file).blocks.flatMap(({ targets }) => targets.flatMap(({ path }) => path ?? []));
  return isFile(twinOf(file.path, "source")) || !paths.some((path) => isFile(pathBeside(file.path, path)));
}

/** Whether declarations are a compiler's copy of a spec, whose `@parserFile` was meant for the source. */
export function isCompiledSpec({ path }: SourceFile, parserPath: string): boolean {
  if (!isDeclarationFile(path)) return false;
  const builtParser = isJavaScriptFile(parserPath) ? [] : [twinOf(parserPath, "javascript")];
  return [twinOf(path, "source"), twinOf(parserPath, "declaration"), ...builtParser].some(isFile);
}
