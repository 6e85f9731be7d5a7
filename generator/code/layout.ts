import { BREAK, CHAIN, CLOSE, LIST } from "./marks.js";

const WIDTH = 120;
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

/** Packs short items into as few lines as will hold them. */
function fill(items: readonly string[], indent: string): string[] {
  const rows: string[] = [];
  for (const item of items) {
    const last = rows.at(-1);
    if (last !== undefined && last.length + item.length < WIDTH) rows[rows.length - 1] = `${last} ${item}`;
    else rows.push(indent + item);
  }
  return rows;
}

function fit(line: string): string[] {
  const plain = flatten(line);
  const breakable = plain.length > WIDTH ? longestBreakable(line) : undefined;
  if (!breakable) return [plain];
  const { start, end, items } = breakable;
  const [head, tail] = [line.slice(0, start), line.slice(end + 1)];
  const indent = line.slice(0, line.length - line.trimStart().length);
  const inner = `${indent}  `;
  if (line[start] === CHAIN) {
    const rows = items.map(
      (item, index) => (index === 0 ? head : inner) + item + (index === items.length - 1 ? tail : ""),
    );
    return rows.flatMap(fit);
  }
  // A last argument that is an array or an object opens on the line of its call.
  const last = items.at(-1) ?? "";
  const lead = flatten(head + items.slice(0, -1).join(" "));
  if (head.endsWith("(") && /^[[{]/.test(last) && last.length > 40 && lead.length < WIDTH - 4) {
    return fit(`${lead}${items.length > 1 ? " " : ""}${last}${tail}`);
  }
  const all = [...items.slice(0, -1), `${last},`];
  const isWords = head.endsWith("[") && all.every((item) => item.startsWith('"') && item.length < 40);
  const rows = isWords ? fill(all, inner) : all.flatMap((item) => fit(inner + item));
  return [...fit(head.trimEnd()), ...rows, ...fit(indent + tail.trimStart())];
}

/** Breaks the lines that are too long, at the places that were marked for it. */
export function layOut(text: string): string {
  return text
    .split("\n")
    .map((line) => (line.length <= WIDTH ? flatten(line) : fit(line).join("\n")))
    .join("\n");
}
