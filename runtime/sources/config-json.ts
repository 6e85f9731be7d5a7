import { argsErrorAt } from "../words/text-files.js";

/**
 * Parses JSON that may have comments and trailing commas. Unlike `JSON.parse`, it names the line
 * of a fault, and never repeats the file's text, which may hold secrets.
 */
export function argsParseConfig(text: string): unknown {
  // The bound keeps megabytes of padding from filling the regular expression's stack.
  const blank = /\s{1,4096}|\/\/.*|\/\*[^]*?\*\//y;
  const token = /[{}[\]:,]|[\w.+-]+/y;
  let index = 0;
  let start = 0;

  function fault(reason: string): Error {
    if (text.startsWith("/*", start)) reason = "a comment is never closed";
    return argsErrorAt(text, start, start < text.length ? reason : "the file ends too soon");
  }

  function next(): string {
    for (blank.lastIndex = index; blank.test(text);) index = blank.lastIndex;
    start = token.lastIndex = index;
    if (text[index] === '"') {
      do index += text[index] === "\\" ? 2 : 1;
      while (index < text.length && text[index] !== '"');
      index++;
    } else index = token.test(text) ? token.lastIndex : index + 1;
    return text.slice(start, index);
  }

  function scalar(word: string): unknown {
    try {
      const value: unknown = JSON.parse(word);
      if (typeof value !== "number" || String(value) === word) return value;
      // A number keeps its spelling, so that a string field gets all of `1.10`, and a bigint every digit.
      return Object.assign(Object(value) as object, { toString: () => word });
    } catch {
      if (word[0] !== '"') throw fault("expected a JSON value");
      throw fault("a string is not closed or has a bad escape; write a backslash as \\\\");
    }
  }

  function parse(first: string, depth: number): unknown {
    if (first !== "{" && first !== "[") return scalar(first);
    if (depth > 100) throw fault("values are nested more than 100 deep");
    const close = first === "{" ? "}" : "]";
    const items: unknown[] = [];
    const entries = new Map<string, unknown>();
    for (let word = next(); word !== close; word = next()) {
      if (first === "[") items.push(parse(word, depth + 1));
      else {
        if (word[0] !== '"') throw fault("expected a key in double quotes, or '}'");
        const key = String(scalar(word));
        if (entries.has(key)) throw fault(`the key '${key}' is given twice`);
        if (next() !== ":") throw fault("expected ':'");
        entries.set(key, parse(next(), depth + 1));
      }
      const after = next();
      if (after === close) break;
      if (after !== ",") throw fault(`expected ',' or '${close}'`);
    }
    return first === "[" ? items : Object.fromEntries(entries);
  }

  const first = next();
  const value = first ? parse(first, 1) : {};
  if (next()) throw fault("expected the end of the file");
  return value;
}
