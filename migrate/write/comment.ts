import { stripVTControlCharacters } from "node:util";
import { argsEscape } from "../../runtime/errors/wording.js";

const WIDTH = 100;
const ITEM = /^(?:[-*+]|\d+[.)])$/;

/** A text in which nothing ends a comment or starts a tag. */
export function asText(text: string): string {
  const plain = stripVTControlCharacters(text)
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replaceAll("\t", "  ");
  return plain
    .replace(/[^\P{Cc}\n]/gu, " ")
    .replaceAll("*/", "*\\/")
    .replace(/(?<=^|[\s{])@/g, "\\@");
}

/** A line of running text, broken where no later line would start a list or a table. */
function wrapped(line: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of line.trim().split(/ +/)) {
    const last = lines.at(-1);
    const mustJoin = ITEM.test(word) || /^(?:```|~~~|\|)/.test(word) || last?.endsWith("\\");
    if (last !== undefined && (mustJoin || last.length + word.length < width)) lines.splice(-1, 1, `${last} ${word}`);
    else lines.push(word);
  }
  return lines;
}

/** The lines of a help text. A paragraph that is laid out by hand is fenced, so that it keeps its shape. */
function helpLines(help: string, width: number): string[] {
  const paragraphs = asText(help)
    .replace(/ +$/gm, "")
    .replace(/^\n+|\n+$/g, "")
    .split(/\n{2,}/)
    .filter(Boolean);
  const isLaidOut = (text = ""): boolean => text.includes("\n") && /^ | {3}|\\$/m.test(text);
  const parts: string[] = [];
  for (const each of paragraphs)
    parts.push(isLaidOut(each) && isLaidOut(parts.at(-1)) ? `${parts.pop()}\n\n${each}` : each);
  return parts.flatMap((paragraph, index) => {
    const lines = paragraph.split("\n");
    const fence = paragraph.includes("```") ? "~~~" : "```";
    return [
      ...(index > 0 ? [""] : []),
      ...(isLaidOut(paragraph) ? [fence, ...lines, fence] : lines.flatMap((line) => wrapped(line, width))),
    ];
  });
}

/** Whether tags can follow a text on its line, and still be read as tags. */
function mayPrecedeTags(text: string): boolean {
  return !text.includes("`") && !/\b(?:an?|the|your|our|its|their|every)$/i.test(text);
}

/** Some tags on as few lines as hold them. */
export function tagLines(tags: readonly string[], indent: number): string[] {
  const lines: string[] = [];
  for (const tag of tags) {
    const fits = lines.length > 0 && `${lines.at(-1)} ${tag}`.length <= WIDTH - indent - " * ".length;
    lines.push(fits ? `${lines.pop()} ${tag}` : tag);
  }
  return lines;
}

/** The lines of a doc comment, without their indentation. Each of `tags` is a line of them, and may hold line breaks. */
export function docComment(help: string, tags: readonly string[], indent: number): string[] {
  const lines = helpLines(help, WIDTH - indent - " * ".length);
  const tagged = tags.filter(Boolean).flatMap((each) => each.split("\n"));
  const oneLine = `/** ${[...lines, ...tagged].join(" ")} */`;
  if (lines.length + tagged.length === 0) return [];
  const isShort = lines.length <= 1 && tagged.length <= 1 && oneLine.length + indent <= WIDTH;
  if (isShort && (tagged.length === 0 || mayPrecedeTags(lines.join()))) return [oneLine];
  return ["/**", ...[...lines, ...tagged].map((line) => ` * ${line}`.trimEnd()), " */"];
}

export function todoLines(todos: readonly string[], indent: number): string[] {
  return todos.flatMap((todo) =>
    wrapped(`TODO: ${argsEscape(todo)}`, WIDTH - indent - "// ".length).map((line) => `// ${line}`),
  );
}

/** A tag whose value is the rest of its line. */
export function textTag(name: string, text: string | undefined): string {
  return text === undefined ? "" : `@${name} ${asText(text).replace(/\s+/g, " ").trim()}`.trimEnd();
}

export function exampleTag(example: string): string {
  const lines = asText(example)
    .split("\n")
    .filter((line) => line.trim());
  return lines.length > 1 ? ["@example", ...lines].join("\n") : lines.map((line) => `@example ${line.trim()}`).join();
}
