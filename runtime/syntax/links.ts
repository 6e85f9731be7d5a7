import { argsFail } from "../parse/accept.js";
import { argsExcuseMissing } from "../parse/inspect.js";
import { argsClassify } from "../parse/recognise.js";
import type { ArgsFeature } from "../parse/table.js";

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
        segment === undefined ? argsClassify(features, level, token.word) : { word: segment },
      );
      return false;
    },
  };
}
