import { format } from "prettier";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { hasSameSyntax } from "../../block/syntax.js";
import { runs, sweep } from "../support/depth.js";
import { generate, lint } from "../support/lint.js";
import { SMALL, WIDE_SPECS } from "./specs.js";
import { editBlocks, ids, insides, wideProgram } from "./support.js";

const STYLES = {
  "the default style": {},
  "a narrow, bare style": {
    semi: false,
    singleQuote: true,
    useTabs: true,
    printWidth: 40,
    arrowParens: "avoid",
    trailingComma: "none",
    bracketSpacing: false,
    quoteProps: "consistent",
    endOfLine: "crlf",
    experimentalTernaries: true,
    experimentalOperatorPosition: "start",
  },
  "a wide style": { printWidth: 300, tabWidth: 8, objectWrap: "collapse", quoteProps: "preserve" },
};

test.each(
  sweep([
    ...Object.keys(WIDE_SPECS).map((name) => [name, "a narrow, bare style"]),
    ["values", "the default style"],
    ["commands", "a wide style"],
  ]),
)("the block of %s is fresh after Prettier in %s", async (name, style) => {
  const formatted = await format(wideProgram(name), { parser: "typescript", ...STYLES[style] });
  expect(insides(formatted)).not.toEqual(insides(wideProgram(name)));
  expect(lint(formatted)).toEqual([]);
});

test.each([
  ["a space in a string", '"Who to greet."', '"Who to  greet."'],
  ["a space after a bracket in a string", '"[options]"', '"[ options]"'],
  ["a hole in a list", 'names: ["--name"]', 'names: ["--name",,]'],
])("a table is stale after %s", (_, before, after) => {
  const output = generate(SMALL);
  expect(output).toContain(before);
  expect(ids(lint(output.replace(before, after)))).toContain("stale");
});

test.each([
  ["x = 'a'", 'x = "a";'],
  ["x = `a`", 'x = "\\x61"'],
  ["x = 0XAB + 1_000 + .50", "x = 171 + 1e3 + 0.5"],
  ["x = 0XABn", "x = 0xabn"],
  ["x = /a/gi", "x = /a/ig"],
  ["x = { 'a': 1, '7': 2, 'b'() {} }", "x = { a: 1, 7: 2, b() {} }"],
  ["const { 'a': b } = c", "const { a: b } = c"],
  ["type A = { 'a': 1, '7': 2, 'b'(): 3 }", "type A = { a: 1; 7: 2; b(): 3 }"],
  ["x = new Map", "x = new Map()"],
  ["x = a && (b && c)", "x = (a && b) && c"],
  ["type A = | (B | C) | D", "type A = B | C | D"],
  ["f(x => y,);;", "f((x) => (y)) // note"],
])("%s is formatted %s", (actual, expected) => {
  expect(hasSameSyntax(actual, expected)).toBe(true);
});

test.each([
  ["x = (a + b) * c", "x = a + b * c"],
  ["x = a - (b - c)", "x = a - b - c"],
  ["x = a && (b || c)", "x = a && b || c"],
  ["x = (a?.b).c", "x = a?.b.c"],
  ["x = new (f())", "x = new f()"],
  ["x = i++", "x = ++i"],
  ["x = '1'", "x = 1"],
  ["x = 'a'", "x = a"],
  ["x = { ['a']: 1 }", "x = { a: 1 }"],
  ["x = { '07': 1 }", "x = { 7: 1 }"],
  ["x = [a, , b]", "x = [a, b]"],
  ["x = String.raw`\\x61`", "x = String.raw`a`"],
  ["x = String.raw`\\x61${b}`", "x = String.raw`a${b}`"],
  ["for (a; ; );", "for (; a; );"],
  ["for (; a; );", "for (; ; a);"],
  ["const { a: b } = c", "const { a = b } = c"],
  ["function f() { return\n1 }", "function f() { return 1 }"],
  ["function f<T extends U>() {}", "function f<T = U>() {}"],
  ["type A = (B | C)[]", "type A = B | C[]"],
  ["type A = keyof B[]", "type A = readonly B[]"],
  ["type A = { [K in B as C] }", "type A = { [K in B]: C }"],
  ["type A = typeof import('a')", "type A = import('a')"],
  ["interface A extends B {}", "interface A {}"],
])("%s is not %s", (actual, expected) => {
  expect(hasSameSyntax(actual, expected)).toBe(false);
});

