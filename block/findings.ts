import type { TSESTree } from "@typescript-eslint/utils";
import { reportedAt } from "../reader/source/site.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { inBackticks } from "../reader/words.js";
import { textOf } from "./code.js";
import type { Contents } from "./contents.js";
import { appendBlocks, refreshBlock } from "./edits.js";
import type { Finding } from "./finding.js";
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

/** What is wrong with a block, other than that it is missing. */
function findingOf(
  outline: Outline,
  { assignment, result }: Outcome,
  outcomes: readonly Outcome[],
): Finding | undefined {
  const { block, specs } = assignment;
  const inside = block && outline.contents.get(block);
  const [stray] = inside?.userStatements ?? [];
  if (stray) return { id: "userCode", range: stray.range };
  if ("cause" in result) return cannotGenerate(block, result);
  if (!block || !inside) return undefined;
  const borrowed = userImport(outline, inside, outcomes);
  if (borrowed) return { id: "userImport", range: borrowed.range, data: { name: borrowed.local.name } };
  const fix = refreshBlock(outline.file, block, inside, result);
  const names = specs.map(({ name }) => inBackticks(name)).join(", ");
  return fix && { id: "stale", range: block.begin.range, data: { names }, fix };
}

function missingBlocks(file: SourceFile, outcomes: readonly Outcome[]): Finding[] {
  const missing = outcomes.flatMap(({ assignment: { block, container, specs }, result }) => {
    const [spec] = specs;
    if (block || !spec || "cause" in result) return [];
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
