import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

let program;
beforeAll(async () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  program = await load(
    spec(
      `/** @default ['js', 'it\\'s "x"', '@a/b',] The kinds. */ ext: string[];
      /**
       * @default [
       *   'a',
       *   'b'
       * ]
       */
      lines: string[];
      /** @default 10_000 */ limit: number; /** @default 10_000 */ text: string;
      /** @default 9_007_199_254_740_993n */ big: bigint; /** @default [1_000, 2] */ sizes: number[];
      /** @default 1_000 */ step: 10 | 1000; /** @default a_1 1_0 */ pair: [string, number];
      /** @default { a: 'b', 'c-d': 'e: f' } */ define: Record<string, string>;
      /** @json @default { names: ['a'], max: 1_000 } */ extra: { names: string[]; max: number };
      /** @default Level.VeryHigh */ level: Level; /** @default Color.Red */ color: Color;
      /** @default DarkBlue */ shade: Choice<Color>; /** @default [Color.Red, 'db'] */ colors: Color[];
      /** @default \`"a b"\` */ span: string; /** @json @default \`"1"\` */ jsonSpan: unknown;
      /** @optionalValue Color.Red */ tint?: Color;
      /** @parseExact yyyy-MM-ddTHH:mm:ssZ */ at?: Date; /** @parseExact yyyy-MM-dd HH:mm UTC */ utc?: Date;
      /** @parseExact yyyy-MM-dd HH:mm */ local?: Date;`,
      { tags: "@toArgv", after: 'enum Level { Low, VeryHigh }\nenum Color { Red = "r", DarkBlue = "db" }' },
    ),
  );
});
afterAll(() => vi.unstubAllEnvs());

it("gives defaults that are written as JavaScript their evident meaning", () => {
  expect(program.value("--tint")).toEqual({
    ext: ["js", 'it\'s "x"', "@a/b"],
    lines: ["a", "b"],
    limit: 10000,
    text: "10_000",
    big: 9007199254740993n,
    sizes: [1000, 2],
    step: 1000,
    pair: ["a_1", 10],
    define: { a: "b", "c-d": "e: f" },
    extra: { names: ["a"], max: 1000 },
    level: 1,
    color: "r",
    shade: { value: "db", source: "default" },
    colors: ["r", "db"],
    span: "a b",
    jsonSpan: "1",
    tint: "r",
  });
  expect(program.printed("--help")).toContain("default: very-high");
});

describe("a zone in a layout", () => {
  it.each([
    ["at", "2024-01-02T03:04:05Z", "2024-01-02T03:04:05Z"],
    ["at", "2024-01-02T03:04:05+02:00", "2024-01-02T01:04:05Z"],
    ["at", "2024-01-02T03:04:05-0130", "2024-01-02T04:34:05Z"],
    ["at", "2024-01-02T03:04:05+02", "2024-01-02T01:04:05Z"],
    ["utc", "2024-01-02 03:04 UTC", "2024-01-02T03:04:00Z"],
    ["local", "2024-01-02 03:04", "2024-01-02T03:04"],
  ])("reads --%s %s, and writes it back", (key, text, moment) => {
    const value = program.value([`--${key}`, text]);
    expect(value[key]).toEqual(new Date(moment));
    expect(program.value(program.module.formatArgs(value))[key]).toEqual(new Date(moment));
  });

  it.each(["", "+2", "+25:00", "Zx"])("refuses `%s` for `Z`", (zone) => {
    expect(program.codes(["--at", `2024-01-02T03:04:05${zone}`])).toEqual(["invalid-value"]);
  });
});
