import { spec } from "../support/lint.js";
import { alias, suggests, testRule } from "./rule-cases.js";

const ALL = [{ require: "all" }];
const NONE = [{ require: "none" }];

/** A plain field that must be wrapped. The type's «underline» is what goes inside the `Choice`. */
function needsWrapping(tags, type, rest = {}) {
  const [, inner] = /«(.*)»/.exec(type);
  const suggestion = suggests(
    "wrap",
    `: ${type.replace(/[«»]/g, "")};`,
    `: ${type.replace(/«.*»/, `Choice<${inner}>`)};`,
  );
  return {
    code: spec(`/** ${tags} */\njobs: ${type};`, { after: "declare const defaultJobs: () => number;" }),
    id: "needsChoice",
    suggestions: [suggestion],
    ...rest,
  };
}

testRule("choice-default-type", {
  valid: {
    "a Choice with a variable": spec("/** @env JOBS */ jobs: Choice<number>;"),
    "a Choice with a default": spec("/** @default 1 */ jobs: Choice<number>;"),
    "a plain field with a default": spec("/** @default 1 */ jobs: number;"),
    "the same type twice": spec("/** @env JOBS */ jobs: Choice<number, number>;"),
    "the same type by two names": spec('/** @env A */ a: Choice<Level, "b" | "a">;', {
      after: 'type Level = "a" | "b";',
    }),
    "a Choice behind an alias": spec("/** @env JOBS */ jobs: Jobs;", { after: "type Jobs = Choice<number>;" }),
    "a collector, whose values may be trailing": spec("/** @positional */ words: Choice<string>[];"),
    "either kind of field under @envPrefix": spec("a: Choice<number>; b: number;", { tags: "@envPrefix APP_" }),
    "a command's field under its parent's config file": spec(
      '/** @configFile */ config?: string; run: { command: "a"; port: Choice<number> } | { command: "b" };',
    ),
    "a fallback that a misspelling hides": spec("/** @evn JOBS */ jobs: Choice<number>;"),
    "a prefix that a misspelling hides": spec("jobs: Choice<number>;", { tags: "@envPrefx APP_" }),
    'a variable under require: "none"': { code: spec("/** @env JOBS */ jobs: number;"), options: NONE },
    'no fallback under require: "all"': { code: spec("jobs: number;"), options: ALL },
  },
  invalid: {
    "@env": needsWrapping("@env JOBS", "«number»", { data: { field: "jobs", tag: "env", type: "Choice<number>" } }),
    "@defaultFunction": needsWrapping("@defaultFunction", "«number»"),
    "@prompt": needsWrapping("@prompt", "«string»"),
    "@sticky": needsWrapping("@sticky", "«string»"),
    "several fallbacks": needsWrapping("@default 1 @env JOBS @sticky", "«number»", {
      data: { field: "jobs", tag: "env", type: "Choice<number>" },
    }),
    "a list": needsWrapping("@env JOBS", "«readonly string[]»"),
    "a flag": needsWrapping("@env JOBS", "«boolean»"),
    "a type that may be undefined": needsWrapping("@env JOBS", "«number» | undefined"),
    "literals that may be null": needsWrapping("@env JOBS", '«"a" | "b" | null»'),
    '@default under require: "all"': needsWrapping("@default 1", "«number»", {
      options: ALL,
      id: "defaultNeedsChoice",
    }),
    "two records down": {
      code: spec("a: { b: { /** @env JOBS */ jobs: «number» } };"),
      id: "needsChoice",
      data: { field: "a.b.jobs", tag: "env", type: "Choice<number>" },
      suggestions: [suggests("wrap", "number", "Choice<number>")],
    },
    "through a mapped type": {
      code: alias("Flat<{ /** @env JOBS */ jobs?: «number» }>", "type Flat<T> = { [K in keyof T]: T[K] };"),
      id: "needsChoice",
      suggestions: [suggests("wrap", "number", "Choice<number>")],
    },
    "an imported type, which no suggestion can edit": {
      files: { "pool.ts": "export interface Pool {\n/** @env JOBS */\njobs: number;\n}" },
      code: `import type { Pool } from "./pool.js";\n${spec("pool: «Pool»;")}`,
      id: "needsChoice",
      data: { field: "pool.jobs", tag: "env", type: "Choice<number>", where: " (In ./pool.ts:3.)" },
    },
    "no fallback": {
      code: spec("jobs?: «Choice<number>»;"),
      id: "noFallback",
      data: { field: "jobs", type: "number" },
      suggestions: [suggests("unwrap", "Choice<number>", "number")],
    },
    'no fallback under require: "none"': {
      code: spec("jobs: «Choice<number>»;"),
      options: NONE,
      id: "noFallback",
      suggestions: [suggests("unwrap", "Choice<number>", "number")],
    },
    "no fallback for a list of options": {
      code: spec('tags: «Choice<"a" | "b">»[];'),
      id: "noFallback",
      suggestions: [suggests("unwrap", 'Choice<"a" | "b">', '("a" | "b")')],
    },
    "a positional, which @envPrefix leaves out": {
      code: spec("/** @positional */ a: «Choice<URL>»;", { tags: "@envPrefix APP_" }),
      id: "noFallback",
      suggestions: [suggests("unwrap", "Choice<URL>", "URL")],
    },
    "two types": {
      code: spec("/** @env JOBS */ jobs: «Choice<number, string>»;"),
      id: "mismatch",
      data: { first: "number", second: "string" },
      suggestions: [suggests("replace", ", string", "")],
    },
    "two types, one of them long and narrower": {
      code: spec(`/** @env A */ a: «Choice<"${"a".repeat(40)}" | "${"b".repeat(40)}", string>»;`),
      options: NONE,
      id: "mismatch",
      suggestions: [suggests("replace", ", string", "")],
    },
  },
});
