import assert from "node:assert/strict";
import { tool } from "../stage.js";

const LONG_HELP = Array.from({ length: 20 }, (_, n) => `/** ${"word ".repeat(2000)}end${n} */ option${n}?: string;`);

const SOURCE = `
/** @argParser demo @version 1.2.3 @responseFiles @handler main */
export interface Args {
  /** @configFile */ config?: string;
  /** @short j @integer @default 4 */ jobs: Choice<number>;
  /** @env DEMO_LEVEL */ level?: Choice<"info" | "warn">;
  /** @prompt */ name: Choice<string>;
  /** @sticky @default eu */ region: Choice<string>;
  /** @positional @format file @mustExist */ files: string[];
  ${LONG_HELP.join("\n  ")}
}

async function main({ jobs, level, name, region, files }: Args): Promise<number> {
  console.log(jobs.value, jobs.source, level?.value, name.value, region.value, files.join());
  return 3;
}

void runArgs();
`;

const NEW_NODE = tool("node/bin/node");
const RUNTIMES = {
  [`ESM on Node ${process.versions.node}`]: [process.execPath, "out/cli.mjs"],
  [`CommonJS on Node ${process.versions.node}`]: [process.execPath, "out/cli.cjs"],
  "type stripping on Node 24": [NEW_NODE, "cli.mts"],
  Bun: [tool(".bin/bun"), "cli.mts"],
  Deno: [tool(".bin/deno"), "run", "--allow-env", "--allow-read", "--allow-write", "--allow-sys", "cli.mts"],
};

function program(stage) {
  return stage.once("program", async () => {
    const files = await stage.fixed({ "cli.mts": SOURCE, "cli.cts": SOURCE });
    const project = await stage.project({ ...files, "config.json": { jobs: 7 }, "words.txt": "--name 'A B'\n" });
    await project.tsc(Object.keys(files), { rootDir: ".", outDir: "out" });
    return project;
  });
}

export const checks = {};

for (const [index, [name, command]] of Object.entries(RUNTIMES).entries()) {
  /** Runs a line of shell in which `demo` is the program. */
  async function shell(stage, line) {
    const setUp = `export XDG_STATE_HOME="$PWD/state-${index}" DENO_DIR="$PWD/deno"`;
    return (await program(stage)).attempt("sh", "-c", `${setUp}; ${line.replace("demo", '"$@"')}`, "sh", ...command);
  }

  checks[`${name}: reads each source, and exits with the handler's code`] = async (stage) => {
    const first = await shell(stage, "DEMO_LEVEL=warn demo --config config.json @words.txt --region us words.txt");
    assert.deepEqual(first, { status: 3, stdout: "7 config warn A B us words.txt\n", stderr: "" });
    const second = await shell(stage, "demo -j2 --name=x");
    assert.deepEqual(second, { status: 3, stdout: "2 argv undefined x us \n", stderr: "" });
  };

  checks[`${name}: prints errors to stderr, escaped`] = async (stage) => {
    const { status, stdout, stderr } = await shell(stage, "demo -j '\x1b[2J' absent.txt");
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, /\\\S*1b\}?\[2J[^]*absent\.txt[^]*--name/);
  };

  checks[`${name}: long help reaches a slow pipe whole, and a closed one quietly`] = async (stage) => {
    const whole = await shell(stage, "demo --help");
    assert.match(whole.stdout, /end19/);
    assert.deepEqual(await shell(stage, "demo --help | (sleep 1; cat)"), whole);
    const closed = await shell(stage, '(demo --help; echo "exit $?" >&2) | true');
    assert.equal(closed.stderr, "exit 0\n");
  };
}

const NAMELESS = `
/** @argParser @manPage @version 1.2.3 */
export interface Args {
  /** @integer */ jobs?: number;
}

console.log(parseArgs().jobs);
`;

checks["Deno: a spec that names no variable or file needs no permission"] = async (stage) => {
  const project = await stage.project(await stage.fixed({ "tool.mts": NAMELESS }));
  const deno = (...words) =>
    project.attempt("env", "DENO_DIR=deno", tool(".bin/deno"), "run", "--no-prompt", "tool.mts", ...words);
  assert.deepEqual(await deno("--jobs", "3"), { status: 0, stdout: "3\n", stderr: "" });
  assert.match((await deno("--help")).stdout, /^Usage: tool\.mts /);
  assert.match((await deno("--man")).stdout, /\.TH /);
  const { status, stderr } = await deno("--jobs", "x");
  assert.equal(status, 2);
  assert.match(stderr, /^error: invalid value 'x'/);
};
