// Nothing here is timed. The inputs are large enough for a reader that is not linear to crawl or hang.
import { describe, expect, it } from "vitest";
import { analyseSpec } from "../../reader/analyse-spec.js";
import { findSpecs } from "../../reader/find-specs.js";
import { Problems } from "../../reader/problem.js";
import { Bindings } from "../../reader/source/bindings.js";
import { typescriptParser } from "../../reader/source/libraries.js";
import { Modules } from "../../reader/source/modules.js";
import { SourceFile } from "../../reader/source/source-file.js";
import { parseDocComment } from "../../reader/tags/doc-comment.js";
import { allArguments } from "../../reader/walk.js";
import { sweep } from "../support/depth.js";
import { lint, spec } from "../support/lint.js";

/** Reads a source's spec without generating its parser: its argument count, or else its problems. */
function read(text) {
  const { ast, scopeManager } = typescriptParser().parseForESLint(text, { sourceType: "module" });
  const file = new SourceFile("cli.ts", text, ast, scopeManager, ast.comments);
  const problems = new Problems();
  const [source] = findSpecs(file, problems);
  const model = analyseSpec(source, source.container, new Bindings(new Modules(file)), problems);
  const faults = problems.list.filter(({ rule }) => rule !== "require-description");
  return model ? allArguments(model).length : faults.map(({ id }) => id);
}

const repeat = (count, write, separator = "\n") =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);

