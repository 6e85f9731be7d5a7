import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import argspec from "../../index.js";

test("each rule points at its page", () => {
  for (const [name, { meta }] of Object.entries(argspec.rules)) {
    expect([meta.docs.url.endsWith(`/${name}.md`), existsSync(new URL(meta.docs.url))], name).toEqual([true, true]);
  }
});
