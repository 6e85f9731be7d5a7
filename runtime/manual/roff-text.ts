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

/** Help text, whose line breaks are meant. `request` starts each paragraph after the first. */
export function argsRoffProse(text: string, request: ".PP" | ".IP"): string[] {
  const paragraphs = text
    .split("\n\n")
    .map((paragraph) => argsSeparated(".br", paragraph.split("\n").map(argsRoffFilled)));
  return argsSeparated(request, paragraphs);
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
