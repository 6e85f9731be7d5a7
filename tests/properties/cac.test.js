import { cac } from "cac";
import fc from "fast-check";
import { beforeAll } from "vitest";
import { load } from "../support/program.js";
import { compareParsers, linesOf, outcomeOf } from "./differential.js";

const SOURCE = `
  /** @defaultCommand @alias serve */
  interface Dev {
    command: "dev";
    host?: boolean | string;
    /** @short p */ port?: number | string;
    strictPort?: boolean;
    /** @positional @noLong */ root?: string;
  }
  interface Build {
    command: "build";
    /** @default dist */ outDir: string;
    /** @short w */ watch?: boolean;
    /** @short e */ external?: string | string[];
    /** @default true */ minify: boolean;
    /** @prefix env. */ env?: { name?: string };
    /** @positional @noLong */ entries: string[];
  }
  /** @argParser demo @dialect camel @negatable @lastWins @caseSensitive */
  export type Args = {
    /** @short m */ mode?: string;
    /** @short d */ debug?: boolean | string;
    /** @short s */ silent?: boolean;
    /** @positional trailing @noLong */ rest: string[];
  } & (Dev | Build);`;

function theirs(words) {
  const cli = cac("demo").option("-m, --mode <mode>", "").option("-d, --debug [topic]", "").option("-s, --silent", "");
  cli
    .command("[root]")
    .alias("dev")
    .alias("serve")
    .option("--host [host]", "")
    .option("-p, --port <port>", "")
    .option("--strictPort", "")
    .action((root, options) => ({ command: "dev", root, ...options }));
  cli
    .command("build [...entries]")
    .option("--outDir <dir>", "", { default: "dist" })
    .option("-w, --watch", "")
    .option("-e, --external <name>", "")
    .option("--no-minify", "")
    .option("--env <env>", "")
    .action((entries, options) => ({ command: "build", entries, ...options }));
  try {
    cli.parse(["node", "demo", ...words], { run: false });
    const { "--": rest, ...value } = cli.runMatchedCommand();
    return { rest, ...Object.fromEntries(Object.entries(value).filter(([key]) => key.length > 1)) };
  } catch (error) {
    if (error.name !== "CACError") throw error;
    return "error";
  }
}

const GLOBAL = [
  "-m a",
  "--mode a",
  "--mode=a=b",
  "-d",
  "--debug",
  "--debug hmr",
  "--debug=hmr",
  "-s",
  "-sm a",
  "--silent",
];
const DEV = [
  "--host",
  "--host h",
  "--no-host",
  "-p 80",
  "--port=0x50",
  "--port sock",
  "--strictPort",
  "--no-strictPort",
];
const BUILD = ["--outDir d", "--out-dir=d", "-w", "-sw", "--watch=false", "--watch false", "--no-watch", "--no-minify"];
const OTHERS = ["x", "y", "--nope", "--Silent", "--SILENT", "--no-silent"];
const lines = fc
  .tuple(
    linesOf(GLOBAL, 1),
    fc.oneof(
      fc.tuple(linesOf(["dev", "serve"], 1), linesOf([...DEV, ...GLOBAL, ...OTHERS], 4)),
      fc.tuple(fc.constant(["build"]), linesOf([...BUILD, "-e a", "-e b", "--env.name n", ...GLOBAL, ...OTHERS], 4)),
      fc.tuple(linesOf(BUILD, 1), fc.constant(["build"]), linesOf(OTHERS, 2)),
    ),
    fc.option(linesOf(["x", "-s", "build", "--"], 2), { freq: 2 }),
  )
  .map(([before, middle, rest]) => [...before, ...middle.flat(), ...(rest ? ["--", ...rest] : [])]);

const SINGLE_OPTIONS = [
  /^(-s?m|--mode)/,
  /^(-d|--debug)/,
  /^(-s|--(no-)?silent)/,
  /host/,
  /^(-p|--port)/,
  /strictPort/,
];
SINGLE_OPTIONS.push(/^--out/, /^(-s?w|--(no-)?watch)/, /^--env/);

const differences = [
  {
    name: "A repeat",
    reason: "cac makes an array of any option, where only `T | T[]` does here",
    example: "--mode a --mode b",
    covers: (words) => SINGLE_OPTIONS.some((option) => words.filter((word) => option.test(word)).length > 1),
  },
  {
    name: "A word after a flag in camel case",
    reason: "cac only knows a flag by the spelling that declared it",
    example: "--strict-port x",
  },
  { name: "A value that spells a number", reason: "only its type makes it one", example: "--mode 007" },
  { name: "`true` and `false` as values", reason: "they are the booleans in `boolean | T`", example: "--host false" },
  { name: "A word after a short flag", reason: "a short flag never takes one", example: "build -w false" },
  { name: "Letters after a short name", reason: "they are its value, if it takes one", example: "-ds" },
  { name: "A negative number", reason: "it is a value", example: "--port -1" },
  { name: "An empty attached value", reason: "it is the empty text", example: "--host=" },
  { name: "`help` as a word", reason: "it asks for help in a program with commands", example: "help" },
  { name: "Undeclared dotted names", reason: "each key is a field", example: "build --env.other x" },
];

let cli;
beforeAll(async () => void (cli = await load(SOURCE)));
compareParsers({ ours: (words) => outcomeOf(cli.parse(words)), theirs, lines, differences });
