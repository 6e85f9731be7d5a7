import { packWords } from "../runs.js";
import { BREAK, CHAIN, CLOSE, LIST } from "./marks.js";

const WIDTH = 120;
const SHORT_ITEM = 40;
const BRACKET_MARKS = new RegExp(`[${LIST}${CHAIN}${CLOSE}]`, "g");
const ALL_MARKS = new RegExp(`[${LIST}${CHAIN}${CLOSE}${BREAK}]`, "g");

interface Breakable {
  readonly start: number;
  readonly end: number;
  readonly items: readonly string[];
}

export function flatten(line: string): string {
  return line.replace(BRACKET_MARKS, "").replaceAll(BREAK, " ");
}

/** The longest of a line's outermost lists and chains. */
function longestBreakable(line: string): Breakable | undefined {
  let longest: Breakable | undefined;
  let depth = 0;
  let cuts: number[] = [];
  for (const { 0: mark, index } of line.matchAll(ALL_MARKS)) {
    if (mark === BREAK) {
      if (depth === 1) cuts.push(index);
    } else if (mark !== CLOSE) {
      if (++depth === 1) cuts = [index];
    } else if (--depth === 0) {
      const [start = 0] = cuts;
      const ends = [...cuts.slice(1), index];
      const items = cuts.map((cut, position) => line.slice(cut + 1, ends[position]));
      if (!longest || index - start > longest.end - longest.start) longest = { start, end: index, items };
    }
  }
  return longest;
}

/** A line, cut at a list or a chain. */
interface Cut {
  readonly indent: string;
  readonly head: string;
  readonly items: readonly string[];
  readonly tail: string;
}

function breakChain({ indent, head, items, tail }: Cut): string[] {
  return items.flatMap((item, index) => {
    const lead = index === 0 ? head : `${indent}  `;
    return fit(lead + item + (index === items.length - 1 ? tail : ""));
  });
}

function breakList({ indent, head, items, tail }: Cut): string[] {
  const [leading, last] = [items.slice(0, -1), items.at(-1) ?? ""];
  const lead = flatten(head + leading.join(" "));
  // A last argument that is an array or an object opens on the line of its call.
  if (head.endsWith("(") && /^[[{]/.test(last) && last.length > SHORT_ITEM && lead.length < WIDTH - 4) {
    return fit(`${lead}${leading.length > 0 ? " " : ""}${last}${tail}`);
  }
  const inner = `${indent}  `;
  const all = [...leading, `${last},`];
  const isWords = head.endsWith("[") && all.every((item) => item.startsWith('"') && item.length < SHORT_ITEM);
  const rows = isWords ? packWords(all, WIDTH, inner) : all.flatMap((item) => fit(inner + item));
  return [...fit(head.trimEnd()), ...rows, ...fit(indent + tail.trimStart())];
}

function fit(line: string): string[] {
  const plain = flatten(line);
  const breakable = plain.length > WIDTH ? longestBreakable(line) : undefined;
  if (!breakable) return [plain];
  const { start, end, items } = breakable;
  const indent = line.slice(0, line.length - line.trimStart().length);
  const cut = { indent, head: line.slice(0, start), items, tail: line.slice(end + 1) };
  return line[start] === CHAIN ? breakChain(cut) : breakList(cut);
}

/** Breaks the lines that are too long, at the places that were marked for it. */
export function layOut(text: string): string {
  return text
    .split("\n")
    .map((line) => (line.length <= WIDTH ? flatten(line) : fit(line).join("\n")))
    .join("\n");
}
