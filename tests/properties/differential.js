import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../support/depth.js";

/** Lines of some of these pieces, in any order and with repeats. A piece is words joined by spaces. */
export function linesOf(pieces, maxLength = 5) {
  return fc
    .array(fc.constantFrom(...pieces), { maxLength })
    .map((chosen) => chosen.flatMap((piece) => piece.split(" ")));
}

/** Our result as the other parsers' adapters give theirs: a value, `"error"`, `"help"` or `"version"`. */
export function outcomeOf(result) {
  return result.kind === "ok" ? result.value : (result.reason ?? "error");
}

/**
 * Declares the tests that compare two parsers. Each of `differences` is one by design: its `name` is in
 * the migration page, its `example` really differs, and the lines that it `covers` are not compared.
 */
export function compareParsers({ ours, theirs, lines, differences }) {
  test("random lines give the same result", () => {
    const isCompared = (words) => !differences.some(({ covers }) => covers?.(words));
    const sample = fc.sample(lines, runs(3000)).filter(isCompared);
    for (const words of sample) expect(ours(words), JSON.stringify(words)).toEqual(theirs(words));

    const accepted = sample.filter((words) => typeof theirs(words) === "object");
    expect(accepted.length).toBeGreaterThan(runs(1000).numRuns);
    expect(sample.length - accepted.length).toBeGreaterThan(runs(100).numRuns);
  });

  const page = readFileSync(new URL("../../docs/equivalents.md", import.meta.url), "utf8");
  test.each(differences)("$name differs, as $reason", ({ name, example }) => {
    const words = example.split(" ");
    expect(ours(words)).not.toEqual(theirs(words));
    expect(page).toContain(`| ${name} `);
  });
}

/** Whether some word and the one after it match two patterns. */
export function hasPair(words, first, second) {
  return words.some((word, index) => first.test(word) && index + 1 < words.length && second.test(words[index + 1]));
}
