import type { BlockPlace } from "../reader/checks/name-lookup.js";
import { exportMend } from "../reader/checks/name-mends.js";
import { exportNameOf } from "../reader/checks/origins.js";
import { canHoldCode, CODE_FILE } from "../reader/file-kinds.js";
import type { LocalSpec, FileTag } from "../reader/find-specs.js";
import { isFile, pathBetween, sourceBeside } from "../reader/paths.js";
import { Problems } from "../reader/problem.js";
import { loadFile } from "../reader/source/modules.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { isCompiledSpec } from "./compiled.js";
import { importAtTop } from "./edits.js";
import type { Finding } from "./finding.js";
import type { Block } from "./markers.js";
import { placeOfBlock, outlineOf, type Outline } from "./outline.js";
import { qualifiedName } from "./targets.js";

/** The block that a spec's `@parserFile` leads to. */
export interface ParserFile {
  readonly outline: Outline;
  readonly block: Block;
  readonly place: BlockPlace;
}

function exportFault(file: SourceFile, spec: LocalSpec): Finding | undefined {
  const [root = "", ...members] = qualifiedName(spec).split(".");
  const isReachable = members.length === 0 || exportNameOf(file, root, "namespace") !== undefined;
  // A dotted namespace has no binding to look up, so there only the spec's own `export` is asked for.
  if (spec.isExported && (isReachable || members.length > 1)) return undefined;
  const mend = spec.container.node.type === "Program" ? exportMend(file, root) : undefined;
  return { id: "unexported", range: spec.site.range, data: { name: spec.name }, ...(mend && { mend }) };
}

/** Finds a spec's block, or says what is missing. Undefined if that is for another report to say. */
export function openParserFile(file: SourceFile, spec: LocalSpec, tag: FileTag): ParserFile | Finding | undefined {
  if (tag.path === "") return undefined;
  const { range } = tag;
  const path = sourceBeside(file.path, tag.path);
  const shown = pathBetween(file.path, path);
  const unusable = (reason: string): Finding => ({ id: "unusableParserFile", range, data: { path: shown, reason } });
  if (!canHoldCode(path)) return unusable(CODE_FILE);
  const unexported = exportFault(file, spec);
  if (unexported) return unexported;

  const loaded = isFile(path) ? loadFile(path) : undefined;
  if (typeof loaded === "string") return unusable(loaded);
  const outline = loaded && outlineOf(loaded, new Problems(), file);
  for (const assignment of outline?.assignments ?? []) {
    const served = assignment.specs.find(({ declared }) => declared.nodes[0] === spec.declared.nodes[0]);
    if (!outline || !served || !assignment.block) continue;
    // A block that imports nothing says in its own file what it lacks.
    const place = served.origin ? placeOfBlock(outline, assignment, served) : { ...spec.container, isElsewhere: true };
    return { outline, block: assignment.block, place };
  }
  if (outline?.damage || isCompiledSpec(file, path)) return undefined;
  const data = { path: shown, target: `${pathBetween(path, file.path)}#${qualifiedName(spec)}` };
  return { id: outline ? "noMarker" : "noParserFile", range, data };
}

const CHOICE_IMPORT = 'import type { Choice } from "eslint-plugin-argspec/types";';

/** Reports a `Choice` that nothing declares, in a file that has no block to do it. */
export function undeclaredChoice(file: SourceFile): Finding | undefined {
  const use = file.scopes.globalScope?.through.find(({ identifier }) => identifier.name === "Choice");
  const data = { text: CHOICE_IMPORT };
  return use && { id: "undeclaredChoice", range: use.identifier.range, data, mend: importAtTop(file, CHOICE_IMPORT) };
}
