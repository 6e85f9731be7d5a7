import { expect, test } from "vitest";
import { toJavaScript } from "../../generator/javascript/javascript.js";

const DOC = "/** Does it. @generated */\n";
const convert = (code, linkage) =>
  toJavaScript(DOC + code, { isCommonJs: false, types: new Map(), values: new Map(), modules: new Map(), ...linkage });

test.each([
  ["let a: number, b!: string;", "let a, b;"],
  ["const a = { b: 1 } as const satisfies B;", "const a = { b: 1 };"],
  ["(a as unknown as B).c!.d!(e!);", "a.c.d(e);"],
  ["(a?.b as B).c;", "(a?.b).c;"],
  ["(a + b as B).c;", "(a + b).c;"],
  ["new (a() as B)();", "new (a())();"],
  ["const f = () => ({ a } as B);", "const f = () => ({ a });"],
  ["new Map<string, Set<number>>(f<B>(a), g<C>);", "new Map(f(a), g);"],
  ["const f = <T,>(a: T, b?: T, ...c: T[]): a is B => (a ? b : c);", "const f = (a, b, ...c) => (a ? b : c);"],
  ["const o = { m<T extends A<B>>(this: O, a: T = b as T): void {} };", "const o = { m(a = b) {} };"],
  ["try {} catch (error: unknown) {} // Why: a <b>.", "try {} catch (error) {} // Why: a <b>."],
  ["const f = (a: {\n    b: 1; // Of the type.\n  }): {\n    c: 2;\n  } => a;", "const f = (a) => a;"],
  ["a(); // Stays.\n  // Goes.\n  type B = 1; // Goes too.\n  interface C {}\n  d();", "a(); // Stays.\n  d();"],
  ["function g(a: 1): 1;\n  function g(a: unknown) {}", "function g(a) {}"],
  ['const text = `${a as B}: c` + "d as E";', 'const text = `${a}: c` + "d as E";'],
])("erases the types of %j", (typescript, javascript) => {
  const inFunction = (body) => `function f() {\n  ${body}\n}`;
  expect(convert(inFunction(typescript))).toBe(DOC + inFunction(javascript));
});

test("gives JSDoc types to what is exported, and to the types that it mentions", () => {
  const code = [
    'export function f<T extends Seen = Seen>(\n  a: {\n    b: T; // Why.\n    c: "*/";\n  },\n  d = 1 as number,\n  e?: 2,\n): T {}',
    "type Seen = 1;",
    "type Unseen = 2;",
  ];
  expect(convert(code.join(`\n\n${DOC}`))).toBe(`/**
 * Does it.
 * @generated
 * @template {Seen} [T=Seen]
 * @param {{
 *   b: T;
 *   c: "*\\/";
 * }} a
 * @param {*} [d]
 * @param {2} [e]
 * @returns {T}
 */
export function f(
  a,
  d = 1,
  e,
) {}

/**
 * Does it.
 * @generated
 * @typedef {1} Seen
 */`);
});

test("keeps the overloads of an exported function as JSDoc, and drops the others", () => {
  const overloads = (lead) => `${lead}function f(a: 1): 1;\n${DOC}${lead}function f(a: unknown) {}`;
  expect(convert(overloads(""))).toBe(`${DOC}function f(a) {}`);
  expect(convert(overloads("export "))).toContain("@overload\n * @param {1} a\n * @returns {1}\n */");
});

test("puts an expression in place of a free name, and of no other", () => {
  const values = new Map([["add", { expression: "lib.add", type: "" }]]);
  const code = `function f() { add({ add }, { add: a.add }, "add"); }\n${DOC}function g(add) { add(); }`;
  expect(convert(code, { values })).toBe(
    `${DOC}function f() { lib.add({ add: lib.add }, { add: a.add }, "add"); }\n\n${DOC}function g(add) { add(); }`,
  );
});
