import { spec } from "../support/lint.js";
import { alias, suggests, testRule } from "./rule-cases.js";

const field = (tags, type = "string", after = "") => spec(`/** ${tags} */\na: ${type};`, { after });
const misspelt = (written, meant, value = "", type = "string") => ({
  code: field(`«${written}»${value}`, type),
  id: "misspelt",
  suggestions: [suggests("replace", written, meant)],
});
const malformed = (tags, type, ...edit) => ({
  code: field(tags, type),
  id: "malformed",
  suggestions: edit.length > 0 ? [suggests("replace", ...edit)] : [],
});

/** A case whose «underlined» tag a suggestion removes. */
function removable(id, code, data) {
  const [, tag, after] = /«(.*)» (.*)$/s.exec(code);
  return { code, id, data, suggestions: [suggests("remove", `${tag} ${after}`, after)] };
}
const contradictory = (tags, type, after) => removable("contradictory", field(tags, type, after));
const noEffect = (tags, type) => removable("noEffect", field(tags, type));

testRule("valid-tag", {
  valid: {
    "other tools' tags": field("Text. @see elsewhere @internal\n * @since 1.2\n * @customThing 3"),
    "an @ in text": field("Mail me@example.com, ask @alice, or type `@defualt`."),
    "tags that may repeat": field("@alias b @alias c @example one @example two"),
    "a field's tag over its type's": field("@default 2", "Count", "/** @default 1 */ type Count = number;"),
    "a type's tag that one of its uses needs": spec("a: Size; b: Size[];", {
      after: "/** @maxItems 2 */ type Size = number;",
    }),
    "the other tags of an ignored field": spec("/** @ignore @short a */ a?: string;"),
    "@deprecated and @example, which other tools share": spec('/** @deprecated @example x */ kind: "a";'),
    "another spec's tags": spec("other: Other;", {
      after: "/** @argParser @version 1 */ interface Other { a: string }",
    }),
    "tags outside any spec": "/** @defualt 3 */ interface Other {} /** @argParser */ interface Args {}",
    "tags on a type that is at fault": field("@minimum 1", "Missing"),
  },
  invalid: {
    "swapped letters": { ...misspelt("@defualt", "@default", " x"), data: { written: "defualt", tag: "default" } },
    "wrong case": misspelt("@valuename", "@valueName", " X"),
    "kebab-case": misspelt("@min-items", "@minItems", " 1", "string[]"),
    "a usual abbreviation": misspelt("@min", "@minimum", " 1", "number"),
    "an equals sign": misspelt("@default=", "@default ", "x"),
    "a colon": misspelt("@default:", "@default", " x"),
    "a misspelt @argParser": {
      code: "/** «@argparser» */ interface Args {}",
      id: "misspelt",
      suggestions: [suggests("replace", "@argparser", "@argParser")],
    },
    "a misspelt validator on a base": {
      code: alias(
        "Base & { b: string }",
        "/** «@validat» check */ interface Base { a: string } declare function check(): undefined;",
      ),
      id: "misspelt",
      suggestions: [suggests("replace", "@validat", "@validate")],
    },
    "a misspelling in an imported type": {
      files: { "log.ts": "export interface Log {\n/** @shrot q */\nquiet: boolean;\n}" },
      code: `import type { Log } from "./log.js";\n${spec("log: «Log»;")}`,
      id: "misspelt",
      data: { written: "shrot", tag: "short", where: " (In ./log.ts:2.)" },
    },

    "a repeat": removable("repeated", field("@default x «@default y»"), { tag: "default" }),
    "a repeat on the spec": removable("repeated", spec("", { tags: "@version 1 «@version 2»" })),

    "crossed limits": removable("contradictory", field("@minimum 2 «@maximum 1»", "number"), {
      tag: "maximum",
      other: "`@minimum 2`",
      reason: "nothing lies between them",
    }),
    "crossed sizes": contradictory("@minItems 2 «@maxItems 1»", "string[]"),
    "required with a default": contradictory("@required «@default x»", "string[]"),
    "required but optional": contradictory("«@required»", "boolean | undefined"),
    "a sticky secret": contradictory("@secret «@sticky» @env A", "Choice<string>"),
    "a prompt that a default hides": contradictory("@default x «@prompt»", "Choice<string>"),
    "a positional count": contradictory("@positional «@count»", "number"),
    "a flag and switches": contradictory("@flag a «@switches»", '"a" | "b"'),
    "a parser and JSON": contradictory("@parser Number «@json»", "number"),
    "one separator for pairs and keys": contradictory("«@separator =»", "Record<string, string>"),
    "an ignored field that is required": contradictory("«@ignore»", "string"),
    "two versions": removable("contradictory", spec("", { tags: "@version 1 «@versionFrom process.version»" })),
    "two default commands": removable(
      "contradictory",
      alias('/** @defaultCommand */ { command: "a" } | /** «@defaultCommand» */ { command: "b" }'),
    ),
    "two config files": {
      code: spec('/** @configFile */ a?: string; run: { command: "x"; /** «@configFile» */ b?: string };'),
      id: "contradictory",
    },

    "no value": { ...malformed("«@env»"), data: { tag: "env", reason: "it needs a value, as in `@env NAME`" } },
    "a short name of two letters": malformed("«@short ab»"),
    "a digit for a short name": malformed("«@short 1»"),
    "a short name with its dash": malformed("«@short -x»", "string", "-x", "x"),
    "a long name with its dashes": malformed("«@long --out»", "string", "--out", "out"),
    "a quoted long name with its dashes": malformed('«@long "--out"»', "string", "--out", "out"),
    "a variable with its dollar": malformed("«@env $HOME»", "Choice<string>", "$HOME", "HOME"),
    "an unknown format": malformed("«@format flie» @mustExist", "string", "flie", "file"),
    "an unknown mode": malformed("«@positional passthru»", "string[]"),
    "a mode on a single value": malformed("«@positional passThrough»"),
    "a flag value that the type lacks": malformed("«@flag dri»", '"dry" | "wet"', "dri", "dry"),
    "a broken pattern": malformed("«@pattern (»"),
    "a pattern between slashes": malformed("«@pattern /^a+$/»", "string", "/^a+$/", "^a+$"),
    "a limit that is no number": malformed("«@minimum ten»", "number"),
    "a size that is no count": malformed("«@minItems -1»", "string[]"),
    "an empty separator": malformed('«@separator ""»', "string[]"),
    "an empty key separator": malformed('«@keySeparator ""»', "Map<string, string>"),
    "a layout with an unknown field": malformed("«@parseExact YYYY-MM-DD»", "Date"),
    "a prefix with dashes": malformed("«@prefix --src»", "{ b: string }"),
    "a function that is no name": malformed("«@parser x=>x»"),
    "an unknown dialect": {
      code: spec("", { tags: "«@dialect posix window»" }),
      id: "malformed",
      suggestions: [suggests("replace", "window", "windows")],
    },
    "a version that is no expression": { code: spec("", { tags: "«@versionFrom a b»" }), id: "malformed" },
    "@argParser in a line comment": { code: "«// @argParser»\ninterface Args {}", id: "malformed" },

    "a limit on a string": removable("noEffect", field("«@minimum 1»"), {
      tag: "minimum",
      place: "a number, bigint, duration or date",
    }),
    "a pattern on a number": noEffect("«@pattern ^a»", "number"),
    "a separator on a single value": noEffect("«@separator ,»"),
    "@required on what is required anyway": noEffect("«@required»"),
    "@negatable on a string": noEffect("«@negatable»"),
    "@mustExist with no format": noEffect("«@mustExist»"),
    "@flag on three values": noEffect("«@flag a»", '"a" | "b" | "c"'),
    "@lastWins on a list": noEffect("«@lastWins»", "string[]"),
    "@complete with no completions": noEffect("«@complete String»"),
    "a spec's tag on a field": noEffect("«@caseSensitive»"),
    "a field's tag on a record": noEffect("«@short a»", "{ b: string }"),
    "a tag on a constant": noEffect("«@short a»", '"only"'),
    "a field's tag on the spec": removable("noEffect", spec("", { tags: "«@short a»" })),
    "a tag two records down": removable("noEffect", spec("a: { b: { /** «@count» */ c: string } };")),
    "a tag that no field follows": removable("noEffect", spec("a: string; /** «@short a» */")),
    "a tag after the colon": removable("noEffect", spec("a: /** «@short a» */ string;")),
    "@defaultCommand on an alternative": removable(
      "noEffect",
      alias("/** «@defaultCommand» */ { a: string } | { b: string }"),
    ),
    "middleware with no handler": removable("noEffect", spec("", { tags: "«@middleware String»" })),
    "@argParser on a class": { code: "/** «@argParser» */ class Args {}", id: "noEffect" },
  },
});
