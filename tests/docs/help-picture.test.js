import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { helpPicture, PICTURE } from "../../scripts/write-help-picture.js";

it("docs/help.svg is current; if not, run `node scripts/write-help-picture.js`", () => {
  const picture = helpPicture();
  expect(picture).toMatch(/bold">Usage:<[^]*bold">error:</);
  expect(readFileSync(PICTURE, "utf8")).toBe(picture);
});
