import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { typeErrors } from "../support/compile.js";
import { generate, spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";

const config = [{ rules: { "argspec/choice-default-type": ["error", { require: "none" }] } }];

describe("options with other sources, and written back", () => {
  let cli;
  beforeAll(async () => {
    const fields = `/** @cancels loud level tags jobs */ quiet: boolean;
      /** @count */ loud: number;
      /** @default 5 */ level: Choice<number>;
      /** @default ["a"] */ tags: string[];
      /** @defaultFunction */ jobs: number;
      /** @bitmask @default read */ access: Access;
      /** @sticky */ watch: (boolean | string)[];
      /** @variadic */ only: (boolean | number)[];
      debug: boolean | string | (boolean | string)[];
      /** @sticky */ timeout?: number | false;
      /** @sticky */ ext?: string | string[];
      /** @sticky @bitmask */ mode?: Access;`;
    const after = `export enum Access { None = 0, Read = 1, Write = 2 }
      function defaultJobs(): number { return 4; }
      if (process.argv[1]?.endsWith("cli.js")) console.log(JSON.stringify(parseArgs()));`;
    cli = await load(spec(fields, { tags: "@toArgv @envPrefix APP_ @dialect url", after }), { config });
  });

  test.each([
    ["", { watch: [], only: [], debug: false }],
    ["--quiet", { quiet: true, loud: 0, tags: ["a"], jobs: 4 }],
    ["--quiet --loud", { quiet: false, loud: 1 }],
    ["--level 5", { level: { value: 5, source: "argv" } }],
    ["--tags b", { tags: ["b"] }],
    ["--jobs 2", { jobs: 2 }],
    ["--access none", { access: 0 }],
    ["--watch --watch src --watch", { watch: [true, "src", true] }],
    ["--watch --watch", { watch: [true, true] }],
    ["--only --only 1 2", { only: [true, 1, 2] }],
    ["--debug", { debug: true }],
    ["--debug --debug hmr", { debug: [true, "hmr"] }],
  ])("%j", (line, expected) => {
    const value = cli.value(line);
    expect(value).toMatchObject(expected);
    expect(cli.value(cli.module.formatArgs(value))).toStrictEqual(value);
  });

  test("no words give two options that cancel each other", () => {
    const value = cli.value("", { APP_QUIET: "1", APP_LOUD: "2" });
    expect(() => cli.module.formatArgs(value)).toThrow("--loud cannot be written on a command line: it would cancel");
  });

  test("a bare name in a link takes no word after the link", () => {
    expect(cli.codes("app://?debug hmr")).toEqual(["unexpected-positional"]);
  });

  test("help shows a list whose option may be bare", () => expect(cli.printed("-h")).toContain("--watch [string]..."));

  test("they are remembered", () => {
    const { folder } = cli;
    const env = {
      HOME: folder,
      XDG_STATE_HOME: folder,
      XDG_CONFIG_HOME: folder,
      APPDATA: folder,
      LOCALAPPDATA: folder,
    };
    const expected = { watch: [true, "src"], timeout: false, ext: "a,b", mode: 3 };
    for (const line of ["--watch --watch src --no-timeout --ext a,b --mode read,write", ""]) {
      expect(JSON.parse(cli.run(line, { env }).stdout)).toMatchObject(expected);
    }
  });
});

describe("commands in other dialects, and written back", () => {
  let cli;
  beforeAll(async () => {
    const after = `/** @defaultCommand */
      interface Dev {
        command: "dev";
        open: boolean;
        /** @positional @noLong */ root?: string;
        /** @positional trailing */ rest: string[];
      }
      interface Build { command: "build"; watch: boolean; ssr?: boolean | string; /** @variadic */ pairs: [string, number][] }
      /** @helpWhenEmpty */
      interface Clean { command: "clean"; all: boolean }`;
    const fields = "/** @local */ cwd?: string; action: Dev | Build | Clean;";
    cli = await load(spec(fields, { tags: "@toArgv @dialect windows url", after }));
  });

  test.each([
    ["--ssr /watch build", { action: { command: "build", ssr: true, watch: true } }],
    ["--pairs a 1 b 2 /watch build", { action: { command: "build", pairs: { length: 2 }, watch: true } }],
    ["app://build?cwd=here&watch", { cwd: "here", action: { command: "build", watch: true } }],
    ["/srv/site -- x", { action: { root: "/srv/site", rest: ["x"] } }],
    ["@scope/name", { action: { root: "@scope/name" } }],
    ["dev https://example.com", { action: { root: "https://example.com" } }],
    ["true", { action: { root: "true" } }],
    ["clean --all=false", { action: { command: "clean", all: false } }],
  ])("%s", (line, expected) => {
    const value = cli.value(line);
    expect(value).toMatchObject(expected);
    expect(cli.value(cli.module.formatArgs(value))).toStrictEqual(value);
  });

  test("a link does not reach another command's option", () => {
    expect(cli.codes("app://build?open")).toEqual(["unknown-option"]);
  });
});

test("the compiler holds a default function's parameter to the fields that it gets", () => {
  const after = "function defaultWidth({ size }: { size: string }): number { return size.length; }";
  const path = join(scratch({}), "cli.ts");
  writeFileSync(path, generate(spec("size: number; /** @defaultFunction */ width: Choice<number>;", { after })));
  expect(typeErrors([path])).toEqual([expect.stringContaining("Type 'number' is not assignable to type 'string'")]);
});
