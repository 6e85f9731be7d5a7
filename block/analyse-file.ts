import type { BlockPlace } from "../reader/checks/name-lookup.js";
import { firstMisread } from "../reader/encoding.js";
import { isDeclarationFile, isJavaScriptFile } from "../reader/file-kinds.js";
import { fileTagOf, type LocalSpec } from "../reader/find-specs.js";
import type { Spec } from "../reader/model.js";
import { pathBetween } from "../reader/paths.js";
import { Problems, type Problem } from "../reader/problem.js";
import type { SpecSource } from "../reader/read/spec.js";
import type { SourceFile } from "../reader/source/source-file.js";
import type { Assignment, ServedSpec } from "./assignment.js";
import { isCompiledJavaScript } from "./compiled.js";
import type { Finding, Staleness } from "./finding.js";
import { findingsOf } from "./findings.js";
import { followHelpersFile, type HelpersFile } from "./helpers/helpers-file.js";
import { importFault } from "./helpers/import.js";
import { helpersPathOf } from "./helpers/path.js";
import { outcomesOf, readSpecs } from "./outcomes.js";
import { openParserFile, undeclaredChoice, type ParserFile } from "./parser-file.js";
import { placeOfBlock, outlineOf, type Outline } from "./outline.js";
import { territoryOf, type Territory } from "./territory.js";
import { undeclaredCalls } from "./undeclared-calls.js";

/** All that the rules report on one file. */
export interface Analysis {
  readonly problems: readonly Problem[];
  readonly findings: readonly Finding[];
  readonly territory: Territory;
  /** The specs that the file declares, if they have no fault. */
  readonly specs: ReadonlyMap<LocalSpec, Spec>;
  /** The specs whose block or helpers in another file are stale. Finding out means generating it, so it waits to be asked. */
  readonly staleParserFiles: () => Staleness[];
}

export interface AnalysisOptions {
  readonly insertMissing: boolean;
  /** Set for a part of another file, such as a code fence, which a processor has cut out. */
  readonly isExcerpt: boolean;
}

const NOTHING: Analysis = {
  problems: [],
  findings: [],
  specs: new Map(),
  territory: { generated: [], strays: [], awaited: [] },
  staleParserFiles: () => [],
};

/** Reads a file's specs, and judges the blocks that it has or should have. */
function judgeBlocks(
  outline: Outline,
  problems: Problems,
  isWanted: (assignment: Assignment) => boolean,
  placesElsewhere: ReadonlyMap<SpecSource, BlockPlace> = new Map(),
): { findings: Finding[]; specs: ReadonlyMap<SpecSource, Spec> } {
  const { assignments, damage } = outline;
  const placeOf = (assignment: Assignment, source: ServedSpec): BlockPlace =>
    isWanted(assignment)
      ? placeOfBlock(outline, assignment, source)
      : (placesElsewhere.get(source) ?? { ...assignment.container, isElsewhere: true });
  const read = readSpecs(outline, placeOf, problems);
  // A marker that is at fault may be the one that any spec was meant to have, so nothing is written.
  const markerFaults = damage ? [damage] : assignments.flatMap(({ fault }) => fault ?? []);
  if (markerFaults.length > 0) return { findings: markerFaults, specs: read.specs };
  const findings = findingsOf(outline, outcomesOf(outline, assignments.filter(isWanted), read, problems));
  return { findings, specs: read.specs };
}

function stalenessOf(file: SourceFile, spec: LocalSpec, { outline, block }: ParserFile): Staleness | [] {
  const { findings } = judgeBlocks(outline, new Problems(), (assignment) => assignment.block !== undefined);
  if (!findings.some(({ id, range }) => id === "stale" && range === block.begin.range)) return [];
  const isUnwritten = isJavaScriptFile(outline.file.path) && outline.contents.get(block)?.statements.length === 0;
  const data = { name: spec.name, path: pathBetween(file.path, outline.file.path) };
  return { id: isUnwritten ? "emptyJavaScript" : "stale", range: spec.site.range, data, path: outline.file.path };
}

/** What each spec that a file declares was read as. A marker that names one has a source of its own for it. */
function ownSpecs({ locals }: Outline, specs: ReadonlyMap<SpecSource, Spec>): Map<LocalSpec, Spec> {
  const byNode = new Map([...specs].map(([{ declared }, spec]) => [declared.nodes[0], spec]));
  return new Map(
    locals.flatMap((local) => {
      const spec = byNode.get(local.declared.nodes[0]);
      return spec ? [[local, spec] as const] : [];
    }),
  );
}

