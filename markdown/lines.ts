const LINE_BREAK = /\r\n?|\n/;

/** The part of its line that comes before an offset. */
export function lineBefore(text: string, offset: number): string {
  const head = text.slice(0, offset);
  return head.slice(Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r")) + 1);
}

/** The end of the line that holds an offset: its line ending, and where the next line starts. */
export function lineEndAfter(text: string, offset: number): { ending: string; next: number } {
  const match = LINE_BREAK.exec(text.slice(offset));
  if (!match) return { ending: "\n", next: text.length };
  return { ending: match[0], next: offset + match.index + match[0].length };
}

/** Lines and columns both start at 1 in ESLint's Markdown languages. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  return { line: text.slice(0, offset).split(LINE_BREAK).length, column: lineBefore(text, offset).length + 1 };
}
