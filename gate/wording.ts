// How a message shows lines, errors and values: briefly, and so that a difference can be seen.
import { TOO_SLOW } from "../reader/pattern-clock.js";
import { argsShellString } from "../runtime/completion/script.js";
import type { ArgsError } from "../runtime/errors/errors.js";
import { argsEscape } from "../runtime/errors/wording.js";
import type { Break } from "./fault.js";

const LONGEST_WORD = 60;
const LONGEST_REASON = 100;
const MOST_WORDS = 16;

/** The start of a text, if all of it is too long to read. */
export function clipped(text: string, longest = LONGEST_WORD): string {
  const characters = [...text];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : text;
}

function wordText(word: string): string {
  const { length } = [...word];
  if (length > LONGEST_WORD) return `${wordText(clipped(word, 21).slice(0, -1))}…(${length} characters)`;
  return /^[\w@%+=:,./-]+$/.test(word) ? word : argsShellString("bash", word);
}

/** A line as it would be typed into a POSIX shell. What a long one is about stands at its end. */
export function lineText(program: string, { line: { words, env = {} }, goesOn }: Break): string {
  const variables = Object.entries(env).map(([name, value]) => `${name}=${wordText(value)}`);
  const all = words.map(wordText);
  const shown = all.length > MOST_WORDS ? [...all.slice(0, 4), "…", ...all.slice(-6)] : all;
  return argsEscape([...variables, program, ...shown, ...(goesOn ? ["…"] : [])].join(" "));
}

/** The end of "The line would now ...". */
export function effectText(effect: string): string {
  return argsEscape(/[.?…]$/.test(effect) ? effect : `${effect}.`);
}

/** The effect of an error, less what the line already shows and what is meant for the program's users. */
export function failure({ code, message }: ArgsError): string {
  if (message.endsWith(TOO_SLOW)) return `stall: ${TOO_SLOW} over that value`;
  const plain = code.startsWith("unknown-") ? message.replace(/; did you mean '[^']*'\?/, "") : message;
  const brief = plain.replace(/^invalid value '[^]{21,}?' for /, "invalid value for ");
  return `fail: ${clipped(brief, LONGEST_REASON)}`;
}

/** Two texts, cut down to where they differ. If it is in a character that may pass for another, that is spelt out. */
export function toldApart(...texts: [string, string]): [string, string] {
  const [one = [], other = []] = texts.map((text) => [...text]);
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  const isSubtle = [one[at], other[at]].some((char = "") => char > "~");
  const show = (characters: string[]): string => {
    const isLate = Math.max(one.length, other.length) > LONGEST_WORD && at > LONGEST_WORD / 2;
    const text = `${isLate ? "…" : ""}${characters.slice(isLate ? at - 10 : 0).join("")}`;
    const spelt = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`;
    return isSubtle ? clipped(text).replace(/[^ -~…]/gu, spelt) : clipped(text);
  };
  return [show(one), show(other)];
}

/** Two literals of JSON, with their types if only quotes would tell them apart. */
export function literalTexts(one: unknown, other: unknown): [string, string] {
  const texts = toldApart(JSON.stringify(one), JSON.stringify(other));
  if (String(one) !== String(other)) return texts;
  const kindOf = (value: unknown): string => (typeof value === "string" ? "text" : "value");
  return [`the ${kindOf(one)} ${texts[0]}`, `the ${kindOf(other)} ${texts[1]}`];
}
