// The command, run as a user would run it.
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { likelyCause } from "../../migrate/causes.js";
import { sweep } from "../support/depth.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";

const COMMAND = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** Migrates the first of some files. */
function migrate(files, { words = [], env = {} } = {}) {
  const folder = scratch({ ...files, "package.json": '{ "name": "tool", "version": "3.1.0", "type": "module" }' });
  const options = { cwd: folder, env: { ...process.env, ...env } };
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [COMMAND, "migrate", Object.keys(files)[0], ...words],
      options,
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr, folder }),
    );
  });
}

const commander = (body) => ({ "cli.js": `import { program, Option } from "commander";\n${body}\nprogram.parse();` });

const COMMANDER = 'program.option("-o, --out-dir <dir>", "Where to write").parse();';
const YARGS =
  'yargs(process.argv.slice(2)).option("out-dir", { alias: "o", type: "string", describe: "Where to write" }).argv;';
const CAC = 'cac().option("-o, --out-dir <dir>", "Where to write").parse();';

test.each(
  sweep([
    ["cli.cjs", `const { program } = require("commander7");\n${COMMANDER}`],
    ["cli.js", `import { program } from "commander15";\n${COMMANDER}`],
    ["cli.cjs", `const yargs = require("yargs16/yargs");\n${YARGS}`],
    ["cli.cjs", `const yargs = require("yargs17");\n${YARGS.replace("(process.argv.slice(2))", "")}`],
    ["cli.js", `import yargs from "yargs17";\n${YARGS}`],
    ["cli.js", `import yargs from "yargs";\n${YARGS}`],
    ["cli.cjs", `const cac = require("cac6");\n${CAC}`],
    ["cli.js", `import { cac } from "cac";\n${CAC}`],
    ["cli.ts", `import { program } from "commander";\nenum Unused { A }\n${COMMANDER}`],
  ]),
)("reads %s: %s", async (name, source) => {
  const { status, stdout, stderr } = await migrate({ [name]: source });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/\/\*\* Where to write @short o.*\*\/\n {2}outDir\?: string;/);
  expect(stderr).toMatch(/^Running .* with --help[^]*\nNext steps:[^]*\nDifferences that users could notice:/);
});

test("reads util.parseArgs, and keeps its keys", async () => {
  const source = `import { parseArgs } from "node:util";
    parseArgs({ options: { "dry-run": { type: "boolean", short: "n" }, j: { type: "string" } }, allowPositionals: true });`;
  const cli = await load((await migrate({ "cli.js": source })).stdout);
  expect(cli.value("-n a -j 2")).toEqual({ "dry-run": true, j: "2", positionals: ["a"] });
});

test("writes what a person would, for a definition that is spread over files", async () => {
  const { stdout, folder } = await migrate({
    ...commander(`import { addBuild } from "./build.js";
      program.name("site").version("2.0.0", "-v, --version").option("--no-color", "Print plain text");
      addBuild(program);
      program.command("serve", { isDefault: true, hidden: true }).addOption(new Option("--port <n>").argParser(Number).default(80));
      process.on("exit", () => process.getBuiltinModule("fs").writeFileSync("ran", ""));`),
    "build.js": `import { Option } from "commander";
      export const addBuild = (program) => program.command("build <entry>").alias("b").description("Build it")
        .addOption(new Option("--format <name>").choices(["esm", "cjs"]).conflicts("raw")).option("--raw")
        .option("-t, --tag <string>", "", (tag, tags) => (tags ? [...tags, tag] : [tag]));`,
  });
  expect(stdout).toMatchInlineSnapshot(`
    "/**
     * @argParser site
     * @version 2.0.0 @versionFlags -v --version
     * @lastWins @caseSensitive
     */
    export type Args = GlobalOptions & (Build | Serve);

    interface GlobalOptions {
      /** --no-color: Print plain text @default true */
      color: boolean;
    }

    /** Build it @alias b */
    interface Build {
      command: "build";
      /** @valueName name @conflicts raw */
      format?: "esm" | "cjs";
      raw?: boolean;
      /** @short t */
      tag?: string[];
      /** @positional @noLong */
      entry: string;
    }

    /** @defaultCommand @hidden */
    interface Serve {
      command: "serve";
      /** @valueName n @default 80 */
      port: number;
    }
    "
  `);
  expect(existsSync(join(folder, "ran"))).toBe(false);
  expect((await load(stdout)).value("b x -t a -t b")).toEqual({
    command: "build",
    color: true,
    entry: "x",
    tag: ["a", "b"],
  });
});

