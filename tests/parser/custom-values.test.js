import { beforeAll, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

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
