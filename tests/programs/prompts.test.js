import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, it } from "vitest";
import { build } from "../support/program.js";
import { scratch } from "../support/scratch.js";

const DRIVER = fileURLToPath(new URL("pseudo-terminal.py", import.meta.url));
const python = spawnSync("python3", ["-c", "import sys, termios; print(sys.executable)"], { encoding: "utf8" });
const skips = python.status !== 0 && process.env.ARGSPEC_NO_SKIP !== "1";
if (skips) console.warn("python3 is missing, so prompts are not tested on a terminal.");

let program;
beforeAll(() => {
  program = build(`
    interface Login {
      command: "login";
      /** Your name. It is public. @prompt */ name: Choice<string>;
      /** @prompt @secret @pattern ^.{4,}$ */ password: Choice<string>;
    }
    interface Setup {
      command: "setup";
      /** @prompt Which port? @integer @sticky */ port: Choice<number>;
      /** @prompt */ level?: Choice<"low" | "high">;
      /** @prompt */ tags: Choice<string[]>;
      /** @prompt */ force: Choice<boolean>;
    }
    interface Connect {
      command: "connect";
      /** @requires key */ user?: string;
      /** @conflicts key */ anonymous: boolean;
      /** @prompt */ key?: Choice<string>;
    }
    interface Batch {
      command: "batch";
      /** @noPrompt @env BATCH @defaultFunction inCi */ quiet: Choice<boolean>;
      /** @prompt */ name: Choice<string>;
    }
    function inCi(): boolean | undefined { return process.env["IN_CI"] ? true : undefined; }
    /** @argParser demo */
    export type Args = Login | Setup | Connect | Batch;
    process.on("SIGINT", () => undefined);
    console.log(JSON.stringify(process.env["TRY"] ? tryParseArgs(["login"]) : parseArgs()));
  `);
});

/** Runs the program on a terminal. Each step is a text to wait for, and the keys to type then. */
async function converse(line, steps, env) {
  expect(python.status, "python3 is needed for a pseudo-terminal").toBe(0);
  const command = [process.execPath, program.script, ...line.split(" ")];
  const { stdout } = await promisify(execFile)(python.stdout.trim(), [DRIVER, JSON.stringify(steps), ...command], {
    env: { ...process.env, NO_COLOR: "1", XDG_STATE_HOME: scratch(), ...env },
  });
  const account = JSON.parse(stdout);
  expect(account).toMatchObject({ isRestored: true, unread: "" });
  return { ...account, value: account.stdout && JSON.parse(account.stdout) };
}
const answer = (value) => ({ value, source: "prompt" });

