import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, describe, expect, it } from "vitest";
import { spec } from "../support/lint.js";
import { build } from "../support/program.js";

let program;
beforeAll(() => {
  const after = `
    import { readSync } from "node:fs";
    import { setTimeout as sleep } from "node:timers/promises";
    const forever = () => new Promise(() => undefined);
    /** Blocks until the test closes stdin, which it does after its signals. */
    const work = () => readSync(0, new Uint8Array(1));

    async function main({ act }: Args, context: { signal: AbortSignal }): Promise<number> {
      if (act === "stuck") await forever();
      if (act === "idle") await new Promise((resolve) => process.once("beforeExit", resolve));
      if (act === "idle") return 0;
      const signal = act?.startsWith("deaf") ? new AbortController().signal : context.signal;
      const aborted = new Promise((resolve) => signal.addEventListener("abort", resolve));
      if (act === "own") process.on("SIGINT", () => undefined).on("exit", () => console.log("exit"));
      if (act === "leak") setInterval(() => undefined, 1000);
      console.log("ready");
      if (act === "deaf" || act === "timer") await sleep(60_000, undefined, { signal });
      if (act?.endsWith("busy")) return work();
      await aborted;
      console.log((signal.reason as Error).name);
      if (act === "slow") work();
      if (act === "slow") await sleep(50);
      if (act === "throw" || act === "own") signal.throwIfAborted();
      if (act === "wrap") throw new Error("upload failed", { cause: signal.reason });
      if (act === "fail") throw new Error("clean-up failed");
      if (act === "hang") await forever();
      return 7;
    }
    console.log(await runArgs());`;
  program = build(spec("act?: string", { tags: "@handler main", after }));
});

/** Once the program is ready, takes each step: a signal to send, a pause, or "read" to wait for a line. */
async function interrupt(act, ...steps) {
  const child = spawn(process.execPath, [program.script, `--act=${act}`]);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (output[name] += chunk));
  const closed = once(child, "close");
  for (const step of ["read", ...steps]) {
    if (step === "read") await once(child.stdout, "data");
    else if (typeof step === "number") await sleep(step);
    else child.kill(step);
  }
  child.stdin.on("error", () => undefined).end();
  const [status, signal] = await closed;
  return { end: signal ?? status, ...output };
}

describe.skipIf(process.platform === "win32").concurrent("signals", () => {
  it.each([
    ["deaf", "SIGINT"],
    ["deaf", "SIGTERM"],
    ["deaf-busy", "SIGINT"],
  ])("a handler that never reads its signal (%s) is ended by %s", async (act, name) => {
    expect(await interrupt(act, name)).toEqual({ end: name, stdout: "ready\n", stderr: "" });
  });

  it.each(["SIGINT", "SIGTERM"])("%s aborts the signal, and the handler keeps its exit code", async (name) => {
    expect(await interrupt("clean", name)).toEqual({ end: 7, stdout: "ready\nAbortError\n7\n", stderr: "" });
  });

  it("a signal is not lost on a handler that was too busy to see it", async () => {
    expect((await interrupt("busy", "SIGINT")).end).toBe("SIGINT");
  });

  it("one Ctrl-C that arrives twice is one, even if the clean-up blocks for long", async () => {
    expect((await interrupt("slow", "SIGINT", "read", "SIGINT", 700)).end).toBe(7);
  });

  it.each([
    ["its reason", "throw", "ready\nAbortError\n143\n", ""],
    ["Node's own AbortError", "timer", "ready\n143\n", ""],
    ["an error that it caused", "wrap", expect.any(String), "error: upload failed\n  caused by: stopped by SIGTERM\n"],
  ])("a handler that throws %s ends by the signal", async (_, act, stdout, stderr) => {
    expect(await interrupt(act, "SIGTERM")).toEqual({ end: "SIGTERM", stdout, stderr });
  });

  it("the program's own listeners neither stop that nor miss the exit", async () => {
    expect(await interrupt("own", "SIGINT")).toMatchObject({ end: "SIGINT", stdout: expect.stringMatching(/exit\n$/) });
  });

  it("another error in the clean-up is a failure", async () => {
    expect(await interrupt("fail", "SIGINT")).toMatchObject({ end: 1, stderr: "error: clean-up failed\n" });
  });

  it.each([
    ["of another kind, at once", ["SIGTERM", "read", "SIGINT"]],
    ["of the same kind, later", ["SIGINT", "read", 1500, "SIGINT"]],
  ])("a second signal %s, ends the process by that signal", async (_, steps) => {
    // The time-out would end it by the first signal too, so the last word goes to one that it cannot be.
    expect((await interrupt("hang", ...steps, 1500, "SIGKILL")).end).toBe("SIGINT");
  });

  it.each([
    ["never finishes is ended by the signal", "hang", "SIGTERM"],
    ["returns but leaves a timer keeps its code", "leak", 7],
  ])("after the grace period, a handler that %s", async (_, act, end) => {
    const start = Date.now();
    expect((await interrupt(act, "SIGTERM")).end).toBe(end);
    // Only a lower bound, which no slow machine can break.
    expect(Date.now() - start).toBeGreaterThanOrEqual(5000);
  });
});

describe("a handler with nothing left to wait for", () => {
  it("fails, and says why", () => {
    expect(program.run("--act stuck")).toMatchObject({
      status: 1,
      stdout: "1\n",
      stderr: "error: the handler waits for a promise that can never settle\n",
    });
  });

  it("may wait for just that", () => {
    expect(program.run("--act idle")).toMatchObject({ status: 0, stderr: "" });
  });
});
