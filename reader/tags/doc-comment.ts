import type { Range } from "../source/range.js";
import { exampleText, hasTitle } from "./examples.js";
import { helpText, unescaped } from "./help-text.js";
import { literalAsJson } from "./literal-as-json.js";
import { intendedTag, OTHER_TOOLS_TAGS } from "./other-tags.js";
import { placeInSentence } from "./sentences.js";
import { isTagName, needsValue, SENTENCE_TAGS, TAGS, type TagName } from "./table.js";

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
  /** The help text, in the form that `helpText` gives. */
  readonly description: string;
  readonly tags: readonly WrittenTag[];
  /** The names of tags that stand in a sentence. Those that count as tags there are in `tags` too. */
  readonly inSentences: readonly WrittenTag[];
  /** TSDoc's `@defaultValue`, which only documents. */
  readonly foreignDefault?: WrittenTag | undefined;
}

/** A code span, which hides what is in it, or a tag: `@name` as a word of its own. */
const SPAN_OR_TAG =
  /```[^]*?```|~~~(?<=\n[ \t]*~~~)[^]*?\n[ \t]*~~~|`[^`\n]*`|(?<=\s)@([A-Za-z][A-Za-z\d_-]*)(?=[\s:=]|[.,;]\s|$)/g;
const QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y;

interface TagStart {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

export function hasTag({ tags }: DocComment, name: TagName): boolean {
  return tags.some((tag) => tag.name === name);
}

/** Splits a doc comment into help text and tags. Ranges are offsets into the file. */
export function parseDocComment(fileText: string, [offset, commentEnd]: Range): DocComment {
  const comment = fileText.slice(offset, commentEnd).replace(/\r(?!\n)/g, "\n");
  const text = withoutFrame(comment);
  const tags: WrittenTag[] = [];
  const inSentences: WrittenTag[] = [];
  let foreignDefault: WrittenTag | undefined;
  let prose = "";
  let position = 0;
  for (let tag = nextTag(text, 0); tag; tag = nextTag(text, position)) {
    const name = isTagName(tag.name) ? tag.name : intendedTag(tag.name);
    const written = name && readTag(text, tag, name, offset);
    const last = tags.at(-1);
    const followsTag =
      last && !mayBeSentence(last.name) && !/[^\s.,;]/.test(text.slice(last.valueRange[1] - offset, tag.start));
    const place = written && !followsTag ? placeOf(text, tag, written.name) : undefined;
    if (written && place && name === tag.name) inSentences.push(written);
    const isWord = written
      ? place === "inside" && !SENTENCE_TAGS.has(written.name)
      : !OTHER_TOOLS_TAGS.has(tag.name) && !startsLine(text, tag.start);
    prose += text.slice(position, isWord ? tag.end : tag.start);
    if (isWord) position = tag.end;
    else if (written) {
      tags.push(written);
      position = written.valueRange[1] - offset;
      if (/^[.,;]\s/.test(text.slice(position, position + 2))) position++;
      prose += "\0";
    } else {
      if (/^default[Vv]alue$/.test(tag.name)) foreignDefault = readTag(text, tag, "default", offset);
      position = tag.end + search(text.slice(tag.end, nextTag(text, tag.end)?.start), /\n[ \t]*\n/g, 0);
    }
  }
  return {
    description: helpText(prose + text.slice(position), marginOf(comment, text)),
    tags,
    inSentences,
    foreignDefault,
  };
}

/** Whether a tag's value is free text, which a tag's name may be a word of. */
function mayBeSentence(name: TagName): boolean {
  return name === "deprecated" || name === "prompt" || name === "example";
}

function placeOf(text: string, { start, end }: TagStart, name: TagName): ReturnType<typeof placeInSentence> {
  const [valueStart, valueEnd] = valueRange(text, search(text, /[^ \t]/g, end), name);
  const from = valueEnd > valueStart ? valueEnd : end;
  // Only the last words before it count, so a long comment is not read again for each tag.
  const before =
    text
      .slice(Math.max(0, start - 200), start)
      .split(/\n[ \t]*\n/)
      .at(-1) ?? "";
  const [after = ""] = text.slice(from, nextTag(text, from)?.start).split(/\n[ \t]*\n/, 1);
  // The dot of `@prefix env.` ends no sentence.
  const value = text.slice(valueStart, valueEnd);
  return placeInSentence({ before, value: name === "prefix" ? value.replace(/\.$/, "") : value, after });
}

/** The indentation of a comment's ordinary lines: that after its stars, or else the least that any line has. */
function marginOf(comment: string, text: string): number {
  const [first = "", ...others] = text.split("\n");
  const least = others.reduce((most, line) => (line.trim() ? Math.min(most, line.search(/\S/)) : most), Infinity);
  const star = /\n([ \t]*\*)\s/.exec(comment)?.[1];
  return star !== undefined && first.trim() !== "" ? Math.min(least, star.length + 1) : least;
}

function readTag(text: string, tag: TagStart, name: TagName, offset: number): WrittenTag {
  // `@default=3` and `@default: 3` keep their mark, so that they are reported as misspelt.
  const nameEnd = /[:=]/.test(text.charAt(tag.end)) ? tag.end + 1 : tag.end;
  const [start, end] = valueRange(text, search(text, /[^ \t]/g, nameEnd), name);
  return {
    spelling: text.slice(tag.start + 1, nameEnd),
    name,
    value: end > start ? decode(text.slice(start, end), name) : undefined,
    nameRange: [offset + tag.start, offset + nameEnd],
    valueRange: end > start ? [offset + start, offset + end] : [offset + nameEnd, offset + nameEnd],
  };
}

/** A comment with its frame of stars turned to spaces, so that offsets hold. */
function withoutFrame(comment: string): string {
  const blank = (frame: string): string => frame.replace(/[*/]/g, " ");
  return comment
    .slice(0, -2)
    .replace(/^\/\*+|\n[ \t]*\*(?=\s|@|$)|\s\*+$/g, blank)
    .replace(/[\r\u2028\u2029]/g, " ");
}

function startsLine(text: string, offset: number): boolean {
  let start = offset;
  while (start > 0 && " \t".includes(text.charAt(start - 1))) start--;
  return start === 0 || text[start - 1] === "\n";
}

function isKnownTag({ name }: TagStart): boolean {
  return isTagName(name) || OTHER_TOOLS_TAGS.has(name);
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
  // An example may hold `@names` of its own, and a value may be one, as in `@default @latest`.
  const isText = (tag: TagStart): boolean =>
    isKnownTag(tag)
      ? mayBeSentence(name) &&
        isTagName(tag.name) &&
        !SENTENCE_TAGS.has(tag.name) &&
        tag.start > start &&
        placeOf(text, tag, tag.name) === "inside"
      : grammar === "block" || (tag.start === start && needsValue(name) && !intendedTag(tag.name));
  while (following && isText(following)) following = nextTag(text, following.end);
  const untilTag = text.slice(start, following?.start);
  const isBelow = grammar === "block" && (untilTag.startsWith("\n") || hasTitle(untilTag));
  const rest = (isBelow ? untilTag : untilTag.slice(0, search(untilTag, /\n/g, 0))).trimEnd();
  return [start, start + valueLength(rest, name)];
}

/** How much of the text after a tag is its value. A sentence there is help text. */
function valueLength(rest: string, name: TagName): number {
  const wordEnd = search(rest, /\s/g, 0);
  const sentenceStart = search(rest, /(?<!\s)\s+\p{Lu}\S*(\s|\.$)/gu, 0);
  switch (TAGS[name].value) {
    case "word":
      return !needsValue(name) && /^\p{Lu}\p{Ll}*(\s|\.$)/u.test(rest) ? 0 : wordEnd;
    case "keyword": {
      const word = rest.slice(0, sentenceStart).replace(/\.$/, "");
      return TAGS[name].shows === `[${word}]` ? word.length : 0;
    }
    case "dashed":
      return /^--?[^\s-]/.test(rest) ? wordEnd : 0;
    case "letters":
      return /[^\s,-]{2}/.test(rest.slice(wordEnd, sentenceStart)) ? wordEnd : sentenceStart;
    case "names":
      return sentenceStart;
    case "literal":
      // `@default 3 How many.` has help text, but `@default Hello World.` is all value.
      return sentenceStart === wordEnd && rest.endsWith(".") && !/^\p{Lu}/u.test(rest) ? wordEnd : rest.length;
    default:
      return rest.length;
  }
}

/** The end of the JSON string, or the array or object, that starts here and ends a word, if one does. */
function endOfJson(text: string, start: number): number | undefined {
  if (!/["[{]/.test(text.charAt(start))) return undefined;
  let depth = 0;
  let end = start;
  do {
    QUOTED.lastIndex = end;
    if (QUOTED.test(text)) end = QUOTED.lastIndex;
    else {
      const char = text.charAt(end++);
      if ("[{".includes(char)) depth++;
      if ("]}".includes(char)) depth--;
    }
  } while (depth > 0 && end < text.length && text[end] !== "@");
  const endsWord = depth === 0 && !/\S/.test(text.charAt(end));
  return endsWord && parseJson(literalAsJson(text.slice(start, end))) !== undefined ? end : undefined;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function withoutBackticks(text: string): string {
  return text.replace(/^`([^`]*)`$/, "$1");
}

function decode(value: string, name: TagName): string {
  const grammar = TAGS[name].value;
  if (grammar === "block") return unescaped(exampleText(value));
  // TSDoc puts a value in a code span, quotes and all.
  const bare = grammar === "literal" ? withoutBackticks(value) : value;
  const json = bare.startsWith('"') ? parseJson(bare) : undefined;
  if (typeof json === "string") return json;
  if (mayBeSentence(name) || name === "group") return unescaped(value);
  return grammar === "literal" ? bare.replace(/^'([^']*)'$/, "$1") : value;
}
