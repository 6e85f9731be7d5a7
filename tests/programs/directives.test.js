import { beforeAll, describe, expect, it } from "vitest";
import { markers, project } from "../blocks/project.js";
import { PLAIN_VALUES, spec } from "../support/lint.js";
import { load } from "../support/program.js";

const FIELDS = `
/** @negatable */ debug: boolean;
/** @count */ verbose: number;
/** @env PORT @default 80 */ port: Choice<number>;
host?: boolean | string;
/** @optionalValue always */ color?: string;
/** @secret @env TOKEN */ token?: string;
/** @hidden */ internal?: string;
/** @configFile */ config?: string;
define: Record<string, string>;
/** @positional includeFlagLike @noLong */ words: string[];`;

let program;
beforeAll(async () => {
  const files = { "app.json": '{ "host": "a b", "token": "hunter2" }' };
  program = await load(spec(FIELDS, { tags: "@dialect directives @toArgv" }), { files, config: PLAIN_VALUES });
});

describe("a directive", () => {
  it.each([
    ["[debug] true", { debug: true, words: ["true"] }],
    ["[no-debug] [PORT:1]", { debug: false, port: { value: 1, source: "argv" } }],
    ["[verbose] [verbose] [host] a", { verbose: 2, host: true, words: ["a"] }],
    ["[color] [host:a:b] [define:k=[v]]", { color: "always", host: "a:b", define: { k: "[v]" } }],
    ["[port=2] [host:]", { port: { value: 2 }, host: "" }],
    ["--verbose [debug]", { debug: false, words: ["[debug]"] }],
    ["-- [debug]", { debug: false, words: ["[debug]"] }],
    ["[1,2] [debug]", { debug: false, words: ["[1,2]", "[debug]"] }],
    ["[id].tsx", { words: ["[id].tsx"] }],
  ])("`%s`", (line, value) => {
    expect(program.value(line)).toMatchObject(value);
  });

  it.each([
    ["[debgu] x", "unknown-option", "unknown option '[debgu]'; did you mean '[debug]'?"],
    ["[diagarm]", "unknown-option", "unknown option '[diagarm]'; did you mean '[diagram]'?"],
    ["[env:PORT]", "unknown-option", "unknown option '[env]'; did you mean '[env:NAME=value]'?"],
    ["[tokne:hunter2]", "unknown-option", "unknown option (hidden) at word 1; did you mean '[token]'?"],
    ["[port] 1", "missing-value", "--port needs a value, as in '[port:value]'"],
    ["[env:PORT=x]", "invalid-value", "invalid value 'x' for --port (from the variable PORT): expected a number"],
  ])("`%s` is refused", (line, code, message) => {
    expect(program.failure(line).errors).toMatchObject([{ code, message }]);
  });

  it("sets a variable for one parse", () => {
    const env = Object.freeze({ PORT: "1", TOKEN: "t" });
    expect(program.value("[env:PORT=2] [env:PORT=3]", env)).toMatchObject({
      port: { value: 3, source: "env" },
      token: "t",
    });
    expect(program.value("[env:PORT=]", env).port).toEqual({ value: 80, source: "default" });
    expect(program.module.tryParseArgs(["[env:PORT=4]"]).value.port.value).toBe(4);
    expect(process.env.PORT).toBeUndefined();
  });

  it("is never written by formatArgs", () => {
    const value = program.value("-- [debug]");
    expect(program.value(program.module.formatArgs(value))).toEqual(value);
  });

  it("goes with commands, links and response files", async () => {
    const fields =
      'debug: boolean; action: /** @defaultCommand */ | { command: "dev"; host?: boolean | string } | { command: "build"; host?: boolean | string; out?: string; /** @positional */ file?: string };';
    const { value, folder } = await load(spec(fields, { tags: "@dialect directives url @responseFiles" }), {
      files: { words: "build [debug]" },
    });
    expect(value("[host] build")).toEqual({ debug: false, action: { command: "build", host: true } });
    expect(value("[debug] demo://build/a?out=b")).toEqual({
      debug: true,
      action: { command: "build", file: "a", out: "b" },
    });
    expect(value(`[out:x] @${folder}/words`)).toEqual({
      debug: false,
      action: { command: "build", out: "x", file: "[debug]" },
    });
  });

  it("says where the option of a command belongs", async () => {
    const { failure } = await load(
      spec('action: { command: "a"; n?: number } | { command: "b" };', { tags: "@dialect directives" }),
    );
    expect(failure("[n:1] a").errors[0].message).toBe(
      "unknown option '[n]'; it belongs after the command 'a', as '--n'",
    );
  });
});

describe("[diagram]", () => {
  it("lists each value and its source, with secrets hidden", () => {
    const config = `${program.folder}/app.json`;
    const result = program.parse(`[diagram] [verbose] --config ${config} --define a=1 x \x1b`, { PORT: "8080" });
    expect({ ...result, text: result.text.replaceAll(config, "app.json") }).toEqual({
      kind: "print",
      reason: "diagram",
      text: `demo
  --debug    false      not given
  --verbose  1          from the command line
  --port     8080       from the variable PORT
  --host     'a b'      from 'host' in the config file 'app.json'
  --color               not given
  --token    (hidden)   from 'token' in the config file 'app.json'
  --config   app.json  from the command line
  --define   a=1        from the command line
  <words>    x, \\u{1b}  from the command line
`,
    });
  });

  it("gives way to errors and to help", () => {
    expect(program.codes("[diagram] --port x")).toEqual(["invalid-value"]);
    expect(program.parse("[diagram] --help").reason).toBe("help");
  });

  it("is a reason in the result's type, with a helpers file too", async () => {
    const after =
      'const result = tryParseArgs(["[diagram]"]);\nif (result.kind === "print" && result.reason === "diagram") console.log(result.text.trim());';
    const user = project({
      "cli.ts": spec("/** @default 1 */ n: number;", { tags: "@dialect directives @helpersFile ./helpers.ts", after }),
      "helpers.ts": markers("./cli.ts").replace("begin", "helpers"),
    });
    for (const name of ["helpers.ts", "cli.ts"]) await user.generate(name);
    expect(user.typeErrors("cli.ts", "helpers.ts")).toEqual([]);
    user.compile("cli.ts", "helpers.ts");
    expect(user.run("cli.js")).toBe("demo\n  --n  1  from the default\n");
  });
});
