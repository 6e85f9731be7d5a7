import { beforeAll, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { build, load } from "../support/program.js";

let cli;
beforeAll(async () => {
  cli = await load(
    spec(
      `text?: string;
      number?: number;
      /** @integer */ integer?: number;
      big?: bigint;
      url?: URL;
      regexp?: RegExp;
      date?: Date;
      /** @format duration */ duration?: number;
      /** @format uuid */ uuid?: string;
      /** @format email */ email?: string;
      /** @format char */ char?: string;
      /** @format file */ path?: string;
      /** @format file @mustExist */ file?: string;
      /** @format directory @mustExist */ directory?: string;
      /** @pattern ^\\p{L}+$ */ letters?: string;
      /** @minimum -1.5 @maximum 10 */ ranged?: number;
      /** @minimum 9007199254740993 */ bigRanged?: bigint;
      /** @format duration @minimum 1s @maximum 1m */ wait?: number;
      /** @minimum 2020-01-01 */ since?: Date;
      /** @parseExact dd/MM/yyyy */ day?: Date;
      /** @parseExact yyyyMMdd HH:mm */ moment?: Date;
      /** @format duration @parseExact mm:ss.SSS */ lap?: number;
      mixed?: 1 | 2 | "auto" | boolean;
      priority?: Priority;
      tone?: Tone;
      /** @positional */ switch?: boolean;`,
      { after: `export enum Priority { VeryLow, HIGH_UP = 10 }\nexport enum Tone { Dark = "d", Light = "l" }` },
    ),
  );
});

const UUID = "123E4567-e89b-12d3-a456-426614174000";

describe("accepts", () => {
  test.each([
    ["text", "", ""],
    ["text", " 007 ", " 007 "],
    ["number", "-1.5e3", -1500],
    ["number", "+.5", 0.5],
    ["number", "0x1F", 31],
    ["number", "-0x10", -16],
    ["number", "0o17", 15],
    ["number", "0b11", 3],
    ["number", "010", 10],
    ["integer", "9007199254740991", 9007199254740991],
    ["integer", "1e3", 1000],
    ["big", "-9007199254740995", -9007199254740995n],
    ["big", "0xff", 255n],
    ["url", "https://example.com/a", new URL("https://example.com/a")],
    ["regexp", "^a/+$", /^a\/+$/],
    ["date", "2024-02-29", new Date(Date.UTC(2024, 1, 29))],
    ["date", "2024-02", new Date(Date.UTC(2024, 1, 1))],
    ["date", "2024-02-29T10:30", new Date(2024, 1, 29, 10, 30)],
    ["date", "2024-02-29T10:30:15.5+02:00", new Date(Date.UTC(2024, 1, 29, 8, 30, 15, 500))],
    ["date", "0050-01-01", new Date("0050-01-01T00:00:00Z")],
    ["duration", "0", 0],
    ["duration", "250ms", 250],
    ["duration", "1.1s", 1100],
    ["duration", "1h30m", 5_400_000],
    ["duration", "2d", 172_800_000],
    ["duration", "01:30", 5_400_000],
    ["duration", "36:00:01", 129_601_000],
    ["duration", "1.02:03:04", 93_784_000],
    ["uuid", UUID, UUID],
    ["email", "a.b+c@example.co.uk", "a.b+c@example.co.uk"],
    ["char", "é", "é"],
    ["char", "👩‍👩‍👧", "👩‍👩‍👧"],
    ["path", "no/such/file", "no/such/file"],
    ["file", process.execPath, process.execPath],
    ["directory", ".", "."],
    ["letters", "Ωmega", "Ωmega"],
    ["ranged", "-1.5", -1.5],
    ["ranged", "10", 10],
    ["bigRanged", "9007199254740993", 9007199254740993n],
    ["wait", "60s", 60_000],
    ["since", "2020-01-01", new Date("2020-01-01")],
    ["day", "31/01/2030", new Date(Date.UTC(2030, 0, 31))],
    ["moment", "20300131 09:05", new Date(2030, 0, 31, 9, 5)],
    ["lap", "75:02.003", 4_502_003],
    ["mixed", "2", 2],
    ["mixed", "AUTO", "auto"],
    ["mixed", "false", false],
    ["priority", "very-low", 0],
    ["priority", "High-Up", 10],
    ["tone", "l", "l"],
    ["switch", "Yes", true],
    ["switch", "0", false],
  ])("%s: %j", (key, text, expected) => {
    const option = key.replace("R", "-r");
    expect(cli.value([`--${option}=${text}`])).toStrictEqual({ [key]: expected });
  });
});

describe("refuses, naming the argument, the value and what was expected", () => {
  test.each([
    ["number", ["", " ", " 1", "NaN", "Infinity", "1e999", "1,5", "1_000", "0x", "--1", "-0 ", "١"], "a number"],
    ["integer", ["1.5", "9007199254740992", "ten"], "an integer"],
    ["big", ["", "1.0", "1n", " 1"], "an integer"],
    ["url", ["example.com", ""], "a URL"],
    ["regexp", ["("], "a regular expression"],
    ["date", ["", "today", "1/2/2024", "2024-1-1", "2024-01-01Z", "March 7"], "a date"],
    ["date", ["2025-02-29", "2025-04-31T00:00Z", "2025-13-01", "2025-01-01T25:00", "2025-01-01T10:60"], "no such date"],
    ["duration", ["", "5", "-1s", "1x", "h", "1h 2m", "1:60", "1.24:00:00", "1.5:00", "1e3s"], "a duration"],
    ["uuid", ["123", `${UUID}0`], "a UUID"],
    ["email", ["a@b", "a b@c.d", "@c.d"], "an email address"],
    ["char", ["", "ab"], "a single character"],
    ["path", [""], "a path"],
    ["file", ["no/such/file"], "no such file"],
    ["file", ["."], "not a file"],
    ["directory", [process.execPath], "not a directory"],
    ["letters", ["a1"], "must match"],
    ["ranged", ["-2", "10.1"], "from -1.5 to 10"],
    ["big-ranged", ["9007199254740992"], "at least 9007199254740993"],
    ["wait", ["999ms", "2m"], "from 1s to 1m"],
    ["since", ["2019-12-31"], "at least 2020-01-01"],
    ["day", ["2030-01-31", "1/1/2030"], "dd/MM/yyyy"],
    ["day", ["31/02/2030"], "no such date"],
    ["lap", ["01:60.000", "1s"], "mm:ss.SSS"],
    ["priority", ["0", "VeryLow"], "very-low, high-up"],
    ["tone", ["dark"], "d, l"],
  ])("%s: %j", (option, texts, expected) => {
    for (const text of texts) {
      const { errors } = cli.failure([`--${option}=${text}`]);
      expect(errors).toMatchObject([{ code: "invalid-value", argument: `--${option}` }]);
      expect(errors[0].message).toContain(`'${text}' for --${option}`);
      expect(errors[0].message).toContain(expected);
    }
  });
});

test("what is absent has no key, `undefined` or `null`, as its type says", async () => {
  const { value } = await load(
    spec(`a?: string; b: string | undefined; c: number | null; d?: boolean; e: boolean | null; f?: string[];
      g: Set<string> | null; readonly h?: string; /** @ignore */ i?: () => void; /** @ignore */ j: symbol | undefined;`),
  );
  expect(value("")).toStrictEqual({ b: undefined, c: null, e: null, g: null, j: undefined });
  expect(value("--a= --b= --c 0 --d=no --e=no --f= --g= --h=")).toStrictEqual({
    a: "",
    b: "",
    c: 0,
    d: false,
    e: false,
    f: [""],
    g: new Set([""]),
    h: "",
    j: undefined,
  });
});

describe("lists, counts and flags", () => {
  let lists;
  beforeAll(async () => {
    lists = await load(
      spec(`a: readonly string[]; b: Array<number>; /** @maxItems 2 */ c: Set<"x" | "y" | "z">; bools: boolean[];
        /** @separator , @minimum 1 */ ids: number[]; /** @minItems 2 */ pair?: string[];
        /** @count @short v @maximum 3 */ verbose: number; /** @negatable */ cache?: boolean;
        /** @default true */ color: boolean; /** @flag dry */ dryRun: "dry" | "wet";`),
    );
  });

  test("absent is empty, 0, or the other value", () => {
    expect(lists.value("")).toStrictEqual({
      a: [],
      b: [],
      c: new Set(),
      bools: [],
      ids: [],
      verbose: 0,
      color: true,
      dryRun: "wet",
    });
  });

  test.each([
    ["--a x,y --a z=1", { a: ["x,y", "z=1"] }],
    ["--b 1 --b=1", { b: [1, 1] }],
    ["--c x --c X --c y", { c: new Set(["x", "y"]) }],
    ["--bools yes --bools off", { bools: [true, false] }],
    ["--ids 1,2 --ids 3", { ids: [1, 2, 3] }],
    ["-vv --verbose", { verbose: 3 }],
    ["--verbose=2", { verbose: 2 }],
    ["--no-cache --no-color --dry-run", { cache: false, color: false, dryRun: "dry" }],
    ["--no-cache=false --dry-run=false", { cache: true, dryRun: "wet" }],
  ])("%s", (line, expected) => expect(lists.value(line)).toMatchObject(expected));

  test.each([
    ["--ids 1,x,0", ["invalid-value", "invalid-value"]],
    ["--c x --c y --c z", ["invalid-value"]],
    ["--pair a", ["invalid-value"]],
    ["-vvvv", ["invalid-value"]],
    ["--color --no-color", ["duplicate"]],
    ["--no-dry-run", ["unknown-option"]],
    ["--nope=1 -vvvv --color --no-color", ["unknown-option", "invalid-value", "duplicate"]],
  ])("%s fails", (line, codes) => expect(lists.codes(line)).toEqual(codes));
});

test("`@required` needs a flag to be given and a list to have a value", async () => {
  const { value, codes } = await load(
    spec(`/** @required */ yes: boolean; /** @required @positional */ files: string[];`),
  );
  expect(codes("")).toEqual(["missing-argument", "missing-argument"]);
  expect(value("--yes=no a")).toEqual({ yes: false, files: ["a"] });
});

test("a date with a time and no zone is local, and one with no time is UTC", () => {
  const after = "console.log(JSON.stringify(parseArgs()));";
  const { run } = build(
    spec(`a: Date[]; /** @parseExact yyyyMMdd */ b: Date; /** @parseExact yyyyMMddHH */ c: Date;`, { after }),
  );
  const { stdout } = run("--a 2030-01-31 --a 2030-01-31T09:00 --b 20300131 --c 2030013109", {
    env: { TZ: "Asia/Tokyo" },
  });
  const midnight = "2030-01-31T00:00:00.000Z";
  expect(JSON.parse(stdout)).toEqual({ a: [midnight, midnight], b: midnight, c: midnight });
});

test("an optional literal is absent until it is given, and a required one is filled in", async () => {
  const { value } = await load(spec(`format?: "json"; version: 2;`));
  expect([value(""), value("--format json")]).toStrictEqual([{ version: 2 }, { format: "json", version: 2 }]);
});
