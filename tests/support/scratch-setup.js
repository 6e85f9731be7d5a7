import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Gives the run a folder inside the project, so that programs in it can import its packages. */
export default function setup() {
  const parent = fileURLToPath(new URL("../../.tmp", import.meta.url));
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "test-"));
  process.env.ARGSPEC_SCRATCH = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
