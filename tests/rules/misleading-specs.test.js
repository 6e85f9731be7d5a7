import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lint, spec } from "../support/lint.js";
import { scratch } from "../support/scratch.js";

// With no block to write, a sound spec has no report at all.
const config = [{ rules: { "argspec/generate-parser": "off" } }];
const reports = (source, options) => lint(source, { config, ...options });

/** The one report on a source: its message, what it underlines, and the sources that its suggestions give. */
function onlyReport(source, rule = "valid-tag") {
  const messages = reports(source);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([`argspec/${rule}`]);
  const [{ message, line, column, endColumn, suggestions = [] }] = messages;
  return {
    message,
    underlined: source.split("\n")[line - 1].slice(column - 1, endColumn - 1),
    mended: suggestions.map(({ fix }) => source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1])),
  };
}

describe("a default", () => {
  const after = `import http from "node:http"; import pkg from "./package.json"; import { join } from "node:path";
    const OUT = "build", host = "localhost", WARN = "WARN", config = load(), index = { page: 1 }, example = make();
    const defaults = { outDir: "x" } as const, tempDir = make(); const { dist } = config;
    function main() {} function GET() {} function findRoot() { return ""; } enum Color { Red = "r" }`;
  const withDefault = (text, type = "string") => spec(`/** @default ${text} */ a: ${type};`, { after });

  test.each([
    ...["process.cwd()", "`process.cwd()`", "os.cpus().length", "path.join(a, b)", "join(a, b)", "new Date()"],
    ...["process.env.HOME", "process.platform", "os.EOL", "__dirname", "import.meta.dirname", "() => 1"],
    ...["`${OUT}/x`", "${process.env.HOME}/x", 'OUT + "/x"', '"a" + OUT', "'a' + 'b'", "['a']"],
    ...["'dist' (relative to root)", "`dist` (relative to root)", "'dist' in production", '"dist".'],
    ...["dist // the root", "'dist' // the root", "'a' for clients, 'b' for servers", "zlib.constants.Z_FINISH"],
    ...["OUT", "host", "tempDir", "findRoot", "DEFAULT_DIR", "defaults.outDir", "pkg.version", "Color.Red"],
  ])("`%s` is reported as code", (text) => {
    expect(onlyReport(withDefault(text)).message).toMatch(/never run.*`@defaultFunction`.*JSON string/);
  });

  test.each([
    ["os.cpus().length", "number"],
    ["Number.MAX_SAFE_INTEGER", "number"],
    ["process.cwd()", "string | false"],
    ["[js, ts]", "string[]"],
    ["['a', 'b'],", "string[]"],
    ["[...NAMES]", "string[]"],
    ["[process.cwd(), 'a']", "string[]"],
    ["new Set(['a'])", "Set<string>"],
    ["/\\.js$/", "RegExp"],
  ])("`%s` is reported as code on a %s", (text, type) => {
    expect(onlyReport(withDefault(text, type)).message).toContain("never run");
  });

  test.each([
    ...["index.html", "v1.2", "./dist", "example.com", "INFO", "WARN", "config.json", "process.log", "os.json"],
    ...["'Fira Code', monospace", '`"now()"`', "https://example.com//a"],
    ...["main", "http", "dist", "GET", "en_US", "camelCase", "Hello World", "Untitled (draft)", "it's Ann's"],
    ...["rgb(0, 0, 0)", "photo(1).png", "[name].[hash].js", "${name}.js", "$HOME/.cache", "'self' https:", "10_000"],
    ...['"process.cwd()"', "'OUT'", '"dist" (relative to root)', "`dist`", "src/process.env.d.ts", "{}"],
  ])("`%s` is text", (text) => {
    expect(reports(withDefault(text))).toEqual([]);
  });

  test.each([
    ["OUT", '"IN" | "OUT"'],
    ["OUT", '"OUT" | number'],
    ["10_000", '"auto" | number'],
    ["[a-z]", "string[]"],
    ["^f(o)+\\.bar(x)$", "RegExp"],
    ["/api/", "RegExp"],
  ])("`%s` is sound on a %s", (text, type) => {
    expect(reports(withDefault(text, type))).toEqual([]);
  });

  test.each([
    ["process.cwd()", ['@default "process.cwd()"', "@defaultFunction process.cwd"]],
    ["OUT", ['@default "build"', '@default "OUT"', "@defaultFunction"]],
    ["'dist' (the root)", ['@default "dist"', `@default "'dist' (the root)"`]],
  ])("`%s` has suggestions", (text, tags) => {
    const source = withDefault(text);
    expect(onlyReport(source).mended).toEqual(tags.map((tag) => source.replace(`@default ${text}`, tag)));
  });
});

