import type { TSESLint } from "@typescript-eslint/utils";
import type { Linter } from "eslint";
import type { Territory } from "../block/analyse-file.js";
import { PLUGIN } from "./plugin-meta.js";

interface Pass {
  readonly filename: string;
  territories: readonly Territory[];
  lineOf: (offset: number) => number;
  /** The plugin's name in this config, with its slash. */
  namespace: string;
}

/** Linting is synchronous, so one file at a time is between `preprocess` and `postprocess`. */
let pass: Pass | undefined;

/** Whether the processor is handling the file being linted. */
export function isProcessing(filename: string): boolean {
  return pass?.filename === filename;
}

/** Tells the processor where a file's blocks are. Only the rules know which comments are real. */
export function shield(
  { filename, id, sourceCode }: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
  territories: readonly Territory[],
): void {
  if (!pass || !isProcessing(filename)) return;
  pass.territories = territories;
  pass.namespace = id.slice(0, id.lastIndexOf("/") + 1);
  pass.lineOf = (offset) => sourceCode.getLocFromIndex(offset).line;
}

function filter(
  messages: readonly Linter.LintMessage[],
  { territories, lineOf, namespace }: Pass,
): Linter.LintMessage[] {
  const holds = ([start, end]: Territory["range"], line: number): boolean =>
    lineOf(start) <= line && line <= lineOf(end);
  return messages.flatMap((message) => {
    if (message.fatal === true || message.ruleId?.startsWith(namespace)) return message;
    const isGenerated = territories.some(
      ({ range, userRanges }) =>
        holds(range, message.line) && !userRanges.some((own) => holds(own, message.line)),
    );
    if (isGenerated) return [];
    // A report from outside stands, but its fix may not move code into, out of or across a block.
    const { fix, ...unfixed } = message;
    return fix &&
      territories.some(({ range }) => fix.range[0] < range[1] && range[0] < fix.range[1])
      ? unfixed
      : message;
  });
}

/**
 * Keeps other rules' reports and fixes out of blocks. Disable comments could not do this safely:
 * `eslint-enable` cancels the user's own `eslint-disable`, and `noInlineConfig` ignores both.
 */
export const blockProcessor: Linter.Processor = {
  meta: { name: `${PLUGIN.name}/blocks`, version: PLUGIN.version },
  supportsAutofix: true,
  preprocess(text, filename) {
    pass = { filename, territories: [], lineOf: () => 0, namespace: "" };
    return [text];
  },
  postprocess([messages = []]) {
    const finished = pass;
    pass = undefined;
    return finished && finished.territories.length > 0 ? filter(messages, finished) : messages;
  },
};
