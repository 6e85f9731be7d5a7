import { dirname, resolve } from "node:path";
import { Linter } from "eslint";
import { expect } from "vitest";
import argspec from "../../index.js";
import { scratch } from "./scratch.js";

let home;

function run(method, source, { filename = "cli.ts", config = [] } = {}) {
  // The search for a file's importers ends at a config, and so spares the other tests' files.
  home ??= scratch({ "eslint.config.js": "" });
  const path = resolve(home, filename);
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

/** What `generate` has given for sources that have no file, and so depend on no other. */
const generated = new Map();

/** A source with its blocks written. Fails if anything is left to report. */
export function generate(source, options) {
  if (!options && generated.has(source)) return generated.get(source);
  const { output, messages } = fix(source, options);
  expect(messages.map(({ ruleId, message }) => `${ruleId}: ${message}`)).toEqual([]);
  if (!options) generated.set(source, output);
  return output;
}

/** The same, but a block that is all that was missing is not linted again. */
export function generateAtOnce(source, options) {
  const [first, ...others] = lint(source, options);
  if (first?.messageId !== "missing" || others.length > 0 || source.startsWith("\uFEFF"))
    return generate(source, options);
  const { range, text } = first.fix;
  return source.slice(0, range[0]) + text + source.slice(range[1]);
}

/** The source of a spec `Args` with these fields, these tags, and this code after it. */
export function spec(fields, { tags = "", after = "" } = {}) {
  return `/** @argParser demo ${tags} */\nexport interface Args {\n${fields}\n}\n${after}\n`;
}
