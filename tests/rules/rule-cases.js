import { join } from "node:path";
import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, expect, it } from "vitest";
import argspec from "../../index.js";
import { fix } from "../support/lint.js";
import { scratch } from "../support/scratch.js";

Object.assign(RuleTester, { afterAll, describe, it });

/** The source of a spec that is a type alias, after some declarations. */
export function alias(type, before = "", tags = "") {
  return `${before}\n/** @argParser demo ${tags} */\nexport type Args = ${type};\n`;
}

function position(code, offset) {
  const lines = code.slice(0, offset).split("\n");
  return [lines.length, lines.at(-1).length + 1];
}

/** Takes each «underline» out of a source, and says where it was. */
export function underlines(marked) {
  const code = marked.replace(/[«»]/g, "");
  const places = [...marked.matchAll(/«([^»]*)»/g)].map(({ 1: text, index }, count) => {
    const start = index - 2 * count;
    const [[line, column], [endLine, endColumn]] = [position(code, start), position(code, start + text.length)];
    return { line, column, endLine, endColumn };
  });
  return { code, places };
}

/** A suggestion, as the edit that it makes to its case's source. */
export function suggests(messageId, from, to) {
  return { messageId, from, to };
}

function toError({ id, data, suggestions = [] }, code, place) {
  return {
    messageId: id,
    ...place,
    ...(data && { data: { where: "", ...data } }),
    suggestions: suggestions.map(({ messageId, from, to }) => ({ messageId, output: code.replace(from, () => to) })),
  };
}

function toTest(name, { code, files, options = [] }) {
  return { name, code, options, ...(files && { filename: join(scratch(files), "cli.ts") }) };
}

/**
 * Runs a rule's cases, which are keyed by name. A valid case is a source or `{ code, files, options }`.
 * An invalid one «underlines» each report, and adds `{ id, data, suggestions }` for them all, or
 * `reports` with one of those for each. Taking the suggestion of a lone report must leave a file
 * that fixes cleanly under every recommended rule.
 */
export function testRule(rule, { valid = {}, invalid = {} }) {
  const invalidTests = Object.entries(invalid).map(([name, each]) => {
    const { code, places } = underlines(each.code);
    const errors = places.map((place, index) => toError(each.reports?.[index] ?? each, code, place));
    return { ...toTest(name, { ...each, code }), errors };
  });
  new RuleTester().run(rule, argspec.rules[rule], {
    valid: Object.entries(valid).map(([name, each]) => toTest(name, typeof each === "string" ? { code: each } : each)),
    invalid: invalidTests,
  });
  for (const { name, filename, errors } of invalidTests.filter(({ errors }) => errors.length === 1)) {
    for (const { messageId, output } of errors[0].suggestions) {
      it(`${name}: "${messageId}" leads to a clean file`, () => {
        expect(fix(output, { filename }).messages).toEqual([]);
      });
    }
  }
}
