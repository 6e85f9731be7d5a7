import { execFile } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { spec } from "../support/lint.js";
import { build, load } from "../support/program.js";
import { scratch, writeFiles } from "../support/scratch.js";

const VERSION_1 = readFileSync(new URL("fixtures/sticky-version-1.json", import.meta.url), "utf8");
const sticky = (value) => ({ value, source: "sticky" });

let state;
let store;
beforeEach(() => {
  state = scratch();
  store = join(state, "demo", "sticky.json");
  vi.stubEnv("XDG_STATE_HOME", state);
});
afterEach(() => vi.unstubAllEnvs());
const writeStore = (text) => writeFiles(state, { "demo/sticky.json": text });
const parseWith = (program) => (line) => program.module.parseArgs(line.split(" ").filter(Boolean));

describe("@sticky", () => {
  let program;
  let parse;
  beforeAll(async () => {
    program = await load(
      spec(
        `/** @sticky @default us */ region: Choice<"us" | "eu">;
        /** @sticky */ port?: Choice<number>;
        /** @sticky @negatable */ color: Choice<boolean>;
        /** @sticky @count @short v */ verbose: Choice<number>;
        /** @sticky */ tag: Choice<string[]>;
        /** @sticky */ listen?: Choice<[string, number]>;
        /** @sticky */ define: Choice<Record<string, string>>;
        action?: { command: "deploy"; /** @sticky */ target: Choice<string> } | { command: "list" };`,
        { after: "if (process.argv[1]?.endsWith('cli.js')) parseArgs();" },
      ),
    );
    parse = parseWith(program);
  });
  const LINE =
    "--region eu --port 0x50 --color -vv --tag a,b --tag c --listen localhost 8080 --define k=v deploy --target staging";

  it("writes version 1 of the format", () => {
    parse(LINE);
    expect(JSON.parse(readFileSync(store, "utf8"))).toEqual(JSON.parse(VERSION_1));
  });

  it("reads version 1 of the format", () => {
    writeStore(VERSION_1);
    expect(parse("deploy")).toEqual({
      region: sticky("eu"),
      port: sticky(80),
      color: sticky(true),
      verbose: sticky(2),
      tag: sticky(["a,b", "c"]),
      listen: sticky(["localhost", 8080]),
      define: sticky({ k: "v" }),
      action: { command: "deploy", target: sticky("staging") },
    });
  });

  it("replaces what is given again, and keeps the rest", () => {
    parse(LINE);
    parse("--no-color --tag z");
    expect(parse("")).toMatchObject({ color: sticky(false), tag: sticky(["z"]), port: sticky(80) });
  });

  it.skipIf(process.platform === "win32")("swaps in a new file that only its owner reads", () => {
    parse("--port 1");
    const { ino } = statSync(store);
    parse("--port 2");
    expect(statSync(store).ino).not.toBe(ino);
    expect(statSync(store).mode & 0o777).toBe(0o600);
    expect(statSync(dirname(store)).mode & 0o777).toBe(0o700);
    expect(readdirSync(dirname(store))).toEqual(["sticky.json"]);
  });

  it("writes nothing for defaults, errors or help", () => {
    parse("");
    expect(program.run("--port 1 --nope").status).toBe(2);
    expect(program.run("--port 1 --help").status).toBe(0);
    expect(existsSync(store)).toBe(false);
  });

  it("is neither read nor written by tryParseArgs", () => {
    writeStore(VERSION_1);
    expect(program.value("--port 1").region.source).toBe("default");
    expect(readFileSync(store, "utf8")).toBe(VERSION_1);
  });

  it.each(["", "{", "null", "[]", '{"version":1}', '{"version":1,"values":"ab"}', "\0\0"])(
    "replaces the damaged store %j",
    (text) => {
      writeStore(text);
      expect(parse("--port 1").region.source).toBe("default");
      expect(JSON.parse(readFileSync(store, "utf8"))).toEqual({ version: 1, values: { port: "1" } });
    },
  );

  it("passes over values that are no longer valid", () => {
    const values = { region: "mars", port: {}, tag: [null], listen: ["a"], color: true, gone: 1 };
    writeStore(JSON.stringify({ version: 1, values }));
    expect(parse("")).toEqual({
      region: { value: "us", source: "default" },
      color: sticky(true),
      verbose: { value: 0, source: "default" },
      tag: { value: [], source: "default" },
      define: { value: {}, source: "default" },
    });
  });

  it("leaves a newer version's store alone", () => {
    const newer = VERSION_1.replace('"version": 1', '"version": 2');
    writeStore(newer);
    expect(parse("--port 1").region.source).toBe("default");
    expect(readFileSync(store, "utf8")).toBe(newer);
  });

  it("reads a store that an editor saved as UTF-16", () => {
    writeStore(Buffer.from(`\ufeff${VERSION_1}`, "utf16le"));
    expect(parse("").region).toEqual(sticky("eu"));
  });

  describe.skipIf(process.platform === "win32")("on a POSIX file system", () => {
    it.each([
      ["read", 0o000],
      ["written", 0o400],
    ])("leaves a store alone that cannot be %s", (_, mode) => {
      writeStore(VERSION_1);
      chmodSync(store, mode);
      expect(parse("--port 1").port.value).toBe(1);
      expect(statSync(store).mode & 0o777).toBe(mode);
      chmodSync(store, 0o600);
      expect(readFileSync(store, "utf8")).toBe(VERSION_1);
    });

    it.runIf(process.getuid?.() === 0)("leaves a store to its owner when root runs", () => {
      writeStore(VERSION_1);
      chownSync(store, 1234, 1234);
      parse("--port 1");
      expect([statSync(store).uid, parse("").port]).toEqual([1234, sticky(1)]);
    });

    it.each([
      ["a store", "../kept/old.json", sticky(1)],
      ["a file that is not there yet", "../kept/new.json", sticky(1)],
      ["a folder that is not there", "../absent/new.json", undefined],
      ["itself", "sticky.json", undefined],
    ])("keeps a link to %s", (_, target, port) => {
      writeFiles(state, { "kept/old.json": VERSION_1 });
      mkdirSync(dirname(store));
      symlinkSync(target, store);
      parse("--port 1");
      expect(lstatSync(store).isSymbolicLink()).toBe(true);
      expect(parse("").port).toEqual(port);
    });
  });

  it("clears the drafts of runs that were killed, and nothing else", () => {
    const others = ["notes.1.2.tmp", "sticky.json.bak"];
    for (const name of ["sticky.json.41.1700000000000.tmp", ...others]) {
      writeFiles(dirname(store), { [name]: "{" });
      utimesSync(join(dirname(store), name), 1, 1);
    }
    writeFiles(dirname(store), { "sticky.json.42.7.tmp": "just now" });
    parse("--port 1");
    expect(readdirSync(dirname(store)).sort()).toEqual([...others, "sticky.json"].sort());
  });

  it.each([
    ["its folder is a file", "demo", ["demo"]],
    ["it is a folder", "demo/sticky.json/x", ["demo", "demo/sticky.json", "demo/sticky.json/x"]],
  ])("runs on, and leaves no litter, if %s", (_, path, entries) => {
    writeFiles(state, { [path]: "" });
    expect(parse("--port 1").port.value).toBe(1);
    expect(readdirSync(state, { recursive: true }).sort()).toEqual(entries.map((each) => join(each)));
  });
});

