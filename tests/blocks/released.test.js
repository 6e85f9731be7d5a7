import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { sweep } from "../support/depth.js";
import { fix, lint } from "../support/lint.js";
import { load } from "../support/program.js";
import { emptied, ids } from "./support.js";

/** For each release: files whose blocks it wrote, and what those blocks made of some lines. */
const RELEASED = ["572ac54", "49dc6ca"].flatMap((release) => {
  const files = JSON.parse(gunzipSync(readFileSync(new URL(`fixtures/released-${release}.json.gz`, import.meta.url))));
  return Object.entries(files).map(([name, file]) => [release, name, file]);
});

test.each(sweep(RELEASED))("one fix upgrades the block that %s wrote for %s", async (_, __, { source, results }) => {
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
