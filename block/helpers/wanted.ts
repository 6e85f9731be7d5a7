import { isFunctionName } from "../../generator/code/marks.js";
import { writeParser } from "../../generator/generate.js";
import { namesInJsDoc } from "../../generator/javascript/javascript.js";
import { importedAs } from "../../generator/naming.js";
import { isJavaScriptFile } from "../../reader/file-kinds.js";
import type { Spec } from "../../reader/model.js";
import { declaredNames } from "../../reader/public-names.js";
import { HELPERS_MODULE } from "./import.js";

/** The marked names of the helpers that a spec's block imports, if it stands in a file. */
export function helpersWantedBy(spec: Spec, blockPath: string): string[] {
  const access = importedAs(HELPERS_MODULE);
  const { text, helpers } = writeParser(spec, access, { shadowed: new Set(), takeName: (wanted) => wanted });
  if (!isJavaScriptFile(blockPath)) return [...helpers];
  const kept = namesInJsDoc(text, declaredNames(spec));
  return [...helpers].filter((marked) => isFunctionName(marked) || kept.includes(access.nameOf(marked)));
}
