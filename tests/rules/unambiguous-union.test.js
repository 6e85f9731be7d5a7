import { spec } from "../support/lint.js";
import { alias, testRule } from "./rule-cases.js";

const ambiguous = (type, data) => ({ code: alias(type), id: "ambiguous", data });
const positional = (field) => `/** @positional */ ${field}`;

testRule("unambiguous-union", {
  valid: {
    "a required argument in each": alias("{ a: string } | { b: string }"),
    "one member that needs nothing": alias("{ a?: string } | { b: string }"),
    "one member that needs more": alias("{ a: string } | { a: string; b: string }"),
    "required flags": alias("{ /** @required */ a: boolean } | { /** @required */ b: boolean }"),
    "an optional field whose members share nothing": spec("mode?: { a?: string } | { b?: string };"),
    "different numbers of positionals": alias(
      `{ ${positional("a: string")} } | { ${positional("a: string")}; ${positional("b: string")} }`,
    ),
    "what a nested record needs": alias("{ x: { a: string } } | { b?: string }"),
    "what nested alternatives need": alias("{ x: { a: string } | { b: string } } | { c?: string }"),
    "one type named twice": alias("A | A", "interface A { a?: string }"),
    commands: alias('{ command: "a" } | { command: "b" }'),
    "a member whose field is at fault": alias("{ a: symbol } | { b?: string }"),
  },
  invalid: {
    "members that need nothing": ambiguous("{ a?: string } | «{ b?: string }»", {
      other: "{ a?: string }",
      line: "with none of their arguments",
    }),
    "plain flags": ambiguous("{ a: boolean } | «{ b: boolean }»"),
    defaults: ambiguous("{ /** @default 1 */ a: number } | «{ /** @default 2 */ b: number }»"),
    "constants alone": ambiguous('{ kind: "a" } | «{ kind: "b" }»'),
    "the same required argument": ambiguous('{ kind: "a"; x: string } | «{ kind: "b"; x: string; y?: string }»', {
      other: '{ kind: "a"; x: string }',
      line: "with only --x",
    }),
    "one name with two types": ambiguous("{ value: string } | «{ value: number }»"),
    "each needs what the other allows": ambiguous("{ a: string; b?: string } | «{ a?: string; b: string }»", {
      other: "{ a: string; b?: string }",
      line: "with only --b and --a",
    }),
    "a member that needs nothing and allows what another needs": ambiguous("{ a?: string } | «{ a: string }»"),
    "the same, the other way round": ambiguous("{ a: string } | «{ a?: string }»"),
    "positionals that differ only in name": ambiguous(
      `{ ${positional("file: string")} } | «{ ${positional("url: string")} }»`,
    ),
    "a collector that takes another's positionals": ambiguous(
      `{ ${positional("a: string")}; ${positional("b: string")} } | «{ ${positional("c: string[]")} }»`,
    ),
    "members that are not neighbours": ambiguous("{ a: string } | { b: string } | «{ a: string; c: boolean }»"),
    "one way through nested alternatives": ambiguous("{ x: { a: string } | { b: string } } | «{ b: string }»"),
    "in an intersection": ambiguous("{ c: string } & ({ a?: string } | «{ b?: string }»)"),
    "two records down, in a command": ambiguous('{ command: "a"; x: { y: { a?: string } | «{ b?: string }» } }'),
    "an optional field whose members share an argument": {
      code: spec("mode?: { a?: string; c?: string } | «{ b?: string; c?: string }»;"),
      id: "ambiguous",
      data: { other: "{ a?: string; c?: string }", line: "with only what they share" },
    },
    "an imported type": {
      files: { "mode.ts": "export type Mode =\n| A\n| B;\ninterface A {}\ninterface B {}" },
      code: `import type { Mode } from "./mode.js";\n${spec("mode: «Mode»;")}`,
      id: "ambiguous",
      data: { other: "A", line: "with none of their arguments", where: " (In ./mode.ts:3.)" },
    },
  },
});
