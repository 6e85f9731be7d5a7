import { argsMessageOf } from "../runtime/errors/wording.js";
import { argsParseConfig } from "../runtime/sources/config-json.js";
import { argsJsonToken } from "../runtime/sources/json-tokens.js";
import { argsErrorAt } from "../runtime/words/text-files.js";

/** Where a text first has what a config file may have, and JSON may not: a comment, an odd space or a last comma. */
function firstLiberty(text: string): number {
  const cursor = { text, start: 0, end: 0, liberties: 0 };
  for (let [last, end] = ["", 0]; ; end = cursor.end) {
    const token = argsJsonToken(cursor);
    if (cursor.liberties > 0) return end + text.slice(end).search(/[^ \t\n]/);
    if (token === "" || (last === "," && /^[\]}]$/.test(token))) return end - 1;
    last = token;
  }
}

/** Why `JSON.parse` has refused a saved description, with the line. The engine's own message may name neither. */
export function whyNotJson(text: string): string {
  const at = (index: number, cause: string): string => argsErrorAt(text, index, cause).message;
  const marker = text.search(/^(?:<{7}|={7}|>{7})/m);
  if (marker >= 0) return at(marker, "a merge has left a conflict marker");

  const first = text.search(/\S/);
  if (text[first] !== "{" && /^\{/m.test(text)) {
    const isBanner = text.startsWith("> ", first);
    return at(first, isBanner ? "npm's banner precedes the JSON (use `npm run -s`)" : "other text precedes the JSON");
  }
  try {
    argsParseConfig(text);
  } catch (error) {
    const [message, cutOff] = [argsMessageOf(error), at(text.trimEnd().length, "the file is cut off")];
    const lineOf = (reason: string): number => Number(/\d+/.exec(reason)?.[0]);
    // Wherever the cut falls, the fault is on the last line, and that is not the closing brace.
    const isCut = text[first] === "{" && lineOf(message) >= lineOf(cutOff) && !/^\}|^\{.*\}/m.test(text);
    return isCut ? cutOff : message;
  }
  const index = firstLiberty(text);
  const found = { ",": "a trailing comma", "/": "a comment" }[text.charAt(index)] ?? "this kind of space";
  return at(index, `JSON does not allow ${found}`);
}