describe.skipIf(skips).concurrent("@prompt on a terminal", () => {
  it("asks in order, echoes a plain answer and masks a secret", async () => {
    const { value, screen } = await converse("login", [
      ["Your name: ", "Zoë\r"],
      ["Password: ", "pä😀s\r"],
    ]);
    expect(value).toMatchObject({ name: answer("Zoë"), password: answer("pä😀s") });
    expect(screen).toBe("Your name: Zoë\nPassword: ****\n");
  });

  it("asks again after a blank or bad answer, without showing a secret", async () => {
    const { value, screen } = await converse("login --name n", [
      ["Password: ", "\r"],
      ["Password: ", "xq\r"],
      ["Password: ", "long\r"],
    ]);
    expect(value.password).toEqual(answer("long"));
    expect(screen).toMatch(/error: invalid value for --password/);
    expect(screen).not.toContain("xq");
  });

  it("edits with Backspace, Ctrl-W and Ctrl-U, and ignores arrow keys", async () => {
    const { value } = await converse("login", [
      ["name: ", "\x7fjunk\x15a b c \x17日\x7f\x1b[D\x1bOAd\r"],
      ["Password: ", "pass😀\x7f\r"],
    ]);
    expect(value).toMatchObject({ name: answer("a b d"), password: answer("pass") });
  });

  it.each([
    ["a flag", "🇫🇷", 2],
    ["a family", "👨‍👩‍👧", 2],
    ["a decomposed letter", "e\u0301", 1],
  ])("erases %s whole, from the value and the screen", async (_, character, columns) => {
    const { value, screen } = await converse("login", [
      ["name: ", `a${character}\x7fb\r`],
      ["Password: ", `pass${character}\x7f\r`],
    ]);
    expect(value).toMatchObject({ name: answer("ab"), password: answer("pass") });
    expect(screen).toBe(`Your name: a${character}${"\b \b".repeat(columns)}b\nPassword: *****\b \b\n`);
  });

  it("drops the rest of a paste after an answer that is refused", async () => {
    const { value, screen } = await converse("login", [
      ["name: ", "\rhunter22\r"],
      ["dropped\r\nYour name: ", "Ada\r"],
      ["Password: ", "long\r"],
    ]);
    expect(value).toMatchObject({ name: answer("Ada"), password: answer("long") });
    expect(screen).toContain("warning: that answer was refused, so the text after it was dropped\n");
    expect(screen).not.toContain("hunter22");
  });

  it("reads typed values, skips an optional one, and remembers a sticky one", async () => {
    const env = { XDG_STATE_HOME: scratch() };
    const steps = [
      ["Which port? ", "1.5\r"],
      ["expected an integer\r\nWhich port? ", "80\r"],
      ["Level (low/high): ", "\r"],
      ["Tags: ", "a,b\r"],
      ["Force (yes/no): ", "yes\r"],
    ];
    expect((await converse("setup", steps, env)).value).toEqual({
      command: "setup",
      port: answer(80),
      tags: answer(["a", "b"]),
      force: answer(true),
    });
    const again = await converse("setup --level low --tags a --force", [], env);
    expect(again).toMatchObject({ screen: "", value: { port: { value: 80, source: "sticky" } } });
  });

  it.each([
    ["y", true],
    [" N ", false],
  ])("takes %j at a yes/no question, and nowhere else", async (key, force) => {
    const { value } = await converse("setup --port 1 --level low", [
      ["Tags: ", "y\r"],
      ["Force (yes/no): ", `${key}\r`],
    ]);
    expect(value).toMatchObject({ tags: answer(["y"]), force: answer(force) });
  });

  const DROPPED = "warning: an answer is one line, so the text after it was dropped\n";

  it.each([
    ["a few lines", "echo one\recho two"],
    ["more than the terminal buffers", "echo more\r".repeat(1000)],
  ])("leaves nothing for the shell of a paste of %s", async (_, rest) => {
    const { value, screen } = await converse("connect", [["Key: ", `first\r${rest}`]]);
    expect(value.key).toEqual(answer("first"));
    expect(screen).toBe(`Key: first\n${DROPPED}`);
  });

  it("answers the next questions from a paste, whatever its line ends", async () => {
    const { value, screen } = await converse("setup", [["port? ", "80\r\nlow\na\ry\r\r"]]);
    expect(value).toMatchObject({ level: answer("low"), tags: answer(["a"]), force: answer(true) });
    expect(screen).not.toContain("warning");
  });

  it("takes no answer from the further lines of a secret", async () => {
    const { value, screen } = await converse("login --name n", [
      ["Password: ", "ab\rsecond line\r"],
      ["Password: ", "long\r"],
    ]);
    expect(value.password).toEqual(answer("long"));
    expect(screen).toContain(`Password: **\n${DROPPED}`);
  });

  it("insists on a value that another argument requires", async () => {
    const steps = [
      ["Key: ", "\r"],
      ["Key: ", "k\r"],
    ];
    expect((await converse("connect --user u", steps)).value.key).toEqual(answer("k"));
    expect((await converse("connect --user u", [["Key: ", "\x04"]])).status).toBe(2);
    expect((await converse("connect", steps)).value).not.toHaveProperty("key");
  });

  it("does not ask for a value that another argument excludes", async () => {
    expect(await converse("connect --anonymous", [])).toMatchObject({ status: 0, screen: "" });
  });

  it.each([
    ["a plain", "login", "name: "],
    ["a masked", "login --name n", "Password: "],
  ])("ends at Ctrl-C in %s answer, despite a SIGINT listener", async (_, line, question) => {
    expect(await converse(line, [[question, "ab\x03"]])).toMatchObject({ status: 130, stdout: "" });
  });

  it.each([
    ["at the question", "name: "],
    ["typed ahead", ""],
  ])("stops asking at an end of input %s", async (_, wait) => {
    const { status, screen } = await converse("login", [[wait, "\x04"]]);
    expect(status).toBe(2);
    expect(screen).toMatch(/--name is required\n.*--password is required/);
  });

  it.each([
    ["typed", "batch --quiet", {}],
    ["set by a variable", "batch", { BATCH: "1" }],
    ["on by default", "batch", { IN_CI: "1" }],
  ])("asks nothing if a @noPrompt flag is %s", async (_, line, env) => {
    const { status, screen } = await converse(line, [], env);
    expect([status, screen]).toEqual([2, expect.stringMatching(/^error: --name is required/)]);
  });

  it.each([
    ["absent", "batch", {}],
    ["turned off", "batch --quiet=false", { IN_CI: "1" }],
  ])("asks if a @noPrompt flag is %s", async (_, line, env) => {
    const { value } = await converse(line, [["Name: ", "n\r"]], env);
    expect(value).toMatchObject({ name: answer("n"), quiet: { value: false } });
  });

  it("asks nothing after a bad command line, or in tryParseArgs", async () => {
    expect((await converse("login --nope", [])).screen).toMatch(/^error: unknown option/);
    const { screen, value } = await converse("login", [], { TRY: "1" });
    expect(screen).toBe("");
    expect(value.errors).toMatchObject([{ code: "missing-argument" }, { code: "missing-argument" }]);
  });
});

it("@prompt does not wait on a pipe that stays open", async () => {
  const child = spawn(process.execPath, [program.script, "login", "--name=n"]);
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  expect(await once(child, "close")).toEqual([2, null]);
  expect(stderr).toMatch(/^error: --password is required/);
});
