import { beforeAll, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

let cli;
beforeAll(async () => {
  cli = await load(`
    /** @defaultCommand */
    interface Dev {
      command: "dev";
      /** Where to listen. */ port?: number;
      open: boolean;
      mode?: string;
      /** @positional */ root?: string;
      /** @positional trailing */ rest: string[];
    }
    /** @hiddenAlias pre @renamedFrom serve */
    interface Preview { command: "preview"; port?: number; strict: boolean }
    interface Add {
      command: "add";
      /** @short f */ file?: string;
      /** @override */ version?: string;
      /** @override @short q */ query?: string;
    }
    /** @helpWhenEmpty */
    interface Copy {
      command: "copy";
      /** @positional @required @noLong */ from: string[];
      /** @positional @noLong @pattern ^[a-z] */ to: string;
    }
    interface Run { command: "run"; /** @positional includeFlagLike */ words: string[] }
    /** @local */
    interface Remote { command: "remote"; all: boolean; action: { command: "list"; all?: number } }
    ${spec(
      `/** @local @short f */ force: boolean;
      /** @short q */ quiet: boolean;
      action: Dev | Preview | Add | Copy | Run | Remote;`,
      { tags: "@version 1.2.3 @toArgv" },
    )}
    if (process.argv[1]?.endsWith("cli.js")) parseArgs();`);
});

describe("which command takes a word", () => {
  test.each([
    ["-f add -f x", { force: true, action: { command: "add", file: "x" } }],
    ["-q add -q x --version 2", { quiet: true, action: { query: "x", version: "2" } }],
    ["add --quiet", { quiet: true }],
    ["remote --all list --all 2", { action: { all: true, action: { all: 2 } } }],
    ["--port 1 -f site", { force: true, action: { command: "dev", port: 1, root: "site" } }],
    ["--port 1 preview", { action: { command: "preview", port: 1 } }],
    ["--strict -f --port=1 pre -q", { force: true, quiet: true, action: { command: "preview", strict: true } }],
    ["--mode preview", { action: { command: "dev", mode: "preview" } }],
    ["--open -- preview", { action: { command: "dev", rest: ["preview"] } }],
    ["site -- a --open --", { action: { root: "site", open: false, rest: ["a", "--open", "--"] } }],
    ["copy a b c", { action: { from: ["a", "b"], to: "c" } }],
    ["copy a -q -- -b c", { quiet: true, action: { from: ["a", "-b"], to: "c" } }],
    ["run -V", { action: { words: ["-V"] } }],
  ])("%s", (line, expected) => {
    const value = cli.value(line);
    expect(value).toMatchObject(expected);
    expect(cli.value(cli.module.formatArgs(value))).toStrictEqual(value);
  });

  test.each([
    ["--open preview", "unknown-option", "it belongs to the command 'dev', not to 'preview'"],
    ["--mode m --port 1 preview", "unknown-option", "it belongs to the command 'dev'"],
    ["--port 1 preview -f", "unknown-option", "it goes before the command 'preview'"],
    ["preview --force", "unknown-option", "it goes before the command 'preview'"],
    ["--nope preview", "unknown-option", "'--nope'"],
    ["site more", "unexpected-positional", "'more'"],
    ["copy a", "missing-argument", "<from>"],
    ["copy a b 1", "invalid-value", "'1' for <to>"],
  ])("%s fails", (line, code, message) => {
    expect(cli.failure(line).errors).toMatchObject([{ code, message: expect.stringContaining(message) }]);
  });
});

describe("help", () => {
  test("the root's shows the default command's arguments", () => {
    expect(cli.printed("--help")).toMatch(/default command, dev:[^]*--port <number> +Where to listen\./);
    expect(cli.printed("dev --help")).toContain("Usage: demo dev [options] [root] [-- <rest>...]");
  });

  test("a command's leaves out local options, and names that it has taken over", () => {
    expect(cli.printed("add --help")).toMatch(/Global options:\n +--quiet\n$/);
  });

  test("is the result of a command with no word after it", () => {
    expect(cli.printed("-q copy")).toBe(cli.printed("copy --help"));
  });

  test("`-V` prints the version", () =>
    expect([cli.printed("-V"), cli.printed("add -V")]).toEqual(["1.2.3\n", "1.2.3\n"]));
});

test("a command's former name warns, and is not listed", () => {
  expect(cli.run("serve").stderr).toBe("warning: the command 'serve' has been renamed; use 'preview'\n");
  expect(cli.printed("--help")).not.toMatch(/\b(serve|pre)\b/);
});
