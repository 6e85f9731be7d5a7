import { execFileSync } from "node:child_process";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { PLAIN_VALUES, spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";

/** The words that name some config files, which are written to a new folder as 1.json and so on. */
function layers(...contents) {
  const folder = scratch(Object.fromEntries(contents.map((each, at) => [`${at + 1}.json`, JSON.stringify(each)])));
  return { folder, words: contents.flatMap((_, at) => ["--config", join(folder, `${at + 1}.json`)]) };
}

describe("config files", () => {
  let program;
  beforeAll(async () => {
    program = await load(
      spec(`
/** @configFile @default ["absent.json"] */ config: string[];
/** @alias report-dir @renamedFrom out */ reportsDir?: string;
/** @ignore */ watermarks?: number[];
/** @env JOBS */ jobs?: number;
tags: string[];
/** @prefix db */ db: { host?: string; /** @ignore */ pool?: object };
watch: boolean;
action:
  | /** @alias s */ { command: "serve"; port?: number }
  | { command: "watch" }
  | { command: "jobs" }
  | { command: "remote"; port?: number; action: { command: "add"; url?: string } | { command: "list" } };`),
      { config: PLAIN_VALUES },
    );
  });
  const value = (line, ...contents) => program.value([...layers(...contents).words, ...line.split(" ")]);
  const errors = (line, ...contents) => {
    const { folder, words } = layers(...contents);
    return program
      .failure([...words, ...line.split(" ")])
      .errors.map(({ message }) => message.replace(`${folder}/`, ""));
  };

  it.each([
    ["an alias", { "report-dir": "r" }, { reportsDir: "r" }],
    ["a former name", { out: "r" }, { reportsDir: "r" }],
    ["the long name of a nested field", { "db-host": "h" }, { db: { host: "h" } }],
    ["the long name of a command's field", { port: 1 }, { action: { port: 1 } }],
    ["an ignored field", { watermarks: [1], db: { pool: { max: 1 } } }, { db: {} }],
  ])("may have %s as a key", (_, content, expected) => {
    expect(value("serve", content)).toMatchObject(expected);
    expect(value("serve", content)).not.toHaveProperty("watermarks");
  });

  it("give a command the values in its section, before shared ones", () => {
    const content = {
      serve: { port: 1, jobs: 2 },
      remote: { port: 3, add: { port: 4, url: "u" } },
      action: { port: 5 },
      jobs: 6,
    };
    expect(value("serve", content)).toMatchObject({ jobs: 2, action: { port: 1 } });
    expect(value("remote add", content)).toMatchObject({ jobs: 6, action: { port: 4, action: { url: "u" } } });
    expect(value("remote list", content)).toMatchObject({ jobs: 6, action: { port: 3 } });
    expect(value("serve", { s: { port: 1 }, remote: null }).action.port).toBe(1);
  });

  it("take a key for a field before a command", () => {
    expect(value("watch", { watch: true, jobs: 1 })).toMatchObject({ watch: true, jobs: 1 });
  });

  it("are layered: for each key the last one wins", () => {
    const [first, second] = [
      { jobs: 1, reportsDir: "a", tags: ["a"], db: { host: "a" }, serve: { port: 1 } },
      { jobs: 2, "report-dir": null, tags: ["b"], db: {}, port: 2 },
    ];
    expect(value("serve", first, second)).toMatchObject({
      jobs: 2,
      reportsDir: "a",
      tags: ["b"],
      db: { host: "a" },
      action: { port: 1 },
    });
    expect(program.value([...layers(first, second).words, "serve"], { JOBS: "3" }).jobs).toBe(3);
  });

  it("may be absent if they are a default, but not if they are named", () => {
    expect(program.value("serve").config).toEqual(["absent.json"]);
    expect(program.failure([...layers({}).words, "--config", "absent.json", "serve"]).errors).toMatchObject([
      { code: "invalid-file", message: "config file 'absent.json': no such file" },
    ]);
  });

  it.each([
    [
      [{ serve: { port: "x" } }, { jobs: 1 }],
      "invalid value 'x' for --port (from 'serve.port' in the config file '1.json'): expected a number",
    ],
    [
      [{}, { out: [] }],
      "invalid value '' for --reports-dir (from 'out' in the config file '2.json'): expected a single value",
    ],
    [[{ remote: { prot: 1 } }, {}], "config file '1.json': unknown key 'remote.prot'; did you mean 'port'?"],
    [[{ serve: { url: "u" } }], "config file '1.json': unknown key 'serve.url'"],
    [[{}, { sevre: {} }], "config file '2.json': unknown key 'sevre'; did you mean 'serve'?"],
    [[{ serve: 1 }], "config file '1.json': 'serve' must be an object"],
    [[{ reportsDir: "a", out: "b" }], "config file '1.json': 'reportsDir' is given twice, the second time as 'out'"],
  ])("are named in an error, with the key: %j", (contents, message) => {
    expect(errors("serve", ...contents)).toEqual([message]);
  });

  it("may spell a long name in camel case where the command line may", async () => {
    const camel = await load(
      spec("/** @configFile */ config?: string; /** @alias report-dir */ out?: string;", { tags: "@dialect camel" }),
    );
    expect(camel.value(layers({ reportDir: "r" }).words).out).toBe("r");
  });
});

describe("@absolute", () => {
  let program;
  afterEach(() => vi.unstubAllEnvs());
  beforeAll(async () => {
    program = await load(
      spec(
        `/** @configFile @absolute */ config: string[];
/** @absolute @env OUT @default dist @pattern ^/ */ out: string;
/** @absolute @defaultFunction */ roots: Set<string>;
/** @absolute @defaultFunction */ log: "-" | string;
/** @absolute @format file @mustExist */ input?: string;
/** @absolute @sticky */ last: string[];
plain?: string;`,
        {
          tags: "@toArgv",
          after: 'function defaultRoots() { return new Set(["~", "lib"]); }\nfunction defaultLog() { return "-"; }',
        },
      ),
      { config: PLAIN_VALUES },
    );
  });

  it("starts at the working directory, or at home", () => {
    expect(program.value("")).toMatchObject({
      out: resolve("dist"),
      roots: new Set([homedir(), resolve("lib")]),
      log: "-",
    });
    expect(program.value("--out=~/a/../b --log ~x --roots /c/")).toMatchObject({
      out: join(homedir(), "b"),
      log: resolve("~x"),
      roots: new Set(["/c"]),
    });
    expect(program.value("", { OUT: "e" }).out).toBe(resolve("e"));
  });

  it("starts at the config file that has it, and its checks see the result", () => {
    const [one, two] = [
      layers({ out: "../a", input: "1.json", plain: "p" }),
      layers({ roots: ["b", "~/c"], log: "d" }),
    ];
    expect(program.value([...one.words, ...two.words, "--last", "e"])).toMatchObject({
      out: resolve(one.folder, "../a"),
      input: join(one.folder, "1.json"),
      plain: "p",
      roots: new Set([join(two.folder, "b"), join(homedir(), "c")]),
      log: join(two.folder, "d"),
      last: [resolve("e")],
    });
  });

  it("refuses an empty path", () => {
    expect(program.failure("--out=").errors).toMatchObject([
      { message: "invalid value '' for --out: expected a path" },
    ]);
  });

  it("is remembered whole, for a run in another folder", () => {
    vi.stubEnv("XDG_STATE_HOME", scratch());
    program.module.parseArgs(["--last", "a,b"]);
    const read = `import(${JSON.stringify(program.script)}).then(({ parseArgs }) => console.log(parseArgs([]).last.join()))`;
    expect(execFileSync(process.execPath, ["-e", read], { cwd: program.folder, encoding: "utf8" })).toBe(
      `${resolve("a,b")}\n`,
    );
  });

  it("is only written by formatArgs if it would come back", () => {
    const value = program.value("--out x");
    expect(program.value(program.module.formatArgs(value))).toEqual(value);
    expect(() => program.module.formatArgs({ ...value, out: "x" })).toThrow(RangeError);
  });
});
