import { argsRoff } from "../../runtime/roff.js";
import { packWords, separated } from "../runs.js";

/** mandoc objects to a longer line of text. */
export const SOURCE_WIDTH = 78;

/** Running text, as source lines. Words are escaped one by one, because any may start a line. */
export function filled(text: string): string[] {
  const words = text.split(/[ \p{Cc}]+/u).filter(Boolean);
  return packWords(words.map(argsRoff), SOURCE_WIDTH);
}

/** Help text, whose line breaks are meant. `request` starts each paragraph after the first. */
export function prose(text: string, request: ".PP" | ".IP"): string[] {
  const paragraphs = text.split("\n\n").map((paragraph) => separated(".br", paragraph.split("\n").map(filled)));
  return separated(request, paragraphs);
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
