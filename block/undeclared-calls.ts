import type { Spec } from "../reader/model.js";
import { declaredNames, publicNames } from "../reader/public-names.js";
import type { SourceFile } from "../reader/source/source-file.js";
import type { Finding } from "./finding.js";

/** The functions as the manual calls them, and the tag without which a block lacks one. */
const FUNCTIONS = [
  { kind: "parse", tag: undefined },
  { kind: "tryParse", tag: undefined },
  { kind: "run", tag: "handler" },
  { kind: "format", tag: "toArgv" },
] as const;

const USUAL_NAMES = publicNames({ parserName: "Args" });

/** Reports each call of `parseArgs`, or of its like, that nothing declares and that no block of these specs will. */
export function undeclaredCalls(file: SourceFile, specs: readonly Spec[]): Finding[] {
  const generated = specs.flatMap(declaredNames);
  const [first] = specs;
  if (!first) return [];
  return (file.scopes.globalScope?.through ?? []).flatMap(({ identifier: { name, range }, resolved }): Finding | [] => {
    const { kind, tag } = FUNCTIONS.find((each) => USUAL_NAMES[each.kind] === name) ?? {};
    if (!kind || resolved || generated.includes(name)) return [];
    const renames = specs.map((spec) => publicNames(spec)[kind]).filter((each) => generated.includes(each));
    const [right] = renames;
    if (right) return { id: "otherName", range, data: { name, right }, renames };
    return tag ? { id: "needsTag", range, data: { name, tag } } : [];
  });
}
