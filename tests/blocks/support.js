import { fileURLToPath } from "node:url";
import { generate } from "../support/lint.js";
import { WIDE_SPECS } from "./specs.js";

const BLOCK = /(\/\/ argspec:begin.*\r?\n)([^]*?)([ \t]*\/\/ argspec:end)/g;

/** The text between the markers of each block. */
export function insides(source) {
  return [...source.matchAll(BLOCK)].map((match) => match[2]);
}

/** A source with each block's text replaced by what `change` makes of it. */
export function editBlocks(source, change) {
  return source.replace(BLOCK, (_, begin, inside, end) => begin + change(inside) + end);
}

export function emptied(source) {
  return editBlocks(source, () => "");
}

/** Each message's id, or else its text. */
export function ids(messages) {
  return messages.map(({ messageId, message }) => messageId ?? message);
}

/** One of `WIDE_SPECS`, with its block written. */
export function wideProgram(name) {
  return generate(WIDE_SPECS[name]);
}

export const RUNTIME = fileURLToPath(new URL("../../runtime", import.meta.url));
