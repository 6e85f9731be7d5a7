import type { Linter, Rule } from "eslint";
import type { Territory } from "../block/territory.js";
import { contains, type Range } from "../reader/source/range.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { linesOf, type Line } from "./lines.js";
import { isSizeLimit, recounted } from "./size-limits.js";

/** What is known of a file with a spec or a marker. */
export interface Shield {
  readonly territory: Territory;
  readonly file: SourceFile;
  /** The plugin's name in this config, with its slash. Undefined if none of its rules ran. */
  readonly namespace: string | undefined;
}

export function isOurs({ ruleId }: Linter.LintMessage, shield: Shield | undefined): boolean {
  return shield?.namespace !== undefined && ruleId !== null && ruleId.startsWith(shield.namespace);
}

export function convertsLineEnding({ range, text }: Rule.Fix, source: string): boolean {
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

/** Whether a report that starts in a block is about more than the block. */
function isAboutFile(message: Linter.LintMessage, lines: readonly Line[], { file, territory }: Shield): boolean {
  const offsetOf = (line: number, column: number): number => (lines[line - 1]?.start ?? 0) + column - 1;
  const start = offsetOf(message.line, message.column);
  const end = offsetOf(message.endLine ?? message.line, message.endColumn ?? message.column);
  // A rule about a file's name, header or last line points at one of its ends.
  if (start === end) return start <= 0 || start === file.text.length;
  const isUsers = (range: Range): boolean => !territory.generated.some((block) => contains(block, range));
  return file.ast.body.some(({ range }) => contains([start, end], range) && isUsers(range));
}

/** Drops other rules' reports from inside blocks, and keeps their edits out. */
export function screen(messages: readonly Linter.LintMessage[], shield: Shield): Linter.LintMessage[] {
  const { file, territory } = shield;
  const lines = linesOf(file.text, territory);
  const guarded = [...territory.generated, ...territory.awaited];
  const confine = (fix: Rule.Fix): Rule.Fix | undefined => confined(fix, guarded, file.text);

  return messages.flatMap((message) => {
    if (message.fatal === true || isOurs(message, shield)) return message;
    const { fix, suggestions, ...report } = message;
    // A block follows the line ending of its marker, so the two settle; a mixed file helps nobody.
    if (fix && convertsLineEnding(fix, file.text)) return message;
    if (isSizeLimit(message)) return recounted(message, file, lines) ?? [];
    if (lines[message.line - 1]?.isGenerated && !isAboutFile(message, lines, shield)) return [];
    // A report from outside stands, but its edits may not move code into, out of or across a block.
    const allowed = fix && confine(fix);
    const offered = (suggestions ?? []).flatMap((suggestion) => {
      const edit = confine(suggestion.fix);
      return edit ? { ...suggestion, fix: edit } : [];
    });
    return { ...report, ...(allowed && { fix: allowed }), ...(offered.length > 0 && { suggestions: offered }) };
  });
}
