import type { TSESLint } from "@typescript-eslint/utils";
import type { Linter } from "eslint";
import { analyseFile } from "../block/analyse-file.js";
import type { Territory } from "../block/territory.js";
import { noteLinted } from "../reader/source/import-graph.js";
import { parseFile } from "../reader/source/modules.js";
import type { Range } from "../reader/source/range.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { applied, harmfulFixes, trialsFor, type Edit, type Offer } from "./fixes/harmful.js";
import { importersOf, noteSpecFile } from "./fixes/importers.js";
import { Meanings } from "./fixes/meaning.js";
import { PLUGIN } from "./plugin-meta.js";
import { isRelevant } from "./relevance.js";
import { convertsLineEnding, isOurs, screen, type Shield } from "./screen.js";

interface Pass {
  readonly text: string;
  shield?: Shield | undefined;
}

/** The files between `preprocess` and `postprocess`. Another processor may start a part of one as a file of its own. */
const passes = new Map<string, Pass>();

/** Whether the processor is handling the file being linted. */
export function isProcessing(filename: string): boolean {
  return passes.has(filename);
}

/** Tells the processor where a file's blocks are, which saves it a parse. */
export function shield(
  { filename, id }: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
  file: SourceFile,
  territory: Territory,
): void {
  const pass = passes.get(filename);
  if (pass) pass.shield = { territory, file, namespace: id.slice(0, id.lastIndexOf("/") + 1) };
}

/**
 * Finds the blocks of a file on which none of our rules ran, as when an editor fixes with a few
 * chosen rules. That takes a parse of its own, so it is done only if there is a report to screen.
 */
function ownShield(messages: readonly Linter.LintMessage[], path: string, text: string): Shield | undefined {
  if (messages.every(({ fatal }) => fatal) || !isRelevant(text)) return undefined;
  const file = parseFile(path, text);
  if (typeof file === "string") return undefined;
  const { territory } = analyseFile(file, { insertMissing: false, isExcerpt: false });
  return { territory, file, namespace: undefined };
}

/** The edit that leaves nothing of a block but its markers, or removes a statement that has lost them. */
function emptying(range: Range, source: string): Edit {
  const text = source.slice(...range);
  const markers = text.startsWith("//") ? [text.slice(0, text.indexOf("\n")), text.slice(text.lastIndexOf("\n"))] : [];
  return { range, text: markers.join("") };
}

/** The fixes after which a spec of this file, or one that imports from it, would mean something else. */
function judge(offers: readonly Offer[], path: string, { text, shield }: Pass): ReadonlySet<Edit> {
  const importers = importersOf(path, text);
  if (!shield && importers.length === 0) return new Set();
  const meanings = new Meanings(path, importers);
  // No spec depends on a block, which is most of its file.
  const removals = (shield?.territory.generated ?? []).map((range) => emptying(range, text));
  const meaningAfter = (edits: readonly Edit[]): string | undefined =>
    meanings.of(applied(text, [...edits, ...removals]));
  const meaning = meaningAfter([]);
  if (meaning === undefined) return new Set();
  return harmfulFixes(offers, (edits) => meaningAfter(edits) === meaning, trialsFor(applied(text, removals)));
}

/** Takes from other rules' reports the fixes that would change what a spec means. */
function withholdHarmful(messages: Linter.LintMessage[], path: string, pass: Pass): Linter.LintMessage[] {
  const { text, shield } = pass;
  const offers = messages
    .filter((message) => !isOurs(message, shield))
    .flatMap(({ ruleId, fix }) => (fix && !convertsLineEnding(fix, text) ? { ruleId, fix } : []));
  if (offers.length === 0) return messages;
  const harmful = judge(offers, path, pass);
  return messages.map((message) => {
    const { fix, ...report } = message;
    return fix && harmful.has(fix) ? report : message;
  });
}

/**
 * Keeps other rules' reports and fixes out of blocks, and their fixes from changing a command line.
 * Disable comments could not do this safely: `eslint-enable` cancels the user's own
 * `eslint-disable`, and `noInlineConfig` ignores both.
 */
export const blockProcessor: Linter.Processor = {
  meta: { name: `${PLUGIN.name}/blocks`, version: PLUGIN.version },
  supportsAutofix: true,
  preprocess(text, filename) {
    // Fixes count their offsets from after a byte order mark.
    passes.set(filename, { text: text.replace(/^\uFEFF/, "") });
    noteLinted(filename, text);
    return [text];
  },
  postprocess([messages = []], filename) {
    const pass = passes.get(filename);
    passes.delete(filename);
    if (!pass) return messages;
    const { text, shield = ownShield(messages, filename, text) } = pass;
    if (shield) noteSpecFile(filename);
    if (messages.length === 0) return messages;
    return withholdHarmful(shield ? screen(messages, shield) : messages, filename, { text, shield });
  },
};
