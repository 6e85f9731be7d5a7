import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { described, GATE, lintAgainst } from "../description/support.js";
import { runs } from "../properties/settings.js";
import { spec } from "../support/lint.js";

const AFTER = `
declare function make(text: string): string;
declare function other(text: string): string;
declare function defaultA(): string;
`;

function sourceOf(text) {
  const [, tags = "", fields] = /^(?:(@.*?) :: )?([^]*)$/.exec(text);
  return fields.includes("@argParser") ? fields : spec(fields, { tags, after: AFTER });
}

/** The reports once one spec has become another. Each is its fields, after any tags and ` :: `. */
function edited(before, after, files = {}) {
  const { text, errors } = described(sourceOf(before), files);
  expect(errors).toBeUndefined();
  const messages = lintAgainst(sourceOf(after), { ...files, "v1.json": text });
  expect(messages.filter(({ ruleId }) => ruleId !== GATE)).toEqual([]);
  return messages;
}

it("holds a spec against its description when a marker names it", () => {
  const marked = `${sourceOf("/** @minimum 2 */ a: number")}\n// argspec:begin Args\n// argspec:end\n`;
  const messages = lintAgainst(marked, { "v1.json": described(sourceOf("a: number")).text });
  expect(messages.filter(({ ruleId }) => ruleId === GATE).map(({ underlined }) => underlined)).toEqual(["@minimum 2"]);
});

const brief = ({ underlined, message }) => `${underlined} | ${message.replace(/ Keep it working.*?release\./, "")}`;
const commands = (...members) => `action: ${members.map((each) => `\n| ${each}`).join("")};`;
const RUN = '{ command: "run" }';
const BUILD = '{ command: "build" }';

