import type { Argument } from "../../reader/model.js";
import { separated } from "../runs.js";
import type { Page, Row } from "./page.js";
import { displayWidth, HELP_WIDTH, wrap, wrapText } from "./wrap.js";

/** A longer term gets a line of its own, and leaves the column where it is. */
const MAX_TERM_WIDTH = 32;
const MIN_TERM_WIDTH = 12;
/** The space between a term and its description. */
const GAP = 2;
const WIDE_TERM_INDENT = " ".repeat(8);
/** The room left for the name of a script that is only known when it runs. */
const UNKNOWN_NAME_WIDTH = 12;

export type HelpLine =
  | string
  | { readonly kind: "usage" }
  /** A line that the value of a default function is added to when help is shown. */
  | {
      readonly kind: "default";
      readonly text: string;
      readonly room: number;
      readonly column: number;
      readonly argument: Argument;
    };

/** The usage line after `Usage: <program>`, wrapped. */
export function usageTail({ usage }: Page, programName: string | undefined): string {
  const lead = "x".repeat(programName === undefined ? UNKNOWN_NAME_WIDTH : displayWidth(programName));
  const indent = " ".repeat("Usage: ".length + 2);
  return wrap([lead, ...usage], HELP_WIDTH - indent.length)
    .join(`\n${indent}`)
    .slice(lead.length);
}

/** A term that is too wide for its column, on lines of its own. */
function wideTermLines(term: string): string[] {
  const ownIndent = term.slice(0, term.search(/\S/));
  const lines = wrap(term.trim().split(" "), HELP_WIDTH - WIDE_TERM_INDENT.length);
  return lines.map((line, index) => (index === 0 ? ownIndent : WIDE_TERM_INDENT) + line);
}

function rowLines(row: Row, term: string, column: number): HelpLine[] {
  const notes = row.notes.map((note) => `[${note}]`);
  const body = wrapText(row.description, HELP_WIDTH - column, notes);
  const indent = " ".repeat(column);
  const isWide = displayWidth(term) + GAP > column;
  const head = isWide ? wideTermLines(term) : [];
  const lead = isWide ? indent : term + " ".repeat(column - displayWidth(term));
  const lines = [...head, ...body.map((line, index) => (index === 0 ? lead : indent) + line)];
  const { argument } = row;
  if (!argument?.defaultFunction || argument.isSecret)
    return lines.map((line) => line.trimEnd()).filter((line, index) => line || index < lines.length - 1);
  // A blank description ends in its padding, which the value then follows.
  const text = (lines.at(-1) ?? "").replace(/ $/, "");
  return [
    ...lines.slice(0, -1).map((line) => line.trimEnd()),
    { kind: "default", text, room: HELP_WIDTH - displayWidth(text), column, argument },
  ];
}

/** A page as the lines of `--help`. */
export function helpLines(page: Page): HelpLine[] {
  const rows = page.sections.flatMap((section) => section.rows);
  const hasShorts = rows.some(({ term }) => /^-[^-]/.test(term));
  const termOf = ({ term }: Row): string => (hasShorts && term.startsWith("--") ? `      ${term}` : `  ${term}`);
  const widths = rows.map((row) => displayWidth(termOf(row))).filter((width) => width <= MAX_TERM_WIDTH);
  const column = widths.reduce((widest, width) => Math.max(widest, width), MIN_TERM_WIDTH) + GAP;
  const indented = (text: string): string[] => wrapText(text, HELP_WIDTH - 2).map((line) => `  ${line}`.trimEnd());
  const examples = page.examples.flatMap((example) => example.split("\n").map((line) => `  ${line}`));
  const blocks: HelpLine[][] = [
    page.description ? wrapText(page.description, HELP_WIDTH) : [],
    [{ kind: "usage" }],
    ...page.sections.map(({ title, description, rows: own }) => [
      `${title}:`,
      ...(description ? indented(description) : []),
      ...own.flatMap((row) => rowLines(row, termOf(row), column)),
    ]),
    examples.length > 0 ? ["Examples:", ...examples] : [],
    page.remarks.flatMap((remark) => wrapText(remark, HELP_WIDTH)),
  ];
  return separated("", blocks);
}
