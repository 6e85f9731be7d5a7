import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { generate, lint, spec } from "../support/lint.js";
import { scratch, writeFiles } from "../support/scratch.js";
import { testShapes } from "./shapes.js";

const record = (name, field) => `export interface ${name} { ${field}: string }\n`;

testShapes(
  "imports",
  {
    files: {
      "lib/plain.ts": `${record("Plain", "plain")}/** @maximum 9 */\nexport type Digit = number;\nexport enum Speed { Slow, Fast }\nexport const LEVELS = ["low", "high"] as const;`,
      "lib/generic.ts":
        'import type { Digit } from "./plain.js";\ninterface Hidden<T> { value: T; digit?: Digit }\nexport type { Hidden as Box };',
      "lib/dotted.ts": "export namespace a.b { export interface Dotted { dotted: string } }",
      "lib/default.ts": "export default interface Main { main: string }",
      "lib/default-name.ts": "interface Named { named: string }\nexport type { Named as default };",
      "lib/index.ts":
        'export * from "./plain.js";\nexport type { Box as Crate } from "./generic.js";\nexport type { default as Main } from "./default.js";\nexport * as inner from "./plain.js";',
      "one.ts":
        'import type { Two } from "./two.js";\nexport * from "./two.js";\nexport interface One { two: Two }\nexport type Word = string;',
      "two.ts": 'import type { Word } from "./one.js";\nexport * from "./one.js";\nexport interface Two { word: Word }',
      "windows.ts":
        "\uFEFFexport interface Windows {\r\n  /**\r\n   * @default a b\r\n   */\r\n  text: string;\r\n}\r\n",
    },
    declarations: `
    import type { Plain as Renamed, LEVELS } from "./lib/plain.js";
    import type { Crate, Main, Plain, Speed, inner } from "./lib/index.js";
    import type { a } from "./lib/dotted.js";
    import type Default from "./lib/default.js";
    import type Named from "./lib/default-name.js";
    import type * as lib from "./lib/index.js";
    import type { One } from "./two.js";
    import type { Windows } from "./windows.js";
    import type { URL as NodeURL } from "node:url";
    type Digit = string;
  `,
  },
  {
    "a renamed import": ["Renamed", "--plain x", { plain: "x" }],
    "export *": ["Plain", "--plain x", { plain: "x" }],
    "export * as": ["inner.Plain", "--plain x", { plain: "x" }],
    "each file's names are its own": ["Crate<Digit>", "--value x --digit 1", { value: "x", digit: 1 }],
    "an imported alias keeps its tags": ["lib.Digit", "--it 10", "invalid-value"],
    "a dotted namespace": ["a.b.Dotted", "--dotted x", { dotted: "x" }],
    "a default import": ["Default", "--main x", { main: "x" }],
    "a name exported as the default": ["Named", "--named x", { named: "x" }],
    "a re-exported default": ["Main", "--main x", { main: "x" }],
    "an import type": ['import("./lib/plain.js").Plain', "--plain x", { plain: "x" }],
    "an enum that is imported as a type": ["Speed", "--it fast", 1],
    "an enum's member through a namespace import": ["lib.Speed.Fast", "", 1],
    "a list": ["(typeof LEVELS)[number]", "--it high", "high"],
    "files that import each other": ["One", "--word x", { two: { word: "x" } }],
    "a BOM and CRLF": ["Windows", "", { text: "a b" }],
    "Node's URL": ["NodeURL", "--it a:b", new URL("a:b")],
  },
);

const usesLog = (specifier) => `import type { Log } from "${specifier}";\n${spec("log: Log;")}`;
const LOG = record("Log", "logFile");

describe("finds an import", () => {
  const paths = (folder) => JSON.stringify({ compilerOptions: { paths: { "@lib/*": [`${folder}/*`] } } });
  it.each([
    ["with no extension", "./log", { "log.ts": LOG }],
    ["with its own extension", "./log.ts", { "log.ts": LOG }],
    ["of a folder", "./log", { "log/index.ts": LOG }],
    ["of an .mts file", "./log.mjs", { "log.mts": LOG }],
    ["of a .tsx file", "./log.js", { "log.tsx": `${LOG}export const view = <b />;` }],
    ["of a declaration file", "./log.js", { "log.d.ts": LOG }],
    ["in UTF-16", "./log.js", { "log.ts": Buffer.from(`\uFEFF${LOG}`, "utf16le") }],
    ["in big-endian UTF-16", "./log.js", { "log.ts": Buffer.from(`\uFEFF${LOG}`, "utf16le").swap16() }],
    ["through tsconfig paths", "@lib/log", { "tsconfig.json": `// A comment.\n${paths("./src")}`, "src/log.ts": LOG }],
    [
      "through the paths of an extended tsconfig",
      "@lib/log",
      {
        "tsconfig.json": '{ "extends": "./config/base.json", }',
        "config/base.json": paths("../src"),
        "src/log.ts": LOG,
      },
    ],
    [
      "through the paths of a referenced project",
      "@lib/log",
      {
        "tsconfig.json": '{ "references": [{ "path": "./app.json" }] }',
        "app.json": paths("./src"),
        "src/log.ts": LOG,
      },
    ],
    [
      "through package.json imports",
      "#log",
      { "package.json": '{ "imports": { "#log": "./src/log.js" } }', "src/log.ts": LOG },
    ],
    ["of a package", "logger", { "node_modules/logger/index.d.ts": LOG }],
    ["beside a broken tsconfig", "./log.js", { "tsconfig.json": "{ nonsense", "log.ts": LOG }],
  ])("%s", (_, specifier, files) => {
    const filename = join(scratch(files), "cli.ts");
    expect(generate(usesLog(specifier), { filename })).toContain("--log-file");
  });
});

describe("in a long-lived process", () => {
  const rulesReporting = (source, filename) => lint(source, { filename }).map(({ ruleId }) => ruleId);

  it("notices that an imported file changes, goes and comes back", () => {
    const folder = scratch({ "log.ts": 'export * from "./inner.js";', "inner.ts": LOG });
    const filename = join(folder, "cli.ts");
    const output = generate(usesLog("./log.js"), { filename });
    // The same length, so that only the text tells.
    writeFiles(folder, { "inner.ts": record("Log", "logPath") });
    expect(lint(output, { filename })).toMatchObject([{ messageId: "stale" }]);
    rmSync(join(folder, "inner.ts"));
    expect(rulesReporting(output, filename)).toContain("argspec/supported-type");
    writeFiles(folder, { "inner.ts": LOG });
    expect(rulesReporting(output, filename)).toEqual([]);
  });

  it("notices that tsconfig paths change", () => {
    const config = (file) => ({ "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { log: [file] } } }) });
    const folder = scratch({ ...config("./a.ts"), "a.ts": LOG, "b.ts": record("Log", "other") });
    const filename = join(folder, "cli.ts");
    const output = generate(usesLog("log"), { filename });
    writeFiles(folder, config("./b.ts"));
    expect(generate(output, { filename })).toContain("--other");
  });

  it("reads the linted text, not the saved file, when an import leads back", () => {
    const folder = scratch({
      "cli.ts": record("Base", "saved"),
      "log.ts": 'export type { Base as Log } from "./cli.js";',
    });
    const output = generate(record("Base", "unsaved") + usesLog("./log.js"), { filename: join(folder, "cli.ts") });
    expect(output).toContain("--unsaved");
  });
});
