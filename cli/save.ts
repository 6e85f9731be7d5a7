import { realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { isFile } from "../reader/paths.js";
import { argsFileFault } from "../runtime/words/text-files.js";

function refusal(path: string, error: unknown): string {
  return `cannot write '${path}': ${argsFileFault(error).replace("no such file", "its folder does not exist")}`;
}

/** Writes a file that must not exist yet. Returns the reason if it cannot. */
export function create(path: string, text: string): string | undefined {
  try {
    writeFileSync(path, text, { flag: "wx" });
    return undefined;
  } catch (error) {
    return refusal(path, error);
  }
}

/** Replaces a file whole, or leaves it as it was. Returns the reason if it cannot. */
export function save(path: string, text: string): string | undefined {
  const target = isFile(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, target);
    return undefined;
  } catch (error) {
    if (isFile(draft)) rmSync(draft);
    return refusal(path, error);
  }
}
