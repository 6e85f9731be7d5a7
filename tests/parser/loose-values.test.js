import { beforeAll, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

const config = [{ rules: { "argspec/choice-default-type": ["error", { require: "none" }] } }];

describe("values that their types describe", () => {
  let cli;
  beforeAll(async () => {
    const source = spec(
      `/** @configFile */ config?: string;
      /** @short H @negatable */ host?: boolean | string;
      /** @integer @minimum 1 */ inspect: boolean | number;
      /** @format duration @default 1s */ timeout: number | false;
      /** @integer @minimum 1 */ workers?: number | "auto";
      /** @integer @maximum 65535 */ listen?: number | string;
      /** @format file @mustExist */ input?: "-" | string;
      ext?: string | string[];
      /** @variadic @short f */ files: string[];
      /** @variadic */ define: Record<string, number>;
      /** @bitmask */ access: Access;
      /** @positional */ root?: string;`,
      {
        tags: "@envPrefix APP_ @toArgv @dialect windows",
        after: "export enum Access { Read = 1, Write = 2, RunIt = 4 }",
      },
    );
    const files = {
      "app.json": '{ "host": true, "timeout": false, "workers": "auto", "ext": ["a", "b"], "access": ["write"] }',
    };
    cli = await load(source, { config, files });
  });

  test("absent", () => {
    expect(cli.value("")).toStrictEqual({ inspect: false, timeout: 1000, files: [], define: {}, access: 0 });
  });

  test.each([
    ["--host", { host: true }],
    ["--host --host", { host: true }],
    ["--host 0.0.0.0 site", { host: "0.0.0.0", root: "site" }],
    ["--host=", { host: "" }],
    ["--host=false", { host: false }],
    ["--host -- site", { host: true, root: "site" }],
    ["--host /inspect", { host: true, inspect: true }],
    ["-Hlocal", { host: "local" }],
    ["--no-host site", { host: false, root: "site" }],
    ["--inspect 9229", { inspect: 9229 }],
    ["--inspect 1", { inspect: 1 }],
    ["--no-timeout --no-timeout", { timeout: false }],
    ["--timeout 2s", { timeout: 2000 }],
    ["--workers AUTO", { workers: "auto" }],
    ["--workers 0x10", { workers: 16 }],
    ["--listen 80", { listen: 80 }],
    ["--listen /run/sock", { listen: "/run/sock" }],
    ["--input -", { input: "-" }],
    ["--ext a", { ext: "a" }],
    ["--ext a --ext b --ext c", { ext: ["a", "b", "c"] }],
    ["--files a -1 b --host", { files: ["a", "-1", "b"], host: true }],
    ["-f a b -f c -- d", { files: ["a", "b", "c"], root: "d" }],
    ["--files=a b", { files: ["a"], root: "b" }],
    ["--define a=1 b=2", { define: { a: 1, b: 2 } }],
    ["--access read,RUN-IT --access read", { access: 5 }],
  ])("%s", (line, expected) => {
    const value = cli.value(line);
    expect(value).toMatchObject(expected);
    expect(cli.value(cli.module.formatArgs(value))).toStrictEqual(value);
  });

  test.each([
    ["--inspect 0", "must be at least 1"],
    ["--inspect soon", "expected an integer"],
    ["--timeout", "needs a value"],
    ["--timeout true", "expected a duration"],
    ["--no-timeout=1s", "takes no value"],
    ["--no-timeout --timeout 1s", "given twice"],
    ["--workers 1.5", "expected an integer, or auto"],
    ["--listen 70000", "at most 65535"],
    ["--listen 1.5", "expected an integer"],
    ["--input nowhere", "no such file, or -"],
    ["--files --host", "needs a value"],
    ["--access read,wirte", "did you mean 'write'?"],
  ])("%s fails", (line, message) => {
    expect(cli.failure(line).errors).toMatchObject([{ message: expect.stringContaining(message) }]);
  });

  test("other sources give the same values", () => {
    const expected = { host: true, timeout: false, workers: "auto", ext: ["a", "b"], access: 2 };
    expect(cli.value(["--config", `${cli.folder}/app.json`])).toMatchObject(expected);
    const env = { APP_HOST: "true", APP_TIMEOUT: "false", APP_WORKERS: "auto", APP_EXT: "a,b", APP_ACCESS: "write" };
    expect(cli.value("", env)).toMatchObject(expected);
    expect(cli.value("", { APP_EXT: "a", APP_HOST: "h" })).toMatchObject({ ext: "a", host: "h" });
  });

  test.each([{ ext: ["a"] }, { listen: "80" }, { access: 8 }, { host: "true" }])("no words give %j", (part) => {
    expect(() => cli.module.formatArgs({ ...cli.value(""), ...part })).toThrow(RangeError);
  });

  test("help shows how each is typed", () => {
    const help = cli.printed("--help");
    expect(help).toContain("-H, --host [string], --no-host");
    expect(help).toContain("--timeout <duration>, --no-timeout");
    expect(help).toMatch(/--workers <integer> +\[min: 1\] \[or: auto\]/);
    expect(help).toContain("--listen <integer|string>");
  });
});

describe("documented choices", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(`
      type Format =
        /** For machines. @alias js */
        | "json"
        /** @hidden */
        | "debug"
        /** @deprecated Use json. */
        | "xml"
        | "text";
      export enum Level {
        /** Say little. @short q */
        Quiet,
        /** @alias noisy */
        Loud,
        /** @hidden */
        Trace,
      }
      ${spec("format?: Format; /** @switches */ level?: Level;", { tags: "@toArgv" })}
      if (process.argv[1]?.endsWith("cli.js")) parseArgs();`);
  });

  test.each([
    ["--format JS", { format: "json" }],
    ["--format debug --trace", { format: "debug", level: 2 }],
    ["-q --quiet", { level: 0 }],
    ["--noisy", { level: 1 }],
  ])("%s", (line, expected) => {
    expect(cli.value(line)).toEqual(expected);
    expect(cli.value(cli.module.formatArgs(expected))).toEqual(expected);
  });

  test("the long help explains them, and nothing shows the hidden ones", () => {
    expect(cli.printed("--help")).toMatch(/- json, js: For machines\.\n +- xml: \[deprecated: Use json\.\]/);
    expect(cli.printed("--help")).toContain("- -q, --quiet: Say little.");
    expect(cli.printed("-h")).not.toContain("For machines");
    expect(cli.printed("--help") + cli.failure("--format debu --trac").text).not.toMatch(/debug|trace/);
  });

  test("a deprecated one warns", () => {
    expect(cli.run("--format xml").stderr).toBe("warning: 'xml' for --format is deprecated: Use json.\n");
    expect(cli.run("--format json").stderr).toBe("");
  });
});

