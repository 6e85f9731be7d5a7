import { describe, expect, test } from "vitest";
import { sweep } from "../support/depth.js";
import { fix, generate, lint, spec } from "../support/lint.js";
import { EMPTY_BLOCK, SMALL, WIDE_SPECS } from "./specs.js";
import { editBlocks, emptied, ids, insides, wideProgram } from "./support.js";

const changed = (source) => source.replace("count?: number", "times?: bigint");

describe("the user's comments in a block", () => {
  const surround = (source, above, below) => editBlocks(source, (text) => above + text + below);

  test.each([
    ["// oxlint-disable\n", "// oxlint-enable\n"],
    ["/* c8 ignore start */\n", "/* c8 ignore stop */\n"],
    ["// biome-ignore-start lint: generated\n", "// biome-ignore-end lint: generated\n"],
    ["// #region Parser\n/** Two\n * lines. */\n", "// #endregion\n// Last.\n"],
    ["// Only above.\n", ""],
  ])("%j and %j stay round the code", (above, below) => {
    const expected = surround(generate(SMALL + EMPTY_BLOCK), above, below);
    expect(generate(surround(SMALL + EMPTY_BLOCK, above, below))).toBe(expected);
    expect(generate(changed(expected))).toBe(surround(generate(changed(SMALL) + EMPTY_BLOCK), above, below));
  });

  test("one between statements is kept, below the code", () => {
    const noted = editBlocks(generate(SMALL), (text) => text.replace("\n\n/**", "\n// Mine.\n/**"));
    expect(lint(noted)).toEqual([]);
    expect(generate(changed(noted))).toBe(surround(generate(changed(SMALL)), "", "// Mine.\n"));
  });

  test.each(sweep(Object.keys(WIDE_SPECS)))("no comment of %s's own block is taken for the user's", (name) => {
    const program = wideProgram(name);
    const stale = editBlocks(program, (text) => `${text}/** @generated */\ntype Old = 1;\n`);
    expect(generate(stale)).toBe(program);
  });
});

describe("a merge", () => {
  const statementsOf = (source) => insides(generate(source))[0].split(/^(?=\/\*\*)/m);
  const [ours, theirs] = [SMALL, changed(SMALL)].map(statementsOf);
  const merged = (parts) => editBlocks(changed(SMALL) + EMPTY_BLOCK, () => parts.join(""));

  test.each([
    ["half old and half new", [...ours.slice(0, 4), ...theirs.slice(4)]],
    ["with both sides kept", [...ours, ...theirs]],
    ["with statements lost", theirs.slice(0, 2)],
  ])("that leaves a block %s is fixed", (_, parts) => {
    expect(generate(merged(parts))).toBe(merged(theirs));
  });

  test("that leaves conflict markers is not touched", () => {
    const source = merged(["<<<<<<< ours\n", ...ours, "=======\n", ...theirs, ">>>>>>> theirs\n"]);
    expect(fix(source)).toMatchObject({ output: source, messages: [{ fatal: true }] });
  });
});

describe("a renamed or deleted spec", () => {
  const rename = (source) => source.replace("interface Args", "interface Options");

  test("under a named block, is fixed by the suggestion and a fix", () => {
    const source = rename(generate(SMALL));
    const { output, messages } = fix(source);
    expect([output, ids(messages)]).toEqual([source, ["unknownSpec"]]);
    const { range, text } = messages[0].suggestions[0].fix;
    expect(generate(source.slice(0, range[0]) + text + source.slice(range[1]))).toBe(generate(rename(SMALL)));
  });

  test("under a bare block, is followed", () => {
    const source = `${SMALL}// argspec:begin\n// argspec:end\n`;
    expect(generate(rename(generate(source)))).toBe(generate(rename(source)));
  });

  test.each([
    ["// argspec:begin Args", "unknownSpec"],
    ["// argspec:begin", "noSpec"],
  ])("leaves the code under %s", (begin, id) => {
    const source = generate(`${SMALL}${begin}\n// argspec:end\n`).replace(SMALL, "");
    const { output, messages } = fix(source);
    expect([output, ids(messages)]).toEqual([source, [id]]);
  });
});

describe("a half-typed spec", () => {
  const TYPED = `/** Go. @argParser go @version 1 */
type Args = {
  /** @short j @minimum 1 @default 4 */ j: Choice<number>;
  /** @positional @pattern ^(a|b)$ */ f?: Set<string>;
} & ({ command: "a"; t: [Date, 1 | 2] } | { command: "b"; m: Record<string, URL> })`;
  const OLD = "/** @generated */\nfunction parseArgs() {}\n";

  /** A prefix as an editor holds it, with what it has opened closed again. */
  function closed(prefix) {
    const CLOSERS = { "/**": "*/", '"': '"', "{": "}", "(": ")", "[": "]", "<": ">" };
    const open = [];
    for (const [token] of prefix.matchAll(/\/\*\*|\*\/|[{}()[\]<>"]/g)) {
      if (token === open.at(-1)) open.pop();
      else if (open.at(-1) !== "*/" && CLOSERS[token]) open.push(CLOSERS[token]);
    }
    return `${prefix} `.replace(/ $/, open.at(-1) === "*/" ? " " : "") + open.reverse().join("");
  }

  test.each(sweep(["// argspec:begin Args", "// argspec:begin"]))("never crashes, nor empties %s", (begin) => {
    let parsed = 0;
    for (let length = 0; length <= TYPED.length; length++) {
      const source = `${closed(TYPED.slice(0, length))}\n${begin}\n${OLD}// argspec:end\n`;
      const messages = lint(source);
      if (!messages.some(({ fatal }) => fatal)) parsed++;
      for (const { fix: edit } of messages.filter((message) => message.fix)) {
        expect(edit.text, source).toContain("function parseArgs(");
        expect(source.slice(...edit.range), source).toBe(OLD);
      }
    }
    expect(parsed).toBeGreaterThan(TYPED.length / 2);
  });

  test("a tag typed just above a block makes no spec of a generated type", () => {
    const program = generate(spec("/** @default 1 */ n: Choice<number>;"));
    const source = program.replace("// argspec:begin", "/** @argParser */\n$&");
    const { output, messages } = fix(source);
    expect(emptied(output)).toBe(emptied(source));
    expect(messages.filter(({ ruleId }) => ruleId !== "argspec/valid-tag")).toEqual([]);
  });
});