test("an option of cac or yargs takes several values where its help or the code expects them", async () => {
  const source = `import { cac } from "cac";
    const { options } = cac().option("--reporter <n>", "Reporter(s)", { default: "text" }).option("--entry <f>")
      .option("--names <n>", "Comma-separated list of names").parse();
    [].concat(options.entry);`;
  const cli = await load((await migrate({ "cli.js": source })).stdout);
  expect(cli.value("--reporter a --reporter b --entry a --entry b --names a --names b")).toEqual({
    reporter: ["a", "b"],
    entry: ["a", "b"],
    names: "b",
    args: [],
  });
});

test("help stays text", async () => {
  const help = "Use @short x or @default 3 for src/**/*.js, as the @hidden scope and {@link x} do";
  const { stdout } = await migrate(
    commander(`program.description("@version 9 */").option("--glob <p>", ${JSON.stringify(help)});`),
  );
  const cli = await load(stdout);
  expect(cli.printed("--help").replace(/\s+/g, " ")).toContain(help);
  expect(cli.printed("--help")).toContain("@version 9 */");
  expect(cli.value("")).toEqual({});
  expect(cli.codes("-x --version")).toEqual(["unknown-option", "unknown-option"]);
});

test("what is computed, or is a function, is a TODO and a line on stderr, and its value is nowhere", async () => {
  const { stdout, stderr, folder } = await migrate(
    commander(`import os from "node:os";
      const slug = (text) => text.toLowerCase();
      program.option("--cwd <dir>", "", process.cwd()).option("--token <t>", "", process.env.TOOL_TOKEN)
        .option("--jobs <n>", "", os.cpus().length).option("--year <n>", "", new Date().getFullYear())
        .option("--port <n>", "", process.env.TOOL_PORT ?? "3000").option("--name <n>", "", slug)
        .addOption(new Option("--diff").implies({ stash: false })).option("--level <n>", "", "info");`),
    { env: { TOOL_TOKEN: "hunter2-hunter2" } },
  );
  for (const name of ["cwd", "token", "jobs", "year", "port", "name", "diff"]) {
    expect(stdout).toMatch(RegExp(String.raw`// TODO: [^;]*\n {2}${name}\?:`));
    expect(stderr).toContain(`  - --${name}: `);
  }
  expect(stdout).toContain("`@env TOOL_PORT`");
  expect(stdout.match(/@default \w+/g)).toEqual(["@default info"]);
  for (const value of ["hunter2", folder]) expect(stdout + stderr).not.toContain(value);
});

test("a value from a file beside the script, or from the machine, is computed too", async () => {
  const { stdout, stderr } = await migrate({
    ...commander(`import { readFileSync } from "node:fs";
      import os from "node:os";
      const key = readFileSync(new URL("key.txt", import.meta.url), "utf8");
      program.option("--key <k>", "The key (default: " + key + ")", key).option("--jobs <n>", "", Math.min(2, os.cpus().length))
        .option("--user <n>", "", process.getuid?.()).option("--target <t>", "", "node" + parseInt(process.versions.node))
        .option("--indent <t>", "", "\\t").option("--wait <n>", "", 60 * 1000);`),
    "key.txt": "sk_live_abc",
  });
  expect(stdout + stderr).not.toContain("sk_live");
  expect(stdout.match(/@default \S+/g)).toEqual(['@default "\\t"', "@default 60000"]);
  expect(stdout.match(/TODO: The program computed its default/g)).toHaveLength(4);
  // The TODO's own advice lints clean.
  const settled = stdout.replace(/target\?: string/, "target?: string; /** @defaultFunction */ more: string");
  await load(`${settled}\nfunction defaultMore(): string { return ""; }`);
});

