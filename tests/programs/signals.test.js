import { spawn } from "node:child_process";
import { once } from "node:events";
import { beforeAll, describe, expect, it } from "vitest";
import { spec } from "../support/lint.js";
import { build } from "../support/program.js";

describe.skipIf(process.platform === "win32").concurrent("signals", () => {
  let program;
  beforeAll(() => {
    const after = `
      async function main(args: Args, { signal }: { signal: AbortSignal }): Promise<number> {
        const aborted = new Promise((resolve) => signal.addEventListener("abort", resolve));
        console.log("ready");
        await aborted;
        console.log((signal.reason as Error).name);
        if (args.then === "throw") signal.throwIfAborted();
        if (args.then === "hang") await new Promise(() => undefined);
        return 7;
      }
      await runArgs();`;
    program = build(spec("then?: string", { tags: "@handler main", after }));
  });

  /** Sends one of the signals after each line that the program prints. */
  async function interrupt(argv, signals) {
    const child = spawn(process.execPath, [program.script, ...argv]);
    const output = { stdout: "", stderr: "" };
    child.stderr.on("data", (chunk) => (output.stderr += chunk));
    child.stdout.on("data", (chunk) => {
      output.stdout += chunk;
      if (signals.length > 0) child.kill(signals.shift());
    });
    const [status] = await once(child, "close");
    return { status, ...output };
  }

  it.each(["SIGINT", "SIGTERM"])("%s aborts the signal, and the handler finishes", async (name) => {
    expect(await interrupt([], [name])).toEqual({ status: 7, stdout: "ready\nAbortError\n", stderr: "" });
  });

  it("a handler that throws the reason fails with it", async () => {
    expect(await interrupt(["--then=throw"], ["SIGINT"])).toMatchObject({
      status: 1,
      stderr: "error: stopped by SIGINT\n",
    });
  });

  it("a second signal ends the process, with that signal's code", async () => {
    expect((await interrupt(["--then=hang"], ["SIGTERM", "SIGINT"])).status).toBe(130);
  });

  it("a handler that never finishes is ended after the grace period", async () => {
    const start = Date.now();
    expect((await interrupt(["--then=hang"], ["SIGTERM"])).status).toBe(143);
    // Only a lower bound, which no slow machine can break.
    expect(Date.now() - start).toBeGreaterThanOrEqual(5000);
  });
});
