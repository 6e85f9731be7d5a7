import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { PAGE, withTagTables } from "../../scripts/write-tag-reference.js";

it("docs/tags.md is current; if not, run `node scripts/write-tag-reference.js`", async () => {
  const page = readFileSync(PAGE, "utf8");
  expect(page).toBe(await withTagTables(page));
});
