import { expect, test } from "vitest";
import { example } from "./bundle.js";

test("bump raises one number", () => {
  const bump = example("scripts/bump");
  expect([bump("1.2.3").stdout, bump("1.2.3 --part minor").stdout]).toEqual(["1.2.4\n", "1.3.0\n"]);
  expect(bump("1.2").status).toBe(2);
});

test("sizes fails over its limit", () => {
  const sizes = example("scripts/sizes", { "a.txt": "four" });
  expect(sizes("a.txt --limit 4")).toMatchObject({ status: 0, stdout: "4 a.txt\n" });
  expect(sizes("a.txt --limit 3").status).toBe(1);
});
