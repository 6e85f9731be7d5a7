import { beforeAll, describe, expect, it } from "vitest";
import { spec } from "../support/lint.js";
import { build, load } from "../support/program.js";

const SOURCE = `
/** Run a script. @example c8 node a.js */
interface Run {
  command?: undefined;
  /** Where to listen. @short h */ host?: string;
  /** Count all files. */ all: boolean;
  /** What to run. @positional passThrough @noLong */ script: string[];
}
/** Write a report. */
interface Report { command: "report"; wide: boolean }
interface Remote { command: "remote"; action: { command: undefined; /** @positional */ name?: string } | { command: "add" } }
/** Measure coverage. @argParser c8 @toArgv @manPage @helpJson */
export type Args = { /** Say less. */ quiet: boolean } & (Run | Report | Remote);
`;

describe("a command with no name", () => {
  let program;
  beforeAll(async () => void (program = await load(SOURCE)));

  it.each([
    ["", { quiet: false, all: false, script: [] }],
    ["run a.js --quiet", { quiet: false, all: false, script: ["run", "a.js", "--quiet"] }],
    ["--all --quiet -h x node report", { quiet: true, all: true, host: "x", script: ["node", "report"] }],
    ["-- report", { quiet: false, all: false, script: ["report"] }],
    ["undefined", { quiet: false, all: false, script: ["undefined"] }],
    ["--wide report", { quiet: false, command: "report", wide: true }],
    ["remote x", { quiet: false, command: "remote", action: { command: undefined, name: "x" } }],
  ])("takes `%s`, and formatArgs gives it back", (line, value) => {
    expect(program.value(line)).toStrictEqual(value);
    expect(program.value(program.module.formatArgs(value))).toStrictEqual(value);
  });

  it("is not selected by an empty word", () => {
    expect(program.value(["", "x"]).script).toEqual(["", "x"]);
  });

  it("is shown as the program itself", () => {
    expect(program.printed("--help")).toBe(`Measure coverage.

Run a script.

Usage: c8 [options] [script]...
       c8 [options] <command>

Commands:
  report               Write a report.
  remote

Arguments:
  [script]...          What to run.

Options:
      --quiet          Say less.
  -h, --host <string>  Where to listen.
      --all            Count all files.
      --help           Print help, or with =json a description for programs.
      --man            Print the man page.

Examples:
  c8 node a.js
`);
    for (const line of ["help", "--all --help"]) expect(program.printed(line)).toBe(program.printed("--help"));
    expect(program.printed("remote x --help")).toMatch(
      /^Usage: c8 remote \[options\] \[name\]\n +c8 remote \[options\] <command>\n/,
    );
    expect(program.printed("report --help")).not.toContain("--all");
  });

  it("shares its parent's part of the man page", () => {
    const page = program.printed("--man").replaceAll("\\-", "-");
    expect(page.match(/^\.SS .*/gm)).toEqual(['.SS "c8 report"', '.SS "c8 remote"', '.SS "c8 remote add"']);
    expect(page).toMatch(/\.SH OPTIONS[^]*--all[^]*--help[^]*\.SH "COMMAND REFERENCE"/);
    expect(page).not.toContain("undefined");
  });

  it("has no names in a description", () => {
    expect(JSON.parse(program.printed("--all --help=json")).commands[0]).toMatchObject({ names: [], isDefault: true });
  });

  it("is left out of errors", () => {
    expect(program.failure("--all report").text).toContain(
      "'--all'; it belongs to a line with no command, not to 'report'",
    );
    expect(program.failure("help x").errors[0].message).toBe("unknown command 'x'; expected one of report, remote");
    expect(program.failure("--host").text).toContain("Usage: c8 [options] [script]...\n");
  });

  it("has a handler, whose command path has no word for it", () => {
    const { run } = build(`
enum Level { Low, High }
/** @handler show */ interface Plain { command?: never; /** @default low */ level: Level }
${spec('action: Plain | { command: "other" };', { tags: "@handler String" }).replace("String", "idle")}
function idle(): void {}
function show({ level }: Plain, { commandPath }: { commandPath: readonly string[] }): void { console.log(level, commandPath); }
await runArgs();`);
    expect(run("--level high").stdout).toBe("1 []\n");
  });
});

describe("@helpWhenEmpty fail", () => {
  const fields =
    'action: /** @helpWhenEmpty fail */ | { command: "a"; n?: number } | /** @helpWhenEmpty */ { command: "b" };';
  let program;
  beforeAll(async () => {
    program = await load(
      spec(fields, { tags: "@helpWhenEmpty fail", after: "export function main() { parseArgs(); }" }),
    );
  });

  it.each([
    ["", "--help", "missing-command"],
    ["a", "a --help", "missing-argument"],
  ])("makes the help for `%s` an error", (line, asked, code) => {
    expect(program.failure(line)).toMatchObject({ errors: [{ code }], text: program.printed(asked) });
  });

  it("leaves help that is asked for, or that another command wants, as it is", () => {
    for (const line of ["help", "help a", "b"])
      expect(program.parse(line)).toMatchObject({ kind: "print", reason: "help" });
  });

  it("prints to stderr, and exits with 2", () => {
    const { status, stdout, stderr } = build(spec(fields, { tags: "@helpWhenEmpty fail", after: "parseArgs();" })).run(
      "",
    );
    expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: program.printed("--help") });
  });

  it("is help text if a sentence goes on", async () => {
    const { printed } = await load(spec("a?: string;", { tags: "@helpWhenEmpty fail early and often" }));
    expect(printed("")).toMatch(/^fail early and often\n/);
  });
});
