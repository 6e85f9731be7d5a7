import fc from "fast-check";
import { expect, test } from "vitest";
import { fix, PLAIN_VALUES as config } from "../support/lint.js";
import { load } from "../support/program.js";
import { randomSpec } from "./random-spec.js";
import { runs } from "../support/depth.js";
import { text } from "./value-kinds.js";

const ERROR_CODES =
  /^(unknown-(option|command)|missing-(command|value|argument)|invalid-(value|file)|duplicate|unexpected-positional|conflict)$/;

/** Command lines made of a spec's own words and of awkward ones. */
function linesFor(source) {
  const names = fc.constantFrom(
    "help",
    "__proto__",
    "constructor",
    "prototype",
    ...(source.match(/f\d+z[xy]?/g) ?? []),
  );
  const value = fc.oneof(text, fc.constantFrom("1", "a", "k=1", "__proto__=1", '{"__proto__":{"a":1}}'));
  const lead = fc.constantFrom("--", "--", "--", "--no-", "", "-", "/", "app://");
  const option = fc
    .tuple(lead, names, fc.option(value, { freq: 2 }))
    .map(([dashes, name, own]) => dashes + name + (own === null ? "" : `=${own}`));
  const special = fc
    .tuple(names, value)
    .chain(([name, own]) => fc.constantFrom(`[${name}]`, `[${name}:${own}]`, `--${name}.${own}`));
  return fc.array(fc.oneof(option, option, option, value, value, special), { maxLength: 8 });
}

test("a random spec compiles, settles in one fix, survives random words, and round-trips", async () => {
  const prototype = Object.getOwnPropertyDescriptors(Object.prototype);
  let roundTrips = 0;
  const property = fc.asyncProperty(randomSpec, async ({ source, values }) => {
    const { output, parse, value, module } = await load(source, { config });
    expect(fix(output, { config })).toMatchObject({ fixed: false, messages: [] });
    expect(output.match(/[:<|,] ?any\b|\bas any\b|@ts-/)).toBeNull();

    for (const line of fc.sample(linesFor(source), { seed: runs(1).seed, numRuns: 40 })) {
      const result = parse(line, { f1z: "1" });
      if (result.kind !== "error") continue;
      expect(result.errors.length).toBeGreaterThan(0);
      for (const { code } of result.errors) expect(code).toMatch(ERROR_CODES);
    }
    if (!module.formatArgs) return;
    for (const expected of fc.sample(values, { seed: runs(1).seed, numRuns: 15 })) {
      const words = module.formatArgs(expected);
      expect(value(words), JSON.stringify(words)).toEqual(expected);
      roundTrips++;
    }
  });
  await fc.assert(property, runs(40));
  expect(roundTrips).toBeGreaterThan(0);
  expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(prototype);
}, 3_600_000);
