import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { fix, lint } from "../support/lint.js";
import { load } from "../support/program.js";
import { emptied, ids } from "./support.js";

/** Files whose blocks were written by the release 572ac54, and what those blocks made of some lines. */
const RELEASED = JSON.parse(gunzipSync(readFileSync(new URL("fixtures/released-572ac54.json.gz", import.meta.url))));

test.each(Object.entries(RELEASED))("one fix upgrades the released block of %s", async (_, { source, results }) => {
  expect(ids(lint(source))).toEqual(["stale"]);
  const { output, messages } = fix(source);
  expect(messages).toEqual([]);
  expect(emptied(output)).toBe(emptied(source));
  expect(output).toBe(fix(emptied(source)).output);

  const { parse } = await load(output);
  for (const [line, expected] of Object.entries(results)) {
    const { value, reason, errors } = parse(line);
    expect(value ?? reason ?? errors.map(({ code }) => code), line).toEqual(expected);
  }
});