// The spec before and after, and then each report: what it underlines, and what it says.
// prettier-ignore
const BREAKS = {
  "a short name": [
    "/** @short o */ out?: string", "out?: string",
    "out | `demo -o out` would now fail: unknown option '-o'.",
  ],
  "an alias": [
    "/** @alias dir */ out?: string", "out?: string",
    "out | `demo --dir out` would now fail: unknown option '--dir'.",
  ],
  "a negation": [
    "/** @negatable */ color: boolean", "color: boolean",
    "color | `demo --no-color` would now fail: unknown option '--no-color'.",
  ],
  "an option": [
    "/** @short o */ out?: string; a: boolean", "a: boolean",
    "Args | `demo --out out` would now fail: unknown option '--out'.",
  ],
  "a renamed required option": [
    "out: string", "dir: string",
    "dir | `demo --out out` would now fail: unknown option '--out'.",
  ],
  "a prefix": [
    "/** @prefix src */ src: { host?: string }", "src: { host?: string }",
    "host | `demo --src-host host` would now fail: unknown option '--src-host'.",
  ],
  "a moved short name": [
    "/** @short x */ a: boolean; b: boolean", "a: boolean; /** @short x */ b: boolean",
    "a | `demo -x` would now give `--a` false, where it had true.",
  ],
  "traded names": [
    "/** @long x */ a?: string; /** @long y */ b?: string", "/** @long y */ a?: string; /** @long x */ b?: string",
    "@long y | `demo --x a` would now give `--y` no value, where it had \"a\".",
    "@long x | `demo --y b` would now give `--x` no value, where it had \"b\".",
  ],
  "two choices": [
    'level?: "a" | "b" | "c" | "d"', 'level?: "a" | "b"',
    "level | `demo --level c` would now fail: invalid value 'c' for --level: expected one of a, b.",
    "level | `demo --level d` would now fail: invalid value 'd' for --level: expected one of a, b.",
  ],
  "a merged choice": [
    'level?: "a" | "b" | "c"', 'level?: /** @alias c */ "a" | "b"',
    "level | `demo --level c` would now give `--level` \"a\", where it had \"c\".",
  ],
  "a switch": [
    '/** @switches */ as?: "json" | "xml" | "csv"', '/** @switches */ as?: "json" | "csv"',
    "as | `demo --xml` would now fail: unknown option '--xml'.",
  ],
  "a map's key": [
    'set: Map<"a" | "b" | "c", string>', 'set: Map<"a" | "b", string>',
    "set | `demo --set c=set` would now fail: invalid value 'c' for --set: expected one of a, b.",
  ],
  "a variable": [
    "/** @env A @env B */ a?: string", "/** @env A */ a?: string",
    "a | `B=a demo` would now give `--a` no value, where it had \"a\".",
  ],
  "a variable that another argument had": [
    "/** @env A */ a?: string; b?: number", "/** @env A */ a?: string; /** @env A */ b?: number",
    "b | `A=a demo` would now fail: invalid value 'a' for --b (from the variable A): expected a number.",
  ],
  "a variable that two arguments read": [
    "/** @env A @env B */ a: string; /** @env B */ b?: number; c: boolean", "/** @env A */ a: string; /** @env B */ b?: number; c: boolean",
    "a | `B=1 demo` would now fail: --a is required, unless A is set.",
  ],
  "a dialect that takes a value for an option": [
    "host: boolean | string", "@dialect windows :: host: boolean | string",
    "@dialect windows | `demo --host /host:a` would now fail: --host given twice: 'true' and 'a'.",
  ],
  "a positional that no longer goes before the command": [
    `/** @positional */ a: string; ${commands(RUN, BUILD)}`, `/** @positional */ a?: string; ${commands(RUN, BUILD)}`,
    'a | `demo build run` would now give `<a>` "run", where it had "build".',
  ],
  "the first command, which brings help": [
    "/** @positional */ a: string", `/** @positional */ a: string; action?: ${RUN}`,
    '"run" | `demo help` would now print help.',
  ],
  "the order of variables": [
    "/** @env A @env B */ a?: string", "/** @env B @env A */ a?: string",
    "a | `A=a B=a2 demo` would now give `--a` \"a2\", where it had \"a\".",
  ],
  "the variables' prefix": [
    "@envPrefix A_ :: out: string", "@envPrefix B_ :: out: string",
    "out | `A_OUT=out demo` would now fail: --out is required, unless B_OUT is set.",
  ],
  "two new required options": [
    "a?: string", "a?: string; b: string; c: number",
    "b | `demo` would now fail: --b is required.",
    "c | `demo` would now fail: --c is required.",
  ],
  "a required flag": [
    "yes: boolean", "/** @required */ yes: boolean",
    "@required | `demo` would now fail: --yes is required.",
  ],
  "a required option and a default": [
    "/** @default 1 */ a: number", "/** @default 2 */ a: number; b: string",
    "@default 2 | `demo` would now give `--a` 2, where it had 1.",
    "b | `demo` would now fail: --b is required.",
  ],
  "a required part of an optional record": [
    "db?: { host: string; port?: number }", "db?: { host: string; port: number }",
    "port | `demo --host host` would now fail: --port is required.",
  ],
  "a default": [
    '/** @default a */ level: "a" | "b"', '/** @default b */ level: "a" | "b"',
    "@default b | `demo` would now give `--level` \"b\", where it had \"a\".",
  ],
  "a new default": [
    "jobs?: number", "/** @default 4 */ jobs: number",
    "@default 4 | `demo` would now give `--jobs` 4, where it had no value.",
  ],
  "a default behind help": [
    "@helpWhenEmpty :: /** @default 1 */ a: number", "@helpWhenEmpty :: /** @default 2 */ a: number",
    "@default 2 | `demo --` would now give `--a` 2, where it had 1.",
  ],
  "a default function": [
    "/** @defaultFunction */ a: string", "/** @default x */ a: string",
    "@default x | `demo` would now give `--a` \"x\", where it had a computed default.",
  ],
  "a secret's default": [
    "/** @secret @default hunter2 */ key: string", "/** @secret */ key: string",
    "key | `demo` would now fail: --key is required.",
  ],
  "a bare value": [
    "/** @optionalValue a */ c?: string", "/** @optionalValue b */ c?: string",
    "@optionalValue b | `demo --c` would now give `--c` \"b\", where it had \"a\".",
  ],
  "a type": [
    "port?: string", "port?: number",
    "port | `demo --port port` would now fail: invalid value 'port' for --port: expected a number.",
  ],
  "an integer": [
    "n?: number", "/** @integer */ n?: number",
    "@integer | `demo --n 1.5` would now fail: invalid value '1.5' for --n: expected an integer.",
  ],
  "a maximum": [
    "/** @maximum 10 */ n?: number", "/** @maximum 9 */ n?: number",
    "@maximum 9 | `demo --n 10` would now fail: invalid value '10' for --n: must be at most 9.",
  ],
  "a bigint's minimum": [
    "n?: bigint", "/** @minimum -99999999999999999999 */ n?: bigint",
    "@minimum -99999999999999999999 | `demo --n -100000000000000000000` would now fail: invalid value '-100000000000000000000' for --n: must be at least -99999999999999999999.",
  ],
  "a duration's maximum": [
    "/** @format duration @maximum 2h */ t?: number", "/** @format duration @maximum 1h */ t?: number",
    "@maximum 1h | `demo --t 01:30` would now fail: invalid value '01:30' for --t: must be at most 3600000ms.",
  ],
  "a date's layout": [
    "/** @parseExact dd.MM.yyyy */ on?: Date", "/** @parseExact MM.dd.yyyy */ on?: Date",
    "@parseExact MM.dd.yyyy | `demo --on 02.01.2030` would now give `--on` 2030-02-01T00:00:00.000Z, where it had 2030-01-02T00:00:00.000Z.",
  ],
  "a pattern": [
    "/** @pattern ^v\\d+(-rc)?$ */ tag?: string", "/** @pattern ^v\\d+$ */ tag?: string",
    "@pattern ^v\\d+$ | `demo --tag v11-rc` would now fail: invalid value 'v11-rc' for --tag: must match ^v\\d+$.",
  ],
  "a format": [
    "to?: string", "/** @format email */ to?: string",
    "@format email | `demo --to to` would now fail: invalid value 'to' for --to: expected an email address.",
  ],
  "a path that must exist": [
    "/** @format file */ in?: string", "/** @format file @mustExist */ in?: string",
    "@mustExist | `demo --in in` would now fail, unless that path exists.",
  ],
  "a count's limit": [
    "/** @count */ v: number", "/** @count @maximum 3 */ v: number",
    "@maximum 3 | `demo --v=4` would now fail: invalid value '4' for --v: must be at most 3.",
  ],
  "a list's size": [
    "tag: string[]", "/** @maxItems 5 */ tag: string[]",
    "@maxItems 5 | `demo --tag tag --tag tag2 --tag tag3 --tag tag4 --tag tag5 --tag tag6` would now fail: invalid value 'tag, tag2, tag3, tag4, tag5, tag6' for --tag: expected at most 5 values, but got 6.",
  ],
  "a separator": [
    "tag: string[]", "/** @separator , */ tag: string[]",
    "@separator , | `demo --tag tag,tag2` would now give `--tag` [\"tag\", \"tag2\"], where it had \"tag,tag2\".",
  ],
  "a tuple": [
    "at?: [string, number]", "at?: [string, number, number]",
    "at | `demo --at at 2` would now fail: --at needs 3 values, but got 2.",
  ],
  "a part of JSON": [
    "/** @json */ j?: { a: { b?: string[] } }", "/** @json */ j?: { a: { b?: number[] } }",
    "@json | `demo --j '{\"a\":{\"b\":[\"a\"]}}'` would now fail: invalid value '{\"a\":{\"b\":[\"a\"]}}' for --j: at $.a.b[0], expected a number.",
  ],
  "repeats": [
    "/** @lastWins */ a?: string", "a?: string",
    "a | `demo --a a --a a2` would now fail: --a given twice: 'a' and 'a2'.",
  ],
  "a value that looks like an option": [
    "/** @allowHyphenValues */ a?: string", "a?: string",
    "a | `demo --a --unlisted` would now fail: --a needs a value; did you mean '--a=--unlisted'?",
  ],
  "reordered positionals": [
    "/** @positional */ src: string; /** @positional */ dest: string", "/** @positional */ dest: string; /** @positional */ src: string",
    "src | `demo src dest` would now give `<src>` \"dest\", where it had \"src\".",
  ],
  "a positional that is gone": [
    "/** @positional */ a: string; /** @positional */ b?: string", "/** @positional */ a: string",
    "Args | `demo a b` would now fail: unexpected value 'b'.",
  ],
  "a flag that a collector took": [
    "/** @positional includeFlagLike */ rest: string[]", "/** @positional includeFlagLike */ rest: string[]; quiet: boolean",
    "quiet | `demo --quiet` would now give `<rest>` no value, where it had \"--quiet\".",
  ],
  "a new conflict": [
    "a: boolean; b: boolean", "/** @conflicts b */ a: boolean; b: boolean",
    "@conflicts b | `demo --a --b` would now fail: --b cannot be used with --a.",
  ],
  "a new requirement": [
    "a: boolean; b?: string", "/** @requires b */ a: boolean; b?: string",
    "@requires b | `demo --a` would now fail: --b is required with --a.",
  ],
  "cancelling": [
    "/** @cancels b */ a: boolean; b: boolean", "a: boolean; b: boolean",
    "a | `demo --a --b` would now give `--a` true, where it had false.",
  ],
  "an alternative": [
    "from: { url: string } | { path: string }", "from: { url: string }",
    "Args | `demo --path path` would now fail: unknown option '--path'.",
  ],
  "the default alternative": [
    'm: { /** @long mode @default a */ mode: "a" } | { mode: "b" }', 'm: { /** @long mode @default b */ mode: "a" } | { mode: "b" }',
    "mode | `demo` would now choose another alternative than `mode: \"a\"`.",
  ],
  "a command": [
    commands(RUN, BUILD, '{ command: "x"; a: string }'), commands(RUN, BUILD),
    "Args | `demo x --a a` would now fail: unknown command 'x'; expected one of run, build.",
  ],
  "a command's alias": [
    commands(`/** @alias r */ ${RUN}`, BUILD), commands(RUN, BUILD),
    "\"run\" | `demo r` would now fail: unknown command 'r'; expected one of run, build.",
  ],
  "the default command": [
    commands(`/** @defaultCommand */ ${RUN}`, BUILD), commands(RUN, `/** @defaultCommand */ ${BUILD}`),
    "@defaultCommand | `demo` would now run the command `build`, where it ran the command `run`.",
  ],
  "a command that takes a value's word": [
    commands('/** @defaultCommand */ { command: "run"; /** @positional */ file: string }', BUILD), commands('/** @defaultCommand */ { command: "run"; /** @positional */ file: string }', BUILD, '{ command: "test" }'),
    "\"test\" | `demo test` would now run the command `test`, where it ran the command `run`.",
  ],
  "a local option": [
    `v: boolean; ${commands(RUN, BUILD)}`, `/** @local */ v: boolean; ${commands(RUN, BUILD)}`,
    "@local | `demo run --v` would now fail: unknown option '--v'; it goes before the command 'run'.",
  ],
  "an override": [
    `/** @short v */ loud: boolean; ${commands(RUN, BUILD)}`, `/** @short v */ loud: boolean; ${commands(RUN, '{ command: "build"; /** @short v @override */ verify: boolean }')}`,
    "verify | `demo build -v` would now give `--loud` false, where it had true.",
  ],
  "a taken -h": [
    "a: boolean", "a: boolean; /** @short h */ host?: string",
    "host | `demo -h` would now fail: --host needs a value.",
  ],
  "an ambiguous prefix": [
    "@abbreviations :: verbose: boolean", "@abbreviations :: verbose: boolean; verify: boolean",
    "verbose | `demo --ver` would now fail: ambiguous option '--ver'; it could be --verbose, --verify.",
  ],
  "abbreviations": [
    "@abbreviations :: verbose: boolean", "verbose: boolean",
    "Args | `demo --verbos` would now fail: unknown option '--verbos'; did you mean '--verbose'?",
  ],
  "letter case": [
    "verbose: boolean", "@caseSensitive :: verbose: boolean",
    "@caseSensitive | `demo --VERBOSE` would now fail: unknown option '--VERBOSE'; did you mean '--verbose'?",
  ],
  "two dialects": [
    "@dialect camel url :: outDir: string", "outDir: string",
    "Args | `demo --outDir=outDir` would now fail: unknown option '--outDir'; did you mean '--out-dir'?",
    "Args | `demo 'demo://?out-dir=outDir'` would now fail: unexpected value 'demo://?out-dir=outDir'.",
  ],
  "posix": [
    "a: boolean; /** @positional */ f: string[]", "@dialect posix :: a: boolean; /** @positional */ f: string[]",
    "@dialect posix | `demo f --help` would now run the program, and not print help.",
  ],
  "built-in options": [
    "@version 1 @completions @manPage @helpJson :: a: boolean", "a: boolean",
    "Args | `demo --completions bash` would now fail: unknown option '--completions'.",
    "Args | `demo --man` would now fail: unknown option '--man'.",
    "Args | `demo --version` would now fail: unknown option '--version'.",
    "Args | `demo --help=json` would now print help, and not JSON.",
  ],
  "response files": [
    "/** @positional */ name: string", "@responseFiles :: /** @positional */ name: string",
    "@responseFiles | `demo @name` would now read a file in place of the word `@name`.",
  ],
  "a config file's key": [
    "/** @configFile */ config?: string; db: { host?: string }", "/** @configFile */ config?: string; store: { host?: string }",
    "host | `demo --config config.json` would now fail if that file has the key `db.host`.",
  ],
  "a prompt": [
    "/** @prompt */ name: string", "name: string",
    "name | `demo` would now fail on a terminal, and not ask for `--name`.",
  ],
  "a sticky value": [
    "/** @sticky */ name?: string", "name?: string",
    "name | `demo --name name` would now not leave `--name` for the next run to remember.",
  ],
};

