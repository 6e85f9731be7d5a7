import { resolve } from "node:path";
import { isHelperName } from "../../generator/code/helpers.js";
import { behindExport, exportedAs, isFunctionName } from "../../generator/code/marks.js";
import { writeHelpers } from "../../generator/generate.js";
import { privateNames, type Surroundings } from "../../generator/naming.js";
import { analyseSpec } from "../../reader/analyse-spec.js";
import { isDeclarationFile } from "../../reader/file-kinds.js";
import { fileTagOf } from "../../reader/find-specs.js";
import { sourceBeside } from "../../reader/paths.js";
import { Problems } from "../../reader/problem.js";
import { typescript } from "../../reader/source/libraries.js";
import { loadFile } from "../../reader/source/modules.js";
import type { SourceFile } from "../../reader/source/source-file.js";
import type { Assignment, ServedSpec } from "../assignment.js";
import type { Helpers } from "../code.js";
import type { Block } from "../markers.js";
import { outlineOf, placeOfBlock, type Outline } from "../outline.js";
import { openParserFile } from "../parser-file.js";
import { exportsOf } from "./exports.js";
import { helpersPathOf } from "./path.js";
import { filesAt } from "./patterns.js";
import { helpersWantedBy } from "./wanted.js";

/** The marked names of the helpers that one spec's block imports; undefined if a fault hides them. */
type Wish = readonly string[] | undefined;

/** What a spec wants of a helpers file. Its tags are read as they are at its block, wherever that is. */
function wishOf(outline: Outline, assignment: Assignment, source: ServedSpec, home: string): Wish {
  const { file, locals } = outline;
  const local = locals.find(({ declared }) => declared.nodes[0] === source.declared.nodes[0]);
  const blockPath = (local?.parserFile && sourceBeside(file.path, local.parserFile.path)) ?? file.path;
  if (helpersPathOf(source.declared, blockPath) !== home) return [];
  // Such a spec is read from its own file, and declarations on their own have no block.
  const isServedElsewhere = local ? isDeclarationFile(blockPath) : fileTagOf(source.declared, "parserFile");
  if (isServedElsewhere) return [];

  const opened = local?.parserFile && openParserFile(file, local, local.parserFile);
  const place = opened && "place" in opened ? opened.place : placeOfBlock(outline, assignment, source);
  const spec =
    analyseSpec(source, place, outline.bindings, new Problems()) ??
    (assignment.block
      ? undefined
      : analyseSpec(source, { ...place, isElsewhere: true }, outline.bindings, new Problems()));
  return spec && helpersWantedBy(spec, blockPath);
}

function wishesIn(path: string, home: SourceFile): Wish[] {
  const isHome = path === resolve(home.path);
  const text = isHome ? home.text : (typescript().sys.readFile(path) ?? "");
  const namesHelpers = /@helpers-?file/i.test(text);
  // A block may serve a spec that only another file declares.
  if (!namesHelpers && (!text.includes("argspec:begin") || text.includes("@argParser"))) return [];
  const file = isHome ? home : loadFile(path);
  if (typeof file === "string") return namesHelpers ? [undefined] : [];
  const outline = outlineOf(file, new Problems(), home);
  return outline.assignments.flatMap((assignment) =>
    assignment.specs.map((source) => wishOf(outline, assignment, source, resolve(home.path))),
  );
}

/** Writes what the specs at a marker's patterns need, if they name its file. */
export function writeHelpersBlock({ file }: Outline, block: Block, surroundings: Surroundings): Helpers {
  const wishes = filesAt(file.path, block.patterns ?? []).flatMap((path) => wishesIn(path, file));
  // The block of a spec with a fault stays as it is, so nothing that it may use is taken away.
  const kept = wishes.includes(undefined) ? [...exportsOf(file, block)].map(behindExport).filter(isHelperName) : [];
  const wanted = [...new Set([...wishes.flatMap((wish) => wish ?? []), ...kept])].sort();

  const nameOf = privateNames("Args", surroundings);
  return {
    text: writeHelpers(new Set(wanted), nameOf, surroundings),
    exports: wanted.map((marked) => ({
      local: nameOf(marked),
      name: exportedAs(marked),
      isType: !isFunctionName(marked),
    })),
  };
}
