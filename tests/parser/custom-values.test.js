import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { typeErrors } from "../support/compile.js";
import { generate, spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";

let cli;
beforeAll(async () => {
  cli = await load(
    `import { z } from "zod";\n` +
      spec(
        `/** @parser toPoint @default 0,0 */ at: Point;
        /** @parser toPoint */ path: Point[];
        /** @parser Number @minimum 1 */ size?: number;
        corners: Record<string, Corner>;
        /** @validate isEven */ even?: number;
        /** @validate isSorted */ sorted: number[];
        /** @schema Port */ port?: z.infer<typeof Port>;
        /** @json @schema Owner */ owner?: z.infer<typeof Owner>;
        /** @schema Later */ later?: string;
        /** @json */ limits?: { cpu: number; names?: string[]; mode: "a" | 1 | null; pair?: [string, boolean]; env?: Record<string, { on: boolean }> };
        /** @json @default 1 */ data: unknown;`,
        {
          after: `interface Point { x: number; y: number }
          /** @parser toPoint */ type Corner = Point;
          function toPoint(text: string): Point {
            const [x, y] = text.split(",").map(Number);
            if (x === undefined || y === undefined) throw new Error("expected x,y");
            return { x, y };
          }
          const isEven = (value: number) => (value % 2 ? "it is odd" : undefined);
          function isSorted(list: number[]) { if (list[0]! > list[1]!) throw new Error("not sorted"); return undefined; }
          const Port = z.coerce.number().max(65535);
          const Owner = z.object({ name: z.string() });
          const Later = z.string().refine(async () => true);`,
        },
      ),
  );
});

test.each([
  ["", { at: { x: 0, y: 0 }, data: 1 }],
  [
    "--at 1,2 --path 3,4 --path 5,6",
    {
      at: { x: 1, y: 2 },
      path: [
        { x: 3, y: 4 },
        { x: 5, y: 6 },
      ],
    },
  ],
  ["--corners top=1,2 --size 0x10", { corners: { top: { x: 1, y: 2 } }, size: 16 }],
  ["--even 2 --sorted 1 --sorted 2", { even: 2, sorted: [1, 2] }],
  ['--port 80 --owner {"name":"a"}', { port: 80, owner: { name: "a" } }],
  ['--limits {"cpu":1,"mode":null,"pair":["a",true]}', { limits: { cpu: 1, mode: null, pair: ["a", true] } }],
  ["--data null", { data: null }],
])("%s", (line, expected) => expect(cli.value(line)).toMatchObject(expected));

test.each([
  ["--at 1", "invalid value '1' for --at: expected x,y"],
  ["--size 0", "must be at least 1"],
  ["--even 3", "invalid value '3' for --even: it is odd"],
  ["--even x", "expected a number"],
  ["--sorted 2 --sorted 1", "invalid value '2, 1' for --sorted: not sorted"],
  ["--sorted 2 --sorted 1 --sorted x", "expected a number"],
  ["--port 70000", "65535"],
  ['--owner {"name":1}', "name: "],
  ["--later x", "asynchronous"],
  ["--limits {", "expected JSON"],
  ["--limits []", "expected an object"],
  ['--limits {"mode":1}', "at $.cpu, a value is required"],
  ['--limits {"cpu":1e999,"mode":1}', "at $.cpu, expected a number"],
  ['--limits {"cpu":1,"mode":2}', 'at $.mode, expected "a" or 1 or null'],
  ['--limits {"cpu":1,"mode":1,"names":["a",2]}', "at $.names[1], expected a string"],
  ['--limits {"cpu":1,"mode":1,"pair":["a"]}', "at $.pair, expected an array of 2"],
  ['--limits {"cpu":1,"mode":1,"env":{"a":{"on":0}}}', "at $.env.a.on, expected a boolean"],
  ['--limits {"cpu":1,"mode":1,"cpus":1}', "at $.cpus, there is no such key"],
])("%s is one invalid value", (line, message) => {
  expect(cli.failure(line).errors).toMatchObject([
    { code: "invalid-value", message: expect.stringContaining(message) },
  ]);
});

test("checks inside a `@json` type apply, and name their path", async () => {
  const { value, failure } = await load(
    spec(
      `/** @json */ a?: { port: Port; /** @pattern ^x */ name?: string; /** @maxItems 1 @minimum 0 */ list?: number[] };`,
      {
        after: `/** @integer @minimum 1 */ type Port = number;`,
      },
    ),
  );
  expect(value('--a {"port":1,"name":"x","list":[0]}').a).toEqual({ port: 1, name: "x", list: [0] });
  const reason = (json) => failure(["--a", json]).errors[0].message.split(": ").at(-1);
  expect(
    ['{"port":0}', '{"port":1.5}', '{"port":1,"name":"y"}', '{"port":1,"list":[1,2]}', '{"port":1,"list":[-1]}'].map(
      reason,
    ),
  ).toEqual([
    "at $.port, expected an integer (at least 1)",
    "at $.port, expected an integer",
    "at $.name, expected a string that matches ^x",
    "at $.list, expected an array (at most 1 value)",
    "at $.list[0], expected a number (at least 0)",
  ]);
});

test("a parser or JSON may give the `null` of a nullable field", async () => {
  const { value } = await load(
    spec(
      `/** @parser toLimit @default 5 */ limit: number | null; /** @json @default {"a":1} */ data: { a: number } | null;`,
      {
        after: `const toLimit = (text: string): number | null => (text === "none" ? null : Number(text));`,
      },
    ),
  );
  expect([value(""), value("--limit none --data null")]).toEqual([
    { limit: 5, data: { a: 1 } },
    { limit: null, data: null },
  ]);
});

test("a validator that returns a boolean does not compile", () => {
  const source = spec(`/** @validate isPositive */ a: number;`, {
    after: `const isPositive = (value: number) => value > 0;`,
  });
  const folder = scratch({ "cli.ts": generate(source) });
  expect(typeErrors([join(folder, "cli.ts")])).toEqual([expect.stringContaining("boolean")]);
});

describe("a secret stays hidden", () => {
  let secrets;
  beforeAll(async () => {
    secrets = await load(
      spec(
        `/** @json */ db?: { port: number; /** @secret */ password: string };
        tokens: Record<string, Token>; pair?: [number, Token];
        /** @secret @parser toKey */ key?: string; /** @secret @validate checkUrl */ url?: URL;`,
        {
          after: `/** @secret @pattern ^t- */ type Token = string;
          const toKey = (text: string) => String(JSON.parse(text));
          const checkUrl = (url: URL) => "weak password " + url.password;`,
        },
      ),
    );
  });

  test.each([
    '--db {"port":"x","password":"hunter2"}',
    "--tokens a=hunter2",
    "--tokens a=t-hunter2 --tokens a=t-hunter2",
    "--pair 1 hunter2",
    "--key hunter2hunter2hunter2hunter2hunter2hunter2hunter2",
    "--url a://me:hunter2@b",
    "-key hunter2",
  ])("inside another value, or in an excerpt: %s", (line) => {
    const { errors, text } = secrets.failure(line);
    expect(errors).toHaveLength(1);
    expect(text).not.toMatch(/hunt/);
  });

  test("and the rest of the message does not", () => {
    expect(secrets.failure("--url a://me:abc@b").text).toContain("--url: weak password (hidden)\n");
  });
});
