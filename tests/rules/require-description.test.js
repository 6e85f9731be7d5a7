import { spec } from "../support/lint.js";
import { alias, testRule } from "./rule-cases.js";

testRule("require-description", {
  valid: {
    "text before or after tags": spec("/** Where. @short o */ out: string; /** @short n\n How many. */ count: number;"),
    "text on the field's type": spec("port: Port;", { after: "/** The port. */ type Port = number;" }),
    "text on a base's field": alias(
      "Strict",
      "interface Base { /** Where. */ out?: string } interface Strict extends Base { out: string }",
    ),
    "hidden and ignored fields": spec("/** @hidden */ a: string; /** @ignore */ b?: string;"),
    "a hidden record": spec("/** @hidden */ debug: { trace: boolean };"),
    "a hidden command": alias('/** @hidden */ { command: "a"; x: string } | /** B. */ { command: "b" }'),
    "a command described at its property": alias('{ /** A. */ command: "a" } | { /** B. */ command: "b" }'),
    "records and constants, which are not arguments": spec('kind: "x"; log: { /** Less. */ quiet: boolean };'),
  },
  invalid: {
    "no comment": { code: spec("«outDir»: string;"), id: "argument", data: { name: "--out-dir" } },
    "only tags": { code: spec("/** @positional */ «file»: string;"), id: "argument", data: { name: "<file>" } },
    "only another tool's text": { code: spec("/** @see the manual */ «a»: string;"), id: "argument" },
    "a line comment": { code: spec("// Where.\n«a»: string;"), id: "argument" },
    "two records down": { code: spec("/** Logging. */ a: { b: { «quiet»: boolean } };"), id: "argument" },
    "a nested command": {
      code: alias('/** Remotes. */ { command: "remote"; action: { command: «"add"» } } | /** B. */ { command: "b" }'),
      id: "command",
      data: { name: "remote add" },
    },
    "an imported type": {
      files: { "log.ts": "export interface Log {\nquiet: boolean;\n}" },
      code: `import type { Log } from "./log.js";\n${spec("log: «Log»;")}`,
      id: "argument",
      data: { name: "--quiet", where: " (In ./log.ts:2.)" },
    },
  },
});
