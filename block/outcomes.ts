import { choiceDeclaration, generate } from "../generator/generate.js";
import { analyseSpec } from "../reader/analyse-spec.js";
import type { Spec } from "../reader/model.js";
import { preventsGeneration, type Problem, type Problems } from "../reader/problem.js";
import type { SpecSource } from "../reader/read/spec.js";
import type { Bindings } from "../reader/source/bindings.js";
import type { Assignment } from "./assignment.js";
import { UserNames } from "./user-names.js";

/** A spec that no parser can be generated from. */
export interface Obstacle {
  readonly source: SpecSource;
  readonly cause: Problem | undefined;
}

export interface Outcome {
  readonly assignment: Assignment;
  /** The block's code, or else what stands in its way. */
  readonly result: string | Obstacle;
}

/** A file's specs as they were read. One that has a fault is in `causes`, and not in `specs`. */
interface ReadSpecs {
  readonly specs: ReadonlyMap<SpecSource, Spec>;
  readonly causes: ReadonlyMap<SpecSource, Problem | undefined>;
}

export function readSpecs(
  assignments: readonly Assignment[],
  bindings: Bindings,
  problems: Problems,
  insertMissing: boolean,
): ReadSpecs {
  const specs = new Map<SpecSource, Spec>();
  const causes = new Map<SpecSource, Problem | undefined>();
  for (const { block, container, specs: sources } of assignments) {
    const place = { ...container, isElsewhere: !block && !insertMissing };
    const canExport = container.node.type !== "BlockStatement";
    for (const source of sources) {
      const known = problems.list.length;
      const spec = analyseSpec(source, place, bindings, problems);
      if (spec) specs.set(source, { ...spec, isExported: spec.isExported && canExport });
      else {
        const ownCause = problems.list.slice(known).find(preventsGeneration);
        // Two specs that share a faulty type share its one report.
        causes.set(source, ownCause ?? problems.list.find(preventsGeneration));
      }
    }
  }
  return { specs, causes };
}

/** Works out what each block should hold. */
export function outcomesOf(
  assignments: readonly Assignment[],
  { specs, causes }: ReadSpecs,
  userNames: UserNames,
  problems: Problems,
): Outcome[] {
  const choiceDeclarers = userNames.choiceDeclarers(assignments, specs);

  function write(assignment: Assignment): Outcome["result"] {
    const { scope } = assignment.container;
    const isExported = assignment.specs.some((source) => specs.get(source)?.isExported);
    const parts = choiceDeclarers.has(assignment) ? [choiceDeclaration(isExported)] : [];
    for (const source of assignment.specs) {
      const spec = specs.get(source);
      if (!spec) return { source, cause: causes.get(source) };
      const { text, names } = generate(spec, userNames.shadowedGlobals(scope));
      if (!userNames.claim(names, source, scope, problems)) return { source, cause: problems.list.at(-1) };
      parts.push(text);
    }
    return parts.join("\n\n");
  }

  return assignments.map((assignment) => ({ assignment, result: write(assignment) }));
}
