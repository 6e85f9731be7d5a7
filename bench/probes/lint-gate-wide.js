// How long no-breaking-change takes over one edit that reaches hundreds of options: its first run in a process.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { Linter } from "eslint";
import argspec from "../../dist/index.js";
import { pathTo, writeScratch } from "../harness.js";

const { count, edit } = JSON.parse(process.argv[2]);
const RULE = "argspec/no-breaking-change";
const TYPES = ["number", "string", "boolean", '"a" | "b"', "string[]"];

/** Fields of five types in turn. `tagsOf` gives the tags of each. */
function fields(tagsOf = () => "") {
  const field = (_, index) => {
    const type = TYPES[index % TYPES.length];
    return `/** Sets option ${index}. ${tagsOf(type, index)} */\noption${index}Name?: ${type};`;
  };
  return Array.from({ length: count }, field).join("\n");
}

const spec = (tags, body) =>
  `/** @argParser big @compatibleWith ./wide.json ${tags} */\nexport interface Args {\n${body}\n}\n`;
const limits = (more) => fields((type, index) => (type === "number" ? `@maximum ${index + more}` : ""));
const record = (prefix) => `/** @prefix ${prefix} */\ngroup?: {\n${fields()}\n};`;
const hyphens = fields((type) => (type === "boolean" ? "" : "@allowHyphenValues"));
const inCommand = `action: | /** @defaultCommand */ { command: "run";\n${fields()} } | { command: "init" };`;

/** The spec before and after, and how many reports the edit gives. */
const EDITS = {
  envPrefix: () => [spec("@envPrefix OLD_", fields()), spec("@envPrefix NEW_", fields()), 1],
  prefix: () => [spec("", record("old")), spec("", record("new")), 1],
  lastWins: () => [spec("@lastWins", fields()), spec("", fields()), 1],
  loosened: () => [spec("", limits(10)), spec("", limits(11)), 0],
  tightened: () => [spec("", limits(10)), spec("", limits(9)), 100],
  hyphens: () => [spec("", fields()), spec("", hyphens), 0],
  moved: () => [spec("", fields()), spec("", inCommand), 0],
  negatable: () => [spec("@abbreviations", fields()), spec("@abbreviations @negatable", fields()), 0],
};

const [before, after, reportCount] = EDITS[edit]();
const filename = writeScratch("wide.ts", before);
writeScratch("wide.json", execFileSync(process.execPath, [pathTo("../dist/cli.js"), "describe", filename]));
const linter = new Linter();
// The rules share one analysis of the file, which this leaves to the gate too.
const config = [{ ...argspec.configs.recommended, rules: { [RULE]: "error" } }];
const { messages } = linter.verifyAndFix(after, config, { filename, stats: true, fix: false });
assert.deepEqual(
  messages.map(({ ruleId }) => ruleId),
  Array(reportCount).fill(RULE),
);
console.log(linter.getTimes().passes[0].rules[RULE].total);
