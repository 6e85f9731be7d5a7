import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { build, load } from "../support/program.js";
import { HABITS } from "./habits-spec.js";
import { describeWith } from "./shells.js";

const SOURCE = String.raw`
/**
 * Keep two folders the same, however far apart they are and whatever lies between them. Fast.
 *
 * .SH is not a heading, and "C:\fBold\n" isn't a font: café, 日本語, 🙂, ~^.
 * - 'one
 * - two
 * @argParser sync-it @manPage @version 2.1.0 @responseFiles
 * @example
 * sync-it push   ./a
 * .hidden --run 'x' \
 *   --more
 * @example sync-it remote add origin
 */
export type Args = {
  /**
   * 'Quoted at the start.
   *
   * A second paragraph, which is long enough that the source of the page has to wrap it .somewhere .in .here.
   * @short j @env SYNC_JOBS @default 4
   */
  jobs: Choice<number>;
  /** @env SYNC_TOKEN @secret @default hunter2 */
  token: Choice<string>;
  /** @hidden @env SYNC_INTERNAL */
  internal?: Choice<string>;
  /** Where to "connect". */
  server?: { /** @example db.local */ host: string; port?: number };
  bare: boolean;
} & (
  | /** Send files. @alias p @example sync-it push -n docs */ {
      command: "push";
      /** @short n */ dryRun: boolean;
      /** @defaultFunction */ mode: Choice<"fast" | "safe">;
      /** What to send. @positional */ paths: string[];
    }
  | { command: "remote"; action: /** Add one. */ { command: "add"; /** @env SYNC_URL */ url?: Choice<URL>; /** @positional */ name: string } | { command: "list" } }
  | /** @hidden */ { command: "backdoor"; action: { command: "open" } | { command: "shut" } }
);
function defaultMode() {
  return "fast" as const;
}
`;

const UNNAMED = `
/** @argParser @manPage */
export interface Args { /** @positional */ file: string }
parseArgs();
`;

let page;
let program;
beforeAll(async () => {
  program = await load(SOURCE);
  page = program.printed("--man");
});

function mandoc(input, ...args) {
  const { stdout, stderr } = spawnSync("mandoc", args, { input, encoding: "utf8" });
  // Bold and italics are overstrikes.
  return (stdout + stderr).replace(/.[\b]/gu, "").replaceAll("\u00a0", " ");
}

describe("--man", () => {
  it("prints although a command is missing, and under a command too", () => {
    expect(program.parse("--man")).toMatchObject({ kind: "print", reason: "man" });
    expect(program.printed("remote add --man")).toBe(page);
  });

  it("is ASCII with a date", () => {
    expect(page).toMatch(/^\.TH "SYNC\\-IT" 1 2\d{3}-\d\d-\d\d "sync\\-it 2\.1\.0"[\n -~]+\n$/);
  });

  it("is dated by SOURCE_DATE_EPOCH, or else today", () => {
    const dateWith = (env) => program.printed("--man", env).split(" ")[3];
    expect(dateWith({ SOURCE_DATE_EPOCH: "1709251199" })).toBe("2024-02-29");
    const today = () => new Date().toISOString().slice(0, 10);
    for (const env of [{}, { SOURCE_DATE_EPOCH: "" }, { SOURCE_DATE_EPOCH: "soon" }]) {
      const [before, date, after] = [today(), dateWith(env), today()];
      expect([before, after]).toContain(date);
    }
  });

  it("leaves out what is hidden or secret", () => {
    expect(page).not.toMatch(/internal|backdoor|shut|hunter2/i);
  });
});

describeWith(["mandoc"], "the man page", () => {
  it("passes mandoc's lint", () => {
    expect(mandoc(page, "-T", "lint")).toBe("");
  });

  it("shows every command, option, variable and example, and help text as written", () => {
    const rendered = mandoc(page, "-T", "utf8", "-O", "width=200");
    const expected = [
      "sync-it - Keep two folders the same, however far apart",
      String.raw`.SH is not a heading, and "C:\fBold\n" isn't a font: café, 日本語, 🙂, ~^.`,
      "- 'one\n",
      "'Quoted at the start.",
      "wrap it .somewhere .in .here.",
      "-j, --jobs <number>",
      "[env: SYNC_JOBS] [default: 4]",
      "--host <string>",
      "Example: db.local",
      "push, p",
      "-n, --dry-run",
      "[default computed at run time]",
      "sync-it remote add [options] <name>",
      "sync-it remote list [options]",
      "Used when --url of remote add is not given.",
      "@path stands for",
      "sync-it push -n docs",
      "sync-it push   ./a\n",
      ".hidden --run 'x' \\\n",
      "sync-it remote add origin",
    ];
    for (const text of expected) expect(rendered).toContain(text);
  });

  it("shows how each kind of value is typed, where an option works, and what its choices mean", () => {
    const source = build(HABITS).run("--man").stdout;
    expect(mandoc(source, "-T", "lint")).toBe("");
    const rendered = mandoc(source, "-T", "utf8").replace(/\s+/g, " ");
    const expected = [
      "demo dev [options] [site] [-- <rest>...]",
      "demo build [options] [--store disk | --store memory] [target]",
      "demo copy [options] <from>... <to>",
      "--host [directory], --no-host",
      "--timeout <number>, --no-timeout",
      "--workers <number> [or: auto]",
      "--langs <langs>... [choices: en, fr] [takes several words]",
      '[choices: read, write] [separator: ","] - read: Look only.',
      "- json, js: For machines: *all* of them. - xml: [deprecated: Use json.]",
      "- disk: On a disk.",
      "-j <jobs>",
      "-v, --version Print the version.",
      "-f, --force [only before a command]",
      "--version <version> Which release. [choices: old, new] [overrides: --version]",
      "--optionName",
    ];
    for (const text of expected) expect(rendered).toContain(text);
    expect(rendered).not.toMatch(/\b(own|trace|internal|peek|serve|dest|goal)\b|--jobs/);
  });

  it("takes the script's name if the spec has none", () => {
    const { script, folder } = build(UNNAMED);
    const renamed = join(folder, '.my "é" tool.js');
    copyFileSync(script, renamed);
    const { stdout } = spawnSync(process.execPath, [renamed, "--man"], { encoding: "utf8" });
    expect(mandoc(stdout, "-T", "lint")).toBe("");
    expect(mandoc(stdout, "-T", "utf8")).toContain('.my "é" tool.js [options] <file>');
  });
});
