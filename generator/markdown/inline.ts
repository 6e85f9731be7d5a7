const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/;
const LINK = /\bhttps?:\/\/[\w.~:/?#@%&=+,;-]*[\w/]/;
const PIECE = new RegExp(`${CODE_SPAN.source}|${LINK.source}`, "g");

/** What could start markup anywhere in a line. `$` is for GitHub's mathematics. */
const MARKUP = /[\\`*_[\]<>&|~$#]/g;

function escaped(text: string): string {
  return (
    text
      .replace(MARKUP, "\\$&")
      // A bare link would take in the backslashes after it.
      .replace(/(?<=www)\.|:(?=\/\/)/gi, "\\$&")
  );
}

/** A run of backticks that is longer than any in a text. */
export function fenceFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function codeSpan(text: string, isInCell: boolean): string {
  // Renderers disagree on a backslash before a pipe in a table's code.
  if (text.trim() === "" || (isInCell && text.includes("\\|"))) return escaped(text);
  const fence = fenceFor(text, 1);
  const pad = /^`|`$|^ .* $/.test(text) ? " " : "";
  return fence + pad + (isInCell ? text.replaceAll("|", "\\|") : text) + pad + fence;
}

/** A line of help text. Its code spans and links stay what they are; all else is plain text. */
export function inline(text: string, isInCell: boolean): string {
  let written = "";
  let position = 0;
  for (const { 0: piece, 2: span, index } of text.matchAll(PIECE)) {
    written += escaped(text.slice(position, index));
    written += span === undefined ? `<${piece}>` : codeSpan(span.replace(/^ (.*\S.*) $/, "$1"), isInCell);
    position = index + piece.length;
  }
  return written + escaped(text.slice(position));
}

/** A line of help text that must not become a list, a rule or a heading's underline. */
export function paragraphText(text: string): string {
  return inline(text, false).replace(/^[-+=:]|(?<=^\d+)[.)]/, "\\$&");
}
