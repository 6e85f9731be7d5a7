import { spec } from "../support/lint.js";
import { alias, suggests, testRule } from "./rule-cases.js";

const field = (type, tag) => `/** ${tag} */\njobs: ${type};`;
const withFunction = (after, type = "Choice<number>") => spec(field(type, "@defaultFunction"), { after });
const faulty = (after, type = "Choice<number>") => spec(field(type, "«@defaultFunction»"), { after });
const declaration = (name, type, indent = "") =>
  `\n\n${indent}function ${name}(): ${type} {\n${indent}  throw new Error("${name} is not written yet");\n${indent}}`;
const declares = (name, type, before = ";\n}") => suggests("declare", before, before + declaration(name, type));
const wrongReturn = (actual, type, expected) => ({
  code: faulty(`declare function defaultJobs(): ${actual};`, type),
  id: "wrongReturn",
  data: { name: "defaultJobs", actual, expected },
});

const POOL = "export interface Pool {\n/** @defaultFunction */\njobs: Choice<number>;\n}\n";
const IMPORT = 'import type { Pool } from "./pool.js";\n';
const FUNCTION = "function defaultJobs(): number { return 1; }\n";

testRule("default-function-exists", {
  valid: {
    "a function declaration": withFunction(FUNCTION),
    "an arrow function": withFunction("const defaultJobs = () => 4;"),
    "another name for a function": withFunction("const four = () => 4; const defaultJobs = four;"),
    "a value that only running could tell": withFunction("const defaultJobs = memoize(() => 4);"),
    "optional, defaulted and rest parameters": withFunction(
      "function defaultJobs(this: void, a?: 1, b = 2, ...c: 3[]) { return 4; }",
    ),
    "one overload that fits": withFunction(
      "declare function defaultJobs(a: 1): number; declare function defaultJobs(): number;",
    ),
    "a function that may fall through": withFunction("declare function defaultJobs(): number | undefined;"),
    "a narrower return type": withFunction("declare function defaultJobs(): 1 | 2;"),
    "a return type that syntax cannot judge": withFunction("declare function defaultJobs(): ReturnType<typeof count>;"),
    "a generic function": withFunction("declare function defaultJobs<T>(): T;"),
    "null for a field that may be null": withFunction("declare function defaultJobs(): null;", "Choice<number | null>"),
    "the items of a list of choices": withFunction("declare function defaultJobs(): string[];", "Choice<string>[]"),
    "an optional property that may be undefined": spec("/** @json @defaultFunction */\njobs: { a?: number };", {
      after: "declare function defaultJobs(): { a: number | undefined };",
    }),
    "a global": spec(field("Choice<string>", "@defaultFunction process.cwd")),
    "a package's function": `import * as os from "node:os";\n${spec(field("Choice<string>", "@defaultFunction os.homedir"))}`,
    "a quoted key": spec('/** @defaultFunction */\n"out-dir": string;', { after: 'const defaultOutDir = () => ".";' }),
    "a parameter of the function around the block": `function main(defaultJobs: () => number) {\n${withFunction("").replace("export ", "")}}`,
    "an imported type whose function is imported": {
      files: { "pool.ts": `${POOL}export ${FUNCTION}` },
      code: `import { defaultJobs, type Pool } from "./pool.js";\n${spec("pool: Pool;")}`,
    },
  },
  invalid: {
    "no function": {
      code: faulty(""),
      id: "missing",
      data: { name: "defaultJobs", hint: "" },
      suggestions: [declares("defaultJobs", "number")],
    },
    "no function of the given name": {
      code: spec(field("Choice<URL | undefined>", "«@defaultFunction home»")),
      id: "missing",
      suggestions: [declares("home", "URL")],
    },
    "no function for a list of choices": {
      code: faulty("", "Choice<string>[]"),
      id: "missing",
      suggestions: [declares("defaultJobs", "Array<string>")],
    },
    "a type of that name": {
      code: faulty("type defaultJobs = 1;"),
      id: "missing",
      suggestions: [declares("defaultJobs", "number")],
    },
    "a misspelt function": {
      code: faulty("const defaultJob = () => 4;"),
      id: "missing",
      data: { name: "defaultJobs", hint: " Did you mean `defaultJob`?" },
      suggestions: [
        declares("defaultJobs", "number"),
        suggests("replace", "@defaultFunction", "@defaultFunction defaultJob"),
      ],
    },
    "another field's function is no hint": {
      code: spec("/** @defaultFunction */ port: Choice<number>;\n/** «@defaultFunction» */ host: Choice<string>;", {
        after: "const defaultPort = () => 1;",
      }),
      id: "missing",
      data: { name: "defaultHost", hint: "" },
      suggestions: [declares("defaultHost", "string")],
    },
    "two records down": {
      code: alias("{ outer: { inner: Pool } }", "interface Pool { /** «@defaultFunction» */ jobs: Choice<number>;\n}"),
      id: "missing",
      suggestions: [declares("defaultJobs", "number")],
    },
    "in a namespace, with its indentation": {
      code: "namespace cli {\n  /** @argParser */\n  export interface Args { /** «@defaultFunction» */ jobs: Choice<number> }\n}",
      id: "missing",
      suggestions: [suggests("declare", "> }", `> }${declaration("defaultJobs", "number", "  ")}`)],
    },
    "a name that a module does not export": {
      files: { "pool.ts": `export ${FUNCTION}` },
      code: `import * as pool from "./pool.js";\n${spec(field("Choice<number>", "«@defaultFunction pool.jobs»"))}`,
      id: "missing",
    },
    "a function in an inner scope": { code: faulty(`function main() { ${FUNCTION} }`), id: "outOfScope" },
    "a function imported as a type": {
      code: `import type { defaultJobs } from "./pool.js";\n${faulty("")}`,
      id: "outOfScope",
    },
    "an imported type's function": {
      files: { "pool.ts": `${POOL}export ${FUNCTION}` },
      code: IMPORT + spec("pool: «Pool»;"),
      id: "outOfScope",
      data: { name: "defaultJobs", reason: "import it into this file", where: " (In ./pool.ts:2.)" },
      suggestions: [suggests("import", IMPORT, `${IMPORT}import { defaultJobs } from "./pool.js";\n`)],
    },
    "a function that the imported type's file imports": {
      files: {
        "pool.ts": `import { defaultJobs } from "./lib/jobs.js";\n${POOL}`,
        "lib/jobs.ts": `export ${FUNCTION}`,
      },
      code: IMPORT + spec("pool: «Pool»;"),
      id: "outOfScope",
      suggestions: [suggests("import", IMPORT, `${IMPORT}import { defaultJobs } from "./lib/jobs.js";\n`)],
    },
    "an imported type's private function": {
      files: { "pool.ts": POOL + FUNCTION },
      code: IMPORT + spec("pool: «Pool»;"),
      id: "outOfScope",
      data: {
        name: "defaultJobs",
        reason: "export it there, and import it into this file",
        where: " (In ./pool.ts:2.)",
      },
    },
    "a number": { code: faulty("const defaultJobs = 4;"), id: "notFunction" },
    "a class": { code: faulty("class defaultJobs {}"), id: "notFunction" },
    "a variable annotated as a number": { code: faulty("let defaultJobs: number;"), id: "notFunction" },
    "an imported constant": {
      files: { "pool.ts": "export const defaultJobs = 4;" },
      code: `import { defaultJobs } from "./pool.js";\n${faulty("")}`,
      id: "notFunction",
    },
    "an async function": { code: faulty("async function defaultJobs() { return 4; }"), id: "async" },
    "an async arrow": { code: faulty("const defaultJobs = async () => 4;"), id: "async" },
    "a returned promise": { code: faulty("declare function defaultJobs(): Promise<number>;"), id: "async" },
    "a required parameter": { code: faulty("const defaultJobs = (cores: number) => cores;"), id: "needsArguments" },
    "a destructured parameter": { code: faulty("const defaultJobs = ({ a }: { a: 1 }) => a;"), id: "unknownInput" },
    "another primitive": wrongReturn("string", "Choice<number>", "number"),
    "a type that is too wide": wrongReturn("string", 'Choice<"a" | "b">', '"a" | "b"'),
    "a union that partly fits": wrongReturn("number | null", "Choice<number>", "number"),
    "a Choice in place of its value": wrongReturn("Choice<number>", "Choice<number>", "number"),
    "one item for a list": wrongReturn("string", "Choice<string[]>", "string[]"),
    "nothing returned": wrongReturn("void", "Choice<number>", "number"),
    "a function returned": wrongReturn("() => number", "Choice<number>", "number"),
    "a function type behind an alias": {
      code: faulty("type Source = () => string; declare const defaultJobs: Source;"),
      id: "wrongReturn",
    },
    "a generator": { code: faulty("function* defaultJobs() { yield 4; }"), id: "wrongReturn" },
    "a wrong type behind an alias": {
      code: faulty("type Name = string; declare function defaultJobs(): Name;"),
      id: "wrongReturn",
    },
  },
});
