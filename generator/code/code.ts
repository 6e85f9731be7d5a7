import { isIdentifier } from "../../spec/words.js";
import { flatten } from "./layout.js";
import { BREAK, CHAIN, CLOSE, FUNCTION_PREFIX, LIST, markNames } from "./marks.js";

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

function prepare(strings: TemplateStringsArray): string[] {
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
  return typeof insert === "object" ? lines(insert).text : literal(insert).text;
}

/** Writes code. The template is dedented, and a line that holds only an empty insert is dropped. */
export function code(strings: TemplateStringsArray, ...inserts: Insert[]): Code {
  const parts = prepare(strings);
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
    if (inserted !== "" || line !== indent || !endsLine) text += inserted.replace(/\n(?!\n)/g, `\n${indent}`) + after;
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

function present(list: Lines): string[] {
  const texts: string[] = [];
  for (const each of list) if (each && each.text) texts.push(each.text);
  return texts;
}

export function lines(list: Lines): Code {
  return new Code(present(list).join("\n"));
}

export function spaced(list: Lines): Code {
  return new Code(present(list).join(" "));
}

/** Code that stays on one line, however long. */
export function unbreakable({ text }: Code): Code {
  return new Code(flatten(text));
}

/** Runs of lines, with a blank line between them. */
export function paragraphs(list: readonly (Code | Lines | false | undefined)[]): Code {
  return new Code(list.map(textOf).filter(Boolean).join("\n\n"));
}

/** One to a line, each with a comma, for between brackets. */
export function column(list: Lines): Code {
  const texts = present(list).map((text) => `  ${text.replace(/\n(?=.)/g, "\n  ")},\n`);
  return new Code(texts.length === 0 ? "" : `\n${texts.join("")}`);
}

/** Items with commas, for between brackets. They go on several lines if one is too long. */
export function items(list: Lines): Code {
  const texts = present(list);
  const firstTall = texts.findIndex((text) => text.includes("\n"));
  if (firstTall < 0) return new Code(texts.length === 0 ? "" : LIST + texts.join(`,${BREAK}`) + CLOSE);
  return firstTall === texts.length - 1 ? new Code(texts.join(", ")) : column(list);
}

/** Operands with an operator between them. */
export function chain(operator: "??" | "||" | "&&" | "|" | "&", list: Lines): Code {
  const texts = present(list);
  if (texts.length < 2 || texts.some((text) => text.includes("\n"))) return new Code(texts.join(` ${operator} `));
  return new Code(CHAIN + texts.join(` ${operator}${BREAK}`) + CLOSE);
}

/** A call of a helper, or of other code. */
export function call(callee: Code | string, ...args: (Code | string | number | false | undefined)[]): Code {
  const list = args.map((each) => (typeof each === "string" || typeof each === "number" ? literal(each) : each));
  return new Code(`${(typeof callee === "string" ? trusted(callee) : callee).text}(${items(list).text})`);
}

/** `{ a, b }`, on one line if it fits. */
export function object(entries: Lines): Code {
  const isTall = present(entries).some((text) => text.includes("\n"));
  if (isTall || present(entries).length === 0) return new Code(`{${column(entries).text}}`);
  return new Code(`{ ${items(entries).text} }`);
}

/** `key: value`, safe for any key. */
export function entry(key: string, value: Code): Code {
  if (key === "__proto__") return code`[${key}]: ${value}`;
  if (!isIdentifier(key)) return code`${key}: ${value}`;
  return value.text === key ? value : code`${verbatim(key)}: ${value}`;
}

/** `if (test) statement`, with braces if there is more than one short line. Nothing if there is none. */
export function when(test: Code, body: Lines): Code {
  const inner = lines(body);
  if (!inner.text) return inner;
  if (!inner.text.includes("\n") && test.text.length + inner.text.length < 80) return code`if (${test}) ${inner}`;
  return code`
    if (${test}) {
      ${inner}
    }
  `;
}

/** A doc comment for a top-level statement. Whatever could end the comment is left out of it. */
export function docComment(summary: string): Code {
  return new Code(`/** ${summary.replace(/[^\p{L}\p{N} .,:;'`()_$-]/gu, "")} @generated */`);
}

/** Characters that JSON leaves alone, but that end a line or hide in an editor. */
const INVISIBLE = /[\x7f-\xa0\xad\u200b-\u200f\u2028-\u202f\u2060-\u206f\ufeff]/g;

export function literal(value: unknown): Code {
  if (value instanceof Code) return value;
  if (typeof value === "string") {
    if (/^[ !#-[\]-~]*$/.test(value)) return new Code(`"${value}"`);
    const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return new Code(JSON.stringify(value).replace(INVISIBLE, escape));
  }
  if (typeof value === "bigint") return new Code(`${value}n`);
  if (Array.isArray(value)) return new Code(`[${items(value.map(literal)).text}]`);
  if (typeof value === "object" && value !== null) {
    return object(Object.entries(value).map(([key, each]) => entry(key, literal(each))));
  }
  return trusted(Object.is(value, -0) ? "-0" : String(value));
}

/** `owner.key`, safe for any key. */
export function property(owner: Code, key: string): Code {
  return isIdentifier(key) ? code`${owner}.${verbatim(key)}` : code`${owner}[${key}]`;
}

/** `() => value`. */
export function thunk(value: Code): Code {
  return value.text.startsWith("{") ? code`() => (${value})` : code`() => ${value}`;
}
