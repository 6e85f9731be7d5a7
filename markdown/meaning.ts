import type { MarkdownNode } from "./language.js";

/** Chinese and Japanese have no spaces, so a formatter adds and removes line breaks freely there. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fb\u30fc\uff00-\uffef]`;
const BESIDE_UNSPACED = new RegExp(`(?<=${UNSPACED}) | (?=${UNSPACED})`, "gu");

function withoutWrapping({ type, value = "" }: MarkdownNode): string {
  if (type === "text") return value.replace(/[ \t\r\n]+/g, " ").replace(BESIDE_UNSPACED, "");
  return value.replace(/\r\n?|\n/g, type === "inlineCode" ? " " : "\n");
}

/** A text that is the same for two documents if they differ only in formatting. */
export function meaningOf(root: MarkdownNode): string {
  return JSON.stringify(root, function (this: MarkdownNode, key, value: unknown) {
    if (key === "position" || key === "spread") return undefined;
    return key === "value" ? withoutWrapping(this) : value;
  });
}