// prettier-ignore
const HARMLESS = {
  "additions": ['a?: "x" | "y"', '@version 1 @completions @lastWins @negatable @envPrefix A_ :: /** @short a @alias b */ a?: "w" | "x" | "y"; c: boolean; /** @positional */ d: string[]'],
  "help": ["/** One. */ a?: string", "/** Two. @group More @valueName X @example x @deprecated @hidden @secret */ a?: string"],
  "a renamed field": ["/** @default 1 */ out: number", "/** @long out @default 1 */ dir: number"],
  "a renamed positional": ["/** @positional @noLong */ a: string", "/** @positional @noLong */ b: string"],
  "a kept name": ["out: string", "/** @renamedFrom out */ dir: string"],
  "a kept command": [commands(RUN, BUILD), commands('/** @renamedFrom run */ { command: "start" }', BUILD)],
  "a kept choice": ['/** @default warn */ l: "warn" | "x"', '/** @default warning */ l: /** @alias warn */ "warning" | "x"'],
  "reordered options": ["a?: string; b: boolean", "b: boolean; a?: string"],
  "looser checks": ["/** @integer @minimum 1 @maximum 5 */ a: number; /** @pattern ^a */ b: string", "/** @maximum 6 */ a?: number; /** @default x @allowHyphenValues */ b: string"],
  "another shape": ["a?: string; b: boolean; c?: string; /** @default 1 */ d: number", "a: string | null; b?: boolean; c: string[]; /** @default 0x1 */ d: number"],
  "a record": ["host?: string; port: number", "db: { host?: string; port: number }"],
  "a new command": [commands(RUN, BUILD), commands(RUN, BUILD, '{ command: "test"; a: string }')],
  "a command that no value could be": [`/** @positional */ n?: number`, `/** @positional */ n?: number; action?: ${RUN}`],
  "an option that moves up": [commands('{ command: "run"; v: boolean }', '{ command: "build"; v: boolean }'), `v: boolean; ${commands(RUN, BUILD)}`],
  "options that move into a default command": ["port?: number", commands('/** @defaultCommand */ { command: "run"; port?: number }', BUILD)],
  "a new alternative": ["from: { url: string } | { path: string }", "from: { url: string } | { path: string } | { id: number }"],
  "a renumbered enum": ["/** @default b */ e: E }\nenum E { A, B", "/** @default b */ e: E }\nenum E { A, New, B"],
  "another parser": ["/** @parser make */ a: string", "/** @parser other */ a: string"],
  "another secret default": ["/** @secret @default a */ key: string", "/** @secret @default b */ key: string"],
  "a pattern that no sample fits": ["/** @pattern ^(?=.*\\d{3})(?=.*qq).+$ */ a: string", "/** @pattern ^(?=.*\\d{3})(?=.*qq).+$ */ a: string; b: boolean"],
};

