import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { SMALL } from "../../blocks/specs.js";
import { CONFIG, QUIETLY, tool } from "../stage.js";

/** Installs nothing but the plugin, so that npm must choose the peers. */
async function worksFrom(folder, source) {
  folder.write({ "package.json": { type: "module" }, "eslint.config.js": CONFIG, "cli.ts": SMALL });
  await folder.run("npm", "install", "--save-dev", ...QUIETLY, source);
  await folder.run("npx", "--no", "--", "eslint", "--fix", "cli.ts");
  assert.match(folder.read("cli.ts"), /export function parseArgs\(/);
}

export const checks = {
  async publint(stage) {
    await stage.folder("publint").run(tool(".bin/publint"), "run", await stage.tarball(), "--strict");
  },
  async "Are the types wrong?"(stage) {
    await stage.folder("attw").run(tool(".bin/attw"), await stage.tarball(), "--profile=esm-only");
  },
  async "installs from a tarball into an empty folder"(stage) {
    await worksFrom(stage.folder("from-tarball"), await stage.tarball());
  },
  async "installs from a git URL into an empty folder"(stage) {
    await worksFrom(stage.folder("from-git"), `git+${pathToFileURL((await stage.checkout()).path)}`);
  },
};
