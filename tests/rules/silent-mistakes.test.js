import { join } from "node:path";
import { expect, test } from "vitest";
import { fix, spec } from "../support/lint.js";
import { scratch } from "../support/scratch.js";

/** The reports that `--fix` leaves, but for the one that says the parser cannot be generated. */
function reports(source, files = {}) {
  const { messages } = fix(source, { filename: join(scratch(files), "cli.ts") });
  return messages.filter(({ ruleId }) => ruleId !== "argspec/generate-parser").map(({ message }) => message);
}

const LATE = "parseArgs();\nconst late = () => 1;";

test.each([
  ["a doc comment at the end of a line", spec("a: boolean; /** About a. */\nb: boolean;"), "Move it above its field"],
  ["an optional `true`", spec("force?: true;"), "Write `boolean`"],
  ["`@default null` on a nullable string", spec("/** @default null */ a: string | null;"), "a default is text"],
  ["quotes in a layout", spec("/** @parseExact yyyy-MM-dd'T'HH */ a: Date;"), "without quotes"],
  ["a misspelt tag inside `@json`", spec("/** @json */ a: { /** @minimun 1 */ b: number };"), "`@minimum`"],
  [
    "a default function that is defined too late",
    spec("/** @defaultFunction late */ a: Choice<number>;", { after: LATE }),
    "move it above that call",
  ],
  [
    "a parser that is defined too late",
    spec("/** @parser late */ a: number;", { after: LATE }),
    "move it above that call",
  ],
])("%s is reported", (_, source, advice) => {
  expect(reports(source)).toEqual([expect.stringContaining(advice)]);
});

test.each([
  ["a note in a plain comment", spec("a: boolean; // Why.\n// @deprecated\nb: boolean;")],
  ["a doc comment in the middle of a line", spec("a: boolean; /** About b. */ b: boolean;")],
  ["a quoted default", spec('/** @default "null" */ a: string | null;')],
  [
    "a late function, if the call is in a function",
    spec("/** @parser late */ a: number;", { after: `export const main = () => ${LATE}` }),
  ],
  [
    "a generator that completes",
    spec("/** @complete names */ a: string;", { tags: "@completions", after: 'function* names() { yield "a"; }' }),
  ],
])("%s is not", (_, source) => {
  expect(reports(source)).toEqual([]);
});

test("an imported tag's function is not mistaken for another of the same name", () => {
  const module = (port) => `export interface Options { /** @defaultFunction */ port: Choice<number> }
    export const defaultPort = () => ${port};`;
  const imports = `import { defaultPort, type Options as Web } from "./web.js";\nimport type { Options as Db } from "./db.js";\n`;
  const source = imports + spec("/** @prefix web */ web: Web; /** @prefix db */ db: Db;");
  expect(reports(source, { "web.ts": module(80), "db.ts": module(5432) })).toEqual([
    expect.stringMatching(/another of that name.*db\.ts:1/),
  ]);
});
