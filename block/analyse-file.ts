import { findSpecs } from "../reader/find-specs.js";
import { Problems, type Problem } from "../reader/problem.js";
import { Bindings } from "../reader/source/bindings.js";
import { Modules } from "../reader/source/modules.js";
import { contains, type Range } from "../reader/source/range.js";
import { reportedAt } from "../reader/source/site.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { inBackticks } from "../reader/words.js";
import { assignSpecs } from "./assignment.js";
import { contentsOf, type Contents } from "./contents.js";
import { appendBlocks, refreshBlock } from "./edits.js";
import type { Finding } from "./finding.js";
import { findBlocks, isAmbient, type Block } from "./markers.js";
import { outcomesOf, readSpecs, type Obstacle, type Outcome } from "./outcomes.js";
import { territoryOf, type Territory } from "./territory.js";
import { UserNames } from "./user-names.js";

/** All that the rules report on one file. */
export interface Analysis {
  readonly problems: readonly Problem[];
  readonly findings: readonly Finding[];
  readonly territory: Territory;
}

function isGenerated(range: Range, contents: ReadonlyMap<Block, Contents>): boolean {
  return [...contents].some(
    ([{ inside }, { userStatements }]) =>
      contains(inside, range) && !userStatements.some((own) => contains(own.range, range)),
  );
}

function cannotGenerate(block: Block | undefined, { source, cause }: Obstacle): Finding {
  const site = cause && reportedAt(cause.site);
  const data = { name: source.name, rule: cause?.rule ?? "", line: String(site?.file.lineAt(site.range[0]) ?? 1) };
  return { id: "cannotGenerate", range: block?.begin.range ?? source.site.range, data };
}

/** What is wrong with a block, other than that it is missing. */
function findingOf(file: SourceFile, outcome: Outcome, contents: ReadonlyMap<Block, Contents>): Finding | undefined {
  const { assignment, result } = outcome;
  const { block, specs } = assignment;
  const inside = block && contents.get(block);
  const [stray] = inside?.userStatements ?? [];
  if (stray) return { id: "userCode", range: stray.range };
  if (typeof result !== "string") return cannotGenerate(block, result);
  if (!block || !inside) return undefined;
  const fix = refreshBlock(file, block, inside, result);
  const names = specs.map(({ name }) => inBackticks(name)).join(", ");
  return fix && { id: "stale", range: block.begin.range, data: { names }, fix };
}

function missingBlocks(file: SourceFile, outcomes: readonly Outcome[]): Finding[] {
  const missing = outcomes.flatMap(({ assignment: { block, container, specs }, result }) => {
    const [spec] = specs;
    if (block || !spec || typeof result !== "string") return [];
    return { container, name: spec.name, range: spec.site.range, generated: result };
  });
  return missing.map(({ container, name, range }) => {
    if (isAmbient(file, container)) return { id: "ambient", range, data: { name } };
    // ESLint makes one edit at a place in each pass, so one edit adds all of a container's blocks.
    const neighbours = missing.filter((other) => other.container.node === container.node);
    return { id: "missing", range, data: { name }, fix: appendBlocks(file, container, neighbours) };
  });
}

/** Reads a file's specs and blocks, and works out what each block should hold. */
export function analyseFile(file: SourceFile, { insertMissing }: { insertMissing: boolean }): Analysis {
  const problems = new Problems();
  const bindings = new Bindings(new Modules(file));
  const { blocks, damage } = findBlocks(file);
  const contents = new Map(blocks.map((block) => [block, contentsOf(file, block)]));
  // A tag typed just above a block, before its type is, must not make a spec of a generated type.
  const locals = findSpecs(file, problems).filter(({ site }) => !isGenerated(site.range, contents));
  const assignments = assignSpecs(blocks, locals, bindings);
  const specs = readSpecs(assignments, bindings, problems, insertMissing);

  const conclude = (findings: readonly Finding[]): Analysis => {
    const state = { isDamaged: damage !== undefined, isSettled: findings.length === 0 };
    return { problems: problems.list, findings, territory: territoryOf(file, contents, state) };
  };
  // A marker that is at fault may be the one that any spec was meant to have, so nothing is written.
  const markerFaults = damage ? [damage] : assignments.flatMap(({ fault }) => fault ?? []);
  if (markerFaults.length > 0) return conclude(markerFaults);

  const wanted = assignments.filter(({ block }) => block !== undefined || insertMissing);
  const outcomes = outcomesOf(wanted, specs, new UserNames(file, blocks), problems);
  const findings = outcomes.flatMap((outcome) => findingOf(file, outcome, contents) ?? []);
  return conclude([...findings, ...missingBlocks(file, outcomes)]);
}
