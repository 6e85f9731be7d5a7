// Run it with `npx tsx --test examples/tasks/tasks.test.ts`.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { runArgs } from "./parser.js";

const folder = mkdtempSync(join(tmpdir(), "tasks-"));
after(() => rmSync(folder, { recursive: true }));

/** Runs the program against a stand-in for the process, so that a failure of its own cannot fail the test run. */
async function tasks(...argv: string[]): Promise<{ code: number; lines: string[]; errors: string }> {
  const lines: string[] = [];
  let errors = "";
  const code = await runArgs({
    argv,
    services: { print: (line) => lines.push(line) },
    process: { env: { TASKS_FILE: join(folder, "list.json") }, stderr: { write: (text) => (errors += text) } },
  });
  return { code, lines, errors };
}

await test("a task that is added is listed", async () => {
  await tasks("add", "Water", "the", "plants");
  assert.deepEqual((await tasks("list")).lines, ["1. [ ] Water the plants"]);
});

await test("an unknown task is an error", async () => {
  assert.deepEqual(await tasks("done", "9"), { code: 1, lines: [], errors: "error: there is no task 9\n" });
});
