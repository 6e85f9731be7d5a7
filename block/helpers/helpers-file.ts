import { resolve } from "node:path";
import { exportedAs } from "../../generator/code/marks.js";
import { isJavaScriptFile } from "../../reader/file-kinds.js";
import { fileTagOf } from "../../reader/find-specs.js";
import type { Spec } from "../../reader/model.js";
import { isFile, pathBetween } from "../../reader/paths.js";
import type { SpecSource } from "../../reader/read/spec.js";
import { loadFile } from "../../reader/source/modules.js";
import type { SourceFile } from "../../reader/source/source-file.js";
import type { Finding, Staleness } from "../finding.js";
import { findBlocks } from "../markers.js";
import { exportsOf } from "./exports.js";
import { helpersPathOf } from "./path.js";
import { reachOf } from "./patterns.js";
import { helpersWantedBy } from "./wanted.js";

/** What following a spec's `@helpersFile` has found. Whether a helper is lacking takes longer, so it waits to be asked. */
export interface HelpersFile {
  readonly fault?: Finding;
  readonly staleness?: () => Staleness | undefined;
}

/** Follows a spec's `@helpersFile` from the linted file. It reads that one file, and none of the other specs. */
export function followHelpersFile(file: SourceFile, source: SpecSource, spec: Spec, blockPath: string): HelpersFile {
  const path = helpersPathOf(source.declared, blockPath);
  if (path === undefined) return {};
  const specFile = source.declared.file;
  const range = (specFile === file && fileTagOf(source.declared, "helpersFile")?.range) || source.site.range;
  const target = pathBetween(path, specFile.path);
  const data = {
    name: source.name,
    path: pathBetween(file.path, path),
    target: /\s/.test(target) ? `"${target}"` : target,
  };
  const unusable = (reason: string): HelpersFile => ({
    fault: { id: "unusableHelpersFile", range, data: { ...data, reason } },
  });
  if (path === resolve(blockPath)) return unusable("the block itself is there; name another file, or remove the tag");
  if (isJavaScriptFile(path) && !isJavaScriptFile(blockPath))
    return unusable("a block in TypeScript needs their types; name a TypeScript file");

  const helpers = path === resolve(file.path) ? file : isFile(path) ? loadFile(path) : undefined;
  if (helpers === undefined) return { fault: { id: "noHelpersFile", range, data } };
  if (typeof helpers === "string") return unusable(helpers);
  const { blocks, damage } = findBlocks(helpers);
  const block = blocks.find(({ patterns }) => patterns);
  if (!block?.patterns)
    return damage
      ? unusable("its markers are damaged; lint it to see how")
      : { fault: { id: "noHelpersMarker", range, data } };
  const reaches = reachOf(path, block.patterns);
  if (!reaches(specFile.path)) return { fault: { id: "unreached", range, data } };

  const staleness = (): Staleness | undefined => {
    const exported = exportsOf(helpers, block);
    const isWhole = helpersWantedBy(spec, blockPath).every((marked) => exported.has(exportedAs(marked)));
    return isWhole ? undefined : { id: "lacksHelper", range, data, path };
  };
  return { staleness };
}
