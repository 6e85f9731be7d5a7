import type { ArgsHelpEntry, ArgsSections } from "../parse/table.js";
import { argsWrap, type ArgsPen } from "./pen.js";

/** Where the texts beside some terms start, if that leaves them room enough. */
export function argsTextColumn(pen: ArgsPen, terms: string[]): number | undefined {
  const widestTerm = 32; // A wider one gets its text on the next line.
  const narrowestTerm = 10;
  const narrowestText = 30;
  const gap = 2;
  const widths = terms.map(pen.measure).filter((width) => width <= widestTerm);
  const column = Math.max(narrowestTerm, ...widths) + gap;
  return column + narrowestText <= pen.width ? column : undefined;
}

/** A term, and its text, which is indented to `column`: beside the term if it can be, or below. */
export function argsEntryText(pen: ArgsPen, term: string, text: string, column: number): string {
  const gap = 2;
  const width = pen.measure(term);
  const painted = argsWrap(pen, [term], term.replace(/\S.*/, "")).replace(/\S.*/g, pen.name);
  return painted + (width + gap <= column ? text.slice(width) : text && `\n${text}`);
}

/** An entry's help and notes as one paragraph. */
export function argsSummary(pen: ArgsPen, { help, notes }: ArgsHelpEntry, lead: string): string {
  return argsWrap(pen, [help, ...notes.map((note) => `[${note}]`)], lead);
}

/** The entries of one section. They line up with those of all the others, if there is room. */
export function argsEntryTexts(
  pen: ArgsPen,
  sections: ArgsSections,
  entries: ArgsHelpEntry[],
  describe = argsSummary,
): string[] {
  const all = [...sections.values()].flat();

  // Long names line up after the short ones.
  const hasShortNames = all.some(({ term }) => /^-[^-]/.test(term));
  const indented = ({ term }: ArgsHelpEntry) =>
    (hasShortNames && term.startsWith("--") ? "      " : "  ") + term;

  const belowTerms = 10;
  const column =
    argsTextColumn(pen, all.map(indented)) ??
    argsTextColumn(pen, entries.map(indented)) ??
    belowTerms;
  return entries.map((entry) =>
    argsEntryText(pen, indented(entry), describe(pen, entry, " ".repeat(column)), column),
  );
}
