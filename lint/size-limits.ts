import type { TSESTree } from "@typescript-eslint/utils";
import type { Linter } from "eslint";
import { findBlocks } from "../block/markers.js";
import type { Scope, SourceFile } from "../reader/source/source-file.js";
import type { Line } from "./lines.js";

/** The count and the limit in "File has too many lines (320). Maximum allowed is 300." */
const FIGURES = /\((\d+)\)(\. Maximum allowed is (\d+)\.)$/;

/** Whether a report is of a count that a block adds to. */
export function isSizeLimit({ ruleId, message }: Linter.LintMessage): boolean {
  return ["max-lines", "max-lines-per-function", "max-statements"].includes(ruleId ?? "") && FIGURES.test(message);
}

/** The lines that hold a comment and no code. */
function commentLines({ comments, text }: SourceFile, lines: readonly Line[]): Set<Line> {
  let next = 0;
  return new Set(
    lines.filter((line) => {
      const end = line.start + line.text.length;
      while ((comments[next]?.range[1] ?? Infinity) <= line.start) next++;
      let [code, position, index] = ["", line.start, next];
      for (let comment = comments[index]; comment && comment.range[0] <= end; comment = comments[++index]) {
        code += text.slice(position, Math.max(position, comment.range[0]));
        position = comment.range[1];
      }
      return index > next && (code + text.slice(position, end)).trim() === "";
    }),
  );
}

/**
 * The lines that a rule may have counted. A processor cannot see whether the rule skips comments
 * or blank lines, but the total tells.
 */
function countings(file: SourceFile, lines: readonly Line[], total: number): (readonly Line[])[] {
  const comments = commentLines(file, lines);
  return [lines, lines.filter(({ text }) => text.trim() !== "")]
    .flatMap((some) => [some, some.filter((line) => !comments.has(line))])
    .filter(({ length }) => length === total);
}

function isUsers({ isGenerated }: Line): boolean {
  return !isGenerated;
}

/** The function that a scope is in, and those around that. */
function functionsAround(scope: Scope | null): TSESTree.Node[] {
  if (!scope) return [];
  return [...(scope.type === "function" ? [scope.block] : []), ...functionsAround(scope.upper)];
}

/** Whether a report is on a function, which it is by starting in the function's head. */
function isOn({ line }: Linter.LintMessage, node: TSESTree.Node | undefined): boolean {
  const { loc, body } = (node ?? {}) as Partial<TSESTree.FunctionExpression>;
  return loc !== undefined && body !== undefined && loc.start.line <= line && line <= body.loc.start.line;
}

/** How much of a function's count is the user's; all of it, if the function holds no block. */
function usersShare(message: Linter.LintMessage, file: SourceFile, lines: readonly Line[], total: number): number {
  const containers = [...new Map(findBlocks(file).blocks.map(({ container }) => [container.node, container])).values()];
  if (message.ruleId === "max-statements") {
    const own = containers.filter(({ scope }) => isOn(message, functionsAround(scope)[0]));
    const statements = own.flatMap(({ statements }) => statements);
    return total - statements.filter(({ loc }) => lines[loc.start.line - 1]?.isGenerated).length;
  }
  const [counted] = containers
    .flatMap(({ scope }) => functionsAround(scope))
    .filter((node) => isOn(message, node))
    .flatMap(({ loc }) => countings(file, lines.slice(loc.start.line - 1, loc.end.line), total));
  return counted?.filter(isUsers).length ?? total;
}

/** A report on the size of a file or function, as it would be without the blocks; undefined if there would be none. */
export function recounted(
  message: Linter.LintMessage,
  file: SourceFile,
  lines: readonly Line[],
): Linter.LintMessage | undefined {
  const [, total = 0, , limit = 0] = (FIGURES.exec(message.message) ?? []).map(Number);
  const saying = (count: number): string => message.message.replace(FIGURES, `(${count})$2`);
  if (message.ruleId === "max-lines") {
    const own = countings(file, lines.at(-1)?.text === "" ? lines.slice(0, -1) : lines, total)
      .find((counted) => counted[limit]?.number === message.line)
      ?.filter(isUsers);
    if (!own) return message;
    const excess = own[limit];
    return excess && { ...message, message: saying(own.length), line: excess.number };
  }
  if (lines[message.line - 1]?.isGenerated) return undefined;
  const count = usersShare(message, file, lines, total);
  return count > limit ? { ...message, message: saying(count) } : undefined;
}
