import { GLOBALS } from "../generator/code/marks.js";
import { choiceDeclaration, generate } from "../generator/generate.js";
import { analyseSpec } from "../reader/analyse-spec.js";
import type { BlockPlace } from "../reader/checks/name-lookup.js";
import type { Origin } from "../reader/checks/origins.js";
import type { Spec } from "../reader/model.js";
import { preventsGeneration, type Problem, type Problems } from "../reader/problem.js";
import type { SpecSource } from "../reader/read/spec.js";
import type { Assignment, ServedSpec } from "./assignment.js";
import { CodeWriter, type BlockCode, type Need } from "./code.js";
import { Needs } from "./needs.js";
import type { Outline } from "./outline.js";
import { UserNames } from "./user-names.js";

/** A spec that no parser can be generated from. */
export interface Obstacle {
  readonly source: SpecSource;
  readonly cause: Problem | undefined;
}

export interface Outcome {
  readonly assignment: Assignment;
  /** The block's code, or else what stands in its way. */
  readonly result: BlockCode | Obstacle;
}

/** A file's specs as they were read. One that has a fault is in `causes`, and not in `specs`. */
interface ReadSpecs {
  readonly specs: Map<SpecSource, Spec>;
  /** For a spec whose marker has a path: the values that its block must import. */
  readonly imports: Map<SpecSource, ReadonlyMap<string, Origin>>;
  readonly causes: Map<SpecSource, Problem | undefined>;
}

export function readSpecs(
  { assignments, bindings }: Outline,
  placeOf: (assignment: Assignment, source: ServedSpec) => BlockPlace,
  problems: Problems,
): ReadSpecs {
  const read: ReadSpecs = { specs: new Map(), imports: new Map(), causes: new Map() };
  for (const assignment of assignments) {
    const canExport = assignment.container.node.type !== "BlockStatement";
    for (const source of assignment.specs) {
      const known = problems.list.length;
      const place = placeOf(assignment, source);
      const spec = analyseSpec(source, place, bindings, problems);
      if (place.importer) read.imports.set(source, place.importer.imports);
      if (spec) read.specs.set(source, { ...spec, isExported: spec.isExported && canExport });
      else {
        const ownCause = problems.list.slice(known).find(preventsGeneration);
        // Two specs that share a faulty type share its one report.
        read.causes.set(source, ownCause ?? problems.list.find(preventsGeneration));
      }
    }
  }
  return read;
}

/** The globals that mean something else in a file because its blocks import that name. */
function importedGlobals({ imports }: ReadSpecs): string[] {
  const names = [...imports].flatMap(([{ name }, values]) => [name.split(".")[0], ...values.keys()]);
  return GLOBALS.filter((name) => names.includes(name));
}

/** Works out what each of some blocks should hold. */
export function outcomesOf(
  outline: Outline,
  assignments: readonly Assignment[],
  read: ReadSpecs,
  problems: Problems,
): Outcome[] {
  const { specs, imports, causes } = read;
  const userNames = new UserNames(outline.file, outline.blocks);
  const choiceDeclarers = userNames.choiceDeclarers(assignments, specs);
  const [needs, writer] = [new Needs(outline, userNames), new CodeWriter(outline)];

  function write(assignment: Assignment): Outcome["result"] {
    const { scope } = assignment.container;
    const shadowed = new Set([...userNames.shadowedGlobals(scope), ...importedGlobals(read)]);
    const isExported = assignment.specs.some((source) => specs.get(source)?.isExported);
    const parts = choiceDeclarers.has(assignment) ? [choiceDeclaration(isExported)] : [];
    const needed: Need[] = [];
    for (const source of assignment.specs) {
      const spec = specs.get(source);
      if (!spec) return { source, cause: causes.get(source) };
      const type = needs.ofType(source, spec);
      const { text, names } = generate({ ...spec, typeName: type.typeName }, shadowed);
      const own = [...type.needs, ...needs.ofValues(imports.get(source) ?? new Map(), text)];
      const claimed = [...names, ...own.map(({ local }) => local)];
      if (!userNames.claim(claimed, source, scope, problems)) return { source, cause: problems.list.at(-1) };
      parts.push(text);
      needed.push(...own);
    }
    return writer.write(assignment.block, parts.join("\n\n"), needed);
  }

  return assignments.map((assignment) => ({ assignment, result: write(assignment) }));
}
