import { Code, textsOf, type Lines } from "./code.js";
import { flatten } from "./layout.js";
import { BREAK, CHAIN, CLOSE, LIST } from "./marks.js";

export function spaced(list: Lines): Code {
  return new Code(textsOf(list).join(" "));
}

/** Code that stays on one line, however long. */
export function unbreakable({ text }: Code): Code {
  return new Code(flatten(text));
}

/** One to a line, each with a comma, for between brackets. */
export function column(list: Lines): Code {
  const texts = textsOf(list).map((text) => `  ${text.replace(/\n(?=.)/g, "\n  ")},\n`);
  return new Code(texts.length === 0 ? "" : `\n${texts.join("")}`);
}

/** Items with commas, for between brackets. They go on several lines if one is too long. */
export function items(list: Lines): Code {
  const texts = textsOf(list);
  const firstTall = texts.findIndex((text) => text.includes("\n"));
  if (firstTall < 0) return new Code(texts.length === 0 ? "" : LIST + texts.join(`,${BREAK}`) + CLOSE);
  return firstTall === texts.length - 1 ? new Code(texts.join(", ")) : column(list);
}

/** Operands with an operator between them. */
export function chain(operator: "??" | "||" | "&&" | "|" | "&", list: Lines): Code {
  const texts = textsOf(list);
  if (texts.length < 2 || texts.some((text) => text.includes("\n"))) return new Code(texts.join(` ${operator} `));
  return new Code(CHAIN + texts.join(` ${operator}${BREAK}`) + CLOSE);
}
