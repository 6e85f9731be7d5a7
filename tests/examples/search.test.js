import { beforeAll, expect, test } from "vitest";
import { example } from "./bundle.js";

let search;
beforeAll(() => {
  search = example("search", { "a.txt": "one TODO\ntwo\n", "src/b.ts": "// todo: x\n// todo: y\n" });
});

test.each([
  ["todo", "src/b.ts:1: // todo: x\nsrc/b.ts:2: // todo: y\n"],
  ["-i todo -m1", "a.txt:1: one TODO\n"],
  ["-i todo --ext txt,md --show files", "a.txt\n"],
  ["'^t' a.txt src --show=count", "1\n"],
  ["two --color", "a.txt:2: \x1b[31mtwo\x1b[39m\n"],
])("search %s", (line, stdout) => expect(search(line)).toMatchObject({ status: 0, stdout }));

test("no match is 1, and a bad pattern or path is 2", () => {
  expect(["nothing", "'('", "x nowhere"].map((line) => search(line).status)).toEqual([1, 2, 2]);
});
