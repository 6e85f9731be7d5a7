// What no-breaking-change costs, beside the rest of a lint run. Each run has a spec and a saved
// description that no earlier run had, so that no cache answers for it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { Linter } from "eslint";
import argspec from "../../dist/index.js";
import { median, pathTo, writeScratch } from "../harness.js";

const { count, commands } = JSON.parse(process.argv[2]);
const RULE = "argspec/no-breaking-change";
const TYPES = ["string", "number", "boolean", '"a" | "b"', "string[]"];
const config = [argspec.configs.recommended];

function specWith(edit) {
  const fields = (length) =>
    Array.from(
      { length },
      (_, index) => `  /** Sets option ${index} in run 0. */\n  option${index}?: ${TYPES[index % TYPES.length]};\n`,
    ).join("");
  const members = Array.from(
    { length: commands },
    (_, index) => `| { command: "command${index}";\n${fields(count / commands)}}`,
  );
  const body = commands > 0 ? `  action: ${members.join("\n")};\n` : fields(count);
  return edit(`/** @argParser big @compatibleWith ./gate.json */\nexport interface Args {\n${body}}\n`);
}

const filename = writeScratch(
  "gate.ts",
  specWith((source) => source),
);
const saved = execFileSync(process.execPath, [pathTo("../dist/cli.js"), "describe", filename], { encoding: "utf8" });

/** The median of the rule's time as a share of all the rest: parsing, and the other rules. */
function share(edit, reportCount) {
  writeScratch("gate.json", saved);
  const { output } = new Linter().verifyAndFix(specWith(edit), config, filename);
  const shares = Array.from({ length: 15 }, (_, run) => {
    writeScratch("gate.json", saved.replaceAll("run 0", `run ${run}`));
    const linter = new Linter();
    const { messages } = linter.verifyAndFix(output.replaceAll("run 0", `run ${run}`), config, {
      filename,
      stats: true,
      fix: false,
    });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      Array(reportCount).fill(RULE),
    );
    const [{ total, rules }] = linter.getTimes().passes;
    return rules[RULE].total / (total - rules[RULE].total);
  });
  return median(shares);
}

console.log(
  JSON.stringify({
    unchanged: share((source) => source, 0),
    added: share((source) => source.replace("Args {", "Args {\n  force: boolean;"), 0),
    broken: share((source) => source.replace("option0?: string", "option0?: number"), 1),
  }),
);
