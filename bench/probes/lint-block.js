// What our rules cost on a file with a fresh block. Each run has a spec that no earlier run had, so
// that no cache answers for it.
import assert from "node:assert/strict";
import { Linter } from "eslint";
import { format } from "prettier";
import argspec from "../../dist/index.js";
import { median } from "../harness.js";

const { count, prettier } = JSON.parse(process.argv[2]);
const TYPES = ["string", "number", "boolean", '"a" | "b"', "string[]"];
const config = [argspec.configs.recommended];
const linter = new Linter();

const sources = [];
for (let run = 0; run < 31; run++) {
  const fields = Array.from(
    { length: count },
    (_, index) => `  /** Sets option ${index} in run ${run}. */\n  option${index}?: ${TYPES[index % TYPES.length]};`,
  );
  const { output } = linter.verifyAndFix(
    `/** @argParser big */\nexport interface Args {\n${fields.join("\n")}\n}\n`,
    config,
    "cli.ts",
  );
  sources.push(prettier ? await format(output, { parser: "typescript" }) : output);
}

// Our rules do all their work in their `Program` listeners, so that is where memory is counted.
let bytes = 0;
const counted = (rule) => ({
  ...rule,
  create: (context) => {
    const { Program } = rule.create(context);
    return {
      Program() {
        const heap = process.memoryUsage().heapUsed;
        Program();
        bytes += process.memoryUsage().heapUsed - heap;
      },
    };
  },
});
const rules = Object.fromEntries(Object.entries(argspec.rules).map(([name, rule]) => [name, counted(rule)]));
const countingConfig = [{ ...config[0], plugins: { argspec: { ...argspec, rules } } }];

const runs = sources.map((source) => {
  globalThis.gc?.();
  bytes = 0;
  const timer = new Linter();
  assert.deepEqual(
    timer.verifyAndFix(source, globalThis.gc ? countingConfig : config, {
      filename: "cli.ts",
      stats: true,
      fix: false,
    }).messages,
    [],
  );
  const [pass] = timer.getTimes().passes;
  return {
    rules: Object.values(pass.rules).reduce((sum, { total }) => sum + total, 0),
    parse: pass.parse.total,
    bytes,
  };
});
console.log(
  JSON.stringify(
    Object.fromEntries(["rules", "parse", "bytes"].map((key) => [key, median(runs.map((run) => run[key]))])),
  ),
);
