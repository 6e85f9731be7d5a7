import type { ArgsRow } from "../parse/table.js";
import { argsWrap, type ArgsPen } from "./pen.js";

/** An argument as it is typed: `-o, --out <string>` or `[files]...`. */
export function argsTerm({ term, positional, required, many, names, value }: ArgsRow): string {
  const dots = many ? "..." : "";
  if (positional) return term ?? (required ? `<${positional}>` : `[${positional}]`) + dots;
  return term ?? names.join(", ") + (value ? ` <${value}>${dots}` : "");
}

/** The facts about an argument that help shows in square brackets. */
export function argsNotes(row: ArgsRow): string[] {
  const usual = row.default === undefined ? [] : [`default: ${String(row.default)}`];
  return row.notes ?? (row.required && !row.positional ? ["required"] : usual);
}

/** A row's help and notes as one paragraph. */
export function argsSummary(pen: ArgsPen, row: ArgsRow, lead: string): string {
  return argsWrap(pen, [row.help ?? "", ...argsNotes(row).map((note) => `[${note}]`)], lead);
}

/** The entries of one section. They line up with those of `all`, if there is room. */
export function argsEntries(pen: ArgsPen, all: ArgsRow[], rows: ArgsRow[], describe = argsSummary) {
  const [narrowestTerm, widestTerm, narrowestText, gap] = [10, 32, 30, 2];
  const underShortNames = all.some((row) => /^-[^-]/.test(argsTerm(row))) ? "    " : "";
  const termOf = (row: ArgsRow) => `  ${argsTerm(row).replace(/^(?=--)/, underShortNames)}`;
  const columnFor = (some: ArgsRow[]) => {
    const widths = some.map((row) => pen.measure(termOf(row))).filter((each) => each <= widestTerm);
    return Math.max(narrowestTerm, ...widths) + gap;
  };
  const leavesRoom = (column: number) => column + narrowestText <= pen.width;
  const column = [all, rows].map(columnFor).find(leavesRoom) ?? narrowestTerm;
  return rows.map((row) => {
    const [term, text] = [termOf(row), describe(pen, row, " ".repeat(column))];
    const [width, indent] = [pen.measure(term), term.replace(/\S.*/, "")];
    const rest = width + gap <= column ? text.slice(width) : text && `\n${text}`;
    return argsWrap(pen, [term], indent).replace(/\S.*/g, pen.paint.name) + rest;
  });
}

/** The rows that help lists, under their headings. */
export type ArgsSections = Map<string, ArgsRow[]>;

/** The visible ones of some rows, under their headings. */
export function argsSectionsOf(rows: ArgsRow[]): Map<string, ArgsRow[]> {
  const headingOf = (row: ArgsRow) => row.group ?? (row.positional ? "Arguments" : "Options");
  const under = (name: string) => rows.filter((row) => headingOf(row) === name && !row.hidden);
  const headings = new Set(["Arguments", "Options", ...rows.map(headingOf)]);
  return new Map(Array.from(headings, (heading) => [heading, under(heading)]));
}
