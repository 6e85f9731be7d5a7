import { beforeAll, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

describe("names", () => {
  let cli;
  beforeAll(async () => {
    const fields = `/** @short j @noLong */ jobs?: number;
      /** @hiddenAlias dest @renamedFrom target */ outDir?: string;
      /** @negatable -C @hiddenAlias colour */ color?: boolean;
      cache: boolean;
      noCache?: string;
      /** @cancels loud level */ quiet: boolean;
      /** @env LOUD */ loud: Choice<boolean>;
      level?: number;
      /** @env NEW_NAME @env OLD_NAME */ name?: Choice<string>;
      /** @prefix cov. */ coverage: { enabled: boolean; baseURL?: string };
      file?: string;
      /** @positional @noLong @valueName file */ source?: string;`;
    const tags = "@negatable @dialect camel @version 1.2.3 @versionFlags -v --version @errorFunction reword @toArgv";
    const after = `function reword({ errors }: { errors: { code: string }[] }) {
        return errors[0]?.code === "duplicate" ? undefined : { text: "wrong\\n", exitCode: 64 };
      }
      if (process.argv[1]?.endsWith("cli.js")) parseArgs();`;
    cli = await load(spec(fields, { tags, after }));
  });

  test.each([
    ["-j4", { jobs: 4 }],
    ["--dest a", { outDir: "a" }],
    ["--target a", { outDir: "a" }],
    ["--outDir=a", { outDir: "a" }],
    ["-C", { color: false }],
    ["--no-colour", { color: false }],
    ["--colour x", { color: true, source: "x" }],
    ["--no-cache x", { cache: false, noCache: "x" }],
    ["--no-cov.enabled --cov.baseURL u", { coverage: { enabled: false, baseURL: "u" } }],
    ["--file a b", { file: "a", source: "b" }],
    ["-- -b", { source: "-b" }],
    ["--quiet --loud", { quiet: false, loud: { value: true } }],
    ["--loud --level 1 --quiet --level 2", { quiet: false, loud: { value: false }, level: 2 }],
  ])("%s", (line, expected) => {
    const value = cli.value(line);
    expect(value).toMatchObject(expected);
    if (!line.includes("loud")) expect(cli.value(cli.module.formatArgs(value))).toStrictEqual(value);
  });

  test.each(["--jobs=4", "--source=a", "-V"])("%s is unknown", (line) => {
    expect(cli.codes(line)).toEqual(["unknown-option"]);
  });

  test("a typed option cancels a variable", () => expect(cli.value("--quiet", { LOUD: "1" }).loud.value).toBe(false));

  test("the first variable that is set counts", () => {
    expect(cli.value("", { OLD_NAME: "old", NEW_NAME: "" }).name.value).toBe("old");
    expect(cli.value("", { OLD_NAME: "old", NEW_NAME: "new" }).name.value).toBe("new");
  });

  test("hidden names are not shown or suggested", () => {
    expect(cli.printed("--help") + cli.failure("--des=1 --targt=1").text).not.toMatch(/dest|target|colour/);
    expect(cli.printed("--help")).toMatch(/-j <number>[^]*-v, --version/);
    expect(cli.printed("-v")).toBe("1.2.3\n");
  });

  test("a former name warns", () => {
    expect(cli.run("--target a")).toMatchObject({
      status: 0,
      stderr: "warning: --target has been renamed; use --out-dir\n",
    });
    expect(cli.run("--dest a").stderr).toBe("");
  });

  test("the program may reword its errors, but not for `tryParseArgs`", () => {
    expect(cli.run("--nope")).toMatchObject({ status: 64, stderr: "wrong\n" });
    expect(cli.run("-j1 -j2")).toMatchObject({ status: 2, stderr: expect.stringContaining("given twice") });
    expect(cli.failure("--nope").text).toContain("unknown option");
  });
});

describe("an option that chooses an alternative", () => {
  let cli;
  beforeAll(async () => {
    const fields = `/** @configFile */ config?: string;
      /** Where to keep things. */
      store?:
        | { /** On a disk. @long store @short s */ kind: "disk"; path: string }
        | { /** @long store @alias ram */ kind: "memory"; size?: number }
        | { kind: "none" };
      pace: { /** @long pace @default slow */ mode: "slow"; delay?: number } | { mode: "fast" };
      login?: { kind: "key"; keyFile?: string } | { kind: "password"; user: string };`;
    const files = {
      "kind.json": '{ "login": { "kind": "key" }, "store": { "kind": "none" } }',
      "lacks.json": '{ "login": { "kind": "password" } }',
      "clash.json": '{ "login": { "kind": "key", "user": "u" } }',
      "wrong.json": '{ "login": { "kind": "kye" } }',
    };
    cli = await load(spec(fields, { tags: "@toArgv" }), { files });
  });
  const withFile = (name, ...words) => ["--config", `${cli.folder}/${name}.json`, ...words];

  test.each([
    ["", { pace: { mode: "slow" } }],
    ["--store ram --pace fast", { store: { kind: "memory" }, pace: { mode: "fast" } }],
    ["-s none", { store: { kind: "none" }, pace: { mode: "slow" } }],
    ["--path p", { store: { kind: "disk", path: "p" }, pace: { mode: "slow" } }],
  ])("%j", (line, expected) => {
    expect(cli.value(line)).toStrictEqual(expected);
    expect(cli.value(cli.module.formatArgs(expected))).toStrictEqual(expected);
  });

  test.each([
    ["--store disk", "missing-argument"],
    ["--store memory --path p", "conflict"],
    ["--delay 1 --pace fast", "conflict"],
    ["--store tape", "invalid-value"],
  ])("%s fails", (line, code) => expect(cli.codes(line)).toEqual([code]));

  test("help shows it once, and in usage", () => {
    const help = cli.printed("--help").replace(/\s+/g, " ");
    expect(help).toContain("[--store disk --path <string> | --store memory | --store none]");
    expect(help).toContain("-s, --store <kind> Where to keep things. [choices: disk, memory, none] - disk: On a disk.");
  });

  test("a config file's literal property chooses too, unless the command line has", () => {
    expect(cli.value(withFile("kind"))).toMatchObject({ login: { kind: "key" }, store: { kind: "none" } });
    expect(cli.value(withFile("kind", "--user", "u")).login).toEqual({ kind: "password", user: "u" });
    expect(["lacks", "clash", "wrong"].map((name) => cli.codes(withFile(name)))).toEqual([
      ["missing-argument"],
      ["conflict"],
      ["invalid-value"],
    ]);
  });
});

describe("names that the spec's own tags add", () => {
  let cli;
  beforeAll(async () => {
    const fields = "noColor: boolean; watch: (boolean | string)[]; /** @long onSuccess */ then?: string;";
    cli = await load(spec(fields, { tags: "@negatable @dialect camel" }));
  });

  test("a double negation works, and is not shown", () => {
    expect(cli.value("--no-no-color").noColor).toBe(false);
    expect(cli.printed("--help")).not.toMatch(/no-\]?no-color/);
  });

  test("a list of optional values is negated", () => {
    expect(cli.value("--watch a --no-watch --no-watch").watch).toEqual(["a", false, false]);
  });

  test.each(["--onSuccess", "--on-success"])("%s is one option", (name) =>
    expect(cli.value([name, "x"]).then).toBe("x"),
  );
});