describe("`@defaultValue`", () => {
  test.each([
    ["3", "number", "still required"],
    ["`true`", "boolean", "`false` when absent"],
    ['["a"]', "string[]", "empty when absent"],
    ["2 @count", "number", "0 when absent"],
    ["dry @flag dry", '"dry" | "wet"', "`wet` when absent"],
  ])("%s on a %s is reported", (text, type, outcome) => {
    const source = spec(`/** @defaultValue ${text} */ a: ${type};`);
    const { message, mended } = onlyReport(source);
    expect(message).toContain(outcome);
    expect(mended).toEqual([source.replace("@defaultValue", "@default")]);
    expect(reports(mended[0])).toEqual([]);
  });

  test.each([
    "/** @defaultValue 3 */ a?: number;",
    "/** @defaultValue 3 @default 3 */ a: number;",
    "/** @defaultValue false */ a: boolean;",
    "/** @defaultValue `[]` */ a: string[];",
    "/** @defaultValue the folder @defaultFunction process.cwd */ a: Choice<string>;",
  ])("is left alone in %s", (field) => {
    expect(reports(spec(field))).toEqual([]);
  });
});

describe("a tag in a plain comment", () => {
  test.each([
    ["// @short o\nout: string;", "/** @short o */\nout: string;"],
    ["/* Output folder @short o */ out: string;", "/** Output folder @short o */ out: string;"],
    ["/*\n * @short o\n */\nout: string;", "/**\n * @short o\n */\nout: string;"],
    ["// Where.\n// @short o\n// @hidden\nout: string;", "/**\n * Where.\n * @short o\n * @hidden\n */\nout: string;"],
    ["// @short o\n/** Where. */\nout: string;", "/** @short o */\n/** Where. */\nout: string;"],
    ["out: string; // @short o\nb: boolean;", "/** @short o */\nout: string;\nb: boolean;"],
    ["// @json\na: { b: number }[];", "/** @json */\na: { b: number }[];"],
  ])("%j is reported once, and mended", (fields, mendedFields) => {
    const { message, underlined, mended } = onlyReport(spec(fields));
    expect(message).toContain("starts with `/**`");
    expect(underlined).toMatch(/^@(short|json)$/);
    expect(mended).toEqual([spec(mendedFields)]);
    expect(reports(mended[0])).toEqual([]);
  });

  test.each([
    ["the spec", `// @version 1.0\n${spec("a: string;")}`],
    ["an alias", spec("a: Port;", { after: "// @minimum 1\nexport type Port = number;" })],
    ["a command", spec("a: A | { command: 'b' };", { after: "// @defaultCommand\ninterface A { command: 'a' }" })],
    ["a union's member", spec("a:\n// @alias x\n| { command: 'a' }\n| { command: 'b' };")],
  ])("is reported on %s", (_, source) => {
    expect(onlyReport(source).message).toContain("starts with `/**`");
  });

  test("is reported in an imported file", () => {
    const folder = scratch({ "base.ts": "export interface Base {\n// @short o\nout: string }" });
    const source = `import type { Base } from "./base.js";\n${spec("base: Base;")}`;
    expect(reports(source, { filename: join(folder, "cli.ts") })).toMatchObject([
      { message: expect.stringContaining("./base.ts:2") },
    ]);
  });

  test.each([
    spec("// /** @short o */\n// old: string;\na: string;"),
    spec("// /**\n//  * @short o\n//  */\n// old: string;\na: string;"),
    spec("// TODO: give it @env later\na: string;"),
    spec("// There is no @default here.\n// @default is not enough.\n// `@env A` either.\na: string;"),
    spec("// @ts-expect-error\n// @see me@example.com\na: string;"),
    `/* @version 1.0 */\n\n${spec("a: string;", { after: "interface Other {\n// @short o\nout: string }" })}`,
  ])("%j is left alone", (source) => {
    expect(reports(source)).toEqual([]);
  });
});

