import { codeSpan, fenceFor, inline, paragraphText } from "./inline.js";

const ITEM = /^( *)(?:[-*+]|(\d+)[.)]) (.*)/;
/** Lines that are shown as they are, a list with the lines that hang from its items, or lines of running text. */
const RUN =
  /^\t.*(?:\n\t.*)*|^ *(?:[-*+]|\d+[.)]) .*(?:\n(?: +|[-*+] |\d+[.)] ).*)*|^.+(?:\n(?!\t|[-*+] |\d+[.)] ).+)*/gm;

/** Marked as `text`, which no formatter rewrites. */
export function fenced(text: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}text\n${text.replace(/[ \t]+$/gm, "")}\n${fence}`;
}

/** Markdown nests an item only if it starts where the text of the one above does. */
function list(lines: readonly string[]): string {
  const open: { indent: number; margin: string; isNumbered: boolean }[] = [];
  const written = lines.map((line, index) => {
    const [, spaces, number, text = ""] = ITEM.exec(line) ?? [];
    if (spaces === undefined) return `\\\n${open.at(-1)?.margin ?? ""}${paragraphText(line.trim())}`;
    const [outermost, isNumbered] = [open[0], number !== undefined];
    while ((open.at(-1)?.indent ?? -1) >= spaces.length) open.pop();
    const lead = (open.at(-1)?.margin ?? "") + (isNumbered ? `${number}. ` : "- ");
    const startsAnotherList = open.length === 0 && outermost?.isNumbered === !isNumbered;
    open.push({ indent: spaces.length, margin: " ".repeat(lead.length), isNumbered });
    return (startsAnotherList ? "\n\n" : index > 0 ? "\n" : "") + lead + paragraphText(text);
  });
  return written.join("");
}

/** Help text as paragraphs, lists and code blocks. */
export function prose(text: string): string[] {
  return (text.match(RUN) ?? []).map((run) => {
    if (run.startsWith("\t")) return fenced(run.replace(/^\t/gm, ""));
    const lines = run.split("\n");
    return ITEM.test(run) ? list(lines) : lines.map((line) => paragraphText(line.trim())).join("\\\n");
  });
}

/** A line of help text in a table's cell, where only code and fixed spaces keep their indentation. */
export function cellLine(line: string): string {
  if (line.startsWith("\t")) return codeSpan(line.slice(1), true);
  return inline(line, true).replace(/^ +/, (spaces) => "&nbsp;".repeat(spaces.length));
}
