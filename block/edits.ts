import type { Mend } from "../reader/problem.js";
import type { Container } from "../reader/source/containers.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { textOf, type BlockCode } from "./code.js";
import type { Contents } from "./contents.js";
import type { Edit } from "./finding.js";
import { isFresh } from "./freshness.js";
import type { Block } from "./markers.js";

/** Generated code as whole lines of a file. Under a marker indented with tabs, it uses tabs too. */
function indented(text: string, indent: string, lineEnding: string): string {
  const nested = indent.includes("\t")
    ? text.replace(/^(?: {2})+/gm, (spaces) => "\t".repeat(spaces.length / 2))
    : text;
  const shifted = indent ? nested.replace(/^(?=.)/gm, indent) : nested;
  return (lineEnding === "\n" ? shifted : shifted.replaceAll("\n", lineEnding)) + lineEnding;
}

/** The edit that brings a block up to date, or undefined if it is fresh. */
export function refreshBlock(
  file: SourceFile,
  { begin, inside }: Block,
  contents: Contents,
  code: BlockCode,
): Edit | undefined {
  if (isFresh(file, contents, code)) return undefined;
  const indent = file.indentAt(begin.range[0]);
  const lineEnding = file.text.slice(begin.range[1], inside[0]);
  const comments = (list: readonly string[]): string => list.map((comment) => indent + comment + lineEnding).join("");
  const generated = textOf(code);
  const body = generated && indented(generated, indent, lineEnding);
  return { range: inside, text: comments(contents.commentsAbove) + body + comments(contents.commentsBelow) };
}

/** The edit that adds new blocks at the end of a file, a namespace or a function. */
export function appendBlocks(
  file: SourceFile,
  { node, statements }: Container,
  blocks: readonly { name: string; generated: string }[],
): Edit {
  const { lineEnding } = file;
  const end = node.type === "Program" ? file.text.length : node.range[1] - 1;
  const lastLine = file.lineBefore(end);
  const startsLine = node.type === "Program" ? lastLine === "" : lastLine.trim() === "";
  const offset = startsLine ? end - lastLine.length : end;
  const indent = node.type === "Program" ? "" : file.indentAt(statements[0]?.range[0] ?? end);
  const hasBlankLine = /\n[ \t]*\r?\n$/.test(file.text.slice(Math.max(0, offset - 80), offset));
  const gap = lineEnding.repeat(Number(!startsLine) + Number(!hasBlankLine));
  const text = blocks
    .map(({ name, generated }) => `// argspec:begin ${name}\n${generated}\n// argspec:end`)
    .join("\n\n");
  return { range: [offset, offset], text: gap + indented(text, indent, lineEnding) };
}

/** The suggestion to put an import above the first statement and its doc comment, but below a licence or a `#!` line. */
export function importAtTop(file: SourceFile, text: string): Mend {
  const [first = file.ast] = file.ast.body;
  const doc = file.commentBefore(first.range[0]);
  const [start] = (doc && file.docsBefore(first).length > 0 && first.type !== "ImportDeclaration" ? doc : first).range;
  const gap = file.lineEnding.repeat(first.type === "ImportDeclaration" ? 1 : 2);
  return { id: "import", data: { text }, range: [start, start], text: text + gap };
}
