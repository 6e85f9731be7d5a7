import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { build, load } from "../support/program.js";

test("a whole page", async () => {
  const { printed } = await load(`
    /**
     * Copy files into a folder.
     *
     * Existing files are kept.
     * @argParser copy
     * @version 1.2.3
     * @example copy -o out a.txt
     */
    export interface Args {
      /** Where the copies go. @short o @valueName dir */
      outDir: string;
      /** Copies to run at once, which is worth raising on a disk that is fast. @integer @minimum 1 @defaultFunction */
      jobs: Choice<number>;
      /** @env COPY_TOKEN @secret */
      token?: Choice<string>;
      /** @default info @group Logging */
      level: "debug" | "info";
      /** Use colour. @default true @group Logging */
      color: boolean;
      /** @deprecated Use --jobs. */
      fast: boolean;
      /** @hidden */
      trace: boolean;
      /** The files. @positional @format file @minItems 1 */
      files: string[];
    }
    function defaultJobs() { return 4; }
  `);
  expect(printed("--help")).toBe(`Copy files into a folder.

Existing files are kept.

Usage: copy [options] --out-dir <dir> <files>...

Arguments:
  <files>...               The files. [type: file] [at least 1 value]

Options:
  -o, --out-dir <dir>      Where the copies go. [required]
      --jobs <integer>     Copies to run at once, which is worth raising on a
                           disk that is fast. [min: 1] [default: 4]
      --token <string>     [env: COPY_TOKEN]
      --fast               [deprecated: Use --jobs.]
  -h, --help               Print help.
  -V, --version            Print the version.

Logging:
      --level <level>      [choices: debug, info] [default: info]
      --color, --no-color  Use colour. [default: true]

Examples:
  copy -o out a.txt
`);
});

test("wide characters line up and wrap by their display width", async () => {
  const { printed } = await load(
    spec(
      `/** X${"出力先のフォルダーを指定します。".repeat(5)} @valueName 場所 */ 出力?: string; /** X plain */ name?: string;`,
    ),
  );
  const lines = printed("--help").split("\n");
  const columns = lines.filter((line) => line.includes("X")).map((line) => stringWidth(line.split("X")[0]));
  expect(columns).toEqual([columns[0], columns[0]]);
  expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(80);
  expect(lines.filter((line) => line.trimStart().startsWith("。"))).toEqual([]);
});

test("long terms, many required options and many choices stay within 80 columns", async () => {
  const fields = Array.from({ length: 5 }, (_, index) => `/** Text. */ aRatherLongOptionNameNumber${index}: string;`);
  const choices = Array.from({ length: 30 }, (_, index) => `"choice${index}"`).join(" | ");
  const { printed } = await load(spec(`${fields.join("\n")} pick?: ${choices};`));
  expect(
    Math.max(
      ...printed("--help")
        .split("\n")
        .map(({ length }) => length),
    ),
  ).toBeLessThanOrEqual(80);
});

test("a default function that throws is left out, and a duration has its unit", async () => {
  const { printed } = await load(
    spec(`/** @defaultFunction */ a: Choice<string>; /** @format duration @defaultFunction */ b: Choice<number>;`, {
      after: `function defaultA(): string { throw new Error("no"); }\nconst defaultB = () => 1500;`,
    }),
  );
  expect(printed("--help").match(/\[default.*/g)).toEqual(["[default: 1500ms]"]);
});

test("`-h` is help unless it is taken, and hidden options are not suggested", async () => {
  const { value, printed, failure } = await load(spec(`/** @short h */ host?: string; /** @hidden */ trace: boolean;`));
  expect(value("-h a --trace")).toEqual({ host: "a", trace: true });
  expect(printed("--help")).toContain("      --help");
  expect(failure("--trac").text).not.toContain("--trace");
});

describe("`--version`", () => {
  test("prints a fixed text, over errors", async () => {
    const { parse } = await load(spec("need: string;", { tags: "@version 1.2.3-beta" }));
    expect(parse("--nope --version")).toEqual({ kind: "print", reason: "version", text: "1.2.3-beta\n" });
  });

  test("prints an expression, whatever names it uses", async () => {
    const after = `const scan = { value: 2 };`;
    const { printed } = await load(spec("value?: string;", { tags: "@versionFrom `v${scan.value}`", after }));
    expect(printed("--version")).toBe("v2\n");
  });

  test("is unknown without either", async () => {
    expect((await load(spec(""))).codes("--version")).toEqual(["unknown-option"]);
  });
});

describe("`parseArgs`", () => {
  test("prints help to stdout with 0, and errors to stderr with 2, under the script's name", () => {
    const { run } = build(`/** @argParser */\ninterface Args { name: string }\nconsole.log(parseArgs().name);`);
    expect(run("--name x")).toMatchObject({ status: 0, stdout: "x\n", stderr: "" });
    expect(run("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: cli\.js /), stderr: "" });
    expect(run("")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: "error: --name is required\n\nUsage: cli.js [options] --name <string>\n\nSee '--help'.\n",
    });
  });

  test("warns once about a deprecated argument, which `tryParseArgs` does not", () => {
    const after = `tryParseArgs(["--old", "a"]);\nconsole.log(parseArgs().old.length);`;
    const { run } = build(spec(`/** @deprecated Use --new. */ old: string[];`, { after }));
    expect(run("")).toMatchObject({ stdout: "0\n", stderr: "" });
    expect(run("--old a --old b")).toMatchObject({
      status: 0,
      stdout: "2\n",
      stderr: "warning: --old is deprecated: Use --new.\n",
    });
  });
});
