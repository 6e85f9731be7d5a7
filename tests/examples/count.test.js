import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../support/scratch.js";

const MAIN = fileURLToPath(new URL("../../examples/count/main.js", import.meta.url));

test("the JavaScript example runs as it is committed", () => {
  const cwd = scratch({ "a.txt": "The cat and the dog and THE end" });
  const run = (...words) => spawnSync(process.execPath, [MAIN, ...words], { cwd, encoding: "utf8" });
  expect(run("a.txt", "-in2").stdout).toBe("3 the\n2 and\n");
  expect(run("a.txt").stdout.trim().split("\n")).toHaveLength(7);
  expect(run("b.txt")).toMatchObject({ status: 2, stderr: expect.stringContaining("b.txt") });
});
