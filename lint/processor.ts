import type { TSESLint } from "@typescript-eslint/utils";
import type { Linter, Rule } from "eslint";
import type { Territory } from "../block/territory.js";
import type { Range } from "../reader/source/range.js";
import { applied, harmfulFixes, trialsFor, type Edit, type Offer } from "./fixes/harmful.js";
import { importersOf, noteSpecFile } from "./fixes/importers.js";
import { Meanings } from "./fixes/meaning.js";
import { PLUGIN } from "./plugin-meta.js";

/** What the rules have learnt about the file being linted. */
interface Shield {
  readonly territory: Territory;
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
  /** The plugin's name in this config, with its slash. */
  readonly namespace: string;
}

interface Pass {
  readonly text: string;
  shield?: Shield;
}

/** The files between `preprocess` and `postprocess`. Another processor may start a part of one as a file of its own. */
const passes = new Map<string, Pass>();

/** Whether the processor is handling the file being linted. */
export function isProcessing(filename: string): boolean {
  return passes.has(filename);
}

/** Tells the processor where a file's blocks are. Only the rules know which comments are real. */
export function shield(
  { filename, id, sourceCode }: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
  territory: Territory,
): void {
  const pass = passes.get(filename);
  if (pass) pass.shield = { territory, sourceCode, namespace: id.slice(0, id.lastIndexOf("/") + 1) };
}

function convertsLineEnding({ range, text }: Rule.Fix, source: string): boolean {
  return [text, source.slice(...range)].every((each) => each === "\n" || each === "\r\n");
}

/**
 * A fix cut back to lie outside the guarded ranges, or undefined if it would change one. Rules such
 * as `semi` stretch a fix over the next token, which may be a block's first, and leave it as it was.
 */
function confined(fix: Rule.Fix, guarded: readonly Range[], source: string): Rule.Fix | undefined {
  let [start, end] = fix.range;
  let { text } = fix;
  for (const [from, to] of guarded) {
    if (end <= from || to <= start) continue;
    if (start <= from && text.endsWith(source.slice(from, end))) {
      text = text.slice(0, text.length - (end - from));
      end = from;
    } else if (to <= end && text.startsWith(source.slice(start, to))) {
      text = text.slice(to - start);
      start = to;
    } else return undefined;
  }
  return { range: [start, end], text };
}

/** Drops other rules' reports from inside blocks, and keeps their edits out. */
function screen(
  messages: readonly Linter.LintMessage[],
  { territory: { generated, strays, awaited }, sourceCode, namespace }: Shield,
): Linter.LintMessage[] {
  const lineOf = (offset: number): number => sourceCode.getLocFromIndex(offset).line;
  const linesOf = ([start, end]: Range): Range => [lineOf(start), lineOf(end)];
  const [generatedLines, strayLines] = [generated.map(linesOf), strays.map(linesOf)];
  const holds = (spans: readonly Range[], line: number): boolean =>
    spans.some(([first, last]) => first <= line && line <= last);
  const guarded = [...generated, ...awaited];
  const confine = (fix: Rule.Fix): Rule.Fix | undefined => confined(fix, guarded, sourceCode.text);

  return messages.flatMap((message) => {
    if (message.fatal === true || message.ruleId?.startsWith(namespace)) return message;
    const { fix, suggestions, ...report } = message;
    // A block follows the line ending of its marker, so the two settle; a mixed file helps nobody.
    if (fix && convertsLineEnding(fix, sourceCode.text)) return message;
    if (holds(generatedLines, message.line) && !holds(strayLines, message.line)) return [];
    // A report from outside stands, but its edits may not move code into, out of or across a block.
    const allowed = fix && confine(fix);
    const offered = (suggestions ?? []).flatMap((suggestion) => {
      const edit = confine(suggestion.fix);
      return edit ? { ...suggestion, fix: edit } : [];
    });
    return { ...report, ...(allowed && { fix: allowed }), ...(offered.length > 0 && { suggestions: offered }) };
  });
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
  const isForeign = ({ ruleId }: Linter.LintMessage): boolean => !shield || !ruleId?.startsWith(shield.namespace);
  const offers = messages
    .filter(isForeign)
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
    return [text];
  },
  postprocess([messages = []], filename) {
    const pass = passes.get(filename);
    passes.delete(filename);
    if (!pass) return messages;
    if (pass.shield) noteSpecFile(filename);
    return withholdHarmful(pass.shield ? screen(messages, pass.shield) : messages, filename, pass);
  },
};
