import { createRequire } from "node:module";
import type * as Regexpp from "@eslint-community/regexpp";
import { argsPatternFlags } from "../../runtime/values/json.js";

type Node = Regexpp.AST.Element | Regexpp.AST.Pattern;

/** Characters to fill a class with, the plainest first. */
const ALPHABET = [...'a1A_-. z9Z0bcdefghijklmnopqrstuvwxy2345678BCDEFGHIJKLMNOPQRSTUVWXY/:@+=,#!$%&*?~^|;<>()[]{}\\"é'];
const LONGEST_RUN = 40;
const LONGEST_TEXT = 2000;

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
      case "Backreference":
        return captured.get([node.resolved].flat()[0] ?? node) ?? "";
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
        const set = new RegExp(node.raw, flags);
        const ends =
          node.type === "CharacterClass" ? node.elements.map((each) => ("min" in each ? each.min.raw : each.raw)) : [];
        const fitting = [...ALPHABET, ...ends.filter((each) => [...each].length === 1)].filter((each) =>
          set.test(each),
        );
        return fitting[(turn + (varies ? count : 0)) % fitting.length] ?? "";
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
  samples = [...new Set([...texts, `${first} x`, `x ${first}`])].filter((text) => expression.test(text));
  known.set(pattern, samples);
  return samples;
}
