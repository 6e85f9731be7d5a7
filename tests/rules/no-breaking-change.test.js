import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { described, GATE, lintAgainst } from "../description/support.js";
import { runs } from "../support/depth.js";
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

const brief = ({ underlined, message }) => `${underlined} | ${message.replace(/ If you mean it, .*? again\./, "")}`;
const commands = (...members) => `action: ${members.map((each) => `\n| ${each}`).join("")};`;
const RUN = '{ command: "run" }';
const EMAIL = String.raw`^\w+([.-]?\w+)*@\w+([.-]?\w+)*(\.\w{2,3})+$`;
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
    "src | `demo --src-host host` would now fail: unknown option '--src-host'.",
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
    "@env A | `A=a demo` would now fail: invalid value 'a' for --b (from the variable A): expected a number.",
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
    "@envPrefix B_ | `A_OUT=out demo` would now fail: --out is required, unless B_OUT is set.",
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
    "@minimum -99999999999999999999 | `demo --n -100000000000000000000` would now fail: invalid value for --n: must be at least -99999999999999999999.",
  ],
  "a duration's maximum": [
    "/** @format duration @maximum 2h */ t?: number", "/** @format duration @maximum 1h */ t?: number",
    "@maximum 1h | `demo --t 7200000ms` would now fail: invalid value '7200000ms' for --t: must be at most 3600000ms.",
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
    "@maxItems 5 | `demo --tag tag --tag tag2 --tag tag3 --tag tag4 --tag tag5 --tag tag6` would now fail: invalid value for --tag: expected at most 5 values, but got 6.",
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
  "a default command that loses its name": [
    commands(`/** @defaultCommand */ ${RUN}`, BUILD), commands("{ command?: undefined }", BUILD),
    "command | `demo run` would now fail: unknown command 'run'; expected one of build.",
  ],
  "an option of a command with no name": [
    commands("{ command?: undefined; n?: number }", BUILD), commands("{ command?: undefined; /** @integer */ n?: number }", BUILD),
    "@integer | `demo --n 1.5` would now fail: invalid value '1.5' for --n: expected an integer.",
  ],
  "help for an empty line that now fails": [
    "@helpWhenEmpty :: a?: string", "@helpWhenEmpty fail :: a?: string",
    "@helpWhenEmpty fail | `demo` would now fail: an argument is required.",
  ],
  "a map's prefix": [
    "/** @prefix env. */ m: Record<string, string>", "/** @prefix var. */ m: Record<string, string>",
    "@prefix var. | `demo --env.key=m` would now fail: unknown option '--env.key'.",
  ],
  "lost directives": [
    "@dialect directives :: a?: string", "a?: string",
    "Args | `demo '[env:NAME=value]'` would now fail: unexpected value '[env:NAME=value]'.",
  ],
  "directives that take a value's word": [
    "/** @positional */ a?: string", "@dialect directives :: /** @positional */ a?: string",
    "@dialect directives | `demo '[name]'` would now fail: unknown option '[name]'.",
  ],
  "a path that is no longer absolute": [
    "/** @absolute */ out?: string", "out?: string",
    "out | `demo --out '~/path'` would now give `--out` that path as it is, and not in the home folder.",
  ],
  "a path that now starts at its config file": [
    "/** @configFile */ c?: string; out?: string", "/** @configFile */ c?: string; /** @absolute */ out?: string",
    "@absolute | `demo --c config/app.json` would now start a relative path for `--out` in that file at the file's folder.",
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
    "verify | `demo --ver` would now fail: ambiguous option '--ver'; it could be --verbose, --verify.",
  ],
  "abbreviations": [
    "@abbreviations :: verbose: boolean", "verbose: boolean",
    "Args | `demo --verbos` would now fail: unknown option '--verbos'.",
  ],
  "letter case": [
    "verbose: boolean", "@caseSensitive :: verbose: boolean",
    "@caseSensitive | `demo --VERBOSE` would now fail: unknown option '--VERBOSE'.",
  ],
  "two dialects": [
    "@dialect camel url :: outDir: string", "outDir: string",
    "Args | `demo --outDir=outDir` would now fail: unknown option '--outDir'.",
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
  "the variable of a secret that has a default": [
    "/** @env OLD @secret @default k */ key: string", "/** @env NEW @secret @default k */ key: string",
    "key | `OLD=key demo` would now give `--key` a secret default, where it had \"key\".",
  ],
  "an option that moves into the default command": [
    `root?: string; ${commands(`/** @defaultCommand */ ${RUN}`, BUILD)}`, commands('/** @defaultCommand */ { command: "run"; root?: string }', BUILD),
    "root | `demo build --root root` would now fail: unknown option '--root'.",
  ],
  "an option that moves down, and is tighter in one command": [
    `n?: number; ${commands(RUN, BUILD)}`, commands('/** @defaultCommand */ { command: "run"; /** @maximum 5000000 */ n?: number }', '{ command: "build"; n?: number }'),
    "@maximum 5000000 | `demo --n 5000001 run` would now fail: invalid value '5000001' for --n: must be at most 5000000.",
  ],
  "a renamed choice of an alternative, beside one that needs more": [
    'by: { /** @long by */ kind: "a"; id: string } | { kind: "b" }', 'by: { /** @long by */ kind: "a"; id: string } | { kind: "c" }',
    "kind | `demo --by b` would now fail: invalid value 'b' for --by: expected one of a, c.",
  ],
  "variables in another order, of which a second option reads one": [
    "/** @env ONE */ n?: number; /** @env TWO @env ONE */ s?: string", "/** @env ONE */ n?: number; /** @env ONE @env TWO */ s?: string",
    "s | `TWO=s ONE=s2 demo --n 1` would now give `--s` \"s2\", where it had \"s\".",
  ],
  "a variable that another alternative already reads": [
    "by: { a: string } | { /** @env ONE */ b?: string }", "by: { /** @env ONE */ a: string } | { /** @env ONE */ b?: string }",
    "@env ONE | `ONE=b demo` would now fail: --b (from the variable ONE) cannot be used with --a (from the variable ONE).",
  ],
  "an option of the default command that now takes its word": [
    commands('/** @defaultCommand */ { command: "run"; tag: string[] }', BUILD), commands('/** @defaultCommand */ { command: "run"; /** @variadic */ tag: string[] }', BUILD),
    "@variadic | `demo --tag tag run` would now give `--tag` [\"tag\", \"run\"], where it had \"tag\".",
  ],
  "help for an empty line, where a variable gave all": [
    "/** @env ONE */ a: string", "@helpWhenEmpty :: /** @env ONE */ a: string",
    "@helpWhenEmpty | `ONE=a demo` would now print help.",
  ],
  "a file that must now be a folder": [
    "/** @format file @mustExist */ in?: string", "/** @format directory @mustExist */ in?: string",
    "@format directory | `demo --in in` would now fail, as that path is a file and must now be a directory.",
  ],
  "an alternative's literal": [
    'from: { kind: "url"; url: string } | { kind: "file"; path: string }', 'from: { kind: "url"; url: string } | { kind: "disk"; path: string }',
    'kind | `demo --path path` would now give `kind` "disk", where it had "file".',
  ],
  "a literal that chooses an alternative": [
    'm: { /** @long mode */ mode: "a" } | { mode: "b" }', 'm: { /** @long mode */ mode: "a" } | { mode: "c" }',
    "mode | `demo --mode b` would now fail: invalid value 'b' for --mode: expected one of a, c.",
  ],
  "a conflict that kept a variable out": [
    "/** @env A */ a?: string; /** @conflicts a */ b: boolean", "/** @env A */ a?: string; b: boolean",
    "b | `A=a demo --b` would now give `--a` \"a\", where it had no value.",
  ],
  "a conflict that kept a config file's value out": [
    "/** @configFile */ c?: string; /** @conflicts b */ a?: string; b: boolean", "/** @configFile */ c?: string; a?: string; b: boolean",
    "a | `demo --c config.json --b` would now take `--a` from that file, where it had no value.",
  ],
  "a large limit on a list": [
    "tag: string[]", "/** @maxItems 5000 */ tag: string[]",
    "@maxItems 5000 | `demo --tag tag …` would now fail once `--tag` has more than 5000 values.",
  ],
  "a limit on a set of numbers": [
    "/** @maxItems 40 */ id: Set<number>", "/** @maxItems 39 */ id: Set<number>",
    "@maxItems 39 | `demo --id 1 …` would now fail once `--id` has more than 39 values.",
  ],
  "a large limit in JSON": [
    "/** @json */ j?: { a: string[] }", "/** @json */ j?: { /** @maxItems 5000 */ a: string[] }",
    "@json | `demo --j '{\"a\":[\"a\"]}'` would now fail with more than 5000 items at `$.a` in that JSON.",
  ],
  "a variable that lets a command go first": [
    `/** @positional */ a: string; ${commands(RUN, BUILD)}`, `/** @positional @env A */ a: string; ${commands(RUN, BUILD)}`,
    "a | `demo build run` would now give `<a>` \"run\", where it had \"build\".",
  ],
  "the prefix of many variables": [
    "@envPrefix A_ :: a?: string; b: boolean; /** @env C */ c?: string", "@envPrefix B_ :: a?: string; b: boolean; /** @env C */ c?: string",
    "@envPrefix B_ | `A_A=a demo` would now give `--a` no value, where it had \"a\".",
  ],
  "a dropped prefix of variables, and an edit beside it": [
    "@envPrefix A_ :: a?: string; b: boolean; c?: string", "a?: string; b: boolean; c: string",
    "Args | `A_C=c demo` would now fail: --c is required.",
    "c | `demo` would now fail: --c is required.",
  ],
  "two variables that only look like those of a prefix": [
    "/** @env X_A */ a?: string; /** @env X_B */ b?: string", "/** @env Y_A */ a?: string; /** @env Y_B */ b?: string",
    "a | `X_A=a demo` would now give `--a` no value, where it had \"a\".",
    "b | `X_B=b demo` would now give `--b` no value, where it had \"b\".",
  ],
  "a name, and the variable that is made from it": [
    "@envPrefix A_ :: out?: string", "@envPrefix A_ :: /** @long dir */ out?: string",
    "@long dir | `demo --out out` would now fail: unknown option '--out'.",
  ],
  "a record's prefix": [
    "@envPrefix A_ :: /** @prefix src */ from?: { host: string; /** @negatable */ tls: boolean }", "@envPrefix A_ :: /** @prefix in */ from?: { host: string; /** @negatable */ tls: boolean }",
    "@prefix in | `demo --src-host host` would now fail: unknown option '--src-host'.",
  ],
  "an inner record's prefix": [
    "/** @prefix a */ x: { /** @prefix b */ y: { p?: string; q?: string } }", "/** @prefix a */ x: { /** @prefix c */ y: { p?: string; q?: string } }",
    "@prefix c | `demo --a-b-p p` would now fail: unknown option '--a-b-p'.",
  ],
  "an outer record's prefix": [
    "/** @prefix a */ x: { /** @prefix b */ y: { p?: string; q?: string } }", "/** @prefix c */ x: { /** @prefix b */ y: { p?: string; q?: string } }",
    "@prefix c | `demo --a-b-p p` would now fail: unknown option '--a-b-p'.",
  ],
  "repeats of every option": [
    "@lastWins :: a?: string; b?: number; c: string[]", "a?: string; b?: number; c: string[]",
    "Args | `demo --a a --a a2` would now fail: --a given twice: 'a' and 'a2'.",
  ],
  "the negation of every flag": [
    "@negatable :: a: boolean; b: boolean", "a: boolean; b: boolean",
    "Args | `demo --no-a` would now fail: unknown option '--no-a'.",
  ],
  "options that are all local": [
    `a: boolean; b: boolean; ${commands(RUN, BUILD)}`, `@local :: a: boolean; b: boolean; ${commands(RUN, BUILD)}`,
    "@local | `demo run --a` would now fail: unknown option '--a'; it goes before the command 'run'.",
  ],
  "a record that is gone": [
    "a: boolean; db: { host?: string; port?: number }", "a: boolean",
    "Args | `demo --host host` would now fail: unknown option '--host'.",
  ],
  "a record that is now required": [
    "db?: { host: string; port: number }", "db: { host: string; port: number }",
    "db | `demo` would now fail: --host is required.",
  ],
  "a choice of a type that two fields have": [
    'a?: L; b?: L }\ntype L = "x" | "y" | "z";\ninterface Other {', 'a?: L; b?: L }\ntype L = "x" | "y";\ninterface Other {',
    "L | `demo --a z` would now fail: invalid value 'z' for --a: expected one of x, y.",
  ],
  "a field that two commands have": [
    `${commands(`S & ${RUN}`, `S & ${BUILD}`)} }\ninterface S { n?: number`, `${commands(`S & ${RUN}`, `S & ${BUILD}`)} }\ninterface S { /** @integer */ n?: number`,
    "@integer | `demo run --n 1.5` would now fail: invalid value '1.5' for --n: expected an integer.",
  ],
  "an option that now takes the next words": [
    "tag: string[]; /** @positional */ files: string[]", "/** @variadic */ tag: string[]; /** @positional */ files: string[]",
    "@variadic | `demo --tag tag tag2` would now give `--tag` [\"tag\", \"tag2\"], where it had \"tag\".",
  ],
  "an option that now takes a required word": [
    "tag: string[]; /** @positional */ file: string", "/** @variadic */ tag: string[]; /** @positional */ file: string",
    "@variadic | `demo --tag tag file` would now fail: <file> is required; 'file' was taken as a value of --tag.",
  ],
  "a positional in front of another": [
    "/** @positional */ b?: string", "/** @positional */ a?: string; /** @positional */ b?: string",
    "a | `demo b` would now give `<b>` no value, where it had \"b\".",
  ],
  "an alias that makes two prefixes ambiguous": [
    "@abbreviations :: verbose: boolean; force: boolean; x: boolean", "@abbreviations :: verbose: boolean; force: boolean; /** @alias verify fold */ x: boolean",
    "@alias verify fold | `demo --ver` would now fail: ambiguous option '--ver'; it could be --verbose, --verify.",
  ],
  "a name that makes a prefix of --help ambiguous": [
    "@abbreviations :: a: boolean", "@abbreviations :: a: boolean; height?: number",
    "height | `demo --he` would now fail: ambiguous option '--he'; it could be --height, --help.",
  ],
  "a command that makes a prefix ambiguous": [
    `@abbreviations :: ${commands(RUN, BUILD)}`, `@abbreviations :: ${commands(RUN, BUILD, '{ command: "bundle" }')}`,
    "\"bundle\" | `demo bu` would now fail: ambiguous command 'bu'; it could be build, bundle.",
  ],
  "a number that is now text": [
    "a?: number", "a?: string",
    "a | `demo --a 1` would now give `--a` the text \"1\", where it had the number 1.",
  ],
  "a default in another normal form": [
    "/** @default caf\u00e9 */ a: string", "/** @default cafe\u0301 */ a: string",
    "@default cafe\u0301 | `demo` would now give `--a` \"cafe\\u{301}\", where it had \"caf\\u{e9}\".",
  ],
  "the end of a long default": [
    `/** @default ${"x".repeat(90)}-one */ a: string`, `/** @default ${"x".repeat(90)}-two */ a: string`,
    `@default ${"x".repeat(90)}-two | \`demo\` would now give \`--a\` …xxxxxxxxx-two", where it had …xxxxxxxxx-one".`,
  ],
  "a limit on a text's length": [
    "a?: string", "/** @pattern ^.{0,200}$ */ a?: string",
    "@pattern ^.{0,200}$ | `demo --a xxxxxxxxxxxxxxxxxxxx…(300 characters)` would now fail: invalid value for --a: must match ^.{0,200}$.",
  ],
  "an edit beside a pattern that backtracks": [
    `/** @pattern ${EMAIL} */ addressForNotificationsAboutEveryFailedBuild: string; n?: number`, `/** @pattern ${EMAIL} */ addressForNotificationsAboutEveryFailedBuild: string; /** @integer */ n?: number`,
    "@integer | `demo --address-for-notifications-about-every-failed-build aa-aa@aa-aa.aaa.aaa --n 1.5` would now fail: invalid value '1.5' for --n: expected an integer.",
  ],
  "a new pattern that stalls": [
    "a?: string", "/** @pattern ^(?:(x+)+y|[^]*)$ */ a?: string",
    "@pattern ^(?:(x+)+y|[^]*)$ | `demo --a xxxxxxxxxxxxxxxxxxxx…(300 characters)` would now stall: the pattern takes too long over that value.",
  ],
  "a pattern that was too slow to try": [
    "/** @pattern ^(?=(?:.?){60}!|a)a{30}$ */ a?: string", "/** @pattern ^b$ */ a?: string",
    "@compatibleWith ./v1.json | The pattern `^(?=(?:.?){60}!|a)a{30}$` takes too long to compare this spec with ./v1.json. Rewrite it so that it does not backtrack, and save ./v1.json again.",
  ],
  "one option among many that changed alike": [
    "/** @maximum 5 */ a?: number; b?: string; c?: string; /** @maximum 7 */ d?: number", "/** @maximum 6 */ a?: number; b: string[]; c: string[]; /** @maximum 6 */ d?: number",
    "@maximum 6 | `demo --d 7` would now fail: invalid value '7' for --d: must be at most 6.",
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
  "options that move into a command with no name": [`port?: number; action?: ${BUILD}`, commands("{ command?: undefined; port?: number }", '{ command: "build"; port?: number }')],
  "a command with no name that is all that is left": [commands("{ command?: undefined; port?: number }", BUILD), `port?: number; action?: ${BUILD}`],
  "a default command that gains a name": [commands("{ command?: undefined; n?: number }", BUILD), commands('/** @defaultCommand */ { command: "run"; n?: number }', BUILD)],
  "help for an empty line that no longer fails": ["@helpWhenEmpty fail :: a?: string", "@helpWhenEmpty :: a?: string"],
  "a path that is now absolute": ["out?: string", "/** @absolute */ out?: string"],
  "several config files": ["/** @configFile */ c?: string", "/** @configFile */ c: string[]"],
  "a renamed field whose key is still its long name": ["/** @configFile */ c?: string; port?: number", "/** @configFile */ c?: string; /** @long port */ listen?: number"],
  "a new alternative": ["from: { url: string } | { path: string }", "from: { url: string } | { path: string } | { id: number }"],
  "a renumbered enum": ["/** @default b */ e: E }\nenum E { A, B", "/** @default b */ e: E }\nenum E { A, New, B"],
  "another parser": ["/** @parser make */ a: string", "/** @parser other */ a: string"],
  "another secret default": ["/** @secret @default a */ key: string", "/** @secret @default b */ key: string"],
  "an addition beside a pattern that backtracks": [`/** @pattern ${EMAIL} */ a: string`, `/** @pattern ${EMAIL} @allowHyphenValues */ a?: string; b: boolean`],
  "the same in JSON": [`/** @json */ j: { /** @pattern ${EMAIL} */ a: string }`, `/** @json */ j?: { /** @pattern ${EMAIL} */ a: string; b?: number }`],
  "a pattern whose references multiply": [String.raw`/** @pattern ^(a{99})(\1{99})(\2{99})(\3{99})(\4{99})\5{99}$ */ a: string`, String.raw`/** @pattern ^(a{99})(\1{99})(\2{99})(\3{99})(\4{99})\5{99}$ */ a?: string`],
  "a limit that a set cannot reach": ['a: Set<"x" | "y">; /** @integer @minimum 1 @maximum 30 */ b: Set<number>', '/** @maxItems 2 */ a: Set<"x" | "y">; /** @integer @minimum 1 @maximum 30 @maxItems 30 */ b: Set<number>'],
  "a dropped conflict": ["/** @conflicts b */ a?: string; b: boolean", "a?: string; b: boolean"],
  "a secret's default that is disclosed": ["/** @secret @default a @env K */ key: string", "/** @default a @env K */ key: string"],
  "an option that moves into every command": [`v: boolean; ${commands(`/** @defaultCommand */ ${RUN}`, BUILD)}`, commands('/** @defaultCommand */ { command: "run"; v: boolean }', '{ command: "build"; v: boolean }')],
  "an alternative's renumbered enum": ["f: { k: E.A; a: string } | { k: E.B; b: string } }\nenum E { A, B", "f: { k: E.A; a: string } | { k: E.B; b: string } }\nenum E { X, Y, A, B"],
  "a renamed property of alternatives": ['f: { k: "x"; a: string } | { k: "y"; b: string }', 'f: { kind: "x"; a: string } | { kind: "y"; b: string }'],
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
    ["is cut in a string", () => '{\n  "version": 1,\n  "name": "de', "line 3: the file is cut off."],
    ["is cut after a line", () => '{\n  "settings": {},\n  "names": []\n', "line 3: the file is cut off."],
    ["has npm's banner", () => `\n> demo@1.0.0 save\n> describe\n\n${save()}`, "line 2: npm's banner precedes"],
    ["has a warning first", () => `npm warn exec\n${save()}`, "line 1: other text precedes the JSON"],
    ["has text after it", () => '{\n  "version": 1\n}\nDone in 1s.', "line 4: expected the end of the file"],
    ["has conflict markers", () => save().replace('  "name"', "<<<<<<< HEAD\n$&"), "line 3: a merge has left"],
    ["lacks a comma", () => save().replace('"demo",', '"demo"'), "line 4: expected ',' or '}'"],
    ["has a comment", () => save().replace('  "name"', "  // v1\n$&"), "line 3: JSON does not allow a comment"],
    ["has a last comma", () => '{\n  "version": 1,\n}', "line 2: JSON does not allow a trailing comma"],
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
