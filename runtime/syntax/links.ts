import { argsLevelsTo, argsRowsOf } from "../parse/levels.js";
import { argsFail } from "../parse/line.js";
import { argsTakesValue } from "../parse/slots.js";
import type { ArgsLevel, ArgsLine, ArgsWord } from "../parse/table.js";
import { argsClassify } from "./spellings.js";

/** The words in a link such as `app://command/positional?name=value`. Throws at a bad escape. */
export function argsLinkWords(
  path: string,
  query: string,
): { segments: string[]; options: string[] } {
  const pairs = query.split("&").filter((pair) => /^[^=]/.test(pair));
  return {
    segments: path.split("/").filter(Boolean).map(decodeURIComponent),
    options: pairs.map((pair) => `--${decodeURIComponent(pair.replaceAll("+", " "))}`),
  };
}

/** The option that a pair of a link's query names. */
export function argsLinkOption(level: ArgsLevel, text: string): ArgsWord {
  // A query has no place before the commands, so it may name their parents' local options too.
  const above = argsLevelsTo(level.parent)
    .reverse()
    .flatMap(({ table }) => argsRowsOf(table));
  const word = argsClassify({ ...level, options: [...level.options, ...above] }, text);
  // A bare name must not take the word that follows the link.
  for (const use of word.uses ?? [])
    if (use.row.takes === "optional" && argsTakesValue(use)) use.text ??= "true";
  return word;
}

/** Puts the words of a link in the place of the first word. With no `schemes`, all count. */
export function argsOpenLink(line: ArgsLine, schemes?: string[]): void {
  const [first = "", ...rest] = line.argv;
  const [link, scheme = "", path = "", query = ""] =
    /^([a-z][\w+.-]*):\/\/([^?#]*)\??([^#]*)/i.exec(first) ?? [];
  if (!link || schemes?.every((name) => name.toLowerCase() !== scheme.toLowerCase())) return;
  try {
    const { segments, options } = argsLinkWords(path, query);
    // A segment is never an option, whatever it looks like, so an empty word keeps its place.
    line.argv = line.words = [...segments.map(() => ""), ...options, ...rest];
    line.openLink = { segments, length: segments.length + options.length };
  } catch {
    // The words are in doubt, so any further error would be a guess.
    line.argv = line.words = [];
    line.isIncomplete = true;
    argsFail(line, "invalid-value", scheme, `the ${scheme}:// link has a malformed % escape`);
  }
}

/** Makes a word of a link what it is there: a segment of the path, or a pair of the query. */
export function argsReadLinkWord(line: ArgsLine, word: ArgsWord): void {
  if (!line.openLink || line.at > line.openLink.length) return;
  // A positional in the link does not end the link's own options.
  line.optionsEnd = undefined;
  const segment = line.openLink.segments[line.at - 1];
  if (segment === undefined) Object.assign(word, argsLinkOption(line.level, word.text));
  else word.text = segment;
}
