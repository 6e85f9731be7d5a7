import type { Range } from "../problem.js";
import { intendedTag, OTHER_TOOLS_TAGS } from "./other-tags.js";
import { isTagName, TAGS, type TagName, type ValueGrammar } from "./table.js";

export interface WrittenTag {
  /** As written; differs from `name` if it is misspelt. */
  readonly spelling: string;
  readonly name: TagName;
  /** The value, without the quotes of a quoted one; undefined if there is none. */
  readonly value: string | undefined;
  readonly nameRange: Range;
  readonly valueRange: Range;
}

export interface DocComment {
  /** The help text: paragraphs and list items on lines of their own. */
  readonly description: string;
  readonly tags: readonly WrittenTag[];
}

/** A code span, which hides what is in it, or a tag: `@name` as a word of its own. */
const SPAN_OR_TAG = /```[^]*?```|`[^`\n]*`|(?<=\s)@([A-Za-z][A-Za-z\d_-]*)(?=[\s:=]|[.,;]\s|$)/g;
const JSON_STRING = /"(?:[^"\\\n]|\\.)*"/y;

interface TagStart {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** Splits a doc comment into help text and tags. Ranges are offsets into the file. */
export function parseDocComment(fileText: string, [offset, commentEnd]: Range): DocComment {
  // The frame of stars becomes spaces, so that offsets hold.
  const text = `   ${fileText.slice(offset + 3, commentEnd - 2)}`
    .replace(/(?<=\n[ \t]*)\*(?=\s|@|$)/g, " ")
    .replace(/[\r\u2028\u2029]/g, " ");
  const tags: WrittenTag[] = [];
  let prose = "";
  let position = 0;
  for (let tag = nextTag(text, 0); tag; tag = nextTag(text, position)) {
    const name = isTagName(tag.name) ? tag.name : intendedTag(tag.name);
    const startsLine = text.slice(text.lastIndexOf("\n", tag.start) + 1, tag.start).trim() === "";
    if (name === undefined && !startsLine && !OTHER_TOOLS_TAGS.has(tag.name)) {
      prose += text.slice(position, (position = tag.end));
      continue;
    }
    prose += text.slice(position, tag.start);
    if (name === undefined) {
      position = Math.min(
        nextTag(text, tag.end)?.start ?? Infinity,
        search(text, /\n\s*\n/g, tag.end),
      );
      continue;
    }
    // `@default=3` and `@default: 3` keep their mark, so that they are reported as misspelt.
    const nameEnd = /[:=]/.test(text.charAt(tag.end)) ? tag.end + 1 : tag.end;
    const [start, end] = valueRange(text, search(text, /[^ \t]/g, nameEnd), name);
    tags.push({
      spelling: text.slice(tag.start + 1, nameEnd),
      name,
      value: end > start ? decode(text.slice(start, end), TAGS[name].value) : undefined,
      nameRange: [offset + tag.start, offset + nameEnd],
      valueRange:
        end > start ? [offset + start, offset + end] : [offset + nameEnd, offset + nameEnd],
    });
    position = end > start ? end : nameEnd;
    if (/^[.,;]\s/.test(text.slice(position, position + 2))) position++;
    // A line of tags is not a paragraph break.
    prose += "\0";
  }
  return { description: tidy(prose + text.slice(position)), tags };
}

function nextTag(text: string, from: number): TagStart | undefined {
  SPAN_OR_TAG.lastIndex = from;
  for (let match = SPAN_OR_TAG.exec(text); match; match = SPAN_OR_TAG.exec(text)) {
    if (match[1]) return { name: match[1], start: match.index, end: SPAN_OR_TAG.lastIndex };
  }
  return undefined;
}

/** Where a pattern next matches, or the end of the text. */
function search(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

function valueRange(text: string, start: number, name: TagName): Range {
  const grammar = TAGS[name].value;
  if (grammar === "none") return [start, start];
  const jsonEnd = grammar === "literal" || grammar === "word" ? endOfJson(text, start) : undefined;
  if (jsonEnd !== undefined) return [start, jsonEnd];

  let following = nextTag(text, start);
  // An example may hold `@names` of its own.
  while (
    grammar === "block" &&
    following &&
    !isTagName(following.name) &&
    !OTHER_TOOLS_TAGS.has(following.name)
  ) {
    following = nextTag(text, following.end);
  }
  const isBelow = grammar === "block" && text[start] === "\n";
  const lineEnd = isBelow ? text.length : search(text, /\n/g, start);
  const rest = text.slice(start, Math.min(lineEnd, following?.start ?? Infinity)).trimEnd();
  const word = /^\S*/.exec(rest)?.[0] ?? "";
  // A sentence after a tag is help text: `@positional The files to copy.`
  const isSentence = /^\p{Lu}\p{Ll}*(\s|\.$)/u.test(rest);
  if (grammar === "word") {
    const isOptional = TAGS[name].shows?.startsWith("[") === true;
    return [start, isOptional && isSentence ? start : start + word.length];
  }
  if (grammar !== "names") return [start, start + rest.length];
  const sentence = /\s+\p{Lu}\S*(\s|\.$)/u.exec(rest);
  return [start, start + (sentence?.index ?? rest.length)];
}

/** The end of the JSON string, array or object that starts here and ends a word, if one does. */
function endOfJson(text: string, start: number): number | undefined {
  if (!/["[{]/.test(text.charAt(start))) return undefined;
  let depth = 0;
  let end = start;
  do {
    JSON_STRING.lastIndex = end;
    if (JSON_STRING.test(text)) end = JSON_STRING.lastIndex;
    else
      depth += Number("[{".includes(text.charAt(end))) - Number("]}".includes(text.charAt(end++)));
  } while (depth > 0 && end < text.length);
  return parseJson(text.slice(start, end)) !== undefined && !/\S/.test(text.charAt(end))
    ? end
    : undefined;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function decode(value: string, grammar: ValueGrammar): string {
  if (grammar === "block") {
    const lines = value.split("\n").filter((line) => line.trim() && !line.trim().startsWith("```"));
    const indent = Math.min(...lines.map((line) => line.search(/\S/)));
    return lines
      .map((line) => line.slice(indent).trimEnd())
      .join("\n")
      .replace(/^`([^`]+)`$/, "$1");
  }
  const json = value.startsWith('"') ? parseJson(value) : undefined;
  if (typeof json === "string") return json;
  return grammar === "literal" ? value.replace(/^'([^']*)'$|^`([^`]*)`$/, "$1$2") : value;
}

/** Joins wrapped lines, and keeps paragraphs and list items apart. */
function tidy(prose: string): string {
  return prose
    .replace(
      /\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g,
      (_, target: string, label: string) => label || target,
    )
    .split(/\n[ \t]*\n/)
    .map((paragraph) =>
      paragraph
        .split(/\n[ \t]*(?=[-*] |\d+\. )/)
        .map((line) => line.replace(/[^!-~\xa0-\u2029\u202f-\u2065\u206a-\uffff]+/g, " ").trim())
        .filter(Boolean)
        .join("\n"),
    )
    .filter(Boolean)
    .join("\n\n");
}
