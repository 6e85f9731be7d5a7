import { choiceDeclaration, generate } from "../generator/generate.js";
import { analyseSpec } from "../spec/analyse-spec.js";
import { findSpecs } from "../spec/find-specs.js";
import type { Spec } from "../spec/model.js";
import { preventsGeneration, Problems, type Problem, type Range } from "../spec/problem.js";
import type { SpecSource } from "../spec/read/spec.js";
import { Bindings } from "../spec/source/bindings.js";
import { Modules } from "../spec/source/modules.js";
import type { SourceFile } from "../spec/source/source-file.js";
import { assignSpecs, type Assignment } from "./assignment.js";
import { contentsOf } from "./contents.js";
import { appendBlocks, refreshBlock } from "./edits.js";
import type { Finding } from "./finding.js";
import { findBlocks, isAmbient } from "./markers.js";
import { UserNames } from "./scope.js";
import { territoryOf, type Territory } from "./territory.js";

/** All that the rules report on one file. */
export interface Analysis {
  readonly file: SourceFile;
  readonly problems: readonly Problem[];
  readonly findings: readonly Finding[];
  readonly territory: Territory;
}

interface Outcome {
  readonly assignment: Assignment;
  /** The block's code, or else the spec that stands in its way. */
  readonly result: string | SpecSource;
}

function contains(outer: Range, inner: Range): boolean {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}

function cannotGenerate({ block }: Assignment, source: SpecSource, cause: Problem | undefined): Finding {
  const site = cause && (cause.site.via ?? cause.site);
  const data = {
    name: source.name,
    rule: cause?.rule ?? "",
    line: String(site?.file.lineAt(site.range[0]) ?? 1),
  };
  return { id: "cannotGenerate", range: block?.begin.range ?? source.site.range, data };
}

function missingBlocks(file: SourceFile, outcomes: readonly Outcome[]): Finding[] {
  const missing = outcomes.flatMap(({ assignment: { block, container, specs }, result }) =>
    !block && specs[0] && typeof result === "string"
      ? { container, name: specs[0].name, site: specs[0].site, generated: result }
      : [],
  );
  // ESLint makes one edit at a place in each pass, so one edit adds all of a container's blocks.
  return missing.map(({ container, name, site }) => {
    if (isAmbient(file, container)) return { id: "ambient", range: site.range, data: { name } };
    const fix = appendBlocks(
      file,
      container,
      missing.filter((other) => other.container.node === container.node),
    );
    return { id: "missing", range: site.range, data: { name }, fix };
  });
}

/** Reads a file's specs and blocks, and works out what each block should hold. */
export function analyseFile(file: SourceFile, { insertMissing }: { insertMissing: boolean }): Analysis {
  const problems = new Problems();
  const bindings = new Bindings(new Modules(file));
  const { blocks, damage } = findBlocks(file);
  const contents = new Map(blocks.map((block) => [block, contentsOf(file, block)]));
  // A tag typed just above a block, before its type is, must not make a spec of a generated type.
  const locals = findSpecs(file, problems).filter(({ site: { range } }) =>
    [...contents].every(
      ([block, { userStatements }]) =>
        !contains(block.inside, range) || userStatements.some((own) => contains(own.range, range)),
    ),
  );
  const everyAssignment = assignSpecs(blocks, locals, bindings);

  const specs = new Map<SpecSource, Spec | undefined>();
  const causes = new Map<SpecSource, Problem | undefined>();
  for (const { block, container, specs: sources } of everyAssignment) {
    for (const source of sources) {
      const known = problems.list.length;
      const place = { ...container, isElsewhere: !block && !insertMissing };
      const spec = analyseSpec(source, place, bindings, problems);
      const canExport = container.node.type !== "BlockStatement";
      specs.set(source, spec && { ...spec, isExported: spec.isExported && canExport });
      // Two specs that share a faulty type share its one report.
      causes.set(source, problems.list.slice(known).find(preventsGeneration) ?? problems.list.find(preventsGeneration));
    }
  }

  const conclude = (findings: readonly Finding[]): Analysis => {
    const state = { isDamaged: damage !== undefined, isSettled: findings.length === 0 };
    return {
      file,
      problems: problems.list,
      findings,
      territory: territoryOf(file, contents, state),
    };
  };
  if (damage) return conclude([damage]);

  // A marker that is at fault may be the one that any spec was meant to have, so nothing is written.
  const findings = everyAssignment.flatMap(({ fault }) => fault ?? []);
  if (findings.length > 0) return conclude(findings);

  const assignments = everyAssignment.filter(({ block }) => block !== undefined || insertMissing);
  const userNames = new UserNames(file, blocks);
  const choiceDeclarers = userNames.choiceDeclarers(assignments, specs);

  function write(assignment: Assignment): Outcome["result"] {
    const { scope } = assignment.container;
    const parts: string[] = [];
    for (const source of assignment.specs) {
      const spec = specs.get(source);
      if (!spec) return source;
      const { text, names } = generate(spec, userNames.shadowedGlobals(scope));
      if (!userNames.claim(names, source, scope, problems)) {
        causes.set(source, problems.list.at(-1));
        return source;
      }
      parts.push(text);
    }
    const isExported = assignment.specs.some((source) => specs.get(source)?.isExported);
    return [...(choiceDeclarers.has(assignment) ? [choiceDeclaration(isExported)] : []), ...parts].join("\n\n");
  }

  const outcomes = assignments.map((assignment) => ({ assignment, result: write(assignment) }));
  for (const { assignment, result } of outcomes) {
    const { block } = assignment;
    const inside = block && contents.get(block);
    const [stray] = inside?.userStatements ?? [];
    if (stray) findings.push({ id: "userCode", range: stray.range });
    else if (typeof result !== "string") findings.push(cannotGenerate(assignment, result, causes.get(result)));
    else if (block && inside) {
      const fix = refreshBlock(file, block, inside, result);
      const names = assignment.specs.map(({ name }) => `\`${name}\``).join(", ");
      if (fix) findings.push({ id: "stale", range: block.begin.range, data: { names }, fix });
    }
  }
  return conclude([...findings, ...missingBlocks(file, outcomes)]);
}
