import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { scratch } from "../support/scratch.js";

/** Builds an example as it is committed, and gives a function that runs it through `sh`. */
export function example(entry, files) {
  const folder = scratch(files);
  const outdir = join(folder, ".built");
  const path = fileURLToPath(new URL(`../../examples/${entry}.ts`, import.meta.url));
  buildSync({ entryPoints: [path], outdir, bundle: true, splitting: true, format: "esm", platform: "node" });
  const script = join(outdir, `${basename(entry)}.js`);
  return (line, env) =>
    spawnSync("sh", ["-c", `"$0" "$1" ${line}`, process.execPath, script], {
      cwd: folder,
      encoding: "utf8",
      env: { PATH: process.env.PATH, ...env },
    });
}