describe("a changed block", () => {
  const SWAPS = new Map(
    `=== !==,!== !=,< <=,> >=,<= <,>= >,+ -,- +,* /,/ *,% *,&& ||,|| ??,?? ||,++ --,-- ++,+= -=,??= ||=,= +=,| &,& |,?. .,const let,let var,true false,false true,null undefined,string number,number string,boolean unknown,unknown any,void never,break continue,continue break,return throw,throw return,of in,in instanceof,typeof void,as satisfies,keyof readonly,while if`
      .split(",")
      .map((pair) => pair.split(" ")),
  );
  const REMOVABLE = new Set("export async await readonly new else ? ! ... - + void typeof".split(" "));
  const parse = (text) => ts.createSourceFile("block.ts", text, ts.ScriptTarget.Latest);

  /** Yields `[kind, statement, changed statement]` for every small edit to some code. */
  function* mutations(code) {
    const file = parse(code);
    function* edits(node, parent) {
      const text = node.getText(file);
      const kind = `${ts.SyntaxKind[node.kind]} in ${ts.SyntaxKind[parent.kind]}`;
      const edit = (how, replacement) => [`${how} ${kind}`, node.getStart(file), node.end, replacement];
      if (SWAPS.has(text)) yield edit("swap", SWAPS.get(text));
      else if (ts.isIdentifier(node) || ts.isNumericLiteral(node)) yield edit("extend", `${text}1`);
      else if (ts.isStringLiteral(node) || ts.isRegularExpressionLiteral(node) || ts.isTemplateLiteralToken(node))
        yield edit("pad", `${text[0]} ${text.slice(1)}`);
      if (REMOVABLE.has(text)) yield edit("remove", "");
      if (ts.isPropertySignature(node) && !node.modifiers) yield edit("freeze", `readonly ${text}`);
      if (ts.isCallExpression(node)) yield edit("assert", `${text}!`);
      const children = node.getChildren(file).filter((child) => !ts.isJSDoc(child));
      const [first, second] = children.filter((child) => !/^[,|&]$/.test(child.getText(file)));
      if (node.kind === ts.SyntaxKind.SyntaxList && second) {
        const [a, b] = [first, second].map((child) => child.getText(file));
        const between = code.slice(first.end, second.getStart(file));
        const [, start] = edit();
        if (a !== b) yield [`reorder ${kind}`, Math.max(start, first.getStart(file)), second.end, b + between + a];
      }
      for (const child of children) yield* edits(child, node.kind === ts.SyntaxKind.SyntaxList ? parent : node);
    }
    for (const statement of file.statements) {
      const [from, to] = [statement.getStart(file), statement.end];
      for (const [kind, start, end, text] of edits(statement, file))
        yield [kind, () => [code.slice(from, to), code.slice(from, start) + text + code.slice(end, to)]];
    }
  }

  test("differs for each kind of edit to each kind of syntax", () => {
    const tried = new Set();
    for (const name of sweep(Object.keys(WIDE_SPECS))) {
      for (const [kind, texts] of mutations(insides(wideProgram(name))[0])) {
        if (tried.has(kind)) continue;
        const [original, mutant] = texts();
        // Before the first member of a union, `&` means what `|` does.
        if (parse(mutant).parseDiagnostics.length > 0 || /=\s+&\s/.test(mutant)) continue;
        tried.add(kind);
        expect(hasSameSyntax(mutant, original), `${kind}:\n${mutant}`).toBe(false);
      }
    }
    expect(tried.size).toBeGreaterThan(Math.min(runs(150).numRuns, 150));
  });

  test.each(
    sweep([
      ["an operator", (text) => text.replace(" === ", " !== ")],
      ["a literal", (text) => text.replace("Who to greet", "Whom to greet")],
      ["a type", (text) => text.replace("readonly string[]", "string[]")],
      ["a modifier", (text) => text.replace("export function", "function")],
      ["an optional mark", (text) => text.replace("env?:", "env:")],
      [
        "order",
        (text) =>
          text
            .split(/^(?=\/\*\*)/m)
            .reverse()
            .join(""),
      ],
    ]),
  )("is reported and restored: %s", (_, change) => {
    const program = generate(SMALL);
    const mutant = editBlocks(program, change);
    expect(ids(lint(mutant))).toEqual(["stale"]);
    expect(generate(mutant)).toBe(program);
  });
});

test.each([
  ["if (a) b(); else for (;;) c();", "if (a) { b(); } else { for (;;) { c(); } }", true],
  ["if (a) { if (b) c(); } else d();", "if (a) { if (b) c(); else d(); }", false],
  ["if (a) b(); c();", "if (a) { b(); c(); }", false],
  ["const a = 1; b(a);", "{ const a = 1; } b(a);", false],
  ["f = () => a();", "f = () => { a(); };", false],
  ["export { a as b, c as d };", "export { c as d, a as b };", true],
  ["export { a as b, c as d };", "export { c as b, a as d };", false],
])("%s is %s in another format: %s", (one, other, isSame) => {
  expect(hasSameSyntax(one, other)).toBe(isSame);
});