describe("reports, once each and with a line that shows it:", () => {
  it.each(Object.entries(BREAKS))("%s", (_, [before, after, ...reports]) => {
    expect(edited(before, after).map(brief)).toEqual(reports);
  });
});

describe("lets pass:", () => {
  it.each(Object.entries(HARMLESS))("%s", (_, [before, after]) => {
    expect(edited(before, after).map(brief)).toEqual([]);
  });
});

it.each([
  ["out?: string", "dir?: string", "/** @renamedFrom out */ dir"],
  [
    "/** Where. */ out: string; a?: string",
    "/** Where. */ dir: string; a?: string; b?: string",
    "/** Where. @renamedFrom out */ dir",
  ],
  [
    "/** @prefix db */ db: { host?: string }",
    "/** @prefix db */ db: { server?: string }",
    "/** @renamedFrom host */ server",
  ],
  [commands(RUN, BUILD), commands('{ command: "start" }', BUILD), '/** @renamedFrom run */ command: "start"'],
])("suggests the @renamedFrom that mends %s", (before, after, expected) => {
  const [{ suggested }, ...others] = edited(before, after);
  expect([others, suggested]).toEqual([[], [expect.stringContaining(expected)]]);
  expect(edited(before, suggested[0].replace(" @compatibleWith ./v1.json", ""))).toEqual([]);
});

