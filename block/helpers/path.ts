import { canHoldCode, isJavaScriptFile, twinOf } from "../../reader/file-kinds.js";
import { fileTagOf } from "../../reader/find-specs.js";
import { isFile, sourceBeside } from "../../reader/paths.js";
import type { Declared } from "../../reader/source/bindings.js";

/** The file that a spec's `@helpersFile` names, whether or not it exists. `blockPath` is the file of the spec's block. */
export function helpersPathOf(declared: Declared, blockPath: string): string | undefined {
  const tag = fileTagOf(declared, "helpersFile");
  if (!tag || !canHoldCode(tag.path)) return undefined;
  const path = sourceBeside(declared.file.path, tag.path);
  const isYetToBeTypeScript = isJavaScriptFile(path) && !isJavaScriptFile(blockPath) && !isFile(path);
  return isYetToBeTypeScript ? twinOf(path, "source") : path;
}
