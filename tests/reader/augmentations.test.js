import { join } from "node:path";
import ts from "typescript";
import { afterEach, describe, expect, it, vi } from "vitest";
import { markers, project } from "../blocks/project.js";
import { sweep } from "../support/depth.js";
import { generate, lint, spec } from "../support/lint.js";
import { scratch, writeFiles } from "../support/scratch.js";
import { config, expectFields, extending, options, optionsIn } from "./compiler.js";

const IMPORT = 'import type { Options } from "./b.js";';
const adding = (specifier, body = "interface Options { added?: string }") =>
  `export {};\ndeclare module "${specifier}" { ${body} }\n`;
const BASE = {
  "tsconfig.json": config({}, { files: ["cli.ts"] }),
  "b.ts": options("own"),
  "more.ts": adding("./b.js"),
};
const LISTED = { "tsconfig.json": config() };
const cli = (line, base) => ({ "cli.ts": extending(`${IMPORT}\n${line}`, base) });

afterEach(() => vi.restoreAllMocks());

describe("a field that `declare module` adds is read", () => {
  const more = (text) => ({ ...LISTED, "more.ts": text });
  const library = { "node_modules/lib/index.d.ts": options("own"), "b.ts": 'export * from "lib";' };
  it.each(
    sweep([
      ["from an imported file", cli('import "./more.js";')],
      ["from one imported for its types", cli('import type {} from "./more.js";')],
      ["from one imported later", cli('void import("./more.js");')],
      ["from a referenced file", { "cli.ts": `/// <reference path="more.ts" />\n${extending(IMPORT)}` }],
      ["from a file that an import imports", { ...cli('import "./a.js";'), "a.ts": 'export * from "./more.js";' }],
      ["from a file that the type's file imports", { "b.ts": `import "./more.js";\n${options("own")}` }],
      ["from a listed file", LISTED],
      ["from a listed declaration file", { ...more(""), "types/more.d.ts": adding("../b") }],
      [
        "from a file that a listed one imports",
        { "tsconfig.json": config({}, { files: ["main.ts"] }), "main.ts": 'import "./cli.js";\nimport "./more.js";' },
      ],
      ["by paths", { "tsconfig.json": config({ paths: { "@/*": ["./*"] } }), "more.ts": adding("@/b") }],
      ["through `export *`", { ...more(adding("./all.js")), "all.ts": 'export * from "./b.js";' }],
      [
        "through a named re-export",
        { ...more(adding("./all.js")), "all.ts": 'export type { Options } from "./b.js";' },
      ],
      [
        "in a base that the spec does not name",
        {
          ...more(adding("./b.js", "interface Base { added?: string }")),
          "b.ts": "export interface Base {}\nexport interface Options extends Base { own?: string }",
        },
      ],
      [
        "in a namespace",
        {
          ...more(adding("./b.js", "namespace ns { interface Base { added?: string } }")),
          "b.ts":
            "export namespace ns { export interface Base {} }\nexport interface Options extends ns.Base { own?: string }",
        },
      ],
      [
        "with the names that the module exports",
        {
          ...more(`interface Base { wrong?: string }\n${adding("./b.js", "interface Options extends Base {}")}`),
          "b.ts": `${options("own")}export interface Base { added?: string }`,
        },
      ],
      [
        "in a type that the module lacks",
        {
          ...more(adding("./b.js", "interface Extra { added?: string }")),
          ...cli('import type { Extra } from "./b.js";', "Options, Extra"),
        },
      ],
      ["in a package's type", { ...library, ...more(adding("lib")) }],
      [
        "from another package",
        {
          ...library,
          ...cli('import "plugin";'),
          "node_modules/plugin/index.d.ts": 'import "./inner";',
          "node_modules/plugin/inner.d.ts": adding("lib"),
        },
      ],
      [
        "in a global type",
        {
          ...more("export {};\ndeclare global { interface Shared { added?: string } }"),
          "globals.d.ts": "interface Shared {}",
          ...cli("", "Options, Shared"),
        },
      ],
      [
        "in the spec itself",
        { ...cli('import "./more.js";'), "more.ts": adding("./cli.js", "interface Args { added?: string }") },
      ],
    ]),
  )("%s", (_, files) => {
    expectFields(["added", "own"], { ...BASE, ...cli(""), ...files });
  });

  it.each(
    sweep([
      ["that is not compiled", {}],
      ["whose import is commented out", cli('// import "./more.js";\nexport const text = `import "./more.js"`;')],
      ["that adds to another module", { ...more(adding("./c.js")), "c.ts": options("other") }],
      ["that only mentions it", more(`/* ${adding("./b.js")} */`)],
    ]),
  )("but not from a file %s", (_, files) => {
    expectFields(["own"], { ...BASE, ...cli(""), ...files });
  });
});

