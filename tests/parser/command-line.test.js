import { beforeAll, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

let cli;
beforeAll(async () => {
  cli = await load(
    spec(`
      /** @short n */ name?: string;
      /** @short c @integer */ count?: number;
      /** @short v */ verbose: boolean;
      /** @short x */ extra: boolean;
      /** @long dest output @alias to */ outDir?: string;
      level?: "debug" | "Info";
      /** @lastWins */ mode?: string;
      /** @allowHyphenValues @short g */ grep?: string;
      /** @optionalValue always @short C */ color?: "always" | "never";
      /** @positional */ files: string[];
    `),
  );
});

describe("forms", () => {
  test.each([
    ["--name a", { name: "a" }],
    ["--name=a=b", { name: "a=b" }],
    ["--name=", { name: "" }],
    ["-n a", { name: "a" }],
    ["-na", { name: "a" }],
    ["-n=a", { name: "a" }],
    ["-n==", { name: "=" }],
    ["-vxc5", { verbose: true, extra: true, count: 5 }],
    ["-vn a", { verbose: true, name: "a" }],
    ["-nv", { name: "v", verbose: false }],
    ["a -v b --name c d", { files: ["a", "b", "d"], name: "c" }],
    ["-- -v --name --", { verbose: false, files: ["-v", "--name", "--"] }],
    ["- --name -", { files: ["-"], name: "-" }],
    ["--files=-a --files b c", { files: ["-a", "b", "c"] }],
    ["--NAME A --level DEBUG", { name: "A", level: "debug" }],
    ["--level info", { level: "Info" }],
    ["--dest a", { outDir: "a" }],
    ["--output a", { outDir: "a" }],
    ["--to a", { outDir: "a" }],
    ["--mode a --mode b", { mode: "b" }],
    ["--grep --help", { grep: "--help" }],
    ["-g -- a", { grep: "--", files: ["a"] }],
    ["--color never", { color: "always", files: ["never"] }],
    ["--color=never", { color: "never" }],
    ["-vC", { color: "always" }],
    ["-Cnever", { color: "never" }],
  ])("%s", (line, expected) => expect(cli.value(line)).toMatchObject(expected));

  test("an absent optional has no key", () => {
    expect(cli.value("")).toStrictEqual({ verbose: false, extra: false, files: [] });
  });

  test("`@long` replaces the field's own name", () => expect(cli.codes("--out-dir=a")).toEqual(["unknown-option"]));
  test("short names are case-sensitive", () => expect(cli.codes("-V")).toEqual(["unknown-option"]));
  test("a hyphen inside a bundle does not end options", () => expect(cli.codes("-v-")).toEqual(["unknown-option"]));
});

describe("words that start with a hyphen", () => {
  test.each(["-5", "-0.5", "-.5", "-1e3", "-0x10"])("%s is a value", (word) => {
    expect(cli.value(["--name", word, word])).toMatchObject({ name: word, files: [word] });
  });

  test.each(["-v", "--verbose", "-q", "--nope", "-5x", "-Infinity"])("%s is not, which is one error", (word) => {
    const { errors, text } = cli.failure(["--name", word]);
    expect(errors).toMatchObject([{ code: "missing-value", argument: "--name" }]);
    expect(text).toContain(`--name=${word}`);
  });

  test.each(["--name", "-n", "--name --", "--grep"])("%s lacks its value", (line) => {
    expect(cli.codes(line)).toEqual(["missing-value"]);
  });

  test.each(["\u2013verbose", "\u2014verbose", "\u2013\u2013verbose", "\u2212v", "\u2014name=a"])(
    "the pasted %s is an unknown option",
    (word) => {
      const { errors } = cli.failure([word]);
      expect(errors).toMatchObject([{ code: "unknown-option", message: expect.stringContaining("did you mean '-") }]);
    },
  );

  test("other pasted words are values", () => {
    const words = ["\u2014nothing", "\u2026verbose", "--", "\u2014verbose"];
    expect(cli.value(words).files).toEqual(words.filter((word) => word !== "--"));
  });
});

describe("flags", () => {
  test.each([
    ["--verbose false", { verbose: false, files: [] }],
    ["--verbose true", { verbose: true, files: [] }],
    ["--verbose no", { verbose: true, files: ["no"] }],
    ["-v false", { verbose: true, files: ["false"] }],
    ["-v=OFF", { verbose: false }],
    ["--verbose=1 false", { verbose: true, files: ["false"] }],
    ["-vv --verbose --verbose=yes", { verbose: true }],
  ])("%s", (line, expected) => expect(cli.value(line)).toMatchObject(expected));

  test("a flag that contradicts itself is a duplicate", () =>
    expect(cli.codes("-v --verbose=no")).toEqual(["duplicate"]));
  test("a bad value is one error", () => expect(cli.codes("-v --verbose=maybe -v")).toEqual(["invalid-value"]));
});

describe("errors", () => {
  test("a duplicate names both values as typed", () => {
    expect(cli.failure("-c 0x10 --count 2").errors).toEqual([
      { code: "duplicate", argument: "--count", message: "--count given twice: '0x10' and '2'" },
    ]);
  });

  test("a long value is repeated in one duplicate, not in all", () => {
    const { text } = cli.failure([`--name=${"x".repeat(1000)}`, ...Array(1000).fill("-na")]);
    expect(text.length).toBeLessThan(100_000);
  });

  test("a value that was missing is no duplicate later", () => {
    expect(cli.codes("--name --name a")).toEqual(["missing-value"]);
  });

  test.each([
    ["--nmae=a", "--name"],
    ["--verbos", "--verbose"],
    ["--verb", "--verbose"],
    ["-level", "--level"],
    ["--level dbug", "debug"],
    ["--hlep", "--help"],
  ])("%s suggests %s", (line, name) => expect(cli.failure(line).text).toContain(`did you mean '${name}'?`));

  test("a word unlike every name gets no suggestion", () => {
    expect(cli.failure("--zzzzz").text).not.toContain("did you mean");
  });

  test("control characters are escaped", () => {
    const { text } = cli.failure(["--count", "\x1b[31m\n\x9b\u202e"]);
    expect(text).toContain(String.raw`'\u{1b}[31m\u{a}\u{9b}\u{202e}'`);
  });

  test("help wins over errors, but not after `--` or as a value", () => {
    expect(cli.parse("--nope --count x --name -h")).toMatchObject({ kind: "print", reason: "help" });
    expect(cli.value("--name=--help -- --help")).toMatchObject({ name: "--help", files: ["--help"] });
  });
});

describe("a spec with required arguments", () => {
  let strict;
  beforeAll(async () => {
    strict = await load(
      spec(`a: number; b: string; /** @positional */ source: string; /** @positional */ target?: URL;`),
    );
  });

  test("errors come in command-line order, then the missing arguments", () => {
    const { errors, text } = strict.failure("--zzz=1 --a x one two three");
    expect(errors.map(({ code, argument }) => `${code} ${argument}`)).toEqual([
      "unknown-option --zzz",
      "invalid-value --a",
      "invalid-value <target>",
      "unexpected-positional three",
      "missing-argument --b",
    ]);
    expect(text).toContain("\n\nUsage: demo [options] --a <number> --b <string> <source> [target]\n");
  });

  test("the value of an unknown option is not a second error", () => {
    expect(strict.codes("--a 1 --b x s a:b --zzz value")).toEqual(["unknown-option"]);
    expect(strict.codes("--a 1 --b x s a:b -zzz value")).toEqual(["unknown-option"]);
  });

  test("a positional given by name leaves its place to the next", () => {
    expect(strict.value("--a 1 --b x --source s a:b")).toMatchObject({ source: "s", target: new URL("a:b") });
  });
});

describe("collectors", () => {
  test("`includeFlagLike` takes unknown options whole", async () => {
    const { value } = await load(
      spec(`/** @short v */ verbose: boolean; /** @short o */ out?: string; /** @hidden */ secret: boolean;
        /** @positional includeFlagLike */ rest: string[];`),
    );
    expect(value("--Who=me -version -vofile --secret x")).toEqual({
      verbose: true,
      out: "file",
      secret: true,
      rest: ["--Who=me", "-version", "x"],
    });
  });

  test("`passThrough` takes everything from its first value on", async () => {
    const { value, codes } = await load(
      spec(
        `/** @short t */ tty: boolean; /** @positional */ box: string; /** @positional passThrough */ command: string[];`,
      ),
    );
    expect(value("web -t ls -t -- --help")).toEqual({ tty: true, box: "web", command: ["ls", "-t", "--", "--help"] });
    expect(value("web -- -l --").command).toEqual(["-l", "--"]);
    expect(codes("web --all")).toEqual(["unknown-option"]);
  });

  test("a bundle may have a million letters", () => {
    expect(cli.value([`-${"v".repeat(1_000_000)}c5`])).toMatchObject({ verbose: true, count: 5 });
  });

  test("a million positionals do not overflow the stack", () => {
    expect(cli.value(Array(1_000_000).fill("a")).files).toHaveLength(1_000_000);
  });
});

test("`@caseSensitive` and `@lastWins` on the spec", async () => {
  const { value, codes } = await load(
    spec(`/** @long Name */ name?: string; level?: "a" | "A" | "b"; /** @negatable */ on: boolean;`, {
      tags: "@caseSensitive @lastWins",
    }),
  );
  expect(value("--Name a --Name b --level A --on --no-on")).toEqual({ name: "b", level: "A", on: false });
  expect(codes("--name=a --level B")).toEqual(["unknown-option", "invalid-value"]);
});
