import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeAll, describe, expect, it } from "vitest";
import { typeErrors } from "../support/compile.js";
import { generate, spec } from "../support/lint.js";
import { build, load } from "../support/program.js";
import { scratch, writeFiles } from "../support/scratch.js";

afterEach(() => {
  process.exitCode = undefined;
});

describe("dispatch", () => {
  let program;
  beforeAll(async () => {
    program = await load(`
      interface Call { root: Args; services: { log: unknown[] }; commandPath: readonly string[] }
      enum Verb { Push = "push", Pull = "pull" }
      /** @handler power */
      interface Power { command: "start" | "stop"; force: boolean }
      /** @handler push @alias up */
      interface Push { command: Verb.Push; /** @positional */ branch: string }
      /** @handler tasks.pull */
      interface Pull { command: Verb.Pull }
      /** @handler record @middleware inner */
      interface Add { command: "add"; /** @positional */ url: string }
      interface Drop { command: "drop" }
      /** @handler remote @middleware middle */
      interface Remote { command: "remote"; "sub-command"?: Add | Drop }
      /** @handler record @defaultCommand */
      interface Status { command: "status"; short: boolean }
      /** @argParser demo @middleware outer @middleware context */
      export type Args = { verbose: boolean } & (Power | Push | Pull | Remote | Status);

      function record(args: object, { services }: Call): void { services.log.push(args); }
      function power(args: Power, { services, signal }: Call & { signal: AbortSignal }): void {
        if (!signal.aborted) services.log.push(args.command);
      }
      async function push(args: Push): Promise<number> { return args.branch.length; }
      function remote(args: Remote, { services, root, commandPath }: Call): void {
        services.log.push({ args, isRoot: root === args, commandPath });
      }
      const tasks = { code: 7, pull(): number { return this.code; } };
      const wrapper = (name: string) => async ({ root, services }: Call, next: () => Promise<number>) => {
        if (root.verbose) services.log.push(name);
        const code = await next();
        if (root.verbose) services.log.push(name + " saw " + code);
      };
      const outer = wrapper("outer"), context = wrapper("second");
      const middle = wrapper("middle"), inner = wrapper("inner");
    `);
  });
  const run = async (line) => {
    const log = [];
    const argv = line.split(" ").filter(Boolean);
    return { code: await program.module.runArgs({ argv, services: { log } }), log };
  };

  it.each([
    ["either name of a shared record", "stop", 0, ["stop"]],
    ["an enum's member, by an alias", "up main", 4, []],
    ["a method, with its object", "pull", 7, []],
    ["the default command", "--short", 0, [{ verbose: false, command: "status", short: true }]],
    ["a nested command", "remote add x", 0, [{ command: "add", url: "x" }]],
  ])("calls the handler of %s", async (_, line, code, log) => {
    expect(await run(line)).toEqual({ code, log });
    expect(process.exitCode).toBe(code);
  });

  it("falls back to the nearest handler above, with that command's own arguments", async () => {
    expect((await run("remote drop")).log).toMatchObject([
      { args: { "sub-command": { command: "drop" } }, commandPath: ["remote", "drop"] },
    ]);
    expect((await run("remote")).log).toMatchObject([{ isRoot: true, commandPath: ["remote"] }]);
  });

  it("nests middleware outermost first", async () => {
    const names = ["outer", "second", "middle", "inner"];
    expect((await run("remote add x --verbose")).log).toEqual([
      ...names,
      { command: "add", url: "x" },
      ...names.toReversed().map((name) => `${name} saw 0`),
    ]);
  });

  it("does not carry an exit code over to the next run", async () => {
    await run("pull");
    expect((await run("start")).code).toBe(0);
  });

  it("leaves no signal listener behind", async () => {
    const before = process.listenerCount("SIGINT") + process.listenerCount("SIGTERM");
    await run("start");
    expect(process.listenerCount("SIGINT") + process.listenerCount("SIGTERM")).toBe(before);
  });
});

describe("exit codes", () => {
  let program;
  beforeAll(() => {
    const after = `
      async function main(args: Args): Promise<number | undefined> {
        if (args.act === "lazy") return (await import("./heavy.js")).run();
        if (args.act === "throw") throw new Error("it broke");
        if (args.act === "throw-object") throw { status: 404 };
        if (args.act === "causes") {
          const refused = new AggregateError([new Error("no IPv6"), "no IPv4"], "");
          throw (refused.cause = new Error("fetch failed", { cause: refused }));
        }
        if (args.act === "abort") AbortSignal.abort().throwIfAborted();
        if (args.act === "set") process.exitCode = 9;
        if (args.act === "print") console.log("x".repeat(300_000));
        return args.code;
      }
      async function guard({ root }: { root: Args }, next: () => Promise<number>) {
        if (root.guard === "skip") return 5;
        if (root.guard === "forget") return void next();
        if (root.guard === "catch") return next().then(() => undefined, () => undefined);
        return next();
      }
      await runArgs();`;
    program = build(
      spec("act?: string; code?: number; guard?: string", { tags: "@handler main @middleware guard", after }),
      { files: { "heavy.ts": 'console.log("loaded"); export const run = (): number => 3;' } },
    );
  });

  it.each([
    ["nothing returned is 0", "", 0, ""],
    ["a number is the code", "--code 42", 42, ""],
    ["256 is not success", "--code 256", 1, ""],
    ["process.exitCode counts", "--act set", 9, ""],
    ["a throw is 1, without a stack", "--act throw", 1, "error: it broke\n"],
    ["a thrown object is shown", "--act throw-object", 1, "error: { status: 404 }\n"],
    [
      "each cause is shown once",
      "--act causes",
      1,
      "error: fetch failed\n  caused by: AggregateError\n  caused by: no IPv6\n  caused by: no IPv4\n",
    ],
    ["an abort that no signal caused is a failure", "--act abort", 1, "error: This operation was aborted\n"],
    ["middleware may answer alone", "--act throw --guard skip", 5, ""],
    ["a caught throw is still a failure", "--act throw --guard catch", 1, ""],
    ["a throw that nobody awaited is shown", "--act throw --guard forget", 1, "error: it broke\n"],
    ["a bad command line is 2", "--code x", 2, expect.stringContaining("expected a number")],
  ])("%s", (_, line, status, stderr) => {
    expect(program.run(line)).toMatchObject({ status, stderr, stdout: "" });
  });

  it("shows the stack with NODE_DEBUG=argspec", () => {
    const { stderr } = program.run("--act causes", { env: { NODE_DEBUG: "argspec" } });
    expect(stderr).toMatch(/fetch failed\n +at main .*cli\.js[^]*no IPv6\n +at main/);
  });

  it("loads a handler's code only when it runs", () => {
    expect(program.run("--act lazy")).toMatchObject({ status: 3, stdout: "loaded\n" });
    expect(program.run("--act lazy --help")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Usage: demo/),
    });
  });

  it("lets a long output drain", () => {
    expect(program.run("--act print --code 1").stdout).toHaveLength(300_001);
  });
});

