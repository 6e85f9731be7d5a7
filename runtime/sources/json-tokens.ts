import { argsErrorAt } from "../words/text-files.js";

/** A place in JSON that may have comments and trailing commas. */
export type ArgsJsonCursor = {
  readonly text: string;
  /** Where the last token starts and ends. */
  start: number;
  end: number;
  /** How many things have been passed that `JSON.parse` would refuse. */
  liberties: number;
};

/** An error about the last token. It names the line, and never repeats what may be a secret. */
export function argsJsonError({ text, start }: ArgsJsonCursor, reason: string): Error {
  const cause = text.startsWith("/*", start) ? "a comment is never closed" : reason;
  return argsErrorAt(text, start, start < text.length ? cause : "the file ends too soon");
}

/** Moves past what a sticky pattern matches. Returns whether it does. */
export function argsJsonSkip(cursor: ArgsJsonCursor, pattern: RegExp): boolean {
  pattern.lastIndex = cursor.end;
  const matches = pattern.test(cursor.text);
  if (matches) cursor.end = pattern.lastIndex;
  return matches;
}

/** The next token, which is empty at the end of the text. */
export function argsJsonToken(cursor: ArgsJsonCursor): string {
  const { text } = cursor;
  for (;;) {
    const char = text.charAt(cursor.end);
    if (char === " " || char === "\n" || char === "\t") cursor.end++;
    else if (char > "/" && char <= "~") break;
    else if (char === '"' || char === "," || !argsJsonSkip(cursor, /\s|\/\/.*|\/\*[^]*?\*\//y))
      break;
    else cursor.liberties++;
  }

  cursor.start = cursor.end;
  const first = text.charAt(cursor.end++);
  if (first === '"') {
    while (cursor.end < text.length && text[cursor.end] !== '"') {
      cursor.end += text[cursor.end] === "\\" ? 2 : 1;
    }
    cursor.end++;
  } else if (!"{}[]:,".includes(first)) argsJsonSkip(cursor, /[\w.+-]+/y);
  return text.slice(cursor.start, cursor.end);
}

/** A number that keeps its spelling, so that a string field gets all of `1.10`, and a bigint every digit. */
export function argsSpeltNumber(token: string): unknown {
  const value = Number(token);
  if (String(value) === token) return value;
  const boxed = Object(value) as object;
  boxed.toString = () => token;
  return boxed;
}

/** Why a token is no JSON value. */
export function argsJsonTokenFault(token: string): string {
  if (token[0] === '"')
    return "a string is not closed or has a bad escape; write a backslash as \\\\";
  if (/^['\u2018-\u201f]/.test(token)) return 'a string needs straight double quotes (")';
  return token[0] === "`" ? "a Markdown fence or backtick is not JSON" : "expected a JSON value";
}

/** The string, number, boolean or null that a token spells. */
export function argsJsonScalar(cursor: ArgsJsonCursor, token: string): unknown {
  // Most strings have no escape, and hold nothing that needs one.
  if (/^"[ !#-[\]-\uffff]*"$/.test(token)) return token.slice(1, -1);
  if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/.test(token)) return argsSpeltNumber(token);
  try {
    return JSON.parse(token);
  } catch {
    throw argsJsonError(cursor, argsJsonTokenFault(token));
  }
}

/**
 * Moves past a run of a list's items that are all numbers, or all other plain values, each with its
 * comma. Returns their kind, if there are any. The bounds keep the regular expressions' stack small.
 */
export function argsJsonRun(cursor: ArgsJsonCursor): "numbers" | "others" | undefined {
  const numbers = /(?:[ \t\n]*-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?,){1,1000}/y;
  if (argsJsonSkip(cursor, numbers)) return "numbers";
  const others = /(?:[ \t\n]*(?:"[ !#-[\]-\uffff]*"|true|false|null),){1,1000}/y;
  return argsJsonSkip(cursor, others) ? "others" : undefined;
}
