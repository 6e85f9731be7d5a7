import { createRequire } from "node:module";
import type * as Regexpp from "@eslint-community/regexpp";
import { PatternClock } from "../../reader/pattern-clock.js";
import { argsPatternFlags } from "../../runtime/values/json.js";

type Node = Regexpp.AST.Element | Regexpp.AST.Pattern;

/** Characters to fill a class with, the plainest first. */
const ALPHABET = [...'a1A_-. z9Z0bcdefghijklmnopqrstuvwxy2345678BCDEFGHIJKLMNOPQRSTUVWXY/:@+=,#!$%&*?~^|;<>()[]{}\\"é'];
const LONGEST_RUN = 40;
const LONGEST_TEXT = 2000;

/** Times the search for valid words. It lasts as long as the samples do, which are kept between runs. */
export const samplingClock = new PatternClock(300);

const fittingCharacters = new Map<string, string[]>();

/** The characters to try for a class, or for an escape such as `\d`. */
function fitting(node: Node, flags: string): string[] {
  const key = `${flags} ${node.raw}`;
  let characters = fittingCharacters.get(key);
  if (characters) return characters;
  const set = new RegExp(node.raw, flags);
  const elements = node.type === "CharacterClass" ? node.elements : [];
  const starts = elements.map((each) => (each.type === "CharacterClassRange" ? each.min.raw : each.raw));
  characters = [...ALPHABET, ...starts.filter((each) => [...each].length === 1)].filter((each) => set.test(each));
  fittingCharacters.set(key, characters);
  return characters;
}

/** How one text is written: which of the branches and characters it takes, and how much it repeats. */
interface Manner {
  readonly turn: number;
  readonly extra: number;
  /** Set if each character takes a later turn than the one before. */
  readonly varies: boolean;
}

function write(pattern: Regexpp.AST.Pattern, flags: string, { turn, extra, varies }: Manner): string {
  const captured = new Map<Node, string>();
  let count = 0;
  const visit = (node: Node): string => {
    if (++count > LONGEST_TEXT) return "";
    switch (node.type) {
      case "Character":
        return String.fromCodePoint(node.value);
      case "Assertion":
        return "";
      case "Backreference": {
        // Repeats of repeats would otherwise grow without bound.
        const text = captured.get([node.resolved].flat()[0] ?? node) ?? "";
        count += text.length;
        return text;
      }
      case "Quantifier":
        return Array.from({ length: Math.min(node.min + extra, node.max, LONGEST_TEXT) }, () =>
          visit(node.element),
        ).join("");
      case "Pattern":
      case "Group":
      case "CapturingGroup": {
        const text = node.alternatives[turn % node.alternatives.length]?.elements.map(visit).join("") ?? "";
        captured.set(node, text);
        return text;
      }
      default: {
        const characters = fitting(node, flags);
        return characters[(turn + (varies ? count : 0)) % characters.length] ?? "";
      }
    }
  };
  return visit(pattern);
}

const known = new Map<string, readonly string[]>();

/** Texts that match a pattern: short and long ones, by each branch and with each kind of character. */
export function patternSamples(pattern: string): readonly string[] {
  let samples = known.get(pattern);
  if (samples) return samples;
  // Loaded on first use, to keep the plugin's start quick.
  const { parseRegExpLiteral } = createRequire(import.meta.url)("@eslint-community/regexpp") as typeof Regexpp;
  const flags = argsPatternFlags(pattern);
  const expression = new RegExp(pattern, flags);
  const tree = parseRegExpLiteral(expression).pattern;
  const manners = [1, 0, 3].flatMap((extra) =>
    Array.from({ length: 12 }, (_, turn) => ({ turn, extra, varies: false })),
  );
  manners.push({ turn: 0, extra: 3, varies: true }, { turn: 0, extra: LONGEST_RUN, varies: true });
  const texts = manners.map((manner) => write(tree, flags, manner));
  const [first = ""] = texts;
  samples = [...new Set([...texts, `${first} x`, `x ${first}`])].filter(
    (text) => samplingClock.run([pattern], text, () => expression.test(text))?.result,
  );
  known.set(pattern, samples);
  return samples;
}
