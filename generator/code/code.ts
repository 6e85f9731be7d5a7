import { FUNCTION_PREFIX, markNames } from "./marks.js";

/** Generated code. Only `Code` is inserted into code as it is; a string becomes a literal. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Lines of code; those that are not wanted are left out. */
export type Lines = readonly (Code | false | undefined)[];

type Insert = Code | Lines | string | number | false | undefined;

const templates = new WeakMap<TemplateStringsArray, string[]>();

/** The fixed parts of a template, dedented and with their names marked. */
function fixedParts(strings: TemplateStringsArray): string[] {
  let parts = templates.get(strings);
  if (!parts) {
    const whole = strings.join("\0");
    const indent = /^\n( *)/.exec(whole)?.[1];
    const dedented = indent === undefined ? whole : whole.replaceAll(`\n${indent}`, "\n").slice(1).trimEnd();
    templates.set(strings, (parts = markNames(dedented).split("\0")));
  }
  return parts;
}

function textOf(insert: Insert): string {
  if (insert instanceof Code) return insert.text;
  if (insert === undefined || insert === false) return "";
  return typeof insert === "object" ? lines(insert).text : primitiveLiteral(insert).text;
}

/** Writes code. The template is dedented, and a line that holds only an empty insert is dropped. */
export function code(strings: TemplateStringsArray, ...inserts: Insert[]): Code {
  const parts = fixedParts(strings);
  let text = parts[0] ?? "";
  for (const [index, insert] of inserts.entries()) {
    const inserted = textOf(insert);
    const after = parts[index + 1] ?? "";
    if (inserted !== "" && !inserted.includes("\n")) {
      text += inserted + after;
      continue;
    }
    const lineStart = text.lastIndexOf("\n") + 1;
    const line = text.slice(lineStart);
    const indent = line.slice(0, line.length - line.trimStart().length);
    const endsLine = after.startsWith("\n") || (after === "" && index === inserts.length - 1);
    const isEmptyLine = inserted === "" && line === indent && endsLine;
    if (!isEmptyLine) text += inserted.replace(/\n(?!\n)/g, `\n${indent}`) + after;
    else text = lineStart === 0 ? after.slice(1) : text.slice(0, lineStart - 1) + after;
  }
  return new Code(text);
}

/** Code from a string of our own, such as a helper's or a type's name. */
export function trusted(source: string): Code {
  return new Code(/^args[A-Z]\w*$/.test(source) ? FUNCTION_PREFIX + source.slice(4) : markNames(source));
}

/** A name or an expression of the user's, already checked to be one. */
export function verbatim(source: string): Code {
  return new Code(source);
}

/** The texts of the lines that are wanted and not empty. */
export function textsOf(list: Lines): string[] {
  const texts: string[] = [];
  for (const each of list) if (each && each.text) texts.push(each.text);
  return texts;
}

export function lines(list: Lines): Code {
  return new Code(textsOf(list).join("\n"));
}

const NEEDS_NO_ESCAPES = /^[ !#-[\]-~]*$/;
/** Characters that JSON leaves alone, but that end a line or hide in an editor. */
const INVISIBLE = /[\x7f-\xa0\xad\u200b-\u200f\u2028-\u202f\u2060-\u206f\ufeff]/g;

function quoted(text: string): string {
  if (NEEDS_NO_ESCAPES.test(text)) return `"${text}"`;
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(INVISIBLE, escape);
}

export function primitiveLiteral(value: unknown): Code {
  if (typeof value === "string") return new Code(quoted(value));
  if (typeof value === "bigint") return new Code(`${value}n`);
  return trusted(Object.is(value, -0) ? "-0" : String(value));
}