it("names the place in an imported type", () => {
  const source = `import type { Db } from "./db.js";\n${spec("db: Db")}`;
  const saved = described(source, { "db.ts": "export interface Db { port?: string }" }).text;
  const messages = lintAgainst(source, { "v1.json": saved, "db.ts": "export interface Db {\n  port?: number;\n}" });
  expect(messages.map(({ message }) => message)).toEqual([expect.stringMatching(/--port .*\(In \.\/db\.ts:2\.\)$/)]);
});

it("leaves a faulty spec to the other rules", () => {
  const messages = lintAgainst(spec("a: symbol"), { "v1.json": described(spec("b: string")).text });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(["argspec/supported-type"]);
});

describe("a saved description", () => {
  const source = spec("/** @pattern ^a */ a?: string; db?: { b: string }");
  const changed = source.replace("a?:", "a:");
  const stored = (name) => readFileSync(new URL(`../description/${name}`, import.meta.url), "utf8");
  const save = () => described(source).text;

  it.each([
    ["is missing", () => undefined, "There is no ./v1.json."],
    ["is empty", () => "", "./v1.json is not a description: it is empty."],
    ["is cut short", () => save().slice(0, 99), "it is not JSON"],
    ["is other JSON", () => "null", "at $, expected an object"],
    ["has a wrong part", () => save().replace('["--a"]', "5"), "at $.options[0].names, expected an array"],
    ["has a wrong pattern", () => save().replace("^a", "("), "Invalid regular expression"],
    ["has a wrong label", () => save().replace('"arguments": ["--b"]', '"arguments": ["--c"]'), "names --c"],
    ["is of one command", () => save().replace("{", '{ "path": ["run"],'), "it describes one command"],
    ["is of a later version", () => '{ "version": 2 }', "version 2, which a later release wrote"],
  ])("gives one report on the tag if it %s", (_, text, expected) => {
    const messages = lintAgainst(changed, text() === undefined ? {} : { "v1.json": text() });
    expect(messages).toMatchObject([
      { underlined: "@compatibleWith ./v1.json", message: expect.stringContaining(expected) },
    ]);
  });

  it("never makes the rule throw, whichever property it has lost or had changed", () => {
    const [saved, text] = ["version-1.json", "everything.ts.txt"].map(stored);
    const pathsIn = (value) =>
      Object.entries(value).flatMap(([key, each]) => [
        [key],
        ...(each && typeof each === "object" ? pathsIn(each).map((path) => [key, ...path]) : []),
      ]);
    const damage = fc.tuple(
      fc.noBias(fc.constantFrom(...pathsIn(JSON.parse(saved)))),
      fc.noBias(fc.constantFrom(undefined, undefined, [], "", "tuple", "union", "switches", "commands", "map", -1)),
    );
    const property = fc.property(damage, ([path, value]) => {
      const data = JSON.parse(saved);
      const holder = path.slice(0, -1).reduce((each, key) => each[key], data);
      if (Array.isArray(holder) && value === undefined) holder.splice(Number(path.at(-1)), 1);
      else holder[path.at(-1)] = value;
      expect(lintAgainst(text, { "v1.json": JSON.stringify(data) }).filter(({ ruleId }) => ruleId !== GATE)).toEqual(
        [],
      );
    });
    fc.assert(property, runs(20));
  }, 3_600_000);

  it("may be saved as UTF-16 with CRLF, as a Windows shell does", () => {
    const bytes = Buffer.from(`\ufeff${save().replaceAll("\n", "\r\n")}`, "utf16le");
    expect(lintAgainst(source, { "v1.json": bytes })).toEqual([]);
    expect(lintAgainst(changed, { "v1.json": bytes })).toMatchObject([{ messageId: "breaks" }]);
  });

  it("of version 1, as it was first written, is still read", () => {
    const [saved, text] = ["version-1.json", "everything.ts.txt"].map(stored);
    expect(lintAgainst(text, { "v1.json": saved })).toEqual([]);
    expect(lintAgainst(text.replace("@maximum 9", "@maximum 8"), { "v1.json": saved })).toMatchObject([
      { underlined: "@maximum 8" },
    ]);
  });
});