/** Types `T0` to `T<count>`, each made from the one before, which `step` calls `$`. */
const chain = (count, first, step, parameters = "") =>
  `type T0${parameters} = ${first};\n${repeat(count, (n) => `type T${n + 1}${parameters} = ${step.replace(/\$(?!\{)/g, `T${n}`).replaceAll("#", n)};`)}\n`;

const nested = (depth, step = "{ inner: $ }") =>
  spec(`top: T${depth - 1};`, { after: chain(depth - 1, "{ leaf: string }", step) });

/** 100 records of 100 fields. */
const tenThousand = (more = "") =>
  spec(repeat(100, (n) => `/** @prefix p${n} */ p${n}: Hundred;`) + more, {
    after: `interface Hundred { ${repeat(100, (n) => `a${n}?: string;`)} }`,
  });

describe("at the limits", () => {
  it("reads records nested 32 deep", () => expect(read(nested(32))).toBe(1));
  it("reads commands nested 32 deep", () => expect(read(nested(32, '{ command: "c"; inner: $ }'))).toBe(1));
  it("refuses commands nested 33 deep", () =>
    expect(read(nested(33, '{ command: "c"; inner: $ }'))).toEqual(["limit"]));
  it("reads 10,000 arguments", () => expect(read(tenThousand())).toBe(10_000));

  it.each([
    ["records nested 33 deep", nested(33), "nested more than 32 deep"],
    ["10,001 arguments", tenThousand("last: string;"), "more than 10,000 arguments"],
  ])("reports %s once", (_, source, reason) => {
    expect(lint(source)).toMatchObject([
      { messageId: "cannotGenerate" },
      { ruleId: "argspec/supported-type", message: expect.stringContaining(reason) },
    ]);
  });
});

describe("a type that doubles at each level", () => {
  const TWO = "{ a: string } | { b: string }";
  const UNIONS = chain(30, TWO, "($ & { l#: string }) | ($ & { r#: string })");
  const LIMIT = ["limit"];
  it.each(
    sweep([
      ["records", "a: T30", chain(30, "{ a: string }", "{ l: $; r: $ }"), LIMIT],
      ["empty records", "a: T30", chain(30, "{}", "{ l: $; r: $ }"), LIMIT],
      ["unions of literals", "a: T60", chain(60, '"a" | "b"', "$ | $"), 1],
      ["optional aliases with tags", "a: T60", `/** @integer */ ${chain(60, "number", "$ | $ | undefined")}`, 1],
      ["unions of records", "a: T30", UNIONS, LIMIT],
      ["unions of empty records", "a: T30", chain(30, "{} | {}", "($ & {}) | ($ & {})"), LIMIT],
      ["Partial of such unions", "a: Partial<T30>", UNIONS, LIMIT],
      ["keyof such unions", "a: keyof (T30 & { x: 1; y: 2 })", UNIONS, 1],
      ["a field that narrows such unions", "a: T30 & { a: 'x' | 'y' }", UNIONS, LIMIT],
      [
        "commands",
        "a: T30",
        chain(30, '{ command: "c" }', '{ command: "l"; sub: $ } | { command: "r"; sub: $ }'),
        LIMIT,
      ],
      ["intersections", "a: T60", chain(60, "{ a: string }", "$ & $"), 1],
      [
        "intersections of changed records",
        "a: T60",
        chain(60, "{ a: string }", "Required<Partial<$>> & Readonly<$>"),
        1,
      ],
      [
        "intersections of mapped records",
        "a: T60",
        chain(60, "{ a: 1 | 2 }", "{ a: $['a'] | 1 } & { a: $['a'] | 2 }"),
        1,
      ],
      ["generics", "a: T40<string>", chain(40, "{ a: X }", "$<X[]> & $<[X]>", "<X>"), LIMIT],
      ["generics applied twice", "a: T40<string>", chain(40, "{ a: X }", "$<$<X>>", "<X>"), LIMIT],
      [
        "a conditional type that calls itself",
        "a: Loop<1>",
        "type Loop<X> = X extends unknown ? Loop<[X]> | Loop<X[]> : never;",
        LIMIT,
      ],
      ["template literal types", "a: T60", chain(60, '"a"', "`${$}${$}`"), LIMIT],
      ["JSON", "/** @json */ a: T30", chain(30, "string", "[$, $]"), LIMIT],
      [
        "spread lists",
        "a: (typeof L40)[number]",
        `const L0 = ["a", "b"] as const;\n${repeat(40, (n) => `const L${n + 1} = [...L${n}, ...L${n}] as const;`)}`,
        ["unsupported"],
      ],
      [
        "a return type that is compared with its field's",
        "/** @parser make */ a: T9",
        `declare function make(): U9;\n${["T", "U"].map((name) => chain(9, "string", `{ ${repeat(50, (n) => `f${n}: $;`)} }`).replaceAll("T", name)).join("")}`,
        1,
      ],
    ]),
  )("%s", (_, field, after, expected) => expect(read(spec(`${field};`, { after }))).toEqual(expected));

  it("reports a chain of aliases that would overflow the stack", () => {
    expect(read(spec("a: T2000;", { after: chain(2000, "string", "$") }))).toEqual(LIMIT);
  });
});

describe("a wide spec", () => {
  const MANY = 2500;
  const VALUES = `type Values = ${repeat(4 * MANY, (n) => `"v${n}"`, " | ")};`;
  const FIELDS = repeat(MANY, (n) => `a${n}?: string;`);
  it.each(
    sweep([
      [
        "relations",
        spec(repeat(MANY, (n) => `/** @requires a${(n + 1) % MANY} a${(n + 2) % MANY} */ a${n}?: string;`)),
        MANY,
      ],
      ["alternatives", spec(`a: ${repeat(MANY, (n) => `{ shared: string; a${n}: string }`, " | ")};`), 2 * MANY],
      ["optional alternatives", spec(`a?: ${repeat(MANY, (n) => `{ a${n}?: string }`, " | ")};`), MANY],
      [
        "commands under many options",
        spec(`run: { ${FIELDS} } & (${repeat(MANY, (n) => `{ command: "c${n}" }`, " | ")});`),
        MANY,
      ],
      [
        "values, compared and filtered",
        spec("/** @env A */ a: Choice<Values, Exclude<Values | 1, 1> & Values>;", { after: VALUES }),
        1,
      ],
      ["enum members", spec("a: Many;", { after: `enum Many { ${repeat(4 * MANY, (n) => `M${n}`, ", ")} }` }), 1],
      [
        "fields, picked and mapped",
        spec("a: { [K in keyof Pick<Wide, keyof Wide>]: Wide[K] };", { after: `interface Wide { ${FIELDS} }` }),
        MANY,
      ],
      [
        "unknown names",
        spec(repeat(MANY, (n) => `/** @requires b${n} */ a${n}?: string;`)),
        Array(MANY).fill("unknownField"),
      ],
    ]),
  )("%s", (_, source, expected) => expect(read(source)).toEqual(expected));
});

describe("a huge comment", () => {
  it.each([
    ["words", "word ", 0],
    ["spaces", "     ", 0],
    ["stars", " * * ", 0],
    ["blank lines", "\n * \n", 0],
    ["mentions", "@b ", 0],
    ["other tools' tags", "@see x ", 0],
    ["open links", "{@link a ", 0],
    ["backticks", "``` `", 0],
    ["tags on one line", "@alias a ", 30_000],
    ["open brackets", "@default [ ", 30_000],
  ])("of %s", (_, piece, tagCount) => {
    const comment = `/** Help. ${piece.repeat(30_000)} */`;
    const { description, tags } = parseDocComment(comment, [0, comment.length]);
    expect([description.slice(0, 5), tags.length]).toEqual(["Help.", tagCount]);
  });

  it("of example lines", () => {
    const comment = `/** @example\n${" * line\n".repeat(200_000)} */`;
    expect(parseDocComment(comment, [0, comment.length]).tags[0].value).toHaveLength(999_999);
  });
});
