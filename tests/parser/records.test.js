import { beforeAll, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

describe("nested records", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(
        `/** Where from. @prefix src */ source: Endpoint;
        /** @prefix dst */ target?: Endpoint;
        /** @prefix cache */ cache: { /** @env SIZE */ size: Choice<number> } | null;
        /** @validate checkRange */ range: { /** @default 0 */ from: number; /** @default 9 */ to: number; kind: "range" };`,
        {
          after: `interface Endpoint { host: string; /** @default 22 */ port: number; /** @prefix tls */ tls?: { /** @negatable */ verify: boolean } }
          const checkRange = ({ from, to }: Args["range"]) => (from > to ? "--from is past --to" : undefined);`,
        },
      ),
    );
  });

  test("an optional record is absent until one of its arguments is given", () => {
    expect(cli.value("--src-host a")).toStrictEqual({
      source: { host: "a", port: 22 },
      cache: null,
      range: { from: 0, to: 9, kind: "range" },
    });
    expect(cli.value("--src-host a --dst-host b --no-dst-tls-verify").target).toEqual({
      host: "b",
      port: 22,
      tls: { verify: false },
    });
    expect(cli.value("--src-host a", { SIZE: "5" }).cache).toEqual({ size: { value: 5, source: "env" } });
  });

  test("once it is there, its required arguments are missed", () => {
    expect(cli.failure("--src-host a --dst-tls-verify").errors).toMatchObject([
      { code: "missing-argument", argument: "--dst-host" },
    ]);
  });

  test("a record's validator sees its defaults, and only sound values", () => {
    expect(cli.failure("--src-host a --from 10").errors).toEqual([
      { code: "invalid-value", argument: "range", message: "--from is past --to" },
    ]);
    expect(cli.codes("--src-host a --from 10 --to x")).toEqual(["invalid-value"]);
  });

  test("help gives each record a heading", () => {
    expect(cli.printed("--help")).toMatch(
      /\nSource:\n {2}Where from\.\n +--src-host <string> [^]*\nSource tls:\n[^]*\nTarget:\n/,
    );
  });
});

describe("tuples and maps", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(`/** @integer @short l */ listen?: [host: string, port: number]; points: [number, number][];
        /** @separator x */ size?: readonly [number, number]; /** @positional */ at?: [string, "a" | "b"];
        /** @short D */ define: Record<string, string>; /** @keySeparator : @separator , @minimum 0 */ limits: Map<"cpu" | "ram", number>;
        /** @lastWins */ ports: { [port: number]: boolean };`),
    );
  });

  test.each([
    ["--listen localhost 8080", { listen: ["localhost", 8080] }],
    ["-lhost 1 x b", { listen: ["host", 1], at: ["x", "b"] }],
    [
      "--points -1 -2 --points=3 4",
      {
        points: [
          [-1, -2],
          [3, 4],
        ],
      },
    ],
    ["--size 3x4", { size: [3, 4] }],
    ["-- -x a", { at: ["-x", "a"] }],
    ["-Da=b=c -D empty=", { define: { a: "b=c", empty: "" } }],
    [
      "--limits CPU:1,ram:2",
      {
        limits: new Map([
          ["cpu", 1],
          ["ram", 2],
        ]),
      },
    ],
    ["--ports 80=on --ports 0x50=off", { ports: { 80: false } }],
  ])("%s", (line, expected) => expect(cli.value(line)).toMatchObject(expected));

  test.each([
    ["--listen host", "missing-value"],
    ["--listen host --size 1x2", "missing-value"],
    ["--listen host 1.5", "invalid-value"],
    ["--listen a 1 --listen b 2", "duplicate"],
    ["--size 1x2x3", "invalid-value"],
    ["x", "missing-value"],
    ["-D a", "invalid-value"],
    ["-D =a", "invalid-value"],
    ["-D a=1 -D a=1", "duplicate"],
    ["--limits disk:1", "invalid-value"],
    ["--limits cpu:-1", "invalid-value"],
  ])("%s is %s", (line, code) => expect(cli.codes(line)).toEqual([code]));

  test("every key is an own key", () => {
    const { define } = cli.value("-D __proto__=a -D constructor=b");
    expect(Object.entries(define)).toEqual([
      ["__proto__", "a"],
      ["constructor", "b"],
    ]);
  });

  test("help shows their parts", () => {
    expect(cli.printed("--help")).toMatch(
      /--listen <host> <port>[^]*--size <number>x<number>[^]*--define <key>=<string>\.\.\./,
    );
  });
});

describe("switches", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(`/** @switches */ format: "json" | "plainText"; /** @switches */ show: ("size" | "date")[];`),
    );
  });

  test("each value is a flag", () => {
    expect(cli.value("--plain-text --date --size")).toEqual({ format: "plainText", show: ["date", "size"] });
    expect(cli.value("--json --json --plain-text=false").format).toBe("json");
  });

  test("two on a single value conflict, and none is missing", () => {
    expect(cli.failure("--json --plain-text").errors).toMatchObject([
      { code: "conflict", message: "--plain-text cannot be used with --json" },
    ]);
    expect(cli.codes("--size")).toEqual(["missing-argument"]);
    expect(cli.codes("--json=maybe")).toEqual(["invalid-value"]);
  });
});

describe("`@requires` and `@conflicts`", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(`/** @requires password */ user?: string; password?: string;
        /** @conflicts quiet @default 1 */ level: number; /** @env QUIET */ quiet: Choice<boolean>;
        /** @requires user @default x */ realm: string; count?: number; need: string;`),
    );
  });

  test("defaults, and flags that are off, trigger neither", () => {
    expect(cli.value("--need x --quiet").level).toBe(1);
    expect(cli.value("--need x --level 2 --quiet=false").level).toBe(2);
    expect(cli.value("--need x --level 2", { QUIET: "0" }).level).toBe(2);
  });

  test("a missing partner is named", () => {
    expect(cli.failure("--need x --user a").errors).toEqual([
      { code: "missing-argument", argument: "--password", message: "--password is required with --user" },
    ]);
    expect(cli.codes("--need x --user a --password")).toEqual(["missing-value"]);
  });

  test("a conflict stands where its later half does, and what is typed silences a variable", () => {
    expect(cli.codes("--nope=1 --quiet --level 2 --count x")).toEqual([
      "unknown-option",
      "conflict",
      "invalid-value",
      "missing-argument",
    ]);
    expect(cli.value("--need x --level 2", { QUIET: "1" }).quiet).toEqual({ value: false, source: "default" });
  });
});