/** Follows each `@parserFile`, to a block or to a fault. */
function followParserFiles({ file, locals }: Outline): { found: [LocalSpec, ParserFile][]; faults: Finding[] } {
  const found: [LocalSpec, ParserFile][] = [];
  const faults: Finding[] = [];
  for (const spec of locals) {
    const result = spec.parserFile && openParserFile(file, spec, spec.parserFile);
    if (result && "id" in result) faults.push(result);
    else if (result) found.push([spec, result]);
  }
  return { found, faults };
}

/** Follows the `@helpersFile` of each spec whose block is in this file, or that has sent its block to another. */
function followHelpersFiles(
  outline: Outline,
  specs: ReadonlyMap<SpecSource, Spec>,
  isWanted: (assignment: Assignment) => boolean,
  parserFiles: ReadonlyMap<SpecSource, ParserFile>,
): HelpersFile[] {
  const { file, assignments } = outline;
  return assignments.flatMap((assignment) =>
    assignment.specs.flatMap((source): HelpersFile[] => {
      const spec = specs.get(source);
      const blockPath = isWanted(assignment) ? file.path : parserFiles.get(source)?.outline.file.path;
      const path = blockPath && helpersPathOf(source.declared, blockPath);
      if (!spec || !blockPath || !path) return [];
      const fault = assignment.block && importFault(outline, assignment.block, path, spec.parserName);
      const isReportedOnSpec = source.declared.file !== file && fileTagOf(source.declared, "parserFile");
      return [
        ...(fault ? [{ fault }] : []),
        ...(isReportedOnSpec ? [] : [followHelpersFile(file, source, spec, blockPath)]),
      ];
    }),
  );
}

/** ESLint writes a file back as UTF-8, so any edit to one that is not would destroy characters. */
function withoutEdits(file: SourceFile, analysis: Analysis, offset: number): Analysis {
  return {
    ...analysis,
    problems: analysis.problems.map((problem) => ({ ...problem, mends: [] })),
    findings: [{ id: "notUtf8", range: [offset, offset + 1] }],
    territory: { ...analysis.territory, awaited: [[0, file.text.length]] },
    staleParserFiles: () => [],
  };
}

/** Reads a file's specs and blocks, and works out what each block should hold. */
export function analyseFile(file: SourceFile, { insertMissing, isExcerpt }: AnalysisOptions): Analysis {
  if (isCompiledJavaScript(file)) return NOTHING;
  const problems = new Problems();
  const outline = outlineOf(file, problems);
  const { found, faults } = isExcerpt ? { found: [], faults: [] } : followParserFiles(outline);

  const moved = new Set<SpecSource>(outline.locals.filter(({ parserFile }) => parserFile));
  const canInsert = insertMissing && !isDeclarationFile(file.path);
  const isWanted = ({ block, specs }: Assignment): boolean =>
    !isExcerpt && (block !== undefined || (canInsert && !specs.some((spec) => moved.has(spec))));
  const places = new Map(found.map(([spec, { place }]) => [spec, place]));
  const { findings: ofBlocks, specs } = judgeBlocks(outline, problems, isWanted, places);
  const choice = moved.size > 0 && !outline.assignments.some(isWanted) ? undeclaredChoice(file) : undefined;
  const helpersFiles = followHelpersFiles(outline, specs, isWanted, new Map(found));
  const helperFaults = helpersFiles.flatMap(({ fault }) => fault ?? []);
  const findings = isExcerpt ? [] : [...ofBlocks, ...faults, ...helperFaults, ...(choice ? [choice] : [])];

  const served = outline.assignments.filter(isWanted).flatMap((each) => each.specs.map((one) => specs.get(one)));
  const calls = served.every((spec) => spec !== undefined) ? undeclaredCalls(file, served) : [];
  const state = { isDamaged: outline.damage !== undefined, isSettled: findings.length === 0 };
  const analysis: Analysis = {
    problems: problems.list,
    findings: [...findings, ...calls],
    specs: ownSpecs(outline, specs),
    territory: territoryOf(file, outline.contents, state),
    staleParserFiles: () => [
      ...found.flatMap(([spec, parserFile]) => stalenessOf(file, spec, parserFile)),
      ...helpersFiles.flatMap(({ staleness }) => staleness?.() ?? []),
    ],
  };
  const misread = firstMisread(file.path, file.text);
  return misread === undefined ? analysis : withoutEdits(file, analysis, misread);
}
