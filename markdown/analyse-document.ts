import { dirname } from "node:path";
import type { Edit } from "../block/finding.js";
import { markdownReference } from "../generator/markdown/reference.js";
import { firstMisread } from "../reader/encoding.js";
import type { DocsFinding } from "./finding.js";
import type { Parse } from "./language.js";
import { lineBefore, lineEndAfter } from "./lines.js";
import { loadSpec } from "./load-spec.js";
import { findRegions, type Region } from "./markers.js";
import { meaningOf } from "./meaning.js";

const DEEPEST_HEADING = 6;

/** Replaces the lines between two markers, following their indentation and line ending. */
function fill(text: string, { begin, end }: Region, reference: string): Edit {
  const indent = lineBefore(text, end.range[0]);
  const { ending, next } = lineEndAfter(text, begin.range[1]);
  const lines = ["", ...reference.split("\n"), ""];
  return {
    range: [next, end.range[0] - indent.length],
    text: lines.map((line) => (line ? indent + line : indent.trimEnd()) + ending).join(""),
  };
}

export function mayHaveMarker(text: string): boolean {
  // UTF-16 that is read as UTF-8 starts with U+FFFD, and has a zero beside each letter.
  return (text.startsWith("\uFFFD") ? text.replaceAll("\0", "") : text).includes("argspec:");
}

/** All that `generate-docs` reports on the document at a path. */
export function analyseDocument(text: string, path: string, parse: Parse): DocsFinding[] {
  const misread = firstMisread(path, text);
  if (misread !== undefined) return [{ id: "notUtf8", range: [misread, misread + 1] }];
  const root = parse(text);
  const regions = findRegions(text, root);
  if (!Array.isArray(regions)) return [regions];

  const seen = new Set<string>();
  return regions.flatMap((region): DocsFinding | [] => {
    const { range, target, headingDepth } = region.begin;
    const loaded = loadSpec(target, dirname(path));
    if ("id" in loaded) return { ...loaded, range };
    if (seen.has(loaded.identity)) return { id: "duplicate", range, data: { target } };
    seen.add(loaded.identity);

    const reference = markdownReference(loaded.spec, {
      programName: loaded.programName,
      headingDepth: Math.min(headingDepth + 1, DEEPEST_HEADING),
    });
    const fix = fill(text, region, reference);
    const fixed = text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
    if (fixed === text) return [];
    // Whole documents are compared, because what a line means depends on the lines around it.
    const fixedRoot = parse(fixed);
    if (meaningOf(fixedRoot) === meaningOf(root)) return [];
    const survivors = findRegions(fixed, fixedRoot);
    if (Array.isArray(survivors) && survivors.length === regions.length)
      return { id: "stale", range, data: { target }, fix };
    const reason = "Indent it less, or Markdown will read the reference as code";
    return { id: "misplaced", range: region.end.range, data: { reason } };
  });
}