describe("a default that depends on other arguments", () => {
  let cli;
  beforeAll(async () => {
    const after = `
      export const calls: string[] = [];
      function defaultBanner({ indent, title }: Pick<Args, "indent" | "title">): string {
        return " ".repeat(indent.value) + (title ?? "none");
      }
      const defaultIndent = (args: Pick<Args, "format">): number => (args.format.value === "json" ? 2 : 0);
      function defaultFormat(): "json" | "text" {
        calls.push("format");
        return "json";
      }`;
    const fields = `/** @defaultFunction */ banner: Choice<string>;
      /** @defaultFunction */ indent: Choice<number>;
      /** @defaultFunction @env FORMAT */ format: Choice<"json" | "text">;
      title?: string;`;
    cli = await load(spec(fields, { after }));
  });

  test("gets their final values, each worked out once", () => {
    cli.module.calls.length = 0;
    expect(cli.value("").banner).toEqual({ value: "  none", source: "default" });
    expect(cli.module.calls).toEqual(["format"]);
    expect(cli.value("--title t", { FORMAT: "text" }).banner.value).toBe("t");
    expect(cli.value("--indent 1").banner.value).toBe(" none");
  });

  test("is not called for help", () => expect(cli.printed("--help")).toContain("[default: depends on format]"));
});
