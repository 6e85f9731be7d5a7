import type { ArgsOffer, ArgsRow } from "../parse/table.js";

/** The first line of a help text, with no tab in it, at which fish would split it. */
export function argsFirstLine(text = ""): string {
  return text.replace(/\n.*/s, "").replace(/\p{Cc}/gu, " ");
}

/** An offer for each word of one occurrence of an argument. */
export function argsOffersOf({ offers, wordCount = 1 }: ArgsRow): ArgsOffer[] {
  return offers ?? Array.from({ length: wordCount }, () => ({}));
}

/** The offer for a word that may belong to either of two arguments. */
export function argsEitherOffer(first: ArgsOffer, second: ArgsOffer): ArgsOffer {
  return {
    choices: [...new Map([...(first.choices ?? []), ...(second.choices ?? [])])],
    callbacks: [...new Set([...(first.callbacks ?? []), ...(second.callbacks ?? [])])],
    path: first.path === "file" ? "file" : (second.path ?? first.path),
    separator: first.separator ?? second.separator,
  };
}
