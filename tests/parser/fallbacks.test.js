import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

const PLAIN_FIELDS = { config: [{ rules: { "argspec/choice-default-type": ["error", { require: "none" }] } }] };

describe("the order of sources", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(
        `/** @env JOBS @defaultFunction @default 1 @integer @minimum 1 */ jobs: Choice<number>;
        /** @defaultFunction pickName */ name: Choice<string>;
        /** @env TOKEN */ token: Choice<string>;
        need: string;`,
        {
          after: `export const state: { jobs?: number | undefined; name?: string; calls: number } = { calls: 0 };
          function defaultJobs() { state.calls++; if (state.jobs === 13) throw new Error("unlucky"); return state.jobs; }
          const pickName = () => state.name;`,
        },
      ),
    );
  });
  beforeEach(() => Object.assign(cli.module.state, { jobs: 4, name: "n", calls: 0 }));
  const TOKEN = { TOKEN: "t" };

  test("the command line, then the environment, and the function only when needed", () => {
    expect(cli.value("--need x --jobs 2", { ...TOKEN, JOBS: "junk" }).jobs).toEqual({ value: 2, source: "argv" });
    expect(cli.value("--need x", { ...TOKEN, JOBS: "3" }).jobs).toEqual({ value: 3, source: "env" });
    expect(cli.module.state.calls).toBe(0);
  });

  test("an empty variable is unset", () => {
    expect(cli.value("--need x", { ...TOKEN, JOBS: "" }).jobs).toEqual({ value: 4, source: "default" });
    expect(cli.failure("--need x", { TOKEN: "" }).errors).toMatchObject([
      { code: "missing-argument", message: "--token is required, unless TOKEN is set" },
    ]);
  });

  test("`undefined` falls through to `@default`, or leaves the argument missing", () => {
    cli.module.state.jobs = undefined;
    expect(cli.value("--need x", TOKEN).jobs).toEqual({ value: 1, source: "default" });
    cli.module.state.name = undefined;
    expect(cli.failure("--need x", TOKEN).errors).toMatchObject([{ code: "missing-argument", argument: "--name" }]);
  });

  test("no fallback runs after the command line has failed", () => {
    expect(cli.codes("--need x --nope", { ...TOKEN, JOBS: "junk" })).toEqual(["unknown-option"]);
    expect(cli.codes("--nope")).toEqual(["unknown-option", "missing-argument", "missing-argument"]);
    expect(cli.codes("", TOKEN)).toEqual(["missing-argument"]);
    expect(cli.module.state.calls).toBe(0);
  });

  test.each([
    [{ JOBS: "0" }, 4, "(from the variable JOBS): must be at least 1"],
    [{}, 0, "(from the default, defaultJobs()): must be at least 1"],
    [{}, 1.5, "defaultJobs()): expected an integer"],
    [{}, 13, "defaultJobs(), failed: unlucky"],
  ])("checks apply to every source, and the error names it: %j, %d", (env, jobs, message) => {
    cli.module.state.jobs = jobs;
    expect(cli.failure("--need x", { ...TOKEN, ...env }).errors).toMatchObject([
      { code: "invalid-value", message: expect.stringContaining(message) },
    ]);
  });

  test("`env` defaults to the process's", () => {
    process.env.TOKEN = "real";
    expect(cli.module.tryParseArgs(["--need", "x"]).value.token.value).toBe("real");
    delete process.env.TOKEN;
  });
});

describe("every kind of field", () => {
  const FIELDS = [
    ["flag", "boolean", "", "yes", true],
    ["dry", '"dry" | "wet"', "@flag dry", "dry", "dry"],
    ["count", "number", "@count", "2", 2],
    ["list", "number[]", "@separator ;", "1;2", [1, 2]],
    ["set", "Set<string>", "@separator ,", "a,b", new Set(["a", "b"])],
    ["map", "Map<string, number>", "", "a=1", new Map([["a", 1]])],
    ["record", "Record<string, string>", "", "a=1", { a: "1" }],
    ["pair", "[string, number]", "@separator :", "a:1", ["a", 1]],
    ["url", "URL", "", "a:b", new URL("a:b")],
    ["big", "bigint", "", "5", 5n],
    ["level", '"low" | "high"', "@switches", "high", "high"],
    ["json", "{ a: number }", "@json", '{"a":1}', { a: 1 }],
  ];
  const expected = Object.fromEntries(FIELDS.map(([key, , , , value]) => [key, value]));
  const fields = (tag) =>
    FIELDS.map(([key, type, tags, text]) => `/** ${tags} ${tag(key, text)} */ ${key}: ${type};`).join("\n");

  test("takes a `@default`, afresh each time", async () => {
    const { value } = await load(spec(fields((_, text) => `@default ${text}`)));
    value("").list.push(3);
    expect(value("")).toStrictEqual(expected);
  });

  test("takes a variable", async () => {
    const { value } = await load(spec(fields((key) => `@env ${key}`)), PLAIN_FIELDS);
    expect(value("", Object.fromEntries(FIELDS.map(([key, , , text]) => [key, text])))).toStrictEqual(expected);
  });

  test("takes a default function, whose value help shows", async () => {
    const getters = FIELDS.map(([key]) => `const ${key}Of = () => values.${key};`).join("\n");
    const after = `export const values = {} as Args;\n${getters}`;
    const cli = await load(
      spec(
        fields((key) => `@defaultFunction ${key}Of`),
        { after },
      ),
      PLAIN_FIELDS,
    );
    Object.assign(cli.module.values, expected);
    expect(cli.value("")).toStrictEqual(expected);
    const shown = cli.printed("--help").match(/(?<=\[default: )[^\]]*/g);
    expect(shown).toEqual(["true", "dry", "2", "1, 2", "a, b", "a=1", "a=1", "a, 1", "a:b", "5", "high", "a=1"]);
  });
});

