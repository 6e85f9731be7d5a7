import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { sweep } from "../support/depth.js";
import { generate, spec } from "../support/lint.js";
import { writeFiles } from "../support/scratch.js";
import { importsIn, markers, project } from "./project.js";
import { emptied, ids } from "./support.js";

const tags = "@parserFile ./parser.ts";
const CHOICE = 'import type { Choice } from "eslint-plugin-argspec/types";\n';
const PLAIN = spec("name: string;", { tags });
const JOBS = CHOICE + spec("/** @defaultFunction */ jobs: Choice<number>;", { tags });
const DEFAULT_JOBS = "export function defaultJobs(): number { return 4; }\n";
const PARSER = markers("./args.ts#Args");
const MAIN = 'import { parseArgs } from "./parser.js";\nconsole.log(JSON.stringify(parseArgs()));\n';
const FOUR = '{"jobs":{"value":4,"source":"default"}}\n';

const withSpec = (args, more, config) => project({ "args.ts": args, "parser.ts": PARSER, ...more }, config);

describe("a marker with a path", () => {
  test("brings the spec and its functions, and the spec's file gets no block", async () => {
    const user = withSpec(JOBS + DEFAULT_JOBS, { "main.ts": MAIN });
    const parser = await user.generate("parser.ts");
    expect(emptied(parser)).toBe(PARSER);
    expect(importsIn(parser)).toEqual([
      'import type { Args } from "./args.js";',
      'import { defaultJobs } from "./args.js";',
    ]);
    expect(await user.generate("args.ts")).toBe(JOBS + DEFAULT_JOBS);
    expect(user.typeErrors("main.ts", "parser.ts", "args.ts")).toEqual([]);
    user.compile("main.ts", "parser.ts", "args.ts");
    expect(user.run("main.js")).toBe(FOUR);
  });

  test("runs in a cycle with the spec's file", async () => {
    const user = withSpec(JOBS + MAIN + DEFAULT_JOBS);
    await user.generate("parser.ts");
    user.compile("parser.ts", "args.ts");
    expect(user.run("args.js")).toBe(FOUR);
  });

  test("refuses a constant that such a cycle would read too early", async () => {
    const user = withSpec(`${JOBS}${MAIN}export const defaultJobs = () => 4;\n`);
    expect((await user.lint("args.ts"))[0].message).toContain("called before it has a value");
  });

  const LIB = `${DEFAULT_JOBS}export function other(): number { return 4; }\nexport default other;\n`;
  test.each(
    sweep([
      ['import { defaultJobs } from "./lib/jobs.js";', "", 'import { defaultJobs } from "./lib/jobs.js";'],
      ['export { defaultJobs } from "./lib/jobs.js";', "", 'import { defaultJobs } from "./lib/jobs.js";'],
      ['export * from "./lib/jobs.js";', "", 'import { defaultJobs } from "./lib/jobs.js";'],
      ['import type { other as pick } from "./lib/jobs.js";', "pick", 'import { other as pick } from "./lib/jobs.js";'],
      ['import pick from "./lib/jobs.js";', "pick", 'import pick from "./lib/jobs.js";'],
      ['import * as lib from "./lib/jobs.js";', "lib.other", 'import * as lib from "./lib/jobs.js";'],
      ['export * as lib from "./lib/jobs.js";', "lib.other", 'import * as lib from "./lib/jobs.js";'],
      ["const pick = () => 4;\nexport { pick as chosen };", "pick", 'import { chosen as pick } from "./args.js";'],
      ['import { uptime } from "node:os";', "uptime", 'import { uptime } from "node:os";'],
    ]),
  )("follows %s", async (link, name, expected) => {
    const args = `${link}\n${JOBS.replace("@defaultFunction", `@defaultFunction ${name}`)}`;
    const user = withSpec(args, { "lib/jobs.ts": LIB });
    expect(importsIn(await user.generate("parser.ts"))).toContain(expected);
    expect(await user.lint("args.ts")).toEqual([]);
    expect(user.typeErrors("parser.ts")).toEqual([]);
  });

  test("imports from the file of each tag, by a path from its own folder", async () => {
    const shared = `${CHOICE}export interface Shared { /** @defaultFunction */ jobs: Choice<number> }\n${DEFAULT_JOBS}`;
    const args = `import type { Shared } from "./shared.js";\nimport manifest from "../package.json" with { type: "json" };
      ${spec("shared: Shared;", { tags: "@versionFrom manifest.type" })}`;
    const user = project({
      "my src/args.ts": args,
      "my src/shared.ts": shared,
      "out/parser.ts": markers("../my src/args.ts#Args"),
    });
    expect(importsIn(await user.generate("out/parser.ts"))).toEqual([
      'import type { Args } from "../my src/args.js";',
      'import { defaultJobs } from "../my src/shared.js";',
      'import manifest from "../package.json" with { type: "json" };',
    ]);
  });

  test.each(
    sweep([
      ["defined", "function defaultJobs(): number { return 9; }\n"],
      ["imported", 'import { defaultJobs } from "./nine.js";\n'],
    ]),
  )("lets a function that is %s at the block win", async (_, own) => {
    for (const args of [JOBS + DEFAULT_JOBS, JOBS]) {
      const user = withSpec(args, {
        "parser.ts": own + PARSER,
        "nine.ts": DEFAULT_JOBS.replace("4", "9"),
        "main.ts": MAIN,
      });
      await user.generate("parser.ts");
      expect(await user.lint("args.ts")).toEqual([]);
      user.compile("main.ts", "parser.ts", "args.ts", "nine.ts");
      expect(user.run("main.js")).toBe(FOUR.replace("4", "9"));
    }
  });

  test.each(
    sweep([
      ["the user imports it too", PLAIN, `import type { Args } from "./args.js";\n${PARSER}`],
      ["the user has another of that name", PLAIN, `export type Args = 1;\n${PARSER}`],
      ["it is the default export", PLAIN.replace("export", "export default"), PARSER],
      ["it is in a namespace", `export namespace Cli {\n${PLAIN}}`, markers("./args.ts#Cli.Args")],
      ["it has a global's name", PLAIN.replace("Args", "Record"), markers("./args.ts#Record")],
      ["the marker writes the path as an import does", PLAIN, markers("./args.js#Args")],
    ]),
  )("finds the spec's type when %s", async (_, args, parser) => {
    const user = withSpec(args, { "parser.ts": parser });
    await user.generate("parser.ts");
    expect([await user.lint("args.ts"), user.typeErrors("parser.ts")]).toEqual([[], []]);
  });

  test("serves two specs that share a name and a function", async () => {
    const other = `export { defaultJobs } from "./args.js";\n${JOBS.replace(tags, `${tags} @parserName Other`)}`;
    const user = withSpec(JOBS + DEFAULT_JOBS, { "other.ts": other, "parser.ts": PARSER + markers("./other.ts#Args") });
    await user.generate("parser.ts");
    expect([await user.lint("other.ts"), user.typeErrors("parser.ts")]).toEqual([[], []]);
  });

  test("refuses two functions of one name", async () => {
    const other = JOBS.replace(tags, `${tags} @parserName Other`) + DEFAULT_JOBS;
    const user = withSpec(JOBS + DEFAULT_JOBS, { "other.ts": other, "parser.ts": PARSER + markers("./other.ts#Args") });
    expect(ids(await user.fix("parser.ts")).sort()).toEqual(["cannotGenerate", "generated"]);
  });

  test.each(
    sweep([
      ["./absent.ts#Args", PLAIN, "no TypeScript file was found", []],
      ["./args.ts#Arsg", PLAIN, "has no type of that name", ["./args.ts#Args"]],
      ["./args.ts", PLAIN, "must end in `#`", ["./args.ts#Args"]],
      ["./args.ts#Args", "export interface Args {}", "has no `@argParser`", []],
      ["./args.ts#Args", PLAIN.replace("export ", ""), "does not export it", []],
    ]),
  )("%s is reported, and left alone: %#", async (target, args, reason, renames) => {
    const user = withSpec(args, { "parser.ts": markers(target) });
    const [report, ...more] = await user.fix("parser.ts");
    expect([report.message, more]).toEqual([expect.stringContaining(reason), []]);
    expect((report.suggestions ?? []).map(({ fix }) => fix.text)).toEqual(renames);
    expect(user.read("parser.ts")).toBe(markers(target));
  });

  test("cannot stand inside a function", async () => {
    const user = withSpec(PLAIN, { "parser.ts": `export function main() {\n${PARSER}}` });
    expect(ids(await user.lint("parser.ts"))).toEqual(["misplaced"]);
  });
});

