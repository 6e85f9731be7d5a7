import { argsRoff } from "./roff.js";

/** Runs of lines with a request between them. Empty runs are left out. */
export function argsSeparated(request: string, runs: string[][]): string[] {
  return runs
    .filter((run) => run.length > 0)
    .flatMap((run, index) => (index > 0 ? [request, ...run] : run));
}

/** Paragraphs. `.TP` starts one of its own, so it may not follow `.PP`. */
export function argsRoffBlocks(runs: string[][]): string[] {
  const lines = argsSeparated(".PP", runs);
  return lines.filter((line, index) => line !== ".PP" || lines[index + 1] !== ".TP");
}

/** Running text, as source lines. Words are escaped one by one, because any may start a line. */
export function argsRoffFilled(text: string): string[] {
  const longestLine = 78; // mandoc objects to more.
  const lines: string[] = [];
  for (const word of text
    .split(/[ \p{Cc}]+/u)
    .filter(Boolean)
    .map(argsRoff)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < longestLine)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** One line of help, at its own indentation. */
export function argsRoffLine(line: string): string[] {
  const [filled, indent] = [argsRoffFilled(line), line.search(/\S/)];
  return indent > 0 ? [`.in +${indent}n`, ...filled, ".in"] : filled;
}

/** A paragraph of help. The lines that start with a tab keep their spaces. */
export function argsRoffParagraph(paragraph: string): string[] {
  const runs = paragraph.match(/^\t.*(?:\n\t.*)*|.+/gm) ?? [];
  const unfilled = (run: string) => run.split("\n").map((line) => argsRoff(line.slice(1)) || "\\&");
  const lines = argsSeparated(
    ".br",
    runs.map((run) =>
      run.startsWith("\t") ? [".nf", ...unfilled(run), ".fi"] : argsRoffLine(run),
    ),
  );
  // These requests break the line themselves, and mandoc objects to another break beside them.
  const breaks = (line = "") => /^\.(?:nf|fi|in)/.test(line);
  return lines.filter(
    (line, at) => line !== ".br" || !(breaks(lines[at - 1]) || breaks(lines[at + 1])),
  );
}

/** Help text, whose line breaks are meant. `request` starts each paragraph after the first. */
export function argsRoffProse(text: string, request: ".PP" | ".IP"): string[] {
  return argsSeparated(request, text.split("\n\n").map(argsRoffParagraph));
}

/** A text in bold. */
export function argsRoffBold(text: string): string {
  return `\\fB${argsRoff(text)}\\fR`;
}

/** A text in italics. */
export function argsRoffItalic(text: string): string {
  return `\\fI${argsRoff(text)}\\fR`;
}

/** A term or a usage phrase, with what is typed as it stands in bold and the rest in italics. */
export function argsRoffStyled(term: string): string {
  const style = (piece: string) =>
    piece.startsWith("<") ? argsRoffItalic(piece) : argsRoffBold(piece);
  return term
    .split(/(<[^<>]*>|(?<![^\s[(|])-[^\s,=[\]()|.]+)/)
    .map((piece, index) => (index % 2 === 0 ? argsRoff(piece) : style(piece)))
    .join("");
}

/** Lines that keep their breaks and spaces. */
export function argsRoffVerbatim(text: string): string[] {
  const lines = text.split("\n").map((line) => argsRoff(line.replaceAll("\t", "    ")).trimEnd());
  return [".RS 4", ".nf", ...lines, ".fi", ".RE"];
}
