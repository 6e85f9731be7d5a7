import type { TSESTree } from "@typescript-eslint/utils";
import { isDeclarationFile } from "../reader/file-kinds.js";
import { containerAt, type Container } from "../reader/source/containers.js";
import type { Range } from "../reader/source/range.js";
import type { Scope, SourceFile } from "../reader/source/source-file.js";
import type { Finding } from "./finding.js";

/** A spec as a marker names it: `Args`, or `./args.ts#Args`. */
export interface Target {
  readonly name: string;
  readonly path: string | undefined;
  readonly range: Range;
}

/** A pair of markers. */
export interface Block {
  readonly begin: TSESTree.Comment;
  readonly end: TSESTree.Comment;
  readonly targets: readonly Target[];
  /** Set if it holds helpers for other blocks: the paths and globs at which their specs are. */
  readonly patterns: readonly string[] | undefined;
  readonly container: Container;
  /** The whole lines between the markers. */
  readonly inside: Range;
}

const MARKER = /^\s*argspec:(begin|helpers|end)(?=\s|$)/;

/** A word. A relative path may hold spaces and commas, since its `#` shows where it ends. */
const TARGET = /\.\.?[\\/][^#]*#[^\s,]*|[^\s,]+/g;

function targetsAfter(begin: TSESTree.Comment): Target[] {
  const [, ...words] = begin.value.matchAll(TARGET);
  const offset = begin.range[0] + "//".length;
  return words.map(({ 0: word, index }) => {
    const range = [offset + index, offset + index + word.length] as const;
    const hash = word.lastIndexOf("#");
    if (hash > 0) return { name: word.slice(hash + 1), path: word.slice(0, hash), range };
    return /[\\/]/.test(word) ? { name: "", path: word, range } : { name: word, path: undefined, range };
  });
}

/** A word, or a path in quotes, which may hold spaces. */
const PATTERN = /"([^"]+)"|'([^']+)'|(\S+?),?(?=\s|$)/g;

function patternsAfter(begin: TSESTree.Comment): string[] | undefined {
  if (MARKER.exec(begin.value)?.[1] !== "helpers") return undefined;
  const [, ...words] = begin.value.matchAll(PATTERN);
  return words.map(([, double, single, word]) => double ?? single ?? word ?? "");
}

/** Whether an offset is in the user's own part of a file. */
export function isOutside(blocks: readonly Block[], offset: number): boolean {
  return !blocks.some(({ inside }) => inside[0] <= offset && offset < inside[1]);
}

/** Whether a place takes declarations only: a `.d.ts` file, or the inside of a `declare`. */
export function isAmbient(file: SourceFile, { scope }: Container): boolean {
  for (let outer: Scope | null = scope; outer; outer = outer.upper)
    if (outer.block.type === "TSModuleDeclaration" && outer.block.declare) return true;
  return isDeclarationFile(file.path);
}

function pair(file: SourceFile, begin: TSESTree.Comment, end: TSESTree.Comment): Block | Finding {
  const [container, endContainer] = [begin, end].map(({ range }) => containerAt(file, range[0]));
  const crowded = [begin, end].find(({ range }) => file.lineBefore(range[0]).trim() !== "");
  const misplaced = (marker: TSESTree.Comment, reason: string): Finding => ({
    id: "misplaced",
    range: marker.range,
    data: { reason },
  });
  if (crowded) return misplaced(crowded, "Put it on a line of its own");
  if (!container) return misplaced(begin, "Put both markers between statements");
  if (container.node !== endContainer?.node)
    return misplaced(end, "Put it at the same level as its `// argspec:begin`");
  if (isAmbient(file, container))
    return misplaced(begin, "Put the block outside `declare` and `.d.ts` files, which hold no code");
  const patterns = patternsAfter(begin);
  const targets = patterns ? [] : targetsAfter(begin);
  if (container.node.type !== "Program" && patterns)
    return misplaced(begin, "Helpers are exported, so put it at the top level of the file");
  if (container.node.type !== "Program" && targets.some(({ path }) => path !== undefined))
    return misplaced(begin, "A marker with a path brings imports, so put it at the top level of the file");
  const start = begin.range[1] + (file.text.startsWith("\r\n", begin.range[1]) ? 2 : 1);
  return {
    begin,
    end,
    targets,
    patterns,
    container,
    inside: [start, end.range[0] - file.lineBefore(end.range[0]).length],
  };
}

/** Pairs a file's markers. After a damaged one no pairing can be trusted, so the search ends there. */
export function findBlocks(file: SourceFile): { blocks: Block[]; damage: Finding | undefined } {
  const blocks: Block[] = [];
  let open: TSESTree.Comment | undefined;
  for (const comment of file.comments) {
    const kind = comment.type === "Line" ? MARKER.exec(comment.value)?.[1] : undefined;
    if (kind === undefined) continue;
    if (kind !== "end" && !open) {
      open = comment;
      continue;
    }
    if (!open) return { blocks, damage: { id: "unmatchedEnd", range: comment.range } };
    if (kind !== "end")
      return { blocks, damage: { id: "nested", range: comment.range, data: { line: String(open.loc.start.line) } } };
    const block = pair(file, open, comment);
    if ("id" in block) return { blocks, damage: block };
    blocks.push(block);
    open = undefined;
  }
  return { blocks, damage: open && { id: "unmatchedBegin", range: open.range } };
}
