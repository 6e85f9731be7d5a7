import { argsDisplay } from "../errors/display.js";
import {
  argsJsonError,
  argsJsonRun,
  argsJsonScalar,
  argsJsonToken,
  type ArgsJsonCursor,
} from "./json-tokens.js";

/** A long array in a config file. Its items stay in the text until they are asked for. */
export type ArgsLongList = {
  [Symbol.toStringTag]: "ArgsLongList";
  /** Its items, some at a time. With `asTexts`, numbers may come as the texts that spell them. */
  batches: (asTexts: boolean) => Iterable<unknown[]>;
  /** Its text, if that is strict JSON. */
  json: string | undefined;
  toString: () => string;
};

/** Whether a config value is a long array. */
export function argsIsLongList(value: unknown): value is ArgsLongList {
  return (value as Partial<ArgsLongList> | undefined)?.[Symbol.toStringTag] === "ArgsLongList";
}

/** Moves to the next item of an array or an object, and returns its first token, if there is one. */
export function argsJsonItem(cursor: ArgsJsonCursor, close: string): string | undefined {
  const isAfterComma = cursor.text[cursor.end - 1] === ",";
  const token = argsJsonToken(cursor);
  if (token === close && isAfterComma) cursor.liberties++;
  return token === close ? undefined : token;
}

/** Moves past the comma after an item. Returns false if the array or the object ends there. */
export function argsJsonHasMore(cursor: ArgsJsonCursor, close: string): boolean {
  const token = argsJsonToken(cursor);
  if (token !== "," && token !== close) throw argsJsonError(cursor, `expected ',' or '${close}'`);
  return token === ",";
}

/** Checks the rest of a long array, of which `head` has been read. `open` is the place of its `[`. */
export function argsLongList(
  cursor: ArgsJsonCursor,
  open: Pick<ArgsJsonCursor, "start" | "liberties">,
  head: unknown[],
  depth: number,
): ArgsLongList {
  const { text } = cursor;
  const rest = { ...cursor };
  do {
    while (argsJsonRun(cursor));
    const token = argsJsonItem(cursor, "]");
    if (token === undefined) break;
    argsJsonValue(cursor, token, depth);
  } while (argsJsonHasMore(cursor, "]"));

  function* batches(asTexts: boolean): Iterable<unknown[]> {
    const at = { ...rest };
    yield head;
    for (;;) {
      const from = at.end;
      const kind = argsJsonRun(at);
      if (kind) {
        const run = text.slice(from, at.end - 1);
        const keepsSpelling = kind === "numbers" && asTexts;
        yield keepsSpelling
          ? run.replace(/\s+/g, "").split(",")
          : (JSON.parse(`[${run}]`) as unknown[]);
        continue;
      }
      const token = argsJsonItem(at, "]");
      if (token !== undefined) yield [argsJsonValue(at, token, depth)];
      if (token === undefined || !argsJsonHasMore(at, "]")) return;
    }
  }
  return {
    [Symbol.toStringTag]: "ArgsLongList",
    batches,
    json: cursor.liberties === open.liberties ? text.slice(open.start, cursor.end) : undefined,
    toString: () => `${argsDisplay(head)}, ...`,
  };
}

/** Reads an array whose `[` was the last token. */
export function argsJsonArray(cursor: ArgsJsonCursor, depth: number): unknown[] | ArgsLongList {
  const { start, liberties } = cursor;
  const mostKept = 256;
  const items: unknown[] = [];
  do {
    if (items.length === mostKept) return argsLongList(cursor, { start, liberties }, items, depth);
    const token = argsJsonItem(cursor, "]");
    if (token === undefined) break;
    items.push(argsJsonValue(cursor, token, depth));
  } while (argsJsonHasMore(cursor, "]"));
  return items;
}

/** Reads an object whose `{` was the last token. */
export function argsJsonObject(cursor: ArgsJsonCursor, depth: number): Map<string, unknown> {
  const entries = new Map<string, unknown>();
  do {
    const token = argsJsonItem(cursor, "}");
    if (token === undefined) break;
    if (token[0] !== '"') throw argsJsonError(cursor, "expected a key in double quotes, or '}'");
    const key = String(argsJsonScalar(cursor, token));
    if (entries.has(key)) throw argsJsonError(cursor, `the key '${key}' is given twice`);
    if (argsJsonToken(cursor) !== ":") throw argsJsonError(cursor, "expected ':'");
    entries.set(key, argsJsonValue(cursor, argsJsonToken(cursor), depth));
  } while (argsJsonHasMore(cursor, "}"));
  return entries;
}

/** Reads the value that starts with a token, inside so many others. */
export function argsJsonValue(cursor: ArgsJsonCursor, token: string, depth: number): unknown {
  if (token !== "{" && token !== "[") return argsJsonScalar(cursor, token);
  if (depth === 100) throw argsJsonError(cursor, "values are nested more than 100 deep");
  return (token === "[" ? argsJsonArray : argsJsonObject)(cursor, depth + 1);
}

/** Parses JSON that may have comments and trailing commas. Its objects become maps. */
export function argsParseConfig(text: string): unknown {
  const cursor = { text, start: 0, end: 0, liberties: 0 };
  const first = argsJsonToken(cursor);
  const value = first ? argsJsonValue(cursor, first, 0) : {};
  if (argsJsonToken(cursor)) throw argsJsonError(cursor, "expected the end of the file");
  return value;
}