describe("a layout", () => {
  const withLayout = (layout) => spec(`/** @parseExact ${layout} */ at: Date;`);

  test.each([
    ["HH:mm:ss.fff", "fff", "HH:mm:ss.SSS"],
    ["yyyy-MM-ddTHH:mm:ssXXX", "XXX", "yyyy-MM-ddTHH:mm:ssZ"],
    ["HH:mm:ssK", "K", "HH:mm:ssZ"],
    ["HH:mm zzz", "zzz", "HH:mm Z"],
    ["HH:mmZZ", "ZZ", "HH:mmZ"],
    ["uuuu-MM-dd", "uuuu", "yyyy-MM-dd"],
    ["hh:mm tt", "tt"],
    ["hh:mm a", "a"],
    ["M/d/yyyy", "M"],
    ["yyyy-MM-ddTH:mm", "H"],
    ["EEE dd.MM.yyyy", "EEE"],
    ["yyyy-Www", "Www"],
  ])("%s is reported for `%s`", (layout, letters, mendedLayout) => {
    const { message, mended } = onlyReport(withLayout(layout));
    expect(message).toContain(`\`${letters}\` is no field`);
    expect(mended).toEqual(mendedLayout ? [withLayout(mendedLayout)] : []);
  });

  test("with a fixed offset is reported", () => {
    expect(onlyReport(withLayout("HH:mm+00:00")).mended).toEqual([withLayout("HH:mmZ")]);
  });

  test.each(["HHhmm", "yyyyMMddTHHmmssZ", "dd.MM.yyyy at HH:mm UTC", "vyyyy.MM", "Zeit HH:mm", "yyyy年MM月dd日"])(
    "%s is sound",
    (layout) => {
      expect(reports(withLayout(layout))).toEqual([]);
    },
  );
});

describe("a spec that could never work", () => {
  test.each([
    ['/** @separator , */ a: ("a,b" | "c")[];', "@separator ,", "`a,b`"],
    ['/** @separator : */ a: ["a:b" | "c", number];', "@separator :", "`a:b`"],
    ['/** @separator , */ a: Record<string, "a,b" | "c">;', "@separator ,", "`a,b`"],
    ['a: Map<"a=b" | "c", string>;', "a", "`a=b`"],
    ["/** @separator - @parseExact yyyy-MM */ a: Date[];", "@separator -", "the layout"],
    ["/** @conflicts b */ a?: string; b: string;", "@conflicts b", "always given"],
    ["/** @conflicts b */ a?: string; /** @required */ b: string[];", "@conflicts b", "always given"],
    ["/** @conflicts b */ a?: string; b: { c: { d: string } };", "@conflicts b", "always given"],
    ["/** @conflicts b */ a: { c: string }; b?: string;", "@conflicts b", "always given"],
    ["/** @conflicts b */ a?: string; b: { c: string } | { d: string };", "@conflicts b", "always given"],
    ["/** @conflicts b */ a?: string; b?: string; /** @requires b */ c: string;", "@conflicts b", "`a` could never"],
    [
      "/** @conflicts c */ a?: string; /** @requires a */ b?: string; /** @requires b */ c?: string;",
      "@conflicts c",
      "`c` could never",
    ],
  ])("%s is reported", (fields, tag, cause) => {
    expect(onlyReport(spec(fields))).toMatchObject({ underlined: tag, message: expect.stringContaining(cause) });
  });

  test.each([
    'a: ("a,b" | "c")[];',
    "/** @conflicts b */ a?: string; b?: { c: string };",
    "/** @conflicts b */ a?: string; b: { c?: string };",
    "/** @conflicts b */ a?: string; b: { c: string } | { d?: string };",
  ])("%s can", (fields) => {
    expect(reports(spec(fields))).toEqual([]);
  });

  const withDefaultCommand = (own, childs) =>
    spec(`${own} action: Run | { command: "init" };`, {
      after: `/** @defaultCommand */ interface Run { command: "run"; ${childs} }`,
    });
  const FILE = "/** @positional */ file?: string;";

  test.each([
    ["/** @positional */ root?: string;", FILE],
    ["/** @positional @default . */ root: string;", FILE],
    ["/** @positional */ root: string[];", FILE],
    ["/** @positional */ root?: string;", `sub: /** @defaultCommand */ | { command: "a"; ${FILE} } | { command: "b" }`],
  ])("`%s` beside a default command with `%s` is reported", (own, childs) => {
    expect(onlyReport(withDefaultCommand(own, childs), "positional-order").message).toMatch(/`root`.*`file`/);
  });

  test.each([
    ["/** @positional */ root: string;", FILE],
    ["/** @positional trailing */ root: string[];", FILE],
    ["/** @positional */ root?: string;", "file?: string;"],
  ])("`%s` beside a default command with `%s` is not", (own, childs) => {
    expect(reports(withDefaultCommand(own, childs))).toEqual([]);
  });
});
