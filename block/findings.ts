import type { TSESTree } from "@typescript-eslint/utils";
import { reportedAt } from "../reader/source/site.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { inBackticks } from "../reader/words.js";
import type { Assignment } from "./assignment.js";
import { textOf, type BlockCode } from "./code.js";
import type { Contents } from "./contents.js";
import { appendBlocks, importAtTop, refreshBlock } from "./edits.js";
import type { Finding } from "./finding.js";
import { takenHelper } from "./helpers/exports.js";
import { isWantedImport, writeImports } from "./imports.js";
import { isAmbient, isOutside, type Block } from "./markers.js";
import type { Obstacle, Outcome } from "./outcomes.js";
import type { Outline } from "./outline.js";

function cannotGenerate(block: Block | undefined, { source, cause }: Obstacle): Finding {
  const site = cause && reportedAt(cause.site);
  const data = { name: source.name, rule: cause?.rule ?? "", line: String(site?.file.lineAt(site.range[0]) ?? 1) };
  return { id: "cannotGenerate", range: block?.begin.range ?? source.site.range, data };
}

/** A name in a generated import that only the user's code needs. Editors add names to any import of a module. */
function userImport(
  { file, blocks }: Outline,
  { imports }: Contents,
  outcomes: readonly Outcome[],
): TSESTree.ImportClause | undefined {
  const variables = file.scopeOf(file.ast)?.set;
  const isKept = (name: string): boolean =>
    outcomes.some(({ result }) => "imports" in result && result.imports.some(({ local }) => local === name));
  const isUsed = (name: string): boolean =>
    variables?.get(name)?.references.some(({ identifier }) => isOutside(blocks, identifier.range[0])) ?? false;
  return imports.flatMap(({ specifiers }) => specifiers).find(({ local }) => !isKept(local.name) && isUsed(local.name));
}

/** Whether a block needs an import, and stands in a namespace or a function. */
function cannotImport({ container }: Assignment, { imports }: BlockCode): boolean {
  return container.node.type !== "Program" && imports.length > 0;
}

/** What is wrong with a block, other than that it is missing. */
function findingOf(
  outline: Outline,
  { assignment, result }: Outcome,
  outcomes: readonly Outcome[],
): Finding | undefined {
  const { block, specs } = assignment;
  const inside = block && outline.contents.get(block);
  const stray = inside?.userStatements.find((node) => "cause" in result || !isWantedImport(node, result.imports));
  if (stray) return { id: "userCode", range: stray.range };
  if ("cause" in result) return cannotGenerate(block, result);
  if (cannotImport(assignment, result)) {
    const text = writeImports(result.imports).replace(/^\/\*\*.*\n/gm, "");
    const range = block?.begin.range ?? specs[0]?.site.range ?? [0, 0];
    return { id: "nestedImport", range, data: { text }, mend: importAtTop(outline.file, text) };
  }
  if (!block || !inside) return undefined;
  const borrowed = userImport(outline, inside, outcomes);
  if (borrowed) return { id: "userImport", range: borrowed.range, data: { name: borrowed.local.name } };
  const fix = refreshBlock(outline.file, block, inside, result);
  if (block.patterns)
    return takenHelper(outline, result) ?? (fix && { id: "staleHelpers", range: block.begin.range, fix });
  const names = specs.map(({ name }) => inBackticks(name)).join(", ");
  return fix && { id: "stale", range: block.begin.range, data: { names }, fix };
}

function missingBlocks(file: SourceFile, outcomes: readonly Outcome[]): Finding[] {
  const missing = outcomes.flatMap(({ assignment, result }) => {
    const { block, container, specs } = assignment;
    const [spec] = specs;
    if (block || !spec || "cause" in result || cannotImport(assignment, result)) return [];
    return { container, name: spec.name, range: spec.site.range, generated: textOf(result) };
  });
  return missing.map(({ container, name, range }) => {
    if (isAmbient(file, container)) return { id: "ambient", range, data: { name } };
    // ESLint makes one edit at a place in each pass, so one edit adds all of a container's blocks.
    const neighbours = missing.filter((other) => other.container.node === container.node);
    return { id: "missing", range, data: { name }, fix: appendBlocks(file, container, neighbours) };
  });
}

/** Holds a file's blocks against what they should be. */
export function findingsOf(outline: Outline, outcomes: readonly Outcome[]): Finding[] {
  const findings = outcomes.flatMap((outcome) => findingOf(outline, outcome, outcomes) ?? []);
  return [...findings, ...missingBlocks(outline.file, outcomes)];
}
