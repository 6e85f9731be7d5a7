import fc from "fast-check";
import { expect, test } from "vitest";
import { TAGS } from "../../reader/tags/table.js";
import { fix } from "../support/lint.js";
import { randomSpec } from "./random-spec.js";
import { runs } from "../support/depth.js";

const scrap = fc.oneof(
  fc.constantFrom(...Object.keys(TAGS).map((name) => ` @${name} `)),
  fc.constantFrom(
    "@",
    "`",
    '"',
    "[",
    "{",
    "(",
    "\\",
    "\n",
    "\r\n",
    "-1",
    "1e999",
    "__proto__",
    "${",
    "'",
    "\0",
    "\u2028",
    '""',
    "[]",
    "{}",
    "null",
  ),
  fc.string({ maxLength: 4 }),
);
const mutation = fc.record({
  comment: fc.nat(),
  at: fc.nat(),
  removes: fc.nat(6),
  inserts: fc.array(scrap, { maxLength: 3 }),
});

function mutate(source, { comment, at, removes, inserts }) {
  const comments = [...source.matchAll(/(?<=\/\*\*)[^]*?(?=\*\/)/g)];
  const { 0: text, index } = comments[comment % comments.length];
  const start = at % (text.length + 1);
  const changed = ` ${text.slice(0, start)}${inserts.join("")}${text.slice(start + removes)}`.replaceAll("*/", "");
  return source.slice(0, index) + changed.replaceAll("*", "") + source.slice(index + text.length);
}

test("mutated doc comments never crash a rule, nor give code that does not parse", () => {
  const property = fc.property(
    randomSpec,
    fc.array(mutation, { minLength: 1, maxLength: 4 }),
    ({ source }, mutations) => {
      const { messages } = fix(mutations.reduce(mutate, source));
      expect(messages.filter(({ fatal, message }) => fatal || message.includes("{{"))).toEqual([]);
      expect(messages.filter(({ fix: edit }) => edit)).toEqual([]);
    },
  );
  fc.assert(property, runs(120));
}, 3_600_000);
