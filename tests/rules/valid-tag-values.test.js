import { spec } from "../support/lint.js";
import { alias, suggests, testRule } from "./rule-cases.js";

const field = (tags, type = "string", after = "") => spec(`/** ${tags} */\na: ${type};`, { after });
const refused = (tags, type) => ({ code: field(tags, type), id: "refusedDefault" });
const unknown = (code) => ({ code, id: "unknownName" });
const unusable = (tag, after, reason, type) => ({
  code: field(`«@${tag} make»`, type, after),
  id: "unusableName",
  data: { tag, name: "make", reason },
});
const related = (tags, other = "outDir?: string;") => spec(`/** ${tags} */ a?: string; ${other}`);
const HANDLE = "declare function handle(): Promise<void>;";

testRule("valid-tag", {
  valid: {
    "defaults as they would be typed": spec(`
      /** @default 0x10 @integer */ a: number;
      /** @default 1h30m @format duration */ b: number;
      /** @default INFO */ c: "info" | "warn";
      /** @default yes */ d: boolean;
      /** @default 1,2 @separator , */ e: number[];
      /** @default ["x", 1] */ f: [string, number];
      /** @default k=1 */ g: Map<string, number>;`),
    "a default that only the program can check": field("@default nowhere @format file @mustExist"),
    "a default for a parser": field("@default ? @parser Number", "number"),
    "a validator that returns a message or nothing": field(
      "@validate a @validate b",
      "string",
      "declare const a: (text: string) => string | null; declare function b(): void;",
    ),
    "an async handler": spec("", { tags: "@handler handle", after: HANDLE }),
    "a parent's handler for its commands": alias('{ command: "a" } | { command: "b" }', HANDLE, "@handler handle"),
    "relations between siblings": related("@requires b, c @conflicts d", "b?: string; c?: { e: string }; d: boolean;"),
    "a relation to a field that is at fault": related("@requires b", "b: symbol;"),
    "a member's required field that excludes a shared one": alias(
      "{ quiet: boolean } & ({ /** @conflicts quiet */ a: string } | { b: string })",
    ),
  },
  invalid: {
    "a default of another type": {
      ...refused("«@default ten»", "number"),
      data: { tag: "default", reason: "expected a number" },
    },
    "a default below the minimum": refused("«@default 0» @minimum 1", "number"),
    "a default that is no integer": refused("@integer «@default 1.5»", "number"),
    "a default outside the choices": refused("«@default loud»", '"info" | "warn"'),
    "a default that misses the pattern": refused("«@default b» @pattern ^a"),
    "an impossible date": refused("«@default 2025-02-30»", "Date"),
    "a duration with no unit": refused("«@default 5» @format duration", "number"),
    "one bad item": refused('«@default [1, "x"]»', "number[]"),
    "too few items": refused("«@default []» @minItems 1", "number[]"),
    "JSON of another type": refused('@json «@default {"b": "x"}»', "{ b: number }"),
    "a bad optional value": refused("«@optionalValue x»", "number"),
    "a default in another case, if it counts": {
      code: spec('/** «@default A» */ a: "a" | "b";', { tags: "@caseSensitive" }),
      id: "refusedDefault",
    },
    "a default that the type's own tag refuses": {
      code: field("«@default 0»", "Port", "/** @minimum 1 */ type Port = number;"),
      id: "refusedDefault",
    },

    "no such parser": { ...unknown(field("«@parser make»")), data: { tag: "parser", name: "make", hint: "" } },
    "no such schema": unknown(field("«@schema shape»")),
    "no such loader": unknown(field("«@configFile load»")),
    "no such validator on a record": unknown(field("«@validate check»", "{ b: string }")),
    "no such handler": unknown(spec("", { tags: "«@handler main»" })),
    "no such help function": unknown(spec("", { tags: "«@helpFunction help»" })),
    "no such name in a version": unknown(spec("", { tags: "«@versionFrom `v${manifest.version}`»" })),
    "a misspelt parser": {
      ...unknown(field("«@parser toUper»", "string", "const toUpper = String;")),
      suggestions: [suggests("replace", "toUper", "toUpper")],
    },

    "a parser that is no function": unusable("parser", "const make = {};", "it is not a function"),
    "an async validator": unusable("validate", "async function make() {}", "it is async, and parsing is synchronous"),
    "a parser that needs more": unusable(
      "parser",
      "const make = (a = 1, b: 2) => '';",
      "it needs more arguments than the 1 that it is given",
    ),
    "a parser of a whole list": unusable(
      "parser",
      "declare function make(): URL[];",
      "it returns `URL[]` where `URL` is needed",
      "URL[]",
    ),
    "a predicate for a validator": unusable(
      "validate",
      "declare function make(): boolean;",
      "it returns `boolean` where `string | undefined` is needed",
    ),
    "an imported type's parser": {
      files: { "at.ts": "export interface At { /** @parser make */ at: string }\nexport const make = String;" },
      code: `import type { At } from "./at"; // note\n${spec("at: «At»;")}`,
      id: "unusableName",
      suggestions: [suggests("import", "// note", '// note\nimport { make } from "./at";')],
    },

    "no such sibling": { code: related("@requires «other»"), id: "unknownField" },
    "an option's name for a field's": {
      code: related("@conflicts «--out-dir»"),
      id: "unknownField",
      data: { tag: "conflicts", name: "--out-dir", hint: "Did you mean `outDir`?" },
      suggestions: [suggests("replace", "--out-dir", "outDir")],
    },
    "help text among the names": { code: related("@requires outDir «to» be set"), id: "unknownField" },
    "a field of another record": { code: related("@requires «inner»", "b: { inner?: string };"), id: "unknownField" },
    "a field's own name": { code: related("«@requires a»"), id: "malformed" },
    "a constant": { code: related("«@requires kind»", 'kind: "x";'), id: "malformed" },
    "needing and excluding one field": {
      code: related("@requires outDir «@conflicts outDir»"),
      id: "contradictory",
      suggestions: [suggests("remove", "@conflicts outDir ", "")],
    },
    "excluding a required field": {
      code: related("«@conflicts b»", "b: string;"),
      id: "contradictory",
      suggestions: [suggests("remove", "@conflicts b ", "")],
    },

    "a command with no handler": {
      code: alias('/** @handler handle */ { command: "a" } | { command: «"b"» }', HANDLE),
      id: "missingHandler",
      data: { subject: "the command `b`" },
    },
    "no handler for an absent command": {
      code: `${HANDLE}\n/** @argParser */ interface «Args» { run?: { /** @handler handle */ command: "a" } }`,
      id: "missingHandler",
    },
  },
});
