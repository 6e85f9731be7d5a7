import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../support/program.js";
import { linesOf } from "./differential.js";
import { runs } from "../support/depth.js";

const SOURCE = `
  /** @defaultCommand */
  interface Dev { command: "dev"; /** @positional @noLong */ root?: string; /** @positional trailing @noLong */ rest: string[] }
  /** @helpWhenEmpty @renamedFrom cp */
  interface Copy {
    command: "copy";
    /** @short f */ force: boolean;
    /** @positional @noLong */ from: string[];
    /** @positional @noLong */ to: number | string;
  }
  /** @helpWhenEmpty */
  interface Run {
    command: "run";
    /** @override @short q @noLong */ query?: string | false;
    mode?: { /** @long mode */ kind: "x"; size?: number } | { kind: "y" };
    /** @positional passThrough @noLong */ words: string[];
  }
  /** @argParser demo @toArgv @lastWins @dialect camel windows */
  export interface Args {
    /** @local @short f @variadic */ files: string[];
    /** @short q @cancels loud color */ quiet: boolean;
    /** @count @short v @noLong @cancels host */ loud: number;
    /** @default true @negatable -C */ color: boolean;
    /** @negatable */ host?: boolean | string;
    outExt?: string | string[];
    action: Dev | Copy | Run;
  }`;

const OPTIONS = ["-f", "-q", "--quiet", "-v", "-C", "--host", "/host", "--no-host", "--outExt", "--mode x", "--size 1"];
const VALUES = ["x", "y", "1", "-1", "true", "false", "-", "--", "/tmp", "help", "dev", "copy", "cp", "run"];

test("whatever a random line gives is written back, or refused as having no words", async () => {
  const { parse, value, module } = await load(SOURCE);
  const results = fc
    .sample(linesOf([...OPTIONS, ...VALUES, "copy x", "run"], 7), runs(3000))
    .map((line) => parse(line));
  const values = results.filter(({ kind }) => kind === "ok").map((result) => result.value);
  const refusals = [];
  for (const expected of values) {
    let words;
    try {
      words = module.formatArgs(expected);
    } catch (error) {
      refusals.push(error.message);
      continue;
    }
    expect(value(words), JSON.stringify(words)).toStrictEqual(expected);
  }
  // A word with no name may have no safe place beside a list that takes all that follows `--`.
  expect([...new Set(refusals)]).toEqual([
    "<root> cannot be written on a command line: its word would be read as something else",
  ]);
  expect(values.length - refusals.length).toBeGreaterThan(runs(500).numRuns);
});
