import type { ArgsStyled } from "../fields/word-styles.js";
import { argsFail } from "../parse/accept.js";
import { argsExcuseMissing } from "../parse/inspect.js";
import { argsClassify } from "../parse/recognise.js";
import type { ArgsFeature, ArgsLevel, ArgsToken } from "../parse/table.js";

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
export function argsLinkOption(features: ArgsFeature[], level: ArgsLevel, word: string): ArgsToken {
  // A query has no place before the commands, so it may name their parents' local options too.
  const above = level.parents.map(({ command }) => command.fields.arguments).reverse();
  const options = [...level.options, ...above.flat()];
  const token = argsClassify(features, { ...level, options }, word);
  for (const use of token.uses ?? []) {
    const { style }: ArgsStyled = use.argument;
    // A bare name must not take the word that follows the link.
    if (style === "optional" && !use.argument.flags?.includes(use.name)) use.text ??= "true";
  }
  return token;
}

/** Also takes a link as the first word. With no `schemes`, every scheme counts. */
export function argsUrlDialect(schemes?: string[]): ArgsFeature {
  let found: ReturnType<typeof argsLinkWords> = { segments: [], options: [] };
  return {
    start(parse) {
      const [first = "", ...rest] = parse.words.list;
      const [link, scheme = "", path = "", query = ""] =
        /^([a-z][\w+.-]*):\/\/([^?#]*)\??([^#]*)/i.exec(first) ?? [];
      if (!link || schemes?.every((name) => name.toLowerCase() !== scheme.toLowerCase())) return;

      try {
        found = argsLinkWords(path, query);
      } catch {
        // The words are in doubt, so any further error would be a guess.
        parse.words.list = [];
        argsExcuseMissing(parse);
        return argsFail(
          parse,
          "invalid-value",
          scheme,
          `the ${scheme}:// link has a malformed % escape`,
        );
      }
      // A segment is never an option, whatever it looks like, so an empty word keeps its place.
      const own = [...found.segments.map(() => ""), ...found.options];
      Object.assign(parse.words, { list: [...own, ...rest], finalCount: own.length });
    },

    read({ words, features, level }, token) {
      const { segments, options } = found;
      if (words.at > segments.length + options.length) return false;
      // A positional in the link does not end the link's own options.
      words.end = undefined;
      const segment = segments[words.at - 1];
      Object.assign(
        token,
        segment === undefined ? argsLinkOption(features, level, token.word) : { word: segment },
      );
      return false;
    },
  };
}