it("an enum gets the members that are added to it", () => {
  const files = {
    ...LISTED,
    "b.ts": "export enum Speed { Slow }",
    "more.ts": adding("./b.js", "enum Speed { Turbo = 5 }"),
  };
  const source = `import type { Speed } from "./b.js";\n${spec("speed: Speed;")}`;
  expect(generate(source, { filename: join(scratch(files), "cli.ts") })).toMatch(/"slow".*"turbo"/);
});

describe("an addition to a spec's own file", () => {
  const files = {
    "cli.ts": `${spec("own?: string;")}export interface Other {}\n`,
    "more.ts": adding("./cli.js", "interface Args { added?: string }"),
  };

  it("is reported until that file imports it", async () => {
    const user = project(files);
    const [report, ...rest] = await user.lint("more.ts");
    expect([report.messageId, report.line, rest]).toEqual(["unseenAddition", 2, []]);
    user.write({ "cli.ts": `${/`(import .*)`/.exec(report.message)[1]}\n${files["cli.ts"]}` });
    expect(await user.lint("more.ts")).toEqual([]);
    expect(optionsIn(await user.generate("cli.ts"))).toEqual(["added", "own"]);
  });

  it.each([
    ["no spec uses the type", { "more.ts": adding("./cli.js", "interface Other { added?: string }") }],
    ["the two are not compiled together", { "tsconfig.json": config({}, { files: ["cli.ts"] }) }],
  ])("is not reported if %s", async (_, more) => {
    expect(await project({ ...files, ...more }).lint("more.ts")).toEqual([]);
  });

  it("reaches a parser in another file", async () => {
    const args = `import "./more.js";\n${spec("own?: string;", { tags: "@parserFile ./parser.ts" })}`;
    const user = project({ ...files, "cli.ts": args, "parser.ts": markers("./cli.ts#Args") });
    expect(optionsIn(await user.generate("parser.ts"))).toEqual(["added", "own"]);
  });
});

describe("in a long-lived process", () => {
  function started(source) {
    const folder = scratch({ ...BASE, ...LISTED, "more.ts": "export {};" });
    const at = { filename: join(folder, "cli.ts") };
    return { folder, at, output: generate(source, at) };
  }
  function touchedBy(work) {
    const spies = [vi.spyOn(ts.sys, "readFile"), vi.spyOn(ts.sys, "readDirectory")];
    work();
    return { read: spies[0].mock.calls.join(), walks: spies[1].mock.calls.length };
  }
  const clock = () => vi.spyOn(performance, "now").mockReturnValue(0);

  it("a spec that is whole in its file never has its project searched", () => {
    expect(touchedBy(() => started(spec("own?: string;")))).toEqual({
      read: expect.not.stringContaining("more.ts"),
      walks: 0,
    });
  });

  it("a keystroke does not search again", () => {
    clock();
    const { at, output } = started(extending(IMPORT));
    expect(touchedBy(() => lint(`${output}// a`, at))).toEqual({
      read: expect.not.stringContaining("more.ts"),
      walks: 0,
    });
  });

  it.each([
    ["the same text is linted again", () => ""],
    ["its file has been linted", (folder) => (lint(BASE["more.ts"], { filename: join(folder, "more.ts") }), "// a")],
    ["time has passed", () => (clock().mockReturnValue(60_000), "// a")],
  ])("a new addition is seen once %s", (_, act) => {
    clock();
    const { folder, at, output } = started(extending(IMPORT));
    writeFiles(folder, { "more.ts": BASE["more.ts"] });
    expect(lint(output + act(folder), at)).toMatchObject([{ messageId: "stale" }]);
  });
});
