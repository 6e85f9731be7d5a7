import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, it } from "vitest";
import rule from "../../rules/generate-parser.js";
import { EMPTY_BLOCK, SMALL } from "../blocks/specs.js";
import { editBlocks } from "../blocks/support.js";
import { generate } from "../support/lint.js";

Object.assign(RuleTester, { afterAll, describe, it });

const BEGIN = "// argspec:begin Args\n";
const END = "// argspec:end\n";
const BARE = `// argspec:begin\n${END}`;
const FRESH = generate(SMALL + EMPTY_BLOCK);
/** The first line after the spec. */
const LINE = SMALL.split("\n").length;

/** A source that gets one report and no fix. */
function refused(name, code, messageId, line, more = {}) {
  return { name, code, output: null, errors: [{ messageId, ...(line && { line }) }], ...more };
}

function userCode(name, text) {
  return refused(name, `${SMALL}${BEGIN}${text}\n${END}`, "userCode");
}

new RuleTester().run("generate-parser", rule, {
  valid: [
    { name: "a file with no spec", code: "export interface Args { name: string }" },
    { name: "a tag in a string", code: 'export const text = "/** @argParser */";' },
    { name: "a fresh block", code: FRESH },
    { name: "a block whose comments changed", code: FRESH.replaceAll("@generated", "Ours. @generated") },
    { name: "no block, with insertMissing off", code: SMALL, options: [{ insertMissing: false }] },
    { name: "a spec in a declaration file", code: SMALL, filename: "spec.d.mts" },
  ],
  invalid: [
    {
      name: "a missing block",
      code: SMALL,
      output: FRESH.replace(BEGIN, `\n${BEGIN}`),
      errors: [{ messageId: "missing", data: { name: "Args" }, line: 2, column: 18, endColumn: 22 }],
    },
    { name: "an empty block", code: SMALL + EMPTY_BLOCK, output: FRESH, errors: [{ messageId: "stale", line: LINE }] },
    {
      name: "a block of an older spec",
      code: FRESH.replace("count?", "times?"),
      output: generate(SMALL.replace("count?", "times?") + EMPTY_BLOCK),
      errors: [{ messageId: "stale", line: LINE }],
    },
    {
      name: "a renamed spec",
      code: SMALL.replace("Args", "Options") + EMPTY_BLOCK,
      errors: [
        {
          messageId: "unknownSpec",
          line: LINE,
          column: 18,
          suggestions: [{ messageId: "rename", output: (SMALL + EMPTY_BLOCK).replaceAll("Args", "Options") }],
        },
      ],
    },

    refused("a faulty spec with a block", FRESH.replace("number", "symbol"), "cannotGenerate", LINE),
    refused("a faulty spec with none", SMALL.replace("number", "symbol"), "cannotGenerate", 2),

    refused("no end", `${SMALL}${BEGIN}export const mine = 1;\n`, "unmatchedBegin", LINE),
    refused("no beginning", SMALL + END, "unmatchedEnd", LINE),
    refused("reversed markers", SMALL + END + BEGIN, "unmatchedEnd", LINE),
    refused("a doubled beginning", SMALL + BEGIN + EMPTY_BLOCK, "nested", LINE + 1),
    refused("a doubled end", SMALL + EMPTY_BLOCK + END, "unmatchedEnd", LINE + 2),
    refused("nested blocks", SMALL + BEGIN + EMPTY_BLOCK + END, "nested", LINE + 1),
    refused("a misspelt end", `${SMALL}${BEGIN}// argspec:ned\n`, "unmatchedBegin", LINE),
    refused("a second block for a spec", FRESH + EMPTY_BLOCK, "duplicate"),
    refused("a second, empty block for a spec", SMALL + EMPTY_BLOCK + EMPTY_BLOCK, "duplicate", LINE + 2),
    refused("a second bare block", SMALL + BARE + BARE, "duplicate", LINE + 2),
    refused("a name given twice", `${SMALL}// argspec:begin Args Args\n${END}`, "duplicate", LINE),
    refused("a bare block with no spec", BARE, "noSpec", 1),
    refused(
      "a misspelt name beside a bare block",
      `${SMALL}${BARE}${EMPTY_BLOCK.replace("Args", "Arsg")}`,
      "unknownSpec",
      LINE + 2,
    ),
    refused("an unknown name", EMPTY_BLOCK, "unknownSpec", 1),
    refused("a type with no tag", `interface Args {}\n${EMPTY_BLOCK}`, "unknownSpec", 2),
    refused("a missing module", `import type { Args } from "./absent.js";\n${EMPTY_BLOCK}`, "unknownSpec", 2),

    refused("a beginning after code", `${SMALL}go(); ${EMPTY_BLOCK}`, "misplaced", LINE),
    refused("an end after code", `${SMALL}${BEGIN}go(); ${END}`, "misplaced", LINE + 1),
    refused("markers in an expression", `${SMALL}go([\n${EMPTY_BLOCK}]);`, "misplaced", LINE + 1),
    refused("markers in a class", `${SMALL}class A {\n${EMPTY_BLOCK}}`, "misplaced", LINE + 1),
    refused("markers at two levels", `${SMALL}${BEGIN}function f() {\n${END}}`, "misplaced", LINE + 2),
    refused("markers in two functions", `${SMALL}function f() {\n${BEGIN}}\nfunction g() {\n${END}}`, "misplaced"),
    refused("markers under declare", `${SMALL}declare namespace A {\n${EMPTY_BLOCK}}`, "misplaced", LINE + 1),
    refused("markers in a declaration file", SMALL + EMPTY_BLOCK, "misplaced", LINE, { filename: "spec.d.ts" }),
    refused("a spec under declare", `declare namespace A { namespace B {\n${SMALL}} }`, "ambient", 3),

    userCode("a statement of the user's", "export const mine = 1;"),
    userCode("one with its own doc comment", "/** Mine. */\nfunction mine() {}"),
    userCode("one under a line comment", "// @generated\nfunction mine() {}"),
    userCode("one that quotes the tag", "/** Not `@generated`. */\nfunction mine() {}"),
    userCode("one with a longer tag", "/** @generated-by me */\nfunction mine() {}"),
    userCode("one on a generated statement's line", "/** @generated */\ntype A = 1; mine();"),
    refused(
      "one after the generated code",
      editBlocks(FRESH, (text) => `${text}mine();\n`),
      "userCode",
    ),
    refused("the spec itself", BEGIN + SMALL + END, "userCode", 3),
  ],
});
