import { join } from "node:path";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";

/** The words that name a new config file. */
function config(content, ...rest) {
  const isRaw = typeof content === "string" || Buffer.isBuffer(content);
  const folder = scratch({ "app.json": isRaw ? content : JSON.stringify(content) });
  return ["--config", join(folder, "app.json"), ...rest];
}

describe("a JSON config file", () => {
  let program;
  beforeAll(async () => {
    program = await load(
      spec(
        `/** @configFile */ config?: string;
        outDir?: string; baseURL?: URL; /** @minimum 1 */ port?: number; big?: bigint; when?: Date;
        match?: RegExp; /** @format duration */ wait?: number; force: boolean; level?: Level;
        /** @count */ verbose: number; /** @flag dry */ run: "dry" | "live";
        /** @switches */ format?: "json" | "xml"; tag: string[]; /** @maxItems 2 */ ids: Set<number>;
        /** @separator : */ path: string[]; listen?: [string, number]; pairs: [string, number][];
        define: Record<string, string>; limits: Map<string, number>;
        /** @json */ extra?: { ratio: number; names: string[] }; /** @parser shout */ word?: string;
        /** @prefix db */ db?: { hostName: string; /** @default 5432 */ port: number };
        /** @format directory */ cache?: string; /** @format file @mustExist */ inputs: string[];
        /** @format file */ mounts: Record<string, string>; /** @json */ blob?: unknown;
        /** @format file */ log?: string | false;
        /** @prefix s3 */ storage?: { bucket: string };
        /** @positional */ files: string[];`,
        { after: "enum Level { Low, VeryHigh }\nfunction shout(text: string) { return text + '!'; }" },
      ),
    );
  });
  const message = (content) => {
    const { errors } = program.failure(config(content));
    expect(errors).toHaveLength(1);
    expect(errors[0].message).toContain("app.json");
    return `${errors[0].code}: ${errors[0].message}`;
  };

  it.each([
    ["outDir", "", ""],
    ["baseURL", "https://example.com/", new URL("https://example.com/")],
    ["port", "0x10", 16],
    ["big", 12, 12n],
    ["when", "2024-02-29", new Date("2024-02-29")],
    ["match", "^a", /^a/],
    ["wait", "1m", 60_000],
    ["force", true, true],
    ["level", "very-high", 1],
    ["verbose", 3, 3],
    ["run", "dry", "dry"],
    ["format", "xml", "xml"],
    ["tag", ["a,b", "c"], ["a,b", "c"]],
    ["tag", "a,b", ["a,b"]],
    ["ids", [1, 1, 2], new Set([1, 2])],
    ["path", "a:b", ["a", "b"]],
    ["listen", ["h", 1], ["h", 1]],
    ["pairs", [["h", 1]], [["h", 1]]],
    ["define", { a: "b=c" }, { a: "b=c" }],
    ["limits", { a: 1 }, new Map([["a", 1]])],
    ["extra", { ratio: 1, names: [] }, { ratio: 1, names: [] }],
    ["word", "hi", "hi!"],
    ["cache", "C:\\temp\\new", "C:\\temp\\new"],
    ["outDir", "Note:\ttwo\nlines", "Note:\ttwo\nlines"],
    ["db", { "host-name": "h" }, { hostName: "h", port: 5432 }],
    ["db", null, undefined],
    ["files", ["-x"], ["-x"]],
  ])("gives %s from %j", (key, written, value) => {
    expect(program.value(config({ [key]: written }))[key]).toEqual(value);
  });

  it("keeps a number's spelling where that matters", () => {
    const text = `{ "outDir": 1.10, "big": 9007199254740993, "port": 8e1, "define": { "v": 2.0 },
      "extra": { "ratio": 0.50, "names": [] } }`;
    expect(program.value(config(text))).toMatchObject({
      outDir: "1.10",
      big: 9007199254740993n,
      port: 80,
      define: { v: "2.0" },
      extra: { ratio: 0.5 },
    });
  });

  it("lets the command line replace a list, and one field of a record", () => {
    const words = config({ tag: ["a"], db: { hostName: "h", port: 1 } }, "--tag=b", "--db-port=2");
    expect(program.value(words)).toMatchObject({ tag: ["b"], db: { hostName: "h", port: 2 } });
  });

  const text = '{\r\n  "out-dir": "é😀"\r\n}\r\n';
  it.each([
    ["UTF-8 with a BOM", Buffer.from(`\ufeff${text}`)],
    ["UTF-16 LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 with no BOM", Buffer.from(text, "utf16le")],
    ["comments and a trailing comma", '// a\n{ "$schema": "//x", /* b */ "outDir": "é😀", } // c'],
  ])("reads %s", (_, content) => {
    expect(program.value(config(content)).outDir).toBe("é😀");
  });

  it("takes an empty file as no values", () => {
    expect(program.value(config("\n// nothing yet\n")).tag).toEqual([]);
  });

  it.each([
    ["a typo", { prot: 1 }, /^invalid-file.*'prot'; did you mean 'port'/],
    ["another case", { out_dir: "" }, /^invalid-file.*'out_dir'; did you mean 'outDir'/],
    ["a nested typo", { db: { prot: 1 } }, /^invalid-file.*'db.prot'/],
    ["a nested key in snake case", { db_port: 1 }, /'db_port'; did you mean 'db.port'\? .*{ "db": { "port"/],
    ["a nested key in camel case", { dbHostName: "h" }, /'dbHostName'; did you mean 'db.hostName'/],
    ["a nested key with a dot", { "db.port": 1 }, /Write it as { "db": { "port": ... } }/],
    ["a nested key with its prefix", { s3Bucket: "b" }, /did you mean 'storage.bucket'/],
    ["a nested key on its own", { bucket: "b" }, /did you mean 'storage.bucket'/],
    ["escapes in a path", '{"cache": "build\\temp"}', /^invalid-value.*'build\\u\{9\}emp'.*backslash as \\\\/],
    ["escapes in a path that may be false", '{"log": "a\\new"}', /^invalid-value.*backslash/],
    ["escapes in a map's path", '{"mounts": {"a": "b\\new"}}', /^invalid-value.*backslash/],
    ["escapes in a string that is a path", '{"outDir": "C:\\temp\\new"}', /^invalid-value.*backslash/],
    ["a path under ~", { inputs: ["~/absent"] }, /no such file; only a shell expands '~'/],
    ["a path beside the file", { inputs: ["app.json"] }, /no such file; it exists beside the config file/],
    ["a path that is nowhere", { inputs: ["absent"] }, /no such file$/],
    ["curly quotes", '{"outDir": “a”}', /line 1: a string needs straight double quotes/],
    ["a Markdown fence", "```json\n{}\n```", /line 1: a Markdown fence/],
    ["__proto__", '{ "__proto__": { "port": 1 } }', /unknown key '__proto__'/],
    ["both spellings", { outDir: "a", "out-dir": "b" }, /'outDir' is given twice/],
    ["a repeated key", '{"port": 1,\n"port": 2}', /line 2: the key 'port' is given twice/],
    ["a missing comma", '{\n"port": 1\n"force": true}', /^invalid-file.*line 3: expected ','/],
    ["a Windows path", '{"outDir": "C:\\dir"}', /line 1: .*backslash/],
    ["an open comment", "{\n/* a", /line 2: a comment is never closed/],
    ["a file that is cut short", '{"port": 1', /ends too soon/],
    ["an array", [], /must hold an object/],
    ["a value for a record", { db: 1 }, /'db' must be an object/],
    ["Latin-1", Buffer.from('{\n"outDir": "é"}', "latin1"), /line 2: this is not UTF-8/],
    ["half a UTF-16 pair", Buffer.from('\ufeff{"outDir": "\ud800"}', "utf16le"), /not UTF-8/],
    ["deep nesting", "[".repeat(100_000), /nested more than 100 deep/],
    ["a failed check", { port: 0 }, /^invalid-value.*--port \(from 'port' in the config file/],
    ["too many items", { ids: [1, 2, 3] }, /^invalid-value.*'ids'/],
    ["an object for a string", { outDir: { a: { toString: 1 } } }, /expected a single value/],
    ["a number for a map", '{ "limits": 1.0 }', /^invalid-value.*'limits'/],
    ["a fault inside @json", { extra: { ratio: "1", names: [] } }, /^invalid-value.*ratio/],
  ])("refuses %s", (_, content, expected) => {
    expect(message(content)).toMatch(expected);
  });

  describe("with a long array", () => {
    const items = ["1.10", "-0", "1e3", "7", "9007199254740993", '"a, b"', '"\\u0041"', "true"];
    const texts = ["1.10", "-0", "1e3", "7", "9007199254740993", "a, b", "A", "true"];
    const long = (list) => list.flatMap((item) => Array(1300).fill(item)).concat(list);

    it.each([",", ",\n  ", " , ", ", /* a, b */", ", // c\n"])("reads every item, parted by %j", (comma) => {
      const array = long(items).join(comma);
      const { tag, blob } = program.value(config(`{"tag": [${array}${comma}], "blob": {"a": [${array}]}}`));
      expect(tag).toEqual(long(texts));
      expect(blob.a.map(String)).toEqual(JSON.parse(`[${long(items)}]`).map(String));
    });

    it("reads tuples", () => {
      const pairs = long([["h", 1]]);
      expect(program.value(config({ pairs })).pairs).toEqual(pairs);
    });

    it.each([
      ["a fault in it", `{"tag": [${long(["1"]).join(",\n")},\n01]}`, /line 1302: expected a JSON value/],
      ["its end", `{"tag": [${long(["1"])},`, /ends too soon/],
      ["a null in it", `{"tag": [${long(["1"])},null,1]}`, /only a whole value can be null/],
      ["a single value", `{"port": [${long(["1"])}]}`, /'(1, ){26}1,\.\.\.' for --port.*expected a single value/],
      ["the whole file", `[${long(["1"])}]`, /must hold an object/],
    ])("refuses %s", (_, content, expected) => {
      expect(message(content)).toMatch(expected);
    });
  });

  it("reads 16 MiB and no more", () => {
    const full = '{"port": 1}'.padEnd(16 * 1024 * 1024);
    expect(program.value(config(full)).port).toBe(1);
    expect(message(`${full} `)).toContain("16 MiB");
  });

  it("refuses a path that is absent, or a directory", () => {
    expect(program.failure("--config absent.json").text).toContain("'absent.json': no such file");
    expect(program.failure("--config=~/absent.json").text).toContain("only a shell expands '~'");
    expect(program.failure(["--config", program.folder]).text).toContain("it is a directory");
  });

  it("is not read after a bad command line", () => {
    expect(program.codes(config("{", "--nope"))).toEqual(["unknown-option"]);
  });
});

describe("a config file with commands, alternatives and a loader", () => {
  let program;
  beforeAll(async () => {
    program = await load(`
      interface Add { command: "add"; /** @secret @pattern ^k */ token: string; port?: number }
      interface Drop { command: "drop"; /** @positional @required */ names: string[] }
      interface Sync {
        command: "sync";
        port?: string;
        store: { kind: "s3"; bucket: string } | { kind: "disk"; folder: string };
      }
      /** @argParser demo @envPrefix APP_ */
      export interface Args {
        /** @configFile read @defaultFunction */ config: Choice<string>;
        action: { command: "remote"; sub: Add | { command: "list" } | Drop } | Sync;
      }
      function defaultConfig(): string { return "~/.apprc"; }
      function read(text: string, path: string): unknown {
        if (text === "later") return Promise.reject(new Error("late"));
        if (text === "map") return new Map([["action", new Map([["store", { folder: path }]])]]);
        if (text === "include") return process.getBuiltinModule("node:fs").readFileSync("absent.inc");
        return JSON.parse(text);
      }
    `);
  });

  it("fills the chosen command, and passes over the keys of others", () => {
    const values = { action: { port: "http", sub: { token: "k1" }, store: { bucket: "b" } } };
    expect(program.value(config(values, "remote", "add")).action.sub.token).toBe("k1");
    expect(program.value(config(values, "sync")).action).toEqual({
      command: "sync",
      port: "http",
      store: { kind: "s3", bucket: "b" },
    });
  });

  it("gives way to an alternative on the command line or in the environment", () => {
    const words = config({ action: { store: { bucket: "b" } } }, "sync");
    const disk = { kind: "disk", folder: "f" };
    expect(program.value([...words, "--folder=f"]).action.store).toEqual(disk);
    expect(program.value(words, { APP_FOLDER: "f" }).action.store).toEqual(disk);
  });

  it("does not let an empty list pass for a required one", () => {
    const drop = (names) => config({ action: { sub: { names } } }, "remote", "drop");
    expect(program.value(drop(["a"])).action.sub.names).toEqual(["a"]);
    expect(program.codes(drop([]))).toEqual(["missing-argument"]);
  });

  it("refuses two alternatives in one file", () => {
    const words = config({ action: { store: { bucket: "b", folder: "f" } } }, "sync");
    expect(program.codes(words)).toEqual(["conflict"]);
  });

  it.each([
    ["a failed check", { action: { sub: { token: "hunter2" } } }],
    ["a wrong type", { action: { sub: { token: ["hunter2"] } } }],
    ["the loader's own error", '{"token": hunter2}'],
  ])("keeps a secret out of %s", (_, content) => {
    const result = program.failure(config(content, "remote", "add"));
    expect(result.errors).toHaveLength(1);
    expect(JSON.stringify(result)).not.toContain("hunt");
  });

  it("takes its path from a variable, and gives the loader that path", () => {
    const [, path] = config("map");
    expect(program.value("sync", { APP_CONFIG: path })).toMatchObject({
      config: { value: path, source: "env" },
      action: { store: { folder: path } },
    });
    expect(program.codes("sync", { APP_CONFIG: "absent.json" })).toEqual(["invalid-file"]);
  });

  it("passes over an absent default path", () => {
    expect(program.value("remote list").config.source).toBe("default");
    expect(program.codes("remote add")).toEqual(["missing-argument"]);
  });

  it("does not pass over a default path under ~ that the user has made", () => {
    const home = scratch({ ".apprc": "{}" });
    vi.stubEnv("HOME", home).stubEnv("USERPROFILE", home);
    onTestFinished(() => vi.unstubAllEnvs());
    expect(program.failure("remote list").text).toContain("only a shell expands '~'");
  });

  it("calls nothing missing that an unread file might hold", () => {
    expect(program.codes("remote add --port x")).toEqual(["invalid-value"]);
  });

  it("reports a loader that is asynchronous, or misses a file of its own", () => {
    expect(program.failure(config("later", "sync")).text).toContain("asynchronous");
    expect(program.failure(config("include", "sync")).text).toContain("absent.inc");
  });
});
