import type { Range } from "../reader/source/range.js";
import type { DocsFinding } from "./finding.js";
import type { MarkdownNode } from "./language.js";
import { lineBefore, positionAt } from "./lines.js";

interface Marker {
  readonly kind: string;
  /** What follows `argspec:begin`. */
  readonly target: string;
  readonly range: Range;
  readonly parent: MarkdownNode;
  /** The level of the last heading above it that is not in a reference; 1 if there is none. */
  readonly headingDepth: number;
}

/** A pair of markers. */
export interface Region {
  readonly begin: Marker;
  readonly end: Marker;
}

const MARKER = /^<!--\s*argspec:(begin|end)(?=\s|-->)([^]*)-->$/;
/** A comment, or an element that shows its contents as code or does not show them. */
const COMMENT_OR_CODE = /<!--[^]*?-->|<(pre|code|script|style|textarea)\b[^]*?(?:<\/\1>|$)/gi;
const CONTAINERS = new Set(["root", "listItem", "blockquote", "footnoteDefinition"]);

/** The markers in a document's HTML. What stands in a fence or a code span is not HTML. */
function markersIn(text: string, root: MarkdownNode): Marker[] {
  const markers: Marker[] = [];
  let headingDepth = 1;
  const visit = (node: MarkdownNode, parent: MarkdownNode): void => {
    if (node.depth && markers.at(-1)?.kind !== "begin") headingDepth = node.depth;
    for (const child of node.children ?? []) visit(child, node);
    if (node.type !== "html") return;
    const { start, end } = node.position;
    for (const match of text.slice(start.offset, end.offset).matchAll(COMMENT_OR_CODE)) {
      const [whole = "", kind, target = ""] = MARKER.exec(match[0]) ?? [];
      const offset = start.offset + match.index;
      const range = [offset, offset + whole.length] as const;
      if (kind) markers.push({ kind, target: target.trim(), range, parent, headingDepth });
    }
  };
  visit(root, root);
  return markers;
}

function standsAlone(text: string, { kind, range, parent }: Marker): boolean {
  // A list item may start with its first marker.
  const lead = kind === "begin" ? /^(?:[\s>]|[-+*]\s|\d+[.)]\s)*$/ : /^[\s>]*$/;
  const restOfLine = /[ \t]*(?:[\r\n]|$)/y;
  restOfLine.lastIndex = range[1];
  return CONTAINERS.has(parent.type) && lead.test(lineBefore(text, range[0])) && restOfLine.test(text);
}

function misplacement(text: string, { begin, end }: Region): DocsFinding | undefined {
  const crowded = [begin, end].find((marker) => !standsAlone(text, marker));
  if (!crowded && begin.parent === end.parent) return undefined;
  const reason = crowded
    ? "Put it on a line of its own"
    : "Put it in the same list item or quotation as its `argspec:begin`";
  return { id: "misplaced", range: (crowded ?? end).range, data: { reason } };
}

/** Pairs a document's markers, or returns the first fault, after which no pairing can be trusted. */
export function findRegions(text: string, root: MarkdownNode): Region[] | DocsFinding {
  const regions: Region[] = [];
  let begin: Marker | undefined;
  for (const marker of markersIn(text, root)) {
    if (!begin) {
      if (marker.kind === "end") return { id: "unmatchedEnd", range: marker.range };
      begin = marker;
      continue;
    }
    if (marker.kind === "begin") {
      const line = String(positionAt(text, begin.range[0]).line);
      return { id: "nested", range: marker.range, data: { line } };
    }
    const region = { begin, end: marker };
    const fault = misplacement(text, region);
    if (fault) return fault;
    regions.push(region);
    begin = undefined;
  }
  return begin ? { id: "unmatchedBegin", range: begin.range } : regions;
}