test("yargs's limits on words and a positional's variable are kept", async () => {
  const yargs = (chain) =>
    migrate({ "cli.js": `import yargs from "yargs";\nyargs(process.argv.slice(2))${chain}.parse();` });
  const counted = await load((await yargs('.boolean("force").demandCommand(2, 3)')).stdout);
  expect(["a", "a b", "a b c d"].map((line) => counted.parse(line).kind)).toEqual(["error", "ok", "error"]);
  const served = await load((await yargs('.env("SITE").command("serve [port]", "Serve")')).stdout);
  expect(served.value("serve", { SITE_PORT: "http" })).toEqual({ command: "serve", port: "http" });
});

test("the next steps for a JavaScript program name its parser's file and markers", async () => {
  const { stderr } = await migrate(commander('program.option("--force");'), { words: ["--output", "args.d.ts"] });
  expect(stderr).toMatch(
    /configs\.javascript.*@parserFile \.\/parser\.js.*begin \.\/args\.d\.ts#Args.*--fix parser\.js/,
  );
});

test("--output writes a new file, and refuses one that exists", async () => {
  const files = commander('program.option("--force");');
  const fresh = await migrate(files, { words: ["--output", "args.ts"] });
  expect(fresh).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(join(fresh.folder, "args.ts"), "utf8")).toContain("force?: boolean;");

  const taken = await migrate({ ...files, "args.ts": "mine" }, { words: ["--output", "args.ts"] });
  expect(taken).toMatchObject({ status: 1, stderr: "error: 'args.ts' exists already; name a new file\n" });
  expect(readFileSync(join(taken.folder, "args.ts"), "utf8")).toBe("mine");
});

test("no child of the program is left", async () => {
  const pids = join(scratch({ pids: "" }), "pids");
  await migrate(
    commander(`import { spawn } from "node:child_process";
      import { appendFileSync } from "node:fs";
      for (const detached of [false, true])
        appendFileSync(${JSON.stringify(pids)}, spawn(process.execPath, ["-e", "setTimeout(() => {}, 60000)"], { detached }).pid + " ");`),
  );
  const started = readFileSync(pids, "utf8").trim().split(" ").map(Number);
  expect(started).toHaveLength(4);
  const isRunning = (pid) => {
    try {
      // A container may have no process that reaps the dead.
      return process.platform === "linux"
        ? !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"))
        : process.kill(pid, 0);
    } catch {
      return false;
    }
  };
  await expect.poll(() => started.filter(isRunning)).toEqual([]);
});

describe("a program that cannot be read gets its likely cause", () => {
  test.each(
    sweep([
      ["is bundled into it", { "cli.js": 'console.log("Usage"); void "commander.helpDisplayed";' }],
      [
        "another library, minimist",
        {
          "cli.js": 'import "minimist";',
          "node_modules/minimist/package.json": '{ "name": "minimist" }',
          "node_modules/minimist/index.js": "",
        },
      ],
      [
        "commander 6.2.1. Update that to 7",
        {
          "cli.js": 'import "commander";',
          "node_modules/commander/package.json": '{ "name": "commander", "version": "6.2.1" }',
          "node_modules/commander/index.js": "",
        },
      ],
      ["printed help before", commander('console.log("Usage"); process.exit();')],
      ["it threw before it parsed: TypeError: no database", commander('throw new TypeError("no database");')],
      ["but never parsed", { "cli.js": 'export { program } from "commander";' }],
      ["read its arguments by hand", { "cli.js": "" }],
    ]),
  )("%s", async (cause, files) => {
    const { status, stdout, stderr } = await migrate(files);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toContain(cause);
  });

  test("it never ends", () => {
    const stopped = { entries: [], exitCode: undefined, stdout: "", stderr: "" };
    expect(likelyCause(stopped, "cli.js", 30)).toContain("had not started to parse after 30 seconds");
  });
});