describe("the extension of an import", () => {
  const config = (compilerOptions) => ({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const bundler = { module: "esnext", moduleResolution: "bundler" };
  const solution = {
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./app.json" }] }',
    "app.json": '{ "compilerOptions": { "allowImportingTsExtensions": true } }',
  };

  test.each(
    sweep([
      ["nodenext", config({ module: "nodenext", noEmit: true }), "", "./args.js"],
      ["type stripping", config({ module: "nodenext", allowImportingTsExtensions: true }), "", "./args.ts"],
      ["rewritten extensions", config({ module: "nodenext", rewriteRelativeImportExtensions: true }), "", "./args.ts"],
      ["a bundler", config({ ...bundler, noEmit: true }), "", "./args"],
      ["a bundler, with a habit", config({ ...bundler, noEmit: true }), "./lib.js", "./args.js"],
      ["modules that tsc emits", config(bundler), "", "./args.js"],
      ["CommonJS", config({ module: "commonjs" }), "", "./args"],
      ["a solution", solution, "", "./args.ts"],
      ["a tsconfig.json beside a deno.json", { "deno.json": "{}" }, "", "./args.js"],
    ]),
  )("suits %s", async (_, files, habit, expected) => {
    const args = (habit && `export * from "${habit}";\n`) + PLAIN;
    const user = withSpec(args, { ...files, "lib.ts": "export {};" });
    expect(importsIn(await user.generate("parser.ts"))).toEqual([`import type { Args } from "${expected}";`]);
  });

  test.each(
    sweep([
      ["a deno.json that is nearer than the tsconfig.json", { "app/deno.json": "{}" }, "./args.ts"],
      ["a deno.jsonc that is", { "app/deno.jsonc": "{}", "deno.json": "{}" }, "./args.ts"],
      ["a tsconfig.json that is nearer", { "deno.json": "{}", "app/tsconfig.json": "{}" }, "./args.js"],
    ]),
  )("suits %s", async (_, files, expected) => {
    const user = project({ ...files, "app/args.ts": PLAIN, "app/parser.ts": PARSER });
    expect(importsIn(await user.generate("app/parser.ts"))).toEqual([`import type { Args } from "${expected}";`]);
  });

  const manifest = (fields) => ({ "package.json": JSON.stringify(fields) });
  test.each(
    sweep([
      ["nothing", {}, "", "./args.js"],
      ["a deno.json", { "deno.json": "{}" }, "", "./args.ts"],
      ["a habit", {}, 'export * from "./lib.ts";', "./args.ts"],
      ["a script", manifest({ scripts: { start: "node --experimental-strip-types main.ts" } }), "", "./args.ts"],
      ["a script for another runner", manifest({ scripts: { start: "ts-node main.ts" } }), "", "./args.js"],
      ["a bin", manifest({ bin: { copy: "./main.ts" } }), "", "./args.ts"],
    ]),
  )("follows %s where there is no tsconfig.json", (_, files, habit, expected) => {
    // The usual scratch folder lies under this project's own config.
    const folder = mkdtempSync(join(tmpdir(), "argspec-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFiles(folder, { ...manifest({}), ...files, "args.ts": habit + PLAIN, "lib.ts": "export {};" });
    const parser = generate(PARSER, { filename: join(folder, "parser.ts") });
    expect(importsIn(parser)).toEqual([`import type { Args } from "${expected}";`]);
  });
});

describe("imports inside the markers", () => {
  async function edited(from, to, after = "") {
    const user = withSpec(`${JOBS}${DEFAULT_JOBS}export const mine = 1;\n`);
    const parser = (await user.generate("parser.ts")).replace(from, to) + after;
    user.write({ "parser.ts": parser });
    return [ids(await user.fix("parser.ts")), user.read("parser.ts") === parser];
  }

  test("one of the user's stops the fix", async () => {
    expect(await edited("/** @generated */", 'import "./setup.js";\n$&')).toEqual([["userCode"], true]);
  });

  test("so does a name that an editor added to a generated one", async () => {
    expect(await edited("{ defaultJobs }", "{ defaultJobs, mine }", "console.log(mine);\n")).toEqual([
      ["userImport"],
      true,
    ]);
  });

  test("a name that nothing uses is cleared", async () => {
    expect(await edited("{ defaultJobs }", "{ defaultJobs, mine }")).toEqual([[], false]);
  });

  test("they stay fresh when a tool merges them", async () => {
    const both = /import type[^]*?{ defaultJobs }/;
    expect(await edited(both, "import { defaultJobs, type Args }")).toEqual([[], true]);
  });
});

describe("the spec's file", () => {
  test.each(
    sweep([
      ["noParserFile", {}],
      ["noMarker", { "gen/parser.ts": "export {};\n" }],
    ]),
  )("says which two lines to write: %s", async (id, files) => {
    const args = spec("name: string;", { tags: "@parserFile ./gen/parser.ts" });
    const user = project({ "args.ts": args, ...files });
    const messages = await user.fix("args.ts");
    expect([ids(messages), user.read("args.ts")]).toEqual([[id], args]);
    const lines = [...messages[0].message.matchAll(/`(\/\/ .*?)`/g)].map(([, line]) => `${line}\n`);
    user.write({ "gen/parser.ts": lines.join("") });
    await user.generate("gen/parser.ts");
    expect(await user.lint("args.ts")).toEqual([]);
  });

  test.each(
    sweep([
      ["a path with no extension", PLAIN.replace("parser.ts", "parser"), {}, "unusableParserFile"],
      ["a declaration file", PLAIN.replace("parser.ts", "parser.d.ts"), {}, "unusableParserFile"],
      ["a parser with a syntax error", PLAIN, { "parser.ts": "}" }, "unusableParserFile"],
      ["a tag with no path", PLAIN.replace("./parser.ts", ""), {}, "malformed"],
      ["a block that stayed behind", PLAIN + markers("Args"), {}, "leftOver"],
      ["a bare block that stayed behind", PLAIN + markers(""), {}, "leftOver"],
    ]),
  )("reports %s once", async (_, args, files, id) => {
    const user = withSpec(args, files);
    const errors = (await user.fix("args.ts")).filter(({ severity }) => severity === 2);
    expect([ids(errors), user.read("args.ts")]).toEqual([[id], args]);
  });

  test.each(
    sweep([
      ["a function", JOBS + DEFAULT_JOBS.replace("export ", ""), "outOfScope"],
      ["a constant", `${JOBS}const defaultJobs = (): number => 4;`, "outOfScope"],
      ["overloads", `${JOBS}function defaultJobs(): number;\nfunction defaultJobs() { return 4; }`, "outOfScope"],
      ["a missing function", JOBS, "missing"],
      ["the spec", PLAIN.replace("export ", ""), "unexported"],
      ["Choice", `#!/usr/bin/env node\n${JOBS.replace(CHOICE, "")}${DEFAULT_JOBS}`, "undeclaredChoice"],
    ]),
  )("has a suggestion that makes %s reachable", async (_, args, id) => {
    const user = withSpec(args);
    const errors = (await user.lint("args.ts")).filter(({ severity }) => severity === 2);
    expect(ids(errors)).toEqual([id]);
    user.accept("args.ts", errors[0]);
    await user.generate("parser.ts");
    expect([await user.lint("args.ts"), user.typeErrors("args.ts", "parser.ts")]).toEqual([[], []]);
  });

  test("and the parser's file both say that a function is not exported", async () => {
    const user = withSpec(JOBS + DEFAULT_JOBS.replace("export ", ""));
    const messages = await user.fix("parser.ts");
    expect(messages.map(({ message }) => message)).toContainEqual(expect.stringContaining("export it from ./args.ts"));
    expect(user.read("parser.ts")).toBe(PARSER);
  });

  test("keeps its own block if `@parserFile` names itself", async () => {
    const user = project({ "args.ts": PLAIN.replace("parser.ts", "args.ts") });
    expect(await user.generate("args.ts")).toContain("function parseArgs");
  });
});
