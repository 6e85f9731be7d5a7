import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

describe("@acceptString", () => {
  let module;
  beforeAll(async () => {
    ({ module } = await load(
      spec("name: string; /** @positional */ words: string[]", {
        tags: "@acceptString @handler main",
        after: "function main(args: Args): number { return args.words.length; }",
      }),
    ));
  });
  const split = (text) => module.tryParseArgs(`--name n -- ${text}`).value.words;

  it("serves every entry point, and still takes an array", async () => {
    expect(module.parseArgs("--name 'a b'").name).toBe("a b");
    expect(module.parseArgs(["--name", "'a b'"]).name).toBe("'a b'");
    expect(await module.runArgs({ argv: "--name n" })).toBe(0);
  });

  it("expands and runs nothing", () => {
    const words = ["$HOME", "~", "*", "`id`", "a;b", "|", ">x"];
    expect(split(words.join(" "))).toEqual(words);
  });

  it("takes line breaks as spaces, and ends a comment at one", () => {
    expect(split("a # b\nc\r\nd\\")).toEqual(["a", "c", "d\\"]);
  });

  it("reports an open quote and nothing else", () => {
    expect(module.tryParseArgs("a 'b --name n").errors).toMatchObject([
      { code: "invalid-value", message: "a quote (') is never closed" },
    ]);
  });

  it.skipIf(process.platform === "win32")("splits as sh does", () => {
    const run = (...pieces) => fc.array(fc.constantFrom(...pieces)).map((list) => list.join(""));
    const piece = fc.oneof(
      fc.constantFrom("a", "é", " ", "\t", "-", "\\ ", "\\\\", "\\'", '\\"', "\\a", "\\#", "\\\n"),
      fc.constant("a#"),
      run("a", " ", "\\", '"', "\n", "#", "$").map((text) => `'${text}'`),
      run("a", " ", "'", "\n", "#", "\\\\", '\\"', "\\$", "\\`", "\\a", "\\\n").map((text) => `"${text}"`),
    );
    const line = fc.tuple(fc.array(piece), fc.constantFrom("", " # it's"));
    const lines = fc.sample(line, 500).map(([pieces, comment]) => pieces.join("") + comment);
    const input = lines.map((text) => `printf '%s\\0' LINE ${text}\n`).join("");
    const { stdout } = spawnSync("sh", { input, encoding: "utf8" });
    const expected = stdout.split("LINE\0").slice(1);
    expect(lines.map((text) => [text, split(text)])).toEqual(
      expected.map((words, at) => [lines[at], words.split("\0").slice(0, -1)]),
    );
  });
});
