import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { beforeAll, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

describe("help longer than a pipe's buffer", () => {
  let program;
  const start = (...words) => spawn(process.execPath, [program.script, ...words], { env: { RUN: "1" } });

  beforeAll(async () => {
    const fields = Array.from(
      { length: 40 },
      (_, n) => `/** naïve ${"sentence ".repeat(1000)} */ option${n}?: string;`,
    );
    // Touching `process.stdout` makes a pipe non-blocking, which is the harder case.
    const after = 'if (process.env["RUN"] && process.stdout.writable) parseArgs();';
    program = await load(spec(fields.join("\n"), { after }));
  });

  test("reaches a slow reader whole", async () => {
    const child = start("--help");
    const exit = once(child, "exit");
    const chunks = [];
    for await (const chunk of child.stdout) {
      chunks.push(chunk);
      await pause(20);
    }
    expect(Buffer.concat(chunks).toString()).toBe(program.printed("--help"));
    expect(await exit).toEqual([0, null]);
  });

  test.each(["before the first byte", "part-way"])("ends quietly if the reader leaves %s", async (when) => {
    const child = start("--help");
    const ending = Promise.all([once(child, "exit"), text(child.stderr)]);
    if (when === "part-way") await once(child.stdout, "readable");
    child.stdout.destroy();
    expect(await ending).toEqual([[0, null], ""]);
  });

  test("an error keeps its exit code if stderr is closed", async () => {
    const child = start("--unknown");
    child.stderr.destroy();
    expect(await once(child, "exit")).toEqual([2, null]);
  });
});

describe("control characters are escaped when an error repeats them", () => {
  const RAW = "\x1b[2J\x07\r\n\x7f\x9b\u202e\u2028";
  let program;

  beforeAll(async () => {
    const fields = `
      /** @env SIZE */ size?: Choice<number>;
      name?: string;
      level?: "a" | "b";
      filter?: RegExp;
      define: Record<string, string>;
      /** @json */ data?: { n: number };
      /** @parser refuse */ custom?: string;
      /** @configFile */ config?: string;
      action?: { command: "go" } | { command: "stop" };`;
    const after = "function refuse(text: string): string { throw new Error(text); }";
    program = await load(spec(fields, { tags: "@responseFiles", after }));
  });

  test.each([
    ["an unknown option", [`--x${RAW}`]],
    ["an unknown short option", ["-\x1b"]],
    ["an unknown command", [RAW]],
    ["a positional", ["go", RAW]],
    ["a number", ["--size", RAW]],
    ["a choice", ["--level", RAW]],
    ["a pattern", ["--filter", `(${RAW}`]],
    ["a duplicate", ["--name", RAW, "--name", "b"]],
    ["a repeated key", ["--define", `${RAW}=1`, "--define", `${RAW}=2`]],
    ["a key in JSON", ["--data", JSON.stringify({ [RAW]: 1 })]],
    ["a parser's message", ["--custom", RAW]],
    ["a config file's path", ["--config", RAW]],
    ["a response file's path", [`@${RAW}`]],
    ["a variable", [], { SIZE: RAW }],
  ])("%s", (_, words, env) => {
    const { errors, text: printed } = program.failure(words, env);
    expect(printed).toMatch(/\\[ux][{0]*1b/);
    expect(printed.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e\u2028]/u);
    for (const { message } of errors) expect(message).not.toContain("\n");
  });
});