test("a list's variable is split at commas, and the command line replaces it", async () => {
  const { value } = await load(spec(`/** @env TAGS @default ["x y"] */ tags: Choice<string[]>;`));
  expect(value("", { TAGS: "a,b" }).tags).toEqual({ value: ["a", "b"], source: "env" });
  expect(value("--tags a,b", { TAGS: "c" }).tags).toEqual({ value: ["a,b"], source: "argv" });
  expect(value("").tags).toEqual({ value: ["x y"], source: "default" });
});

test("a `Choice` may be absent, or hold an absent value", async () => {
  const { value } = await load(
    spec(`/** @env A */ a?: Choice<string>; /** @env B */ b: Choice<string> | null; /** @env C */ c: Choice<number | undefined>;
      /** @env D */ d: Choice<boolean>; /** @env constructor */ e?: Choice<string>;`),
  );
  expect(value("")).toStrictEqual({
    b: null,
    c: { value: undefined, source: "default" },
    d: { value: false, source: "default" },
  });
});

test("a collector of `Choice` tells which values came after `--`", async () => {
  const { value } = await load(spec(`/** @positional @env WORDS */ words: Choice<string>[];`));
  const sources = (...args) => value(...args).words.map(({ source }) => source);
  expect(sources("a --words b -- c --")).toEqual(["argv", "argv", "trailing", "trailing"]);
  expect(sources("-- a")).toEqual(["trailing"]);
  expect(sources("", { WORDS: "a" })).toEqual(["env"]);
});

test("a default that needs the running program is checked there", async () => {
  const { failure } = await load(spec(`/** @format file @mustExist @default nowhere.txt */ input: string;`));
  expect(failure("").errors[0].message).toBe(
    "invalid value 'nowhere.txt' for --input (from the default): no such file",
  );
});

describe("a secret never shows", () => {
  let cli;
  beforeAll(async () => {
    cli = await load(
      spec(
        `/** @secret @env TOKEN @pattern ^t- @default t-hunter2 */ token: Choice<string>;
        /** @secret @defaultFunction */ pin: Choice<number>;
        /** @secret @parser refuse */ key?: string;
        /** @secret @json */ data?: { a: number };
        /** @secret */ headers: Record<string, string>;
        /** @secret */ pattern?: RegExp;
        /** @secret @separator , @validate refuseAll */ list?: string[];
        user?: string;`,
        {
          tags: "@validate checkAll",
          after: `const defaultPin = () => 20202;
          function refuse(text: string): string { throw new Error(text + " is no key"); }
          const refuseAll = (list: string[]) => "bad " + list.join();
          const checkAll = (args: Args) => (args.user ? JSON.stringify(args.token) : undefined);`,
        },
      ),
    );
  });

  test.each([
    "--token hunter2",
    "--token t-hunter2 --token t-hunter2b",
    "--token -hunter2",
    "--token --hunter2",
    "--tokn hunter2",
    "--tokn=hunter2",
    "--pin hunter2",
    "--key hunter2",
    "--data hunter2",
    '--data {"a":"hunter2"}',
    '--data {"a":1,"hunter2":1}',
    "--headers hunter2",
    "--headers a=hunter2 --headers a=hunter2",
    "--pattern (hunter2",
    "--list a,hunter2",
    "--user me --token t-hunter2",
    "--user me",
  ])("in an error for %s", (line) => {
    const result = cli.parse(line);
    expect(result.kind).toBe("error");
    expect(JSON.stringify(result)).not.toMatch(/unter2/);
  });

  test("in an error for a variable", () => expect(cli.failure("", { TOKEN: "hunter2" }).text).not.toContain("hunter2"));
  test("in help", () => expect(cli.printed("--help", { TOKEN: "t-hunter2" })).not.toMatch(/hunter2|20202/));
});
