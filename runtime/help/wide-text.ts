import type { ArgsTable } from "../parse/table.js";

/** How many columns a text takes in a terminal. */
export function argsDisplayWidth(text: string): number {
  const beyondAnyLine = 2000; // Segmenting a very long text is slow.
  if (/^[ -~]*$/.test(text) || text.length > beyondAnyLine) return text.length;

  // As literals, these would be checked against Unicode's tables at every start-up.
  const emoji = RegExp("\\p{Emoji_Presentation}|\\p{Emoji}\\ufe0f", "u");
  const invisible = RegExp("^[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}]+$", "u");
  const eastAsian =
    /^[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
  let width = 0;
  for (const { segment } of new Intl.Segmenter("en").segment(text)) {
    if (!invisible.test(segment)) width += eastAsian.test(segment) || emoji.test(segment) ? 2 : 1;
  }
  return width;
}

/** The layout of help that has wide characters, emoji or combining marks. */
export function argsWideText(): NonNullable<ArgsTable["metrics"]> {
  // Chinese and Japanese have no spaces. A line may break before a letter, but not before a mark.
  return { measure: argsDisplayWidth, breaks: /(?=[ \u3041-\u3096\u30a1-\u30fa\u3400-\u9fff])/ };
}
