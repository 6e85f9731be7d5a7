import { beforeAll, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

describe("slips on the command line", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(`/** @short o */ out?: string;
        /** @short a */ all: boolean;
        /** @short l */ long: boolean;
        name?: string;
        /** @optionalValue always */ color?: "always" | "never";
        /** @env LATEST @conflicts name */ latest: Choice<boolean>;
        /** @env TAG @conflicts latest */ tag?: Choice<string>;
        /** @configFile */ config?: string;`),
      { files: { "name.json": '{ "name": "filed" }' } },
    );
  });

  test.each([
    ["-out dist", "unknown-option", "unknown option '-out'; did you mean '--out'?"],
    ["-OUT=dist", "unknown-option", "unknown option '-OUT'; did you mean '--out'?"],
    ["-out=dist", "unknown-option", "unknown option '-out'; did you mean '--out'?"],
    ["--name -hello", "missing-value", "--name needs a value; did you mean '--name=-hello'?"],
    ["-hello", "unknown-option", "unknown option '-hello'; did you mean '--help'?"],
    ["-az", "unknown-option", "unknown option '-az'"],
    ["-A", "unknown-option", "unknown option '-A'; did you mean '-a'?"],
    ["--color never", "unexpected-positional", "unexpected value 'never'; did you mean '--color=never'?"],
    [
      "-- --all",
      "unexpected-positional",
      "unexpected value '--all' (the leading '--' makes every option after it a value)",
    ],
  ])("%s", (line, code, message) => expect(cli.failure(line).errors).toMatchObject([{ code, message }]));

  test("sound bundles still work", () => {
    expect([cli.value("-odist").out, cli.value("-all").long, cli.parse("-ah").reason]).toEqual(["dist", true, "help"]);
  });

  test("a value from an earlier source silences a conflicting one from a later source", () => {
    expect(cli.value("--name x", { LATEST: "junk" })).toMatchObject({ name: "x", latest: { value: false } });
    expect(cli.value(["--config", `${cli.folder}/name.json`], { LATEST: "1" })).not.toHaveProperty("name");
    expect(cli.value(["--config", `${cli.folder}/name.json`], { LATEST: "0" }).name).toBe("filed");
    expect(cli.failure("", { LATEST: "1", TAG: "t" }).errors).toMatchObject([
      { code: "conflict", message: expect.stringContaining("(from the variable TAG)") },
    ]);
  });
});

test("an option before its command is told where it belongs", async () => {
  const { failure } = await load(spec(`action: { command: "install"; force: boolean } | { command: "list" };`));
  expect(failure("--force install").errors).toMatchObject([
    { code: "unknown-option", message: "unknown option '--force'; it belongs after the command 'install'" },
  ]);
  expect(failure("-- install --force").text).toContain("the leading '--'");
});

test("a default command collects an unknown option as its first word", async () => {
  const run = `/** @defaultCommand */ { command: "run"; /** @positional includeFlagLike */ rest: string[] }`;
  const { value } = await load(spec(`action: | ${run} | { command: "init" };`, { tags: "@version 1" }));
  expect(value("--watch -V x").action).toEqual({ command: "run", rest: ["--watch", "-V", "x"] });
});

test("a positional is only read for the alternative that is chosen", async () => {
  const { value, codes, module } = await load(
    spec(
      `job: { /** @required */ sum: boolean; /** @positional */ numbers: number[] }
        | { /** @required @env JOIN */ join: Choice<boolean>; /** @positional */ words: string[] };`,
    ),
  );
  expect(value("x y", { JOIN: "1" }).job.words).toEqual(["x", "y"]);
  expect(codes("x y")).toEqual(["missing-argument"]);
  expect(module.tryParseArgs(["--sum", "x"]).errors).toMatchObject([{ code: "invalid-value" }]);

  const single = await load(spec(`input: { /** @positional */ size: number } | { url: string };`));
  expect(single.codes("big --url u")).toEqual(["conflict"]);
});

test("a slip beside a default command is explained as it would be without one", async () => {
  const list = `/** @defaultCommand */ { command: "list"; all: boolean }`;
  const { failure } = await load(spec(`action: | ${list} | { command: "add"; due?: string };`));
  const messages = (line) => failure(line).errors.map(({ message }) => message);
  expect(messages("--due soon")).toEqual(["unknown option '--due'; it belongs after the command 'add'"]);
  expect(messages("--al")).toEqual(["unknown option '--al'; did you mean '--all'?"]);
  expect(failure("lst --all=maybe --due").errors).toMatchObject([{ code: "unknown-command" }]);
  expect(messages("-- add")).toEqual(["'add' is not taken as a command after '--'"]);
});

test("an error lists at most 12 switches or fixed words", async () => {
  const words = Array.from({ length: 15 }, (_, index) => `"w${index}"`).join(" | ");
  const { failure } = await load(spec(`/** @switches */ a: ${words}; b?: number | ${words};`));
  expect(failure("--b x").errors.map(({ message }) => /w11\b.*/.exec(message)?.[0])).toEqual([
    "w11 and 3 more",
    "w11 and 3 more is required",
  ]);
});

test("a response file that cannot be read is one error, also in the place of a value", async () => {
  const { codes } = await load(spec("out?: string; /** @maxItems 1 */ tag: string[];", { tags: "@responseFiles" }));
  for (const line of ["--out @gone --out a", "--tag a --tag @gone"]) expect(codes(line)).toEqual(["invalid-file"]);
});
