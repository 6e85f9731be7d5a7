import { spec } from "../support/lint.js";
import { alias, testRule } from "./rule-cases.js";

const unsupported = (type, after) => ({ code: spec(`a: ${type};`, { after }), id: "unsupported" });
const unresolved = (files, reason) => ({
  files,
  code: `import type { Log } from "./log.js";\n${spec("log: «Log»;")}`,
  id: "unresolved",
  data: { type: "Log", reason },
});
const NOT_EXPORTED = '"./log.js" does not export Log, or its exports go round in a circle';
const COMMANDS = '{ command: "a" } | { command: "b" }';
const positional = (name) => `/** @positional */ ${name}: string`;

testRule("supported-type", {
  valid: {
    "the built-in types": spec("a: string; b: number; c: bigint; d: boolean; e: Date; f: URL; g: RegExp;"),
    collections: spec(
      "a: string[]; b: Set<1 | 2>; c: Map<number, URL>; d: Record<string, boolean>; e: [string, number][];",
    ),
    "any type with @parser": spec("/** @parser make */ a: () => void; /** @parser make */ b: Missing[];"),
    "any type with @schema": spec("/** @schema shape */ a: z.infer<typeof shape>;"),
    "any type with @ignore": spec(
      "/** @ignore */ a?: Args; /** @ignore */ b?(): void; /** @ignore */ [Symbol.iterator]?: 1;",
    ),
    "nested data with @json": spec("/** @json */ a: { b: (string | null)[][] }[];"),
    "a faulty field that Omit removes": alias('Omit<{ a: string; b: symbol }, "b">'),
    "a generic inside itself": spec("a: Box<Box<string>>;", { after: "interface Box<T> { value: T }" }),
    "a type whose tag is misspelt": spec("/** @parsr make */ a: symbol;"),
    "a type that is no spec": "interface Other { run: () => void }",
  },
  invalid: {
    "a function": {
      ...unsupported("«() => void»"),
      data: { type: "() => void", reason: "Use a supported type, or add `@parser` to make the value yourself" },
    },
    any: unsupported("«any»"),
    unknown: unsupported("«unknown»"),
    object: unsupported("«object»"),
    "a wrapper type": { ...unsupported("«String»"), data: { type: "String", reason: "Write `string`" } },
    "a promise": unsupported("«Promise<string>»"),
    "a class": unsupported("«Point»", "class Point {}"),
    "a union of primitives": unsupported("«Date | number»"),
    "a union of a record and a string": unsupported("«{ b: string } | string»"),
    "a list of lists": unsupported("«string[]»[]"),
    "a list of records": unsupported("«{ b: string }»[]"),
    "a list of optional items": unsupported("(«string | undefined»)[]"),
    "a list with no item type": unsupported("«Array»"),
    "a map of lists": unsupported("Record<string, «string[]»>"),
    "a map with dates for keys": unsupported("Map<«Date», string>"),
    "a tuple of no fixed length": unsupported("«[string, ...number[]]»"),
    "an empty tuple": unsupported("«[]»"),
    "a Choice in a set": unsupported("Set<«Choice<string>»>"),
    "a template literal type": unsupported("«`${number}px`»"),
    "a conditional type with infer": unsupported("«string[] extends (infer T)[] ? T : never»"),
    "an enum with a computed member": unsupported("«Size»", "enum Size { A = 'a'.length }"),
    "a list that is not const": unsupported("(«typeof LEVELS»)[number]", "const LEVELS = ['a'];"),
    "a field with no type": { code: spec("«a»;"), id: "unsupported" },
    "a method": { code: spec("«run»(): void;"), id: "unsupported" },
    "an index signature among fields": { code: spec("a: string; «[key: string]: string;»"), id: "unsupported" },
    "a key that makes no name": { code: spec('«"-"»: string;'), id: "unsupported" },
    "a date in JSON": { code: spec("/** @json */ a: { at: «Date» };"), id: "unsupported" },
    "a spec that is a list": { code: "/** @argParser */ type «Args» = string[];", id: "unsupported" },
    "a spec with an open type parameter": { code: "/** @argParser */ interface «Args»<T> { a: T }", id: "unsupported" },
    "a command of two words": {
      code: alias('/** @hidden */ { command: «"a b"» } | { command: "c" }'),
      id: "unsupported",
    },
    "two records down": { code: spec("a: { b: { c: «symbol» } };"), id: "unsupported" },
    "an alias used twice": { code: spec("a: Odd; b: Odd;", { after: "type Odd = «symbol»;" }), id: "unsupported" },
    "two files away": {
      files: {
        "log.ts": 'import type { Sink } from "./lib/sink.js";\nexport interface Log { sink: Sink }',
        "lib/sink.ts": "\nexport type Sink = any[] | symbol;",
      },
      code: `import type { Log } from "./log.js";\n${spec("log: «Log»;")}`,
      id: "unsupported",
      data: {
        type: "symbol",
        reason: "Use a supported type, or add `@parser` to make the value yourself",
        where: " (In ./lib/sink.ts:2.)",
      },
    },

    "an unknown name": {
      code: spec("a: «Level»[];"),
      id: "unresolved",
      data: { type: "Level", reason: "Level is not declared or imported here" },
    },
    "an unknown base": { code: "/** @argParser */ interface Args extends «Base» {}", id: "unresolved" },
    "an unknown member of a union": { code: alias('{ command: "a" } | «Build»'), id: "unresolved" },
    "a key that Pick lacks": { code: alias('«Pick<{ a: string }, "b">»'), id: "unresolved" },
    "an absent file": unresolved({}, 'no TypeScript file was found for "./log.js"'),
    "an absent export": unresolved({ "log.ts": "interface Log {}\nexport {};" }, NOT_EXPORTED),
    "exports that go round": unresolved(
      { "log.ts": 'export * from "./other.js";', "other.ts": 'export * from "./log.js";' },
      NOT_EXPORTED,
    ),
    "a file with a syntax error": unresolved(
      { "log.ts": "\nexport interface Log { a: }" },
      '"./log.js" cannot be used: it has a syntax error on line 2 (Type expected.)',
    ),

    "a record in itself": { code: spec("next?: «Args»;"), id: "recursive", data: { type: "Args" } },
    "records in each other": {
      code: spec("a: A;", { after: "interface A { b: B } interface B { a: «A» }" }),
      id: "recursive",
    },
    "a record in itself through Partial": { code: spec("next?: «Partial<Args>»;"), id: "recursive" },
    "a command in itself": {
      code: alias("Run", 'interface Run { command: "run"; then?: «Run» | { command: "stop" } }'),
      id: "recursive",
    },
    "an alias of itself": { code: spec("a: A;", { after: "type A = B; type B = «A»;" }), id: "recursive" },
    "an interface that extends itself": { code: "/** @argParser */ interface Args extends «Args» {}", id: "recursive" },
    "JSON in itself": {
      code: spec("/** @json */ a: Tree;", { after: "interface Tree { children: «Tree»[] }" }),
      id: "recursive",
    },
    "a generic that grows for ever": {
      code: spec("«a»: Grow<string>;", { after: "interface Grow<T> { next: Grow<T[]> }" }),
      id: "limit",
      data: { reason: "its records are nested more than 32 deep" },
    },

    "a plain record among commands": { code: alias(`${COMMANDS} | «{ c: string }»`), id: "placement" },
    "two sets of commands": { code: spec(`a: ${COMMANDS}; «b»: { command: "c" };`), id: "placement" },
    "commands in an optional record": { code: spec(`a?: { b: «${COMMANDS}» };`), id: "placement" },
    "commands in an alternative": { code: alias(`{ x: string; b: «${COMMANDS}» } | { y: string }`), id: "placement" },
    "alternatives with their own positionals before commands": {
      code: spec(`«a»: { x: string; ${positional("p")} } | { y: string; ${positional("q")} }; b: ${COMMANDS};`),
      id: "placement",
    },
  },
});
