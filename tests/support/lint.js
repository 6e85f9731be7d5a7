import { dirname, resolve } from "node:path";
import { Linter } from "eslint";
import { expect } from "vitest";
import argspec from "../../index.js";

function run(method, source, { filename = "cli.ts", config = [] } = {}) {
  const path = resolve(filename);
  const linter = new Linter({ cwd: dirname(path) });
  return linter[method](source, [argspec.configs.recommended, ...config], { filename: path });
}

/** A config under which a field with a fallback need not be a `Choice`. */
export const PLAIN_VALUES = [{ rules: { "argspec/choice-default-type": ["error", { require: "none" }] } }];

/** ESLint's messages for a source, under `configs.recommended` and then `config`. */
export function lint(source, options) {
  return run("verify", source, options);
}

/** What `eslint --fix` leaves: `{ output, messages }`. */
export function fix(source, options) {
  return run("verifyAndFix", source, options);
}

/** A source with its blocks written. Fails if anything is left to report. */
export function generate(source, options) {
  const { output, messages } = fix(source, options);
  expect(messages.map(({ ruleId, message }) => `${ruleId}: ${message}`)).toEqual([]);
  return output;
}

/** The source of a spec `Args` with these fields, these tags, and this code after it. */
export function spec(fields, { tags = "", after = "" } = {}) {
  return `/** @argParser demo ${tags} */\nexport interface Args {\n${fields}\n}\n${after}\n`;
}
