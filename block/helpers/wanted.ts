import { isFunctionName } from "../../generator/code/marks.js";
import { writeParser } from "../../generator/generate.js";
import { namesInJsDoc } from "../../generator/javascript/javascript.js";
import { importedAs, type Surroundings } from "../../generator/naming.js";
import { isJavaScriptFile } from "../../reader/file-kinds.js";
import type { Spec } from "../../reader/model.js";
import { declaredNames } from "../../reader/public-names.js";
import { HELPERS_MODULE } from "./import.js";

/** Where a block stands has no bearing on the helpers that it needs. */
const ANYWHERE: Surroundings = {
  shadowed: new Set(),
  takeName: (wanted) => wanted,
  load: () => ({ value: "undefined", type: "unknown" }),
};

/** The marked names of the helpers that a spec's block imports, if it stands in a file. */
export function helpersWantedBy(spec: Spec, blockPath: string): string[] {
  const access = importedAs(HELPERS_MODULE);
  const { text, helpers } = writeParser(spec, access, ANYWHERE);
  if (!isJavaScriptFile(blockPath)) return [...helpers];
  const kept = namesInJsDoc(text, declaredNames(spec));
  return [...helpers].filter((marked) => isFunctionName(marked) || kept.includes(access.nameOf(marked)));
}
