import { beforeAll, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

const union = (members) => load(`/** @argParser demo */\nexport type Args = ${members};`);

describe("alternatives in a field", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(`/** @prefix db */ login:
        | { kind: "key"; /** @env KEY */ keyFile: Choice<string>; host?: string }
        | { kind: "password"; /** @env USER_ID */ user: Choice<number>; password: string; /** @default local */ host: string };
        proxy?: { socks: string } | { http: URL };`),
    );
  });

  test("are chosen by the arguments given, and may share some", () => {
    expect(cli.value("--db-key-file k --db-host h")).toEqual({
      login: { kind: "key", keyFile: { value: "k", source: "argv" }, host: "h" },
    });
    expect(cli.value("--db-user 1 --db-password p --socks s")).toMatchObject({
      login: { kind: "password", host: "local" },
      proxy: { socks: "s" },
    });
  });

  test("mixing two is one conflict", () => {
    expect(cli.failure("--db-host h --db-key-file k --db-user 1 --db-password p").errors).toEqual([
      { code: "conflict", argument: "--db-user", message: "--db-user cannot be used with --db-key-file" },
    ]);
  });

  test.each(["", "--db-host h"])("%j lists the ways to go on", (line) => {
    expect(cli.failure(line).errors).toMatchObject([
      { code: "missing-argument", message: "one of these is required: --db-key-file; --db-user and --db-password" },
    ]);
  });

  test("a member that was begun is finished", () => {
    expect(cli.failure("--db-password p").errors).toMatchObject([{ code: "missing-argument", argument: "--db-user" }]);
    expect(cli.codes("--db-user x --db-password p")).toEqual(["invalid-value"]);
  });

  test("a variable can choose, but the command line outranks it and leaves it unread", () => {
    expect(cli.value("", { KEY: "k" }).login.kind).toBe("key");
    expect(cli.value("--db-key-file k", { USER_ID: "junk" }).login.kind).toBe("key");
    expect(cli.value("--db-password p", { KEY: "k", USER_ID: "1" }).login.kind).toBe("password");
    expect(cli.codes("", { KEY: "k", USER_ID: "1" })).toEqual(["conflict"]);
  });

  test("help shows them in usage and in sections", () => {
    const help = cli.printed("--help");
    expect(help.replace(/\s+/g, " ")).toContain("(--db-key-file <string> | --db-user <number> --db-password <string>)");
    expect(help).toMatch(/Login \(alternative 1 of 2\):\n +--db-key-file/);
  });
});

test("with none given, the member that needs nothing is chosen", async () => {
  const { value } = await union(
    `{ quiet: boolean } & ({ mode: "file"; path: string } | { mode: "stdin"; size?: number })`,
  );
  expect(value("--quiet")).toEqual({ quiet: true, mode: "stdin" });
  expect(value("--path p")).toEqual({ quiet: false, mode: "file", path: "p" });
});

test("a member may extend another, or exclude its fields with `never`", async () => {
  const { value } = await union(`{ a: string; b?: never } | { a: string; b: string }`);
  expect([value("--a 1"), value("--a 1 --b 2")]).toEqual([{ a: "1" }, { a: "1", b: "2" }]);
});

test("alternatives nest", async () => {
  const { value, codes } = await union(
    `{ local: string } | { auth: { key: string } | { pin: number }; port?: number }`,
  );
  expect(value("--pin 1")).toEqual({ auth: { pin: 1 } });
  expect([codes("--port 1"), codes("--pin 1 --key k"), codes("--local x --pin 1")]).toEqual([
    ["missing-argument"],
    ["conflict"],
    ["conflict"],
  ]);
});

describe("positionals", () => {
  test("may be one of the alternatives", async () => {
    const { value, codes } = await union(`{ /** @positional */ file: string } | { url: URL }`);
    expect(value("a.txt")).toEqual({ file: "a.txt" });
    expect(codes("a.txt --url a:b")).toEqual(["conflict"]);
  });

  test("go to the member that the options choose, wherever those stand", async () => {
    const { value, codes } = await union(`{ /** @positional */ first: string } & (
      | { /** @required */ sum: boolean; /** @positional */ numbers: number[] }
      | { /** @required */ join: boolean; /** @positional */ words: Choice<string>[] })`);
    expect(value("f 1 2 --sum")).toEqual({ first: "f", sum: true, numbers: [1, 2] });
    expect(value("f --join -- -x").words).toEqual([{ value: "-x", source: "trailing" }]);
    expect([codes("f x --sum"), codes("f 1")]).toEqual([["invalid-value"], ["missing-argument"]]);
  });

  test("choose by their number", async () => {
    const { value, codes } = await union(
      `{ /** @positional */ end: number } | { /** @positional */ start: number; /** @positional */ end: number }`,
    );
    expect([value("5"), value("1 5")]).toEqual([{ end: 5 }, { start: 1, end: 5 }]);
    expect(codes("1 2 3")).toEqual(["unexpected-positional"]);
  });
});
