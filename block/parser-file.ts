import type { BlockPlace } from "../reader/checks/name-lookup.js";
import { exportMend } from "../reader/checks/name-mends.js";
import { exportNameOf } from "../reader/checks/origins.js";
import { isDeclarationFile, isJavaScriptFile, isTypeScriptFile, twinOf } from "../reader/file-kinds.js";
import type { LocalSpec, ParserFileTag } from "../reader/find-specs.js";
import { isFile, pathBeside, pathBetween } from "../reader/paths.js";
import { Problems } from "../reader/problem.js";
import { loadFile } from "../reader/source/modules.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { isCompiledSpec } from "./compiled.js";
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

/** As in an import, `./parser.js` means `./parser.ts` if there is one. */
function locate(file: SourceFile, { path }: ParserFileTag): string {
  const written = pathBeside(file.path, path);
  const source = twinOf(written, "source");
  return isJavaScriptFile(written) && isFile(source) ? source : written;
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
export function openParserFile(
  file: SourceFile,
  spec: LocalSpec,
  tag: ParserFileTag,
): ParserFile | Finding | undefined {
  if (tag.path === "") return undefined;
  const { range } = tag;
  const path = locate(file, tag);
  const shown = pathBetween(file.path, path);
  const unusable = (reason: string): Finding => ({ id: "unusableParserFile", range, data: { path: shown, reason } });
  if (isDeclarationFile(path) || !(isTypeScriptFile(path) || isJavaScriptFile(path))) {
    return unusable("it must be a TypeScript or JavaScript file, named with its extension, and not a `.d.ts`");
  }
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
  const [first] = file.ast.body;
  if (!use || !first) return undefined;
  // Above the first statement and its doc comment, but below a licence or a `#!` line.
  const doc = file.commentBefore(first.range[0]);
  const start = doc && file.docsBefore(first).length > 0 && first.type !== "ImportDeclaration" ? doc : first;
  const gap = file.lineEnding.repeat(first.type === "ImportDeclaration" ? 1 : 2);
  const data = { text: CHOICE_IMPORT };
  const mend = { id: "import", data, range: [start.range[0], start.range[0]], text: CHOICE_IMPORT + gap } as const;
  return { id: "undeclaredChoice", range: use.identifier.range, data, mend };
}