it("twenty runs at once keep each other's values", async () => {
  const keys = Array.from({ length: 20 }, (_, n) => `key${n}`);
  const after = 'process.stdin.on("end", () => parseArgs()).resume(); console.log("ready");';
  const { script } = build(spec(keys.map((key) => `/** @sticky */ ${key}?: Choice<string>;`).join("\n"), { after }));
  const runs = keys.map((key) => promisify(execFile)(process.execPath, [script, `--${key}=x`]));
  await Promise.all(runs.map(({ child }) => once(child.stdout, "data")));
  for (const { child } of runs) child.stdin.end();
  await Promise.all(runs);
  expect(Object.keys(JSON.parse(readFileSync(store, "utf8")).values).sort()).toEqual(keys.sort());
  expect(readdirSync(dirname(store))).toEqual(["sticky.json"]);
});

describe("@sticky among other sources", () => {
  let program;
  let parse;
  beforeAll(async () => {
    program = await load(
      spec(
        `/** @configFile @sticky */ config?: Choice<string>;
        /** @sticky @defaultFunction @default fixed */ name: Choice<string>;
        /** @requires name */ greeting?: string;
        /** @prefix from */
        source: { /** @sticky */ url: Choice<string> } | { /** @sticky */ file: Choice<string> }
          | { /** @sticky */ host: Choice<string>; user: string } | { stdin?: boolean };
        /** @prefix proxy */ proxy?: { /** @sticky */ host: Choice<string>; port: number };`,
        {
          tags: "@envPrefix DEMO_",
          after: 'function defaultName(): string | undefined { return process.env["COMPUTED"]; }',
        },
      ),
    );
    parse = parseWith(program);
  });

  it("reads the config file whose path it remembers", () => {
    const path = join(scratch({ c: '{ "name": "filed" }' }), "c");
    parse(`--config ${path}`);
    expect(parse("")).toMatchObject({ config: sticky(path), name: { value: "filed", source: "config" } });
  });

  it("ranks command line, variable, config, sticky, function and default", () => {
    expect(parse("").name).toEqual({ value: "fixed", source: "default" });
    vi.stubEnv("COMPUTED", "computed");
    expect(parse("").name).toEqual({ value: "computed", source: "default" });
    parse("--name typed");
    expect(parse("").name).toEqual(sticky("typed"));
    vi.stubEnv("DEMO_CONFIG", join(scratch({ c: '{ "name": "filed" }' }), "c"));
    expect(parse("").name).toEqual({ value: "filed", source: "config" });
    vi.stubEnv("DEMO_NAME", "set");
    expect(parse("").name).toEqual({ value: "set", source: "env" });
    expect(JSON.parse(readFileSync(store, "utf8")).values).toEqual({ name: "typed" });
    expect(parse("--name again").name).toEqual({ value: "again", source: "argv" });
  });

  it("lets a remembered value meet @requires", () => {
    parse("--name typed");
    expect(parse("--greeting hi")).toMatchObject({ greeting: "hi", name: sticky("typed") });
  });

  it("recalls the alternative that was used last", () => {
    parse("--from-url u");
    parse("--from-file f");
    expect(parse("").source).toEqual({ file: sticky("f") });
    parse("--from-url v");
    expect(parse("").source).toEqual({ url: sticky("v") });
  });

  it("never makes a later run fail for want of a remembered value's partners", () => {
    parse("--from-host h --from-user u --proxy-host p --proxy-port 1");
    expect(parse("")).toEqual({ name: expect.anything(), source: {} });
    expect(parse("--from-user v --proxy-port 2")).toMatchObject({
      source: { host: sticky("h"), user: "v" },
      proxy: { host: sticky("p"), port: 2 },
    });
  });

  it("passes over a remembered config file that has gone", () => {
    writeStore('{ "version": 1, "values": { "config": "absent.json" } }');
    expect(parse("").name.value).toBe("fixed");
  });

  it("names variables after prefixed options, which choose their alternative", () => {
    const env = { DEMO_FROM_FILE: "f", DEMO_PROXY_HOST: "" };
    expect(program.value("", env)).toEqual({
      name: expect.anything(),
      source: { file: { value: "f", source: "env" } },
    });
    expect(program.value("--from-url u", env).source).toEqual({ url: { value: "u", source: "argv" } });
    expect(program.failure("", { ...env, DEMO_FROM_URL: "u" }).text).toMatch(
      /DEMO_FROM_FILE.*cannot be used with.*DEMO_FROM_URL/,
    );
    expect(program.printed("--help", env)).toContain("DEMO_PROXY_PORT");
  });
});
