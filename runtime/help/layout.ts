import { argsIsFull } from "../errors/errors.js";
import { argsFinalErrors } from "../parse/final-errors.js";
import type {
  ArgsHelpEntry,
  ArgsLevel,
  ArgsOutcome,
  ArgsParse,
  ArgsSections,
} from "../parse/table.js";
import { argsSectionsOf } from "./entries.js";
import { argsPenFor, argsWrap, argsWrapText, type ArgsPen } from "./pen.js";
import { argsUsagePhrases } from "./terms.js";

/** The usage line of a level. */
export function argsUsageLines(pen: ArgsPen, level: ArgsLevel): string[] {
  const heading = "Usage:";
  const [first = "", ...rest] = argsWrap(pen, argsUsagePhrases(level), heading.length + 1);
  return [pen.heading(heading) + first.slice(heading.length), ...rest];
}

/** An entry of help: its term, and from `column` on its text. */
export function argsEntryLines(
  pen: ArgsPen,
  term: string,
  text: string[],
  column: number,
): string[] {
  const gap = 2;
  const indent = term.search(/\S/);
  const paint = (line: string) => line.replace(/\S.*/, pen.name);
  const [first = "", ...rest] = text;
  if (pen.measure(term) + gap <= column)
    return [paint(term) + first.slice(pen.measure(term)), ...rest];
  return [...argsWrap(pen, [term], indent).map(paint), ...(first.trim() ? text : rest)];
}

/** A page of help. A brief one has only first paragraphs, and no details or examples. */
export function argsLayOut(
  pen: ArgsPen,
  level: ArgsLevel,
  sections: ArgsSections,
  isBrief: boolean,
): string {
  const { help, examples, remarks = [] } = level.command;
  const cut = (text: string) => (isBrief ? text.replace(/\n\n.*/s, "") : text);

  // Long names line up after the short ones.
  const terms = [...sections.values()].flat().map(({ term }) => term);
  const hasShortNames = terms.some((term) => /^-[^-]/.test(term));
  const indented = (term: string) =>
    " ".repeat(hasShortNames && term.startsWith("--") ? 6 : 2) + term;

  // A term that is too wide for the column gets its text on the next line.
  const [widestTerm, narrowestText, narrowestColumn] = [32, 30, 10];
  const widths = terms
    .map((term) => pen.measure(indented(term)))
    .filter((width) => width <= widestTerm);
  const wanted = Math.max(narrowestColumn, ...widths) + 2;
  const column = pen.width - wanted < narrowestText ? narrowestColumn : wanted;

  const entryLines = ({ term, help, notes, argument }: ArgsHelpEntry) => {
    const bracketed = notes.map((note) => `[${note}]`);
    const details = (!isBrief && argument?.wording?.details) || [];
    const text = [
      ...argsWrapText(pen, cut(help), column, bracketed),
      ...details.flatMap((line) => argsWrapText(pen, line, column + 2)),
    ];
    return argsEntryLines(pen, indented(term), text, column);
  };

  const blocks = help ? [argsWrapText(pen, cut(help))] : [];
  blocks.push(argsUsageLines(pen, level));
  for (const [heading, entries] of sections) {
    const intro = entries[0]?.intro;
    const lead = [pen.heading(`${heading}:`), ...(intro ? argsWrapText(pen, cut(intro), 2) : [])];
    if (entries.length > 0) blocks.push([...lead, ...entries.flatMap(entryLines)]);
  }
  if (!isBrief) {
    if (examples)
      blocks.push([pen.heading("Examples:"), ...examples.map((text) => text.replace(/^/gm, "  "))]);
    blocks.push(...remarks.map((remark) => argsWrapText(pen, remark)));
  }
  return `${blocks.map((lines) => lines.map((line) => line.trimEnd()).join("\n")).join("\n\n")}\n`;
}

/** Ends a parse with the help of the command that has been reached. */
export function argsPrintHelp(parse: ArgsParse, isBrief = false): void {
  const { level, program } = parse;
  const pen = argsPenFor(parse, "stdout");
  let sections = argsSectionsOf([...level.command.fields.arguments, ...program.builtIns]);
  for (const feature of parse.features) sections = feature.explain?.(parse, sections) ?? sections;

  const full = argsLayOut(pen, level, sections, false);
  const shown = argsLayOut(pen, level, sections, isBrief);
  const text = shown === full ? full : `${shown}\nSee '--help' for more.\n`;
  parse.printout = { kind: "print", reason: "help", text };
}

/** The outcome of a parse that has found errors. */
export function argsFailure(parse: ArgsParse): ArgsOutcome<never> {
  const pen = argsPenFor(parse, "stderr");
  const errors = argsFinalErrors(parse);
  const lines = errors.map(({ message }) => `${pen.alarm("error:")} ${message}`);
  if (argsIsFull(parse.errors)) lines.push(`Parsing stopped after ${parse.errors.length} errors.`);
  lines.push("", ...argsUsageLines(pen, parse.level), "", "See '--help'.\n");
  return { kind: "error", errors, text: lines.join("\n") };
}
