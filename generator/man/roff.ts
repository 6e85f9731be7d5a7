import { argsRoff } from "../../runtime/roff.js";

/** mandoc objects to a longer line of text. */
export const SOURCE_WIDTH = 78;

/** Running text, as source lines. Words are escaped one by one, because any may start a line. */
export function filled(text: string): string[] {
  const rows: string[] = [];
  for (const word of text.split(/[ \p{Cc}]+/u).filter(Boolean)) {
    const escaped = argsRoff(word);
    const last = rows.at(-1);
    if (last !== undefined && last.length + escaped.length < SOURCE_WIDTH) rows[rows.length - 1] = `${last} ${escaped}`;
    else rows.push(escaped);
  }
  return rows;
}

/** Runs of lines with a request between them. Empty runs are left out, as roff requires. */
export function separated(request: string, runs: readonly (readonly string[])[]): string[] {
  return runs.filter((run) => run.length > 0).flatMap((run, index) => (index > 0 ? [request, ...run] : run));
}

/** Help text, whose line breaks are meant. `request` starts each paragraph after the first. */
export function prose(text: string, request: ".PP" | ".IP"): string[] {
  return separated(
    request,
    text.split("\n\n").map((paragraph) => separated(".br", paragraph.split("\n").map(filled))),
  );
}

export function bold(text: string): string {
  return `\\fB${argsRoff(text)}\\fR`;
}

export function italic(text: string): string {
  return `\\fI${argsRoff(text)}\\fR`;
}

/** A term or usage phrase, with what is typed as it stands in bold and the rest in italics. */
export function styled(term: string): string {
  return term
    .split(/(<[^<>]*>|(?<![^\s[(|])-[^\s,=[\]()|.]+)/)
    .map((piece, index) => {
      if (index % 2 === 0) return argsRoff(piece);
      return piece.startsWith("<") ? italic(piece) : bold(piece);
    })
    .join("");
}

/** Lines that keep their breaks and spaces. */
export function preformatted(text: string): string[] {
  const rows = text.split("\n").map((line) => argsRoff(line.replaceAll("\t", "    ")).trimEnd());
  return [".RS 4", ".nf", ...rows, ".fi", ".RE"];
}
