import { join } from "node:path";
import { describeTarget } from "../../cli/describe.js";
import { lint } from "../support/lint.js";
import { scratch, writeFiles } from "../support/scratch.js";

export const GATE = "argspec/no-breaking-change";

/** Only what a spec needs to be sound. The gate does not depend on a block. */
export const QUIET = [
  { rules: { "argspec/generate-parser": ["error", { insertMissing: false }] } },
  { rules: { "argspec/choice-default-type": ["error", { require: "none" }] } },
];

/** The text that `describe` prints for a source, or else its errors. */
export function described(source, files = {}) {
  return describeTarget(join(scratch({ ...files, "cli.ts": source }), "cli.ts"));
}

/** ESLint's messages for a source that names `./v1.json`, which is among the files. */
export function lintAgainst(source, files) {
  const folder = scratch(files);
  const gated = source.replace(/@argParser \w+/, "$& @compatibleWith ./v1.json");
  writeFiles(folder, { "cli.ts": gated });
  const lines = gated.split("\n");
  return lint(gated, { filename: join(folder, "cli.ts"), config: QUIET }).map((each) => ({
    ...each,
    underlined: lines[each.line - 1].slice(each.column - 1, each.endColumn - 1),
    suggested: each.suggestions?.map(({ fix }) => gated.slice(0, fix.range[0]) + fix.text + gated.slice(fix.range[1])),
  }));
}
