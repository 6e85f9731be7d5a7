import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import fc from "fast-check";
import { beforeAll } from "vitest";
import { load } from "../support/program.js";
import { compareParsers, hasPair, linesOf, outcomeOf } from "./differential.js";

const SOURCE = `
  /** @alias b */
  interface Build {
    command: "build";
    /** @short o @default dist */ outDir: string;
    /** @short H */ host?: boolean | string;
    /** @variadic @short f */ files: string[];
    /** @variadic */ only: (boolean | string)[];
    /** @short t */ tag: string[];
    /** @short j @noLong @integer */ jobs?: number;
    /** @conflicts raw */ format?: "json" | "text";
    raw?: boolean;
    cache?: string | false;
    /** @positional @noLong */ entry?: string;
  }
  interface Copy {
    command: "copy";
    /** @short r */ recursive?: boolean;
    /** @positional @noLong */ target: string;
    /** @positional @noLong */ sources: string[];
  }
  /** @argParser demo @version 1 @lastWins @caseSensitive */
  export type Args = {
    /** @short v @count */ verbose: number;
    /** @default true */ color: boolean;
    /** @short c @allowHyphenValues */ config?: string;
  } & (Build | Copy);`;

function toInteger(text) {
  if (!/^-?\d+$/.test(text)) throw new InvalidArgumentError("expected an integer");
  return Number(text);
}

function theirs(words) {
  let value;
  const quiet = { writeOut() {}, writeErr() {} };
  const program = new Command("demo").exitOverride().configureOutput(quiet).version("1");
  program
    .option("-v, --verbose", "", (_, count) => count + 1, 0)
    .option("--no-color")
    .option("-c, --config <file>");
  program
    .command("build [entry]")
    .alias("b")
    .option("-o, --out-dir <dir>", "", "dist")
    .option("-H, --host [host]")
    .option("-f, --files <files...>", "", [])
    .option("--only [names...]", "", [])
    .option("-t, --tag <tag>", "", (tag, tags) => [...tags, tag], [])
    .option("-j <count>", "", toInteger)
    .addOption(new Option("--format <name>").choices(["json", "text"]).conflicts("raw"))
    .option("--raw")
    .option("--cache <dir>")
    .option("--no-cache")
    .action((entry, { j, only, ...options }) => {
      value = { command: "build", entry, jobs: j, only: [only].flat(), ...options };
    });
  program
    .command("copy <target> [sources...]")
    .option("-r, --recursive")
    .action((target, sources, options) => void (value = { command: "copy", target, sources, ...options }));
  try {
    program.parse(words, { from: "user" });
    return { ...program.opts(), ...value };
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode !== 0 ? "error" : error.code === "commander.version" ? "version" : "help";
  }
}

const GLOBAL = ["-v", "-vv", "--verbose", "--no-color", "-c a", "-ca", "-vc a", "--config=a=b", "--config -x"];
const VALUES = ["x", "y", "-", "-1", "true"];
const BUILD = [
  ...["-o d", "-od", "--out-dir d", "--out-dir=", "--host", "--host h", "--host=h", "-H", "-Hh", "--host=-x"],
  ...["-f a", "-f a b", "-fa", "--files a b c", "--files=a", "--only", "--only a b", "-t a", "--tag=b", "-j 2"],
  ...["-j-2", "-j x", "--format json", "--format=xml", "--raw", "--cache c", "--no-cache", "--nope", "--Raw"],
];
const lines = fc
  .tuple(
    linesOf(GLOBAL, 2),
    fc.oneof(
      fc.tuple(fc.constantFrom("build", "b"), linesOf([...BUILD, ...GLOBAL, ...VALUES])),
      fc.tuple(fc.constantFrom("copy", "copy", "copy", "move"), linesOf(["-r", "--recursive", ...GLOBAL, ...VALUES])),
    ),
    fc.option(linesOf(["x", "-v", "--raw", "--"], 2), { freq: 2 }),
  )
  .map(([before, [command, after], rest]) => [...before, command, ...after, ...(rest ? ["--", ...rest] : [])]);

const differences = [
  {
    name: "A word after a long flag",
    reason: "`true` or `false` is that flag's state",
    example: "build --raw true",
    covers: (words) => hasPair(words, /^--(raw|recursive|no-color)$/, /^true$/),
  },
  {
    name: "`true` and `false` as values",
    reason: "they are the booleans in `boolean | T`",
    example: "build --host true",
    covers: (words) => words.includes("true") && words.some((word) => /^(--host|-H|--only)$/.test(word)),
  },
  {
    name: "A parent's option amid values",
    reason: "any option ends the values before it, where commander first takes the parent's out",
    example: "build --files a -v b",
    covers: (words) => {
      const takesMore = (word) => /^(--host|-H|-f|--files|--only)$/.test(word);
      const rest = words.slice(words.findIndex(takesMore));
      return (
        words.some(takesMore) &&
        /(^| )(-vv?|--verbose|--no-color|-ca|--config=a=b|-v?c a|-x) (x|y|-|-1|true)( |$)/.test(rest.join(" "))
      );
    },
  },
  {
    name: "A bare option in a list",
    reason: "each bare one adds `true`",
    example: "build --only --only a",
    covers: (words) => words.filter((word) => word === "--only").length > 1,
  },
  { name: "A value that starts with `-`", reason: "it is more often a forgotten value", example: "build -o --raw" },
  { name: "`=` after a short name", reason: "it is not part of the value", example: "build -o=d" },
  { name: "A long name with one dash", reason: "it is a slip, not a value", example: "build -out-dir" },
  { name: "A value on a flag", reason: "it sets the flag", example: "build --raw=false" },
  { name: "The flag behind `--no-x`", reason: "a negation comes with its flag", example: "build --color" },
];

let cli;
beforeAll(async () => void (cli = await load(SOURCE)));
compareParsers({ ours: (words) => outcomeOf(cli.parse(words)), theirs, lines, differences });
