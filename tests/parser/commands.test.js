import { beforeAll, describe, expect, test } from "vitest";
import { build, load } from "../support/program.js";

describe("nested commands", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(`
      /** Compile it. @alias b */
      interface Build { command: "build"; /** @positional */ target: string; /** @short h @defaultFunction */ host: Choice<string> }
      /** Add one. */
      interface Add { command: "add"; /** @positional */ url: URL }
      /** Manage remotes. */
      interface Remote { command: "remote"; /** @short f */ force: boolean; action: Add | { command: "list" } }
      /** @hidden */
      interface Debug { command: "debug" }
      /** @argParser tool @version 1 */
      export interface Args { /** @short e */ env?: string; /** @short q */ quiet: boolean; action: Build | Remote | Debug }
      export const calls: string[] = [];
      function defaultHost() { calls.push("host"); return "h"; }
      export function narrows({ action }: Args): string {
        switch (action.command) {
          case "build": return action.target;
          case "remote": return action.action.command === "add" ? action.action.url.href : "";
          case "debug": return "";
        }
      }
    `);
  });

  test.each([
    ["-e remote build list", { env: "remote", action: { command: "build", target: "list" } }],
    ["B app -h x -e test", { env: "test", action: { command: "build", host: { value: "x" } } }],
    ["remote add a:b -qf", { quiet: true, action: { force: true, action: { command: "add" } } }],
    ["build help", { action: { target: "help" } }],
    ["build -- -x", { action: { target: "-x" } }],
    ["debug", { action: { command: "debug" } }],
  ])("%s", (line, expected) => expect(cli.value(line)).toMatchObject(expected));

  test.each([
    ["", ["missing-command"]],
    ["remote -f", ["missing-command"]],
    ["biuld app --host x", ["unknown-command"]],
    ["help nope", ["unknown-command"]],
    ["-f remote list", ["unknown-option"]],
    ["--nope value build app", ["unknown-option"]],
    ["remote list --host=x", ["unknown-option"]],
    ["remote list more", ["unexpected-positional"]],
    ["-e a build app -e b", ["duplicate"]],
  ])("%j fails", (line, codes) => expect(cli.codes(line)).toEqual(codes));

  test("an error shows its command's usage, and suggests only what is visible", () => {
    expect(cli.failure("remote add").text).toContain("Usage: tool remote add [options] <url>\n");
    expect(cli.failure("remote lst").text).toContain("did you mean 'list'?");
    expect(cli.failure("build app --quite").text).toContain("did you mean '--quiet'?");
    expect(cli.failure("debu").text).not.toContain("debug");
  });

  test("each command has a page", () => {
    expect(cli.printed("help")).toMatch(
      /Usage: tool \[options\] <command>\n\nCommands:\n {2}build, b +Compile it\.\n {2}remote +Manage remotes\.\n\n/,
    );
    const page = cli.printed("remote add --help");
    expect(page).toMatch(/^Add one\.[^]*Global options:[^]*--env[^]*--force/);
    expect([cli.printed("help remote add"), cli.printed("remote help add"), cli.printed("remote add -h")]).toEqual([
      page,
      page,
      page,
    ]);
    expect([cli.printed("nope --help"), cli.printed("build --version")]).toEqual([cli.printed("--help"), "1\n"]);
  });

  test("a command's code runs only if it is chosen", () => {
    cli.module.calls.length = 0;
    for (const line of ["remote list", "--help", "remote --help", "build"]) cli.parse(line);
    expect(cli.module.calls).toEqual([]);
    cli.parse("build app");
    expect(cli.module.calls).toEqual(["host"]);
  });
});

test("commands may be the spec, part of an intersection, an enum, or share a record", async () => {
  const { value, codes } = await load(`
    export enum Verb { Up = "up", Down = "down" }
    type Shared = { /** @env DRY */ dry: Choice<boolean> };
    /** @argParser */
    export type Args = { quiet: boolean } & (
      | (Shared & ({ command: Verb.Up; mode?: "a" | "b" } | { command: Verb.Down }))
      | { command: "start" | "stop"; /** @conflicts quiet */ mode?: "c" | "d" }
    );
  `);
  expect(value("up --mode a --quiet --dry")).toEqual({
    quiet: true,
    command: "up",
    mode: "a",
    dry: { value: true, source: "argv" },
  });
  expect(value("stop --mode d")).toEqual({ quiet: false, command: "stop", mode: "d" });
  expect([codes("start --dry"), codes("--quiet start --mode c")]).toEqual([["unknown-option"], ["conflict"]]);
});

describe("a default command", () => {
  const program = (fields) =>
    load(`/** @argParser */
      export type Args = { quiet: boolean } & (
        | /** @defaultCommand */ { command: "serve"; port?: number; ${fields} }
        | { command: "build" }
      );`);

  test("takes over at the end, at its own option, or at a word that is no command", async () => {
    const { value, printed } = await program("/** @positional */ root?: string");
    expect(value("--quiet")).toEqual({ quiet: true, command: "serve" });
    expect(value("--quiet build").command).toBe("build");
    expect(value("--port 1 site")).toMatchObject({ command: "serve", port: 1, root: "site" });
    expect([value("site").root, value("-- build").root]).toEqual(["site", "build"]);
    expect(printed("--help")).toMatch(/\[command\][^]*serve +\[default\]/);
  });

  test("with no positional leaves a mistyped command an error", async () => {
    const { failure } = await program("");
    expect(failure("biuld").errors).toMatchObject([
      { code: "unknown-command", message: expect.stringContaining("'build'") },
    ]);
  });
});

test("a command may be optional, and follow its parent's positional", async () => {
  const { value, codes } = await load(`/** @argParser */
    export interface Args { /** @positional */ project: string; action?: { command: "open" } | { command: "help"; topic?: string } }`);
  expect(value("open")).toStrictEqual({ project: "open" });
  expect(value("open help --topic t")).toEqual({ project: "open", action: { command: "help", topic: "t" } });
  expect(codes("")).toEqual(["missing-argument"]);
});

test("a deprecated command warns", () => {
  const { run } = build(`/** @argParser */
    type Args = { command: "new" } | /** @deprecated Use new. */ { command: "old" };
    console.log(parseArgs().command);`);
  expect(run("old")).toMatchObject({ stdout: "old\n", stderr: "warning: the command 'old' is deprecated: Use new.\n" });
});

test("`help` is not taken for a parent's positional", async () => {
  const { printed, value } = await load(`/** @argParser tool */
    export interface Args { /** @positional */ project: string; action: { command: "open" } | { command: "shut" } }`);
  expect([printed("help open"), printed("app help open")]).toEqual(Array(2).fill(printed("app open --help")));
  expect(value("--project help open").project).toBe("help");
});
