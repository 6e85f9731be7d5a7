import { beforeAll, describe, expect, it } from "vitest";
import { PLAIN_VALUES, spec } from "../support/lint.js";
import { load } from "../support/program.js";

const FIELDS = `
/** Variables. @prefix env. @short e @env VARIABLES */ env: Record<string, string>;
/** @prefix limit @minimum 1 */ limits: Map<"cpu" | "memory", number>;
/** @prefix use: */ features: Record<string, boolean>;
/** @prefix log. */ logs: Record<string, boolean | string>;
/** @positional */ files: string[];`;

describe("a map with @prefix", () => {
  let program;
  beforeAll(
    async () =>
      void (program = await load(spec(FIELDS, { tags: "@toArgv @dialect camel windows powershell" }), {
        config: PLAIN_VALUES,
      })),
  );

  it.each([
    ["--env.NODE_ENV production a", { env: { NODE_ENV: "production" }, files: ["a"] }],
    ["--ENV.a.b=c=d --env.camelCase= -e K=V", { env: { "a.b": "c=d", camelCase: "", K: "V" } }],
    ["--env.a:b=c /env.w:1 -Env.p 2", { env: { "a:b": "c", w: "1", p: "2" } }],
    ["/env.d/file", { files: ["/env.d/file"] }],
    ["--limit-cpu 2", { limits: new Map([["cpu", 2]]) }],
    ["--use:a x --use:b=false", { features: { a: true, b: false }, files: ["x"] }],
    ["--log.a --log.b file", { logs: { a: true, b: "file" } }],
  ])("takes `%s`, and formatArgs gives it back", (line, some) => {
    const value = { env: {}, limits: new Map(), features: {}, logs: {}, files: [], ...some };
    expect(program.value(line)).toEqual(value);
    expect(program.value(program.module.formatArgs(value))).toEqual(value);
  });

  it("is written with its keys in the name", () => {
    expect(program.module.formatArgs(program.value("-e A=1"))).toEqual(["--env.A=1"]);
  });

  it("keeps a key such as __proto__ as a key", () => {
    expect(Object.entries(program.value("--env.__proto__ x").env)).toEqual([["__proto__", "x"]]);
  });

  it("reads its variable as any map does", () => {
    expect(program.value("", { VARIABLES: "A=1,B=2" }).env).toEqual({ A: "1", B: "2" });
  });

  it.each([
    ["--env.A", "--env.<key> needs a value"],
    ["--env.A 1 --env.A 2", "--env.<key> was given 'A' twice: '1' and '2'"],
    ["--limit-cpu 0", "invalid value '0' for --limit-<key>: must be at least 1"],
    ["--limit-disk 1", "invalid value 'disk' for --limit-<key>: expected one of cpu, memory"],
    ["--env A=1", "unknown option '--env'; did you mean '--env.'?"],
  ])("refuses `%s`", (line, message) => {
    expect(program.failure(line).errors).toMatchObject([{ message }]);
  });

  it("shows the key's place in help", () => {
    const help = program.printed("--help");
    for (const term of [
      "-e <key>=<string>..., --env.<key> <string>...",
      "--limit-<key> <number>...",
      "--use:<key>[=boolean]...",
      "--log.<key> [string]...",
    ])
      expect(help).toContain(term);
  });

  it("does not take the word of a command for its value's", async () => {
    const { value } = await load(
      spec('action: /** @defaultCommand */ | ({ command: "a" } & M) | ({ command: "b" } & M);', {
        after: "interface M { /** @prefix env. */ env: Record<string, string> }",
      }),
    );
    expect(value("--env.X b").action).toEqual({ command: "a", env: { X: "b" } });
    expect(value("--env.X 1 b").action).toEqual({ command: "b", env: { X: "1" } });
  });
});
