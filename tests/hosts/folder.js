import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Only so that a tool that hangs cannot hang the run. */
export const GIVE_UP_MS = 300_000;

const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
delete env.FORCE_COLOR;

/** A folder to write files and run commands in. */
export class Folder {
  constructor(path) {
    this.path = path;
    mkdirSync(path, { recursive: true });
  }

  /** Writes files. A content that is not a string is written as JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.path, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
    }
    return this;
  }

  read(name) {
    return readFileSync(join(this.path, name), "utf8");
  }

  /** Runs a command, whatever its exit code. */
  attempt(command, ...args) {
    const options = { cwd: this.path, env, maxBuffer: 2 ** 28, timeout: GIVE_UP_MS };
    return new Promise((resolve) => {
      const child = execFile(command, args, options, (error, stdout, stderr) => {
        resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr });
      });
      child.stdin.end();
    });
  }

  /** Runs a command that must succeed. */
  async run(command, ...args) {
    const result = await this.attempt(command, ...args);
    assert(result.status === 0, `${command} ${args.join(" ")}: ${result.status}\n${result.stdout}${result.stderr}`);
    return result;
  }
}
