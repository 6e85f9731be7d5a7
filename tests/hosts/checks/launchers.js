import assert from "node:assert/strict";
import { join } from "node:path";
import { QUIETLY, tool } from "../stage.js";

const SOURCE = `#!/usr/bin/env node
/** @argParser @completions */
export interface Args {
  /** @sticky @default us */ region: Choice<string>;
}
console.log(parseArgs().region.value);
`;

/** Packs a program whose spec has no name, in two versions. */
async function releases(stage) {
  const project = await stage.project(await stage.fixed({ "cli.ts": SOURCE }));
  await project.tsc(["cli.ts"], { rootDir: ".", outDir: "dist" });
  const archives = [];
  for (const version of ["1.0.0", "2.0.0"]) {
    const manifest = { name: "ship-kit", version, type: "module", files: ["dist"], bin: { ship: "./dist/cli.js" } };
    const { stdout } = await project.write({ "package.json": manifest }).run("npm", "pack", "--silent");
    archives.push(join(project.path, stdout.trim()));
  }
  return archives;
}

const PNPM = tool(".bin/pnpm");
/** The commands that install each version, and the folder that the program's command is put in. */
const INSTALLERS = {
  "pnpm, in a project": [[PNPM, "add"], [PNPM, "add"], "node_modules/.bin"],
  "pnpm, globally": [[PNPM, "add", "--global"], [PNPM, "add", "--global"], "pnpm"],
  "npm and then pnpm": [["npm", "install", ...QUIETLY], [PNPM, "add"], "node_modules/.bin"],
};

export const checks = {};

for (const [index, [name, [install, upgrade, commands]]] of Object.entries(INSTALLERS).entries()) {
  checks[`${name}: a spec with no name has its command's, and keeps its sticky values`] = async (stage) => {
    const [first, second] = await stage.once("releases", () => releases(stage));
    const folder = stage.folder(`launcher-${index}`).write({ "package.json": { private: true } });
    const [state, home] = [join(folder.path, "state"), join(folder.path, "pnpm")];
    const path = `${join(folder.path, commands)}:${process.env.PATH}`;
    const run = async (...command) =>
      (await folder.run("env", `XDG_STATE_HOME=${state}`, `PNPM_HOME=${home}`, `PATH=${path}`, ...command)).stdout;

    await run(...install, first);
    await run("ship", "--region=eu");
    await run(...upgrade, second);
    assert.equal(await run("ship"), "eu\n");
    assert.match(await run("ship", "--help"), /^Usage: ship \[/);
    assert.match(await run("ship", "--completions=bash"), /^complete .* '?ship'?$/m);
  };
}