describe("types", () => {
  const IMPORT = 'import type { Context, Handler, Middleware } from "eslint-plugin-argspec/types";';
  const typed = `
    const main: Handler<Args, Args, { db: string }> = (args, { services }) => args.port + services.db.length;
    const wrap: Middleware<Args, { log(): void }> = ({ services }, next) => (services.log(), next());`;
  const plain = "function wrap(): void {}";
  const CASES = {
    "the exported types": [true, `${typed} await runArgs({ services: { db: "", log() {} } });`],
    "no services": [true, `${plain} function main(_: Args, __: Context): void {} await runArgs();`],
    "optional services": [
      true,
      `${plain} function main(_: Args, __?: { services?: { db: string } }): void {}
       await runArgs(); await runArgs({ services: { db: "" } });`,
    ],
    "a next without an exit code": [
      true,
      "function main(): void {} const wrap = (_: Context, next: () => Promise<void>) => next();",
    ],
    "services that lack what middleware needs": [false, `${typed} await runArgs({ services: { db: "" } });`],
    "services left out": [false, `${typed} await runArgs();`],
    "a wrong argument type": [false, `${plain} function main(_: { port: string }): void {}`],
    "a wrong root": [false, `${plain} function main(_: Args, __: Context<string>): void {}`],
    "a wrong next": [false, "function main(): void {} function wrap(_: Context, __: string) {}"],
  };
  const paths = {};
  let complaints;
  beforeAll(() => {
    for (const [name, [, code]] of Object.entries(CASES)) {
      const folder = scratch();
      const after = `${IMPORT} export type Used = [Context, Handler<Args>, Middleware];\n${code}`;
      const source = spec("port: number", { tags: "@handler main @middleware wrap", after });
      paths[name] = join(folder, "cli.ts");
      writeFiles(folder, { "cli.ts": generate(source, { filename: paths[name] }) });
    }
    const types = fileURLToPath(new URL("../../types.ts", import.meta.url));
    complaints = typeErrors(Object.values(paths), { paths: { "eslint-plugin-argspec/types": [types] } });
  });

  for (const [name, [compiles]] of Object.entries(CASES)) {
    it(`${compiles ? "accepts" : "refuses"} ${name}`, () => {
      const own = complaints.filter((text) => text.startsWith(paths[name]));
      expect(own).toEqual(compiles ? [] : [expect.stringMatching(/not assignable|Expected 1 arg/)]);
    });
  }
});

describe("commands inside a record", () => {
  it("reaches the handlers of an optional command, or else the program's", async () => {
    const { module } = await load(`
      /** @handler go */ interface Go { command: "go"; speed: number }
      /** @argParser demo @handler idle */
      export interface Args { job: { dry: boolean; action: Go | { command: "wait" } | null } }
      function go(args: Go): number { return args.speed; }
      function idle(args: Args): number { return args.job.action ? 11 : 12; }
    `);
    expect(await module.runArgs({ argv: ["go", "--speed", "3"] })).toBe(3);
    expect(await module.runArgs({ argv: ["wait"] })).toBe(11);
    expect(await module.runArgs({ argv: [] })).toBe(12);
  });
});

describe("@helpFunction", () => {
  let program;
  beforeAll(async () => {
    program = await load(`
      /** @helpFunction brief */ interface Own { command: "own" }
      /** @argParser demo @helpFunction banner */
      export interface Args { action: Own | { command: "remote"; sub: { command: "add" } | { command: "drop" } } }
      function banner(text: string, path: readonly string[]): string { return "[" + path.join("/") + "]" + text; }
      function brief(): string { return "brief\\n"; }
    `);
  });

  it.each([
    ["--help", "[]Usage: demo"],
    ["remote add -h", "[remote/add]Usage: demo remote add"],
    ["help remote", "[remote]Usage: demo remote"],
    ["own --help", "brief\n"],
  ])("rewrites the help of `%s`", (line, start) => {
    expect(program.printed(line).slice(0, start.length)).toBe(start);
  });

  it("leaves errors alone", () => {
    expect(program.failure("--nope").text).not.toContain("[]");
  });
});
