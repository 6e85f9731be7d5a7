import assert from "node:assert/strict";
import { join } from "node:path";
import { CONFIG } from "../stage.js";

/** A module, one of its types, a command line, and a part of its result. */
const LIBRARIES = [
  ["node:http", "ServerOptions", "--request-timeout=5", { requestTimeout: 5 }],
  ["node:child_process", "SpawnOptions", "--detached", { detached: true }],
  ["prettier", "Options", "--trailing-comma=es5", { trailingComma: "es5", tabWidth: 2 }],
  ["typescript", "CompilerOptions", "--out-dir=built", { outDir: "built" }],
];

/** Takes the first report's suggestion, as an editor's user would. Returns whether there was a report. */
async function takeSuggestion(project) {
  const { stdout } = await project.attempt(join(project.modules, ".bin/eslint"), "--format=json", "cli.ts");
  const report = JSON.parse(stdout)[0].messages.find(({ ruleId }) => ruleId !== "argspec/generate-parser");
  if (!report) return false;
  assert(report.suggestions, report.message);
  const { range, text } = report.suggestions[0].fix;
  const source = project.read("cli.ts");
  project.write({ "cli.ts": source.slice(0, range[0]) + text + source.slice(range[1]) });
  return true;
}

export const checks = {};

for (const [module, type, word, expected] of LIBRARIES) {
  checks[`a spec extends ${type} of ${module}`] = async (stage) => {
    const source = `import type { ${type} } from "${module}";
      /** @argParser */
      export interface Args extends ${type} {}
      console.log(JSON.stringify(parseArgs()));\n`;
    const project = await stage.project({ "eslint.config.js": CONFIG, "cli.ts": source }, "neighbours");
    for (let round = 0; await takeSuggestion(project); round++) assert(round < 20, project.read("cli.ts"));
    await project.eslint("--fix", "cli.ts");
    await project.tsc(["cli.ts"]);
    const result = JSON.parse((await project.run("node", "cli.js", word)).stdout);
    for (const [key, value] of Object.entries(expected)) assert.equal(result[key], value);
  };
}
