import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL(".", import.meta.url));

export const NU = join(FOLDER, `node_modules/@nushell/${process.platform}-${process.arch}/bin/nu`);

/** Gets Nushell from npm before any test starts, since two installs at once would break each other. */
export function setup() {
  if (!existsSync(NU)) spawnSync("npm", ["install", "--include=dev", "--no-audit", "--no-fund"], { cwd: FOLDER });
}
