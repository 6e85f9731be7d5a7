import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

const FIELDS = `/** @short o */ outDir?: string; /** @short v @negatable */ verbose: boolean;
  /** @short n */ count?: number; /** @hidden */ debugPort?: number; define: Record<string, string>;
  /** @positional */ paths: string[];`;

describe("dialects that add spellings", () => {
  let plain;
  const programs = {};
  beforeAll(async () => {
    plain = await load(spec(FIELDS));
    for (const name of ["windows", "dotnet", "powershell", "url"])
      programs[name] = await load(spec(FIELDS, { tags: `@dialect ${name}` }));
    programs.all = await load(spec(FIELDS, { tags: "@dialect windows dotnet powershell url" }));
  });

  it.each([
    ["windows", "/out-dir:C:\\tmp /v", "--out-dir C:\\tmp -v"],
    ["windows", "/OutDir x /N:1 /n=-2", "--out-dir x /N:1 -n -2"],
    ["windows", "/o: /no-verbose /debug-port:1", "-o= --no-verbose --debug-port 1"],
    ["windows", "/verbose:off /define:a=b:c", "--verbose=off --define a=b:c"],
    ["windows", "/etc /verbose/x / /-v -o /v -- /v", "/etc /verbose/x / /-v -o /v -- /v"],
    ["dotnet", "--OUT-DIR:a:b=c --verbose:no", "--out-dir a:b=c --verbose=no"],
    ["dotnet", "--out-dir=a:b", "--out-dir a:b"],
    ["powershell", "-OutDir x -Verbose -count:-1", "--out-dir x --verbose -n -1"],
    ["powershell", "-outdir x -Verbose:False", "--out-dir x --no-verbose"],
    ["powershell", "-NoVerbose -out-dir=x", "--no-verbose -o x"],
    ["powershell", "-vn5 -o:x -1e3", "-vn5 -o:x -1e3"],
    ["url", "demo://a/b%20c/?out-dir=x+y%2Bz&verbose#top", ["a", "b c", "-o", "x y+z", "-v"]],
    ["url", "app://-v/%2Fv/--?count=1 b -- -c", "-n 1 -- -v /v -- b -c"],
    ["url", "https://example.com/?verbose", "https://example.com/?verbose"],
  ])("%s reads `%s`", (name, line, meaning) => {
    expect(programs[name].value(line)).toEqual(plain.value(meaning));
    expect(programs.all.value(line)).toEqual(plain.value(meaning));
  });

  it.each([
    ["dotnet", "--out-dri:private", "unknown option '--out-dri'; did you mean '--out-dir'?"],
    ["powershell", "-OutDri x", "unknown option '-OutDri'; did you mean '--out-dir'?"],
    ["powershell", "-vqrs", "unknown option '-vqrs'"],
    ["windows", "/count", "--count needs a value"],
    ["url", "app://%zz", "the app:// link has a malformed % escape"],
  ])("%s explains `%s`", (name, line, message) => {
    expect(programs[name].failure(line).errors).toMatchObject([{ message }]);
  });

  it("prints help for /?, which names each dialect", () => {
    expect(programs.all.printed("/?")).toMatch(/\/name:value[^]*--name:value[^]*-Option[^]*:\/\//);
  });

  it("never changes the meaning of a line that uses no new spelling", () => {
    const word = fc.constantFrom(
      ..."-o --out-dir --out-dir=a:b -o/v -o:x -oOutDir -v -vv -vn5 -von --verbose --no-verbose".split(" "),
      ..."-n -n=2 -5 -.5 7 true -- - / // /tmp /v/x /out /-o C:\\x a:b --define k=v http://x/y?v".split(" "),
    );
    let parsed = 0;
    fc.assert(
      fc.property(fc.array(word, { maxLength: 6 }), (words) => {
        const before = plain.parse(words);
        if (before.kind !== "ok") return;
        parsed++;
        for (const program of Object.values(programs)) expect(program.parse(words)).toEqual(before);
      }),
      { numRuns: 1000 },
    );
    expect(parsed).toBeGreaterThan(200);
  });
});

describe("posix and links, with commands", () => {
  let program;
  beforeAll(async () => {
    program = await load(`/** @argParser demo @dialect posix url @responseFiles */
      export type Args = { /** @short v */ verbose: boolean } & (
        | { command: "open"; line?: number; /** @positional */ files: string[] }
        | { command: "exec"; /** @positional passThrough */ words: string[] });`);
  });

  it("ends options at the first positional, but not at a command", () => {
    expect(program.value("open -v a --line 1 --help -- @b")).toEqual({
      command: "open",
      verbose: true,
      files: ["a", "--line", "1", "--help", "--", "@b"],
    });
  });

  it("reads a link's options after its positionals, under any scheme", () => {
    expect(program.value("x-demo://open/a/b?line=3")).toMatchObject({ files: ["a", "b"], line: 3 });
    expect(program.value("app://exec/ls/-l?verbose=1")).toMatchObject({ words: ["ls", "-l"], verbose: true });
  });

  it("never takes part of a link for a response file", () => {
    expect(program.value("app://open/@a").files).toEqual(["@a"]);
    expect(program.codes("app://@a")).toEqual(["unknown-command"]);
  });

  it("reports only the link when it is malformed", () => {
    expect(program.codes("app://open/%")).toEqual(["invalid-value"]);
  });
});

describe("@abbreviations", () => {
  let program;
  beforeAll(async () => {
    program = await load(`
      /** @defaultCommand */
      interface Serve { command: "serve"; port?: number; /** @switches */ format?: "json" | "xml" }
      /** @alias delete @alias del */ interface Remove { command: "remove"; recursive: boolean }
      /** @hidden */ interface Secret { command: "self-test" }
      /** @argParser demo @abbreviations @dialect windows dotnet powershell */
      export type Args = {
        portFile?: string; /** @alias colour */ color: boolean; /** @hidden */ colorDebug: boolean;
        /** @short q */ quiet: boolean;
      } & (Serve | Remove | Secret | { command: "rename" });`);
  });

  it.each([
    ["a prefix of an option and a command", "--Q REM --rec", { quiet: true, recursive: true }],
    ["a prefix of two aliases of one option", "--col", { color: true, colorDebug: false }],
    ["a prefix of two aliases of one command", "de", { command: "remove" }],
    ["a prefix that a hidden command shares", "se", { command: "serve" }],
    ["hidden names in full", "self-test --color-debug", { command: "self-test", colorDebug: true }],
    ["a default command's exact option", "--port 1", { command: "serve", port: 1 }],
    ["a prefix of a default command's switch", "--js", { format: "json" }],
    ["a default command's option in a dialect", "/port:1 -Xml", { port: 1, format: "xml" }],
    ["a prefix in a dialect", "--port-f:x -Col", { portFile: "x", color: true }],
    ["a prefix that only another command shares", "rename --por x", { portFile: "x" }],
  ])("takes %s", (_, line, value) => {
    expect(program.value(line)).toMatchObject(value);
  });

  it.each([
    ["--por=1", "ambiguous option '--por'; it could be --port-file, --port"],
    ["--por:1", "ambiguous option '--por'; it could be --port-file, --port"],
    ["-Por 1", "ambiguous option '-Por'; it could be --port-file, --port"],
    ["re", "ambiguous command 're'; it could be remove, rename"],
    ["--color-d", expect.not.stringContaining("debug")],
    ["self", expect.not.stringContaining("self-test")],
  ])("refuses `%s`", (line, message) => {
    expect(program.failure(line).errors).toMatchObject([{ code: expect.stringMatching(/^unknown-/), message }]);
  });

  it("abbreviates --help, and the command after help", () => {
    expect(program.printed("--he")).toContain("abbreviated");
    expect(program.printed("help rem")).toContain("Usage: demo remove");
  });
});

describe("@caseSensitive with other spellings", () => {
  it("keeps names apart that differ in case", async () => {
    const program = await load(
      spec("/** @long Max */ upper?: string; /** @long max */ lower?: string; outDir?: string", {
        tags: "@caseSensitive @abbreviations @dialect windows dotnet powershell",
      }),
    );
    for (const line of ["--M a --m b", "/Max:a /max:b", "--Max:a --max:b", "-Max a -max b"])
      expect(program.value(line)).toEqual({ upper: "a", lower: "b" });
    expect(program.value("-OutDir x")).toEqual({ outDir: "x" });
    expect(program.codes("/OUT-DIR:x")).toEqual(["unexpected-positional"]);
  });
});
