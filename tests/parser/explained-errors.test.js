import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";

const messagesOf = (cli, line) => cli.failure(line).errors.map(({ message }) => message);

describe("an option that took a word which is then missing", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(`/** @short p */ print: boolean | string;
        /** @variadic */ ext: string[];
        /** @secret */ token?: boolean | string;
        /** @positional */ file: string;`),
    );
  });

  test.each([
    ["-p in.txt", "<file> is required; 'in.txt' was taken as a value of --print"],
    ["--ext a b in.txt", "<file> is required; 'in.txt' was taken as a value of --ext"],
    ["--print=in.txt", "<file> is required"],
  ])("%s", (line, message) => expect(messagesOf(cli, line)).toEqual([message]));

  test("keeps a secret", () => expect(cli.failure("--token hunter22").text).not.toContain("hunter22"));
});

describe("a mistyped command beside a default one", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(
        `action:
          | /** @defaultCommand */ { command: "run"; /** @positional */ files: string[] }
          | { command: "config"; unset: boolean; /** @positional */ key: string };`,
        { tags: "@abbreviations" },
      ),
    );
  });

  test("is suggested", () => {
    expect(messagesOf(cli, "confg x --unset")).toEqual([expect.stringMatching(/did you mean the command 'config'\?$/)]);
  });

  test("is a value on a line with no error", () => expect(cli.value("confg x").action.files).toEqual(["confg", "x"]));

  test("a word that is near no command suggests none", () => {
    expect(messagesOf(cli, "other x --unset").join()).not.toContain("did you mean the command");
  });

  test("many unknown options stop at the limit on errors", () => {
    const { errors, text } = cli.failure(Array.from({ length: 10_000 }, (_, at) => `--zz${at}`));
    expect(errors).toHaveLength(100);
    expect(text).toContain("100 errors");
  });
});

describe("an option before its command, beside a default one", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(`action:
        | /** @defaultCommand */ { command: "run"; mode: boolean; /** @positional */ files: string[] }
        | { command: "show"; also?: string; mode?: string; /** @variadic */ ids: string[] };`),
    );
  });

  test.each(["--also", "--mode", "--ids"])("%s does not take the command's word for its value", (name) => {
    expect(messagesOf(cli, [name, "show"])).toEqual([`${name} needs a value before the command 'show'`]);
  });

  test("may have that word as well", () => {
    expect(cli.value("--also show show").action).toMatchObject({ command: "show", also: "show" });
  });
});

describe("a secret in the wrong place of a config file", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec('/** @configFile */ config?: string; /** @secret */ token?: string; level?: "low" | "high"; port?: number;'),
    );
  });
  const failure = (content) =>
    cli.failure(["--config", join(scratch({ "a.json": JSON.stringify(content) }), "a.json")]);

  test.each([
    [{ "token: hunter22": "" }],
    [{ "token=hunter22": true }],
    [{ tokenhunter22: true }],
    [{ level: { token: "hunter22" } }],
    [{ port: ["hunter22"] }],
    [{ token: "hunter22", level: "hunter22" }],
  ])("is not shown: %j", (content) => {
    const result = failure(content);
    expect(result.text).toContain("a.json");
    expect(JSON.stringify(result)).not.toContain("hunter22");
  });

  test("an ordinary key or value still is", () => {
    expect(failure({ colour: 1 }).text).toContain("unknown key 'colour'");
    expect(failure({ level: "mid" }).text).toContain("'mid'");
  });
});
