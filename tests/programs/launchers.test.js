import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { sweep } from "../support/depth.js";
import { build } from "../support/program.js";
import { scratch, writeFiles } from "../support/scratch.js";

let program;
beforeAll(() => {
  program = build(`
    /** @argParser */
    export interface Args { /** @sticky */ region?: Choice<string>; /** @positional */ words: string[] }
    const { region, words } = parseArgs();
    console.log(region?.value ?? words.join());
  `);
});

function node(words, env) {
  const options = { cwd: program.folder, encoding: "utf8", env: { ...process.env, ...env } };
  const { stdout, stderr } = spawnSync(process.execPath, words, options);
  expect(stderr).toBe("");
  return stdout.replace(/^undefined\n/m, "");
}

describe("the words of a process", () => {
  const IMPORT = 'void import("./cli.js")';
  const WORKER = 'void new worker_threads.Worker("./cli.js", { argv: ["a", "b"] })';
  /** Electron's documented traits: its version, no script in `argv` when packaged, and `defaultApp` when not. */
  const electron = (code) => {
    const imports = 'const worker_threads = require("worker_threads"), child_process = require("child_process");';
    const folder = scratch({
      "electron.cjs": 'process.versions.electron = "30.0.0";',
      "app.cjs": `${imports} ${code.replace("./cli.js", program.script)}`,
    });
    return ["--require", join(folder, "electron.cjs"), join(folder, "app.cjs"), "a", "b"];
  };

  it.each(
    sweep([
      ["node -e", () => ["-e", IMPORT, "a", "b"]],
      ["node -p", () => ["-p", IMPORT, "a", "b"]],
      ["node -pe", () => ["-pe", IMPORT, "a", "b"]],
      ["node --eval=", () => [`--eval=${IMPORT}`, "--", "a", "b"]],
      ["a script with other flags for Node", () => ["--enable-source-maps", "cli.js", "a", "b"]],
      ["a worker of node -e", () => ["-e", WORKER, "x"]],
      ["a forked child of node -e", () => ["-e", 'child_process.fork("cli.js", ["a", "b"])', "x"]],
      ["a forked child of node -p", () => ["-p", 'void child_process.fork("cli.js", ["a", "b"])', "x"]],
      ["a packaged Electron app", () => electron(`process.argv.splice(1, 1); ${IMPORT}`)],
      ["Electron in development", () => electron(`process.defaultApp = true; ${IMPORT}`)],
      ["a worker of Electron", () => electron(WORKER)],
      ["a utility process of Electron", () => electron(`process.type = "utility"; ${IMPORT}`)],
      ["a forked child of Electron", () => electron(`process.env.ELECTRON_RUN_AS_NODE = "1"; ${IMPORT}`)],
    ]),
  )("are all read under %s", (_, words) => {
    expect(node(words())).toBe("a,b\n");
  });

  it("do not lend the program a name under node -e", () => {
    expect(node(["-e", IMPORT, "hunter2", "--help"])).toMatch(/^Usage: node(\.exe)? \[/);
  });
});

describe("a program with no name, in pnpm's layout", () => {
  /** Installs a version, and returns the path that its shim passes to Node. */
  const install = (root, version, manifest = { name: "@acme/kit", bin: { other: "x.js", ship: "./dist/cli.js" } }) => {
    const folder = join(root, `node_modules/.pnpm/@acme+kit@${version}/node_modules/@acme/kit`);
    writeFiles(folder, {
      "package.json": JSON.stringify(manifest),
      "dist/package.json": '{ "type": "module" }',
      "dist/cli.js": readFileSync(program.script),
    });
    return join(folder, "dist/cli.js");
  };

  it.each(
    sweep([
      ["ship", undefined],
      ["kit", { name: "@acme/kit", bin: "dist/cli.js" }],
      ["cli.js", { name: "@acme/kit", bin: { other: "x.js" } }],
    ]),
  )("is called %s, and keeps its values through an upgrade, in its own project", (name, manifest) => {
    const [root, env] = [scratch(), { XDG_STATE_HOME: scratch() }];
    const first = install(root, "1.0.0", manifest);
    expect(node([first, "--help"])).toContain(`Usage: ${name} [`);
    node([first, "--region=eu"], env);
    rmSync(join(root, "node_modules"), { recursive: true });
    expect(node([install(root, "2.0.0", manifest)], env)).toBe("eu\n");
    expect(node([install(scratch(), "2.0.0", manifest)], env)).toBe("\n");
  });

  it.each(sweep(["1.0.0", "1.1.0"]))("%s takes over the values that 1.0.0 stored by its script's path", (version) => {
    const root = scratch();
    const hash = createHash("sha256").update(install(root, "1.0.0")).digest("hex").slice(0, 8);
    const state = scratch({ [`cli.js-${hash}/sticky.json`]: '{ "version": 1, "values": { "region": "eu" } }' });
    expect(node([install(root, version)], { XDG_STATE_HOME: state })).toBe("eu\n");
    rmSync(join(root, "node_modules"), { recursive: true });
    expect(node([install(root, "2.0.0")], { XDG_STATE_HOME: state })).toBe("eu\n");
  });
});
