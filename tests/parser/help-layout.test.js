import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import stringWidth from "string-width";
import { beforeAll, describe, expect, test } from "vitest";
import { generate, spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { SHIP } from "./help-spec.js";

const ESC = "\x1b";
const TERMINAL = fileURLToPath(new URL("sized-terminal.py", import.meta.url));
const UNSET = { NO_COLOR: undefined, FORCE_COLOR: undefined, TERM: "xterm" };

/** Runs a program only when it is the script, so that one build serves imports and processes. */
const MAIN = `\nif (/cli\\.js$/.test(process.argv[1] ?? "")) parseArgs();\n`;

const TOOL = `
/** Bring the servers up. @defaultCommand */
interface Up { command: "up"; /** In the background. @short d */ detach: boolean }
/**
 * Take them down.
 *
 * Data is kept.
 * @deprecated Use halt.
 */
interface Down { command: "down"; /** At once. */ force: boolean }
enum Paint {
  /** A${ESC}[1m choice. @deprecated A${ESC}[2m reason. */
  Red = "r\\x1b[3m",
  Blue = "b",
}
/** A${ESC}[4m command. @deprecated A${ESC}[5m reason. @example odd ${ESC}[6m */
interface Odd {
  command: "odd";
  /** A${ESC}[7m text. @group G${ESC}[8m @example ${ESC}[9m @default ${ESC}[10m @deprecated ${ESC}[11m */
  text: string;
  paint?: Paint;
  keys: Map<"k\\x1b[12m" | "l", string>;
  /** An${ESC}[13m intro. */
  record: { inner?: string };
}
/** @example tool own --help 'one quoted word' and then some more words # A comment that is as long as the command. */
interface Own { command: "own"; /** @override */ help?: string; /** @positional */ rest: string[] }
/** @argParser tool */
export interface Args {
  /** Say more. @short v */
  verbose: boolean;
  action: Up | Down | Odd | Own | ${Array.from({ length: 11 }, (_, index) => `{ command: "task${index}" }`).join(" | ")};
}`;

let ship, tool, plain;
beforeAll(async () => {
  ship = await load(SHIP + MAIN);
  tool = await load(TOOL + MAIN);
  const fields = `/** Where the copies go, which may be any folder that you can write to, on any disk. */ out?: string;
    /** @integer */ jobs?: number; /** @deprecated Use --jobs, which does the same and more besides. */ fast: boolean;`;
  plain = await load(`/** @argParser */ export interface Args { ${fields} }${MAIN}`);
}, 120_000);

const text = ({ module }, line, style) => module.tryParseArgs(line.split(" "), style).text;
const widest = (page) => Math.max(...page.split("\n").map((line) => stringWidth(line)));
const letters = (page) => page.replace(/[\s\\#]/g, "");
const painted = (page) => page.split(`${ESC}[`).flatMap((part) => /^(?!0m)[\d;]+m(.*)/.exec(part)?.[1] ?? []);

function pages(style) {
  return [
    ...["-h", "--help", "--zone x --tune"].map((line) => text(ship, line, style)),
    ...["-h", "--help", "down --help", "own -h", "nothing"].map((line) => text(tool, line, style)),
    ...["--help", "--jobs x"].map((line) => text(plain, line, style)),
  ];
}

describe("width", () => {
  test.each([40, 41, 45, 50, 63, 80, 100])("help and errors fit %i columns, and lose nothing", (columns) => {
    const fitted = pages({ columns });
    for (const page of fitted) {
      expect(widest(page), page).toBeLessThanOrEqual(columns);
      expect(page).not.toMatch(/ $|\n\n\n/m);
    }
    const sorted = (page) => [...letters(page)].sort().join("");
    expect(fitted.map(sorted)).toEqual(pages().map(sorted));
  });

  test("is 80 unless it is given, and is kept from 40 to 100", () => {
    const help = (columns) => text(ship, "--help", { columns });
    expect([undefined, 0, NaN, 10, 160].map(help)).toEqual([80, 80, 80, 40, 100].map(help));
    expect(widest(help(160))).toBeGreaterThan(90);
  });

  test("wide characters that are typed count double, in a program that has none", () => {
    const { text } = plain.module.tryParseArgs(["--jobs", "数字です ✅ ".repeat(12)], { columns: 40 });
    expect(widest(text)).toBeLessThanOrEqual(40);
  });

  test("an error is one line where no width is known, and its message always is", () => {
    expect(text(ship, "--zone x")).toMatch(/^error: invalid value 'x' for --zone: .* and 18 more\n/);
    const { errors, text: shown } = ship.module.tryParseArgs(["--zone", "x"], { columns: 40, color: true });
    expect(shown).toContain("for --zone:\n       expected one of");
    expect(errors).toEqual(ship.failure("--zone x").errors);
  });

  test("a word that no line can hold stays whole", () => {
    expect(text(plain, `--jobs ${"x".repeat(60)}`, { columns: 40 })).toContain(`\n       '${"x".repeat(60)}'\n`);
  });

  test("on a narrow screen, only a section with wide terms has its texts below them", () => {
    const page = text(ship, "--help", { columns: 50 });
    expect(page).toContain("\n  <folders>...  The folders to ship.\n");
    expect(page).toContain("\n  -v, --verbose\n          Say more.\n");
  });

  test("a list item hangs from its marker", () => {
    const page = text(ship, "--help", { columns: 40 });
    expect(page).toContain("\n- Upload the build, which may take\n  several minutes");
    expect(page).toContain("\n          1. The servers that were\n             changed");
  });

  test("a long example gives a shell the same words", () => {
    const example = text(tool, "own -h", { columns: 40 }).split("Examples:\n")[1];
    const { stdout } = spawnSync("sh", ["-c", `tool() { printf '%s|' "$@"; }\n${example}`], { encoding: "utf8" });
    expect(example).toMatch(/^ {2}# A comment[^]* \\\n/);
    expect(stdout).toBe("own|--help|one quoted word|and|then|some|more|words|");
  });
});

describe("colour", () => {
  test.each([40, 80])("adds nothing but colour, at %i columns", (columns) => {
    const coloured = pages({ columns, color: true });
    expect(coloured.filter((page) => !page.includes(ESC))).toEqual([]);
    expect(coloured.map(stripVTControlCharacters)).toEqual(pages({ columns }));
  });

  test("is for headings, names and `error:`", () => {
    expect(painted(text(tool, "down --help", { color: true }))).toEqual([
      "Usage:",
      "Options:",
      "--force",
      "-h, --help",
      "Global options:",
      "-v, --verbose",
    ]);
    expect(painted(text(plain, "--jobs x", { color: true }))).toEqual(["error:", "Usage:"]);
  });
});

describe("`-h` and `--help`", () => {
  test("`-h` has first paragraphs, and says that there is more", () => {
    const [brief, full] = ["-h", "--help"].map((line) => ship.printed(line));
    for (const more of [
      "The steps",
      "A rollout",
      "speak HTTP",
      "Skips every",
      "Example:",
      "Examples:",
      "abbreviated",
    ]) {
      expect(full).toContain(more);
      expect(brief).not.toContain(more);
    }
    expect(brief).toMatch(/How to roll out\. \[choices: fast, safe, old\]\s+\[default: safe\]/);
    expect(brief).toMatch(/\n\nSee '--help' for more\.\n$/);
    expect(full).not.toContain("for more");
  });

  test("they are the same if there is no more", () => {
    expect(plain.printed("-h")).toBe(plain.printed("--help"));
    expect(tool.printed("up -h")).toBe(tool.printed("up --help"));
  });

  test("`-h` shows all if the program has taken `--help`", () => {
    expect(tool.printed("own -h")).toContain("Examples:");
  });

  test("both say that a command is deprecated", () => {
    expect(tool.printed("down -h")).toMatch(/^Take them down\.\n\nDeprecated: Use halt\.\n\nUsage/);
    expect(tool.printed("down --help")).toMatch(/^Take them down\.\n\nData is kept\.\n\nDeprecated: Use halt\./);
  });

  test("each visible choice has its names and its help", () => {
    const page = text(ship, "--help", { columns: 100 }).replace(/^ +/gm, "");
    expect(page).toContain(
      "- safe, careful: Checks each file.\n\nThis takes twice as long.\n- old: [deprecated: Use safe.]",
    );
    expect(page).not.toContain("unlisted");
  });

  test("a map's keys and an empty or blank default can be read", () => {
    const page = ship.printed("-h");
    expect(page).toContain('[keys: cpu, memory, "open files"]');
    expect(page).toMatch(/--prefix .*\[default: ""\]\n.*--separator .*\[default: " "\]\n.*--ending .*\[default: " "\]/);
  });

  test.each([
    ["a paragraph", "/**\n * One.\n *\n * More.\n */ a?: string;"],
    ["an example", "/** @example More. */ a?: string;"],
    ["a choice's help", `a?: /** More. */ "x" | "y";`],
    ["a record's help", "/** More. */ a: { b?: string };"],
    ["a remark", "/** @configFile */ a?: string;"],
  ])("%s brings the long layout into a block", (_, fields) => {
    expect(generate(spec(fields))).toContain("argsLongHelp(line");
  });

  test("a block with none of those is without it", () => {
    expect(plain.output).not.toMatch(/LongHelp|Examples|argsProse/);
  });
});

describe("commands", () => {
  test("a parent's options have their own heading", () => {
    expect(tool.printed("up -h")).toMatch(/\nOptions:\n.*--detach.*\n.*--help.*\n\nGlobal options:\n.*--verbose.*\n$/);
  });

  test("the root shows the default command's arguments", () => {
    expect(tool.printed("--help")).toMatch(/\nArguments of the default command, up:\n {2}-d, --detach +In the/);
  });
});

test("an error lists 12 names, and counts the rest", () => {
  const messages = ship.failure("--zone x --tune").errors.map(({ message }) => message);
  expect(messages[0]).toMatch(/one of (zone-\d+, ){11}zone-11 and 18 more$/);
  expect(messages[1]).toMatch(/could be (--tune\d+, ){11}--tune11 and 64 more$/);
  expect(tool.failure("nothing").errors[0].message).toMatch(/one of (\w+, ){11}task7 and 3 more$/);
});

describe("no escape gets through", () => {
  test("from a spec", () => {
    const shown = ["--help", "odd --help", "odd --paint x --keys x=y"].map((line) => text(tool, line)).join("");
    expect(shown).not.toContain(ESC);
    for (let code = 1; code <= 13; code++) expect(shown).toContain(`[${code}m`);
  });

  test("from a default function", () => {
    expect(ship.printed("--help")).toContain("[default: \\u{1b}[31mred\\u{a}]");
  });

  test("from the command line, into an error or a warning", () => {
    const { stderr } = tool.run(["odd", "--paint", `r${ESC}[3m`, `--${ESC}[2J`], { env: UNSET });
    expect(stderr).toMatch(/warning: 'r\\u\{1b\}\[3m' for --paint[^]*error: unknown option '--\\u\{1b\}\[2J'/);
    expect(stderr).not.toContain(ESC);
  });

  test("from the script's name", () => {
    const script = join(plain.folder, `${ESC}[1mcli.js`);
    copyFileSync(plain.script, script);
    const { stdout } = spawnSync(process.execPath, [script, "-h"], { encoding: "utf8", env: {} });
    expect(stdout).toMatch(/^Usage: \\u\{1b\}\[1mcli\.js /);
  });
});

describe("on a terminal", () => {
  function run(stream, columns, line, env) {
    const words = [TERMINAL, stream, String(columns), process.execPath, plain.script, ...line.split(" ")];
    const options = { encoding: "utf8", env: { ...process.env, ...UNSET, ...env } };
    return JSON.parse(spawnSync("python3", words, options).stdout);
  }

  test.each([
    [{}, true],
    [{ NO_COLOR: "1" }, false],
    [{ NO_COLOR: "" }, true],
    [{ TERM: "dumb" }, false],
    [{ FORCE_COLOR: "0" }, false],
    [{ FORCE_COLOR: "1", TERM: "dumb" }, true],
  ])("with %j, colour is %s, and help fits", (env, isColoured) => {
    const { screen } = run("stdout", 50, "--help", env);
    expect(screen.includes(ESC)).toBe(isColoured);
    expect(widest(screen)).toBeLessThanOrEqual(50);
    expect(widest(screen)).toBeGreaterThan(40);
  });

  test("a pipe is plain unless colour is forced", () => {
    expect(plain.run("--help", { env: UNSET }).stdout).not.toContain(ESC);
    expect(plain.run("--help", { env: { ...UNSET, FORCE_COLOR: "1" } }).stdout).toContain(`${ESC}[1mUsage:`);
  });

  test("help goes by stdout alone", () => {
    const { screen, piped } = run("stderr", 40, "--help");
    expect(screen).toBe("");
    expect(piped).not.toContain(ESC);
    expect(widest(piped)).toBeGreaterThan(70);
  });

  test("errors and warnings go by stderr alone", () => {
    const { screen } = run("stderr", 40, "--fast --jobs x");
    expect(painted(screen)).toEqual(["error:", "Usage:"]);
    expect(screen).toMatch(/^warning: /);
    expect(widest(screen)).toBeLessThanOrEqual(40);
    expect(run("stdout", 40, "--jobs x").piped).toMatch(/^error: invalid value 'x' for --jobs: expected an integer\n/);
  });

  test("`tryParseArgs` does not look at the variables", () => {
    expect(plain.printed("--help", { FORCE_COLOR: "1" })).not.toContain(ESC);
  });
});
