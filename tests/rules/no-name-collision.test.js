import { spec } from "../support/lint.js";
import { alias, suggests, testRule } from "./rule-cases.js";

const RENAME = "Rename one, or give it another name with `@long`";
const option = (fields, data, more) => ({ code: spec(fields, more), id: "option", data });
const ENDPOINT = { after: "interface Endpoint { host: string; port: number }" };

const overriding = (field) => suggests("addTag", `${field}:`, `/** @override */ ${field}:`);

testRule("no-name-collision", {
  valid: {
    "short names that differ in case": spec("/** @short v */ a: boolean; /** @short V */ b: boolean;"),
    "long names that differ in case, if it counts": spec("/** @long Out */ a: string; out: string;", {
      tags: "@caseSensitive",
    }),
    "a name that @long frees": spec("/** @long other */ out: string; /** @long out */ b: string;"),
    "-h, which help gives up": spec("/** @short h */ host: string;"),
    "built-in names that the spec does not have": spec("version: string; man: boolean; completions: boolean;"),
    "a --no- name beside a flag that has no such form": spec("cache: boolean; noCache: boolean;"),
    "a record used twice with prefixes": spec(
      "/** @prefix a */ from: Endpoint; /** @prefix b */ to: Endpoint;",
      ENDPOINT,
    ),
    "sibling commands": alias('{ command: "a"; force: boolean } | { command: "b"; force: number }'),
    "a command named as its parent is": spec(
      'a: { command: "x"; b: { command: "x" } | { command: "y" } } | { command: "y" };',
    ),
    "alternatives that share an argument": alias("{ a: string; user: string } | { b: string; user?: string }"),
    "ambiguous alternatives, which are another rule's": alias("{ value: string } | { value: number }"),
    "a generated name in an inner scope": spec("a: string;", { after: "function main() { const parseArgs = 1; }" }),
    "a generated name that @parserName changes": `import { parseArgs } from "node:util";\n${spec("a: string;", { tags: "@parserName Cli" })}`,
  },
  invalid: {
    "two keys with one kebab-case": option("outDir: string; «out_dir»: string;", {
      name: "--out-dir",
      owners: "both `outDir` and `out_dir`",
      advice: RENAME,
    }),
    "an alias": option("out: string; /** @alias «out» */ b: string;"),
    "letter case": option("out: string; /** @long «OUT» */ b: string;"),
    "short names": option("/** @short v */ a: boolean; /** @short «v» */ b: boolean;", {
      name: "-v",
      owners: "both `a` and `b`",
      advice: "Give one of them another letter",
    }),
    "a field's own name": option("/** @alias «out» */ out: string;", {
      name: "--out",
      owners: "`out` twice",
      advice: "Remove or change one of its names",
    }),
    "several spellings of one field": option("/** @short o */ out: string; /** @short «o» @long out */ b: string;"),
    "a --no- form": option("/** @negatable */ cache: boolean; «noCache»: boolean;"),
    "a --no- form that a default implies": option("noCache: boolean; /** «@default true» */ cache: boolean;"),
    "a switch": option('json: boolean; /** «@switches» */ format: "json" | "xml";'),
    "a positional's name": {
      ...option("/** @positional */ file: string; /** @long «file» */ b: string;"),
      suggestions: [suggests("addTag", "@positional", "@positional @noLong")],
    },
    "a prefix": option("srcHost: string; /** @prefix src */ source: { «host»: string };"),
    "two records down": option("host: string; a: { b: { «host»: string } };", {
      name: "--host",
      owners: "both `host` and `a.b.host`",
      advice: RENAME,
    }),
    "a record used twice": option(
      "from: Endpoint; «to»: Endpoint;",
      { name: "--host", owners: "both `from.host` and `to.host`", advice: "Give one of the records a `@prefix`" },
      ENDPOINT,
    ),
    "a short name in a record used twice": option(
      "/** @prefix a */ from: Host; /** @prefix b */ «to»: Host;",
      {
        name: "-n",
        owners: "both `from.name` and `to.name`",
        advice: "A `@prefix` does not change short names, so remove the `@short`",
      },
      { after: "interface Host { /** @short n */ name: string }" },
    ),
    "a command's option and its parent's": {
      ...option('run: { command: "a"; «force»: boolean } | { command: "b" }; force: boolean;'),
      suggestions: [suggests("addTag", "force: boolean;", "/** @local */ force: boolean;"), overriding("force")],
    },
    "a command's option and its grandparent's": {
      ...option(
        '/** @short q */ quiet: boolean; a: { command: "a"; b: { command: "b"; /** @short «q» */ quick: boolean } };',
      ),
      suggestions: [
        suggests("addTag", "*/ quiet", "@local */ quiet"),
        suggests("addTag", "*/ quick", "@override */ quick"),
      ],
    },
    "an alternative's option and an outer one": option("user: string; login: { key: string } | { «user»: string };"),
    "an imported type": {
      files: { "log.ts": "export interface Log {\nquiet: boolean;\n}" },
      code: `import type { Log } from "./log.js";\n${spec("quiet: boolean; log: «Log»;")}`,
      id: "option",
      data: { name: "--quiet", owners: "both `quiet` and `log.quiet`", advice: RENAME, where: " (In ./log.ts:2.)" },
    },
    "--help": {
      code: spec("«help»: boolean;"),
      id: "builtIn",
      data: { name: "--help" },
      suggestions: [overriding("help")],
    },
    "--help in a command, in capitals": {
      code: alias('{ command: "a"; /** @alias «HELP» */ a: boolean } | { command: "b" }'),
      id: "builtIn",
      suggestions: [suggests("addTag", "HELP", "HELP @override")],
    },
    "--version": {
      code: spec("«version»: string;", { tags: "@version 1" }),
      id: "builtIn",
      suggestions: [overriding("version")],
    },
    "--completions and --man": {
      code: spec("«completions»: string; «man»: string;", { tags: "@completions @manPage" }),
      reports: ["completions", "man"].map((name) => ({ id: "builtIn", suggestions: [overriding(name)] })),
    },
    "a shared argument of two types": {
      code: alias("{ a: string; size: string } | { b: string; «size»: number }"),
      id: "shared",
      data: { name: "--size" },
    },
    "a shared argument with other checks": {
      code: alias("{ a: string; size: number } | { b: string; /** @integer */ «size»: number }"),
      id: "shared",
    },
    "two commands": {
      code: alias('{ command: "add"; a: string } | { command: «"ADD"» }'),
      id: "command",
      data: { name: "ADD", other: "add" },
    },
    "a command's alias": {
      code: alias('{ command: "add" } | /** @alias «add» */ { command: "insert" }'),
      id: "command",
    },
    "a generated function": {
      code: `import { «parseArgs» } from "node:util";\n${spec("a: string;")}`,
      id: "generated",
      data: { spec: "Args", names: "`parseArgs`", owner: "this file" },
    },
    "a generated type": { code: spec("a: string;", { after: "type «ArgsResult» = 1;" }), id: "generated" },
    "another spec's parser": {
      code: `${spec("a: string;")}/** @argParser @parserName Args */\ninterface «Other» {}`,
      id: "generated",
    },
  },
});
