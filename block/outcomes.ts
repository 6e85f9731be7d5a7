import { GLOBALS, type NameOf } from "../generator/code/marks.js";
import { choiceDeclaration, writeHelpers, writeParser } from "../generator/generate.js";
import { importedAs, privateNames, type Surroundings } from "../generator/naming.js";
import { analyseSpec } from "../reader/analyse-spec.js";
import type { BlockPlace } from "../reader/checks/name-lookup.js";
import type { Origin } from "../reader/checks/origins.js";
import type { Spec } from "../reader/model.js";
import { preventsGeneration, type Problem, type Problems } from "../reader/problem.js";
import { declaredNames } from "../reader/public-names.js";
import type { SpecSource } from "../reader/read/spec.js";
import type { Assignment, ServedSpec } from "./assignment.js";
import { CodeWriter, type BlockCode, type Need } from "./code.js";
import { writeHelpersBlock } from "./helpers/helpers-block.js";
import { helpersPathOf } from "./helpers/path.js";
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

/** The names that a file's blocks import for their specs. */
function importedNames({ imports }: ReadSpecs): string[] {
  return [...imports].flatMap(([{ name }, values]) => [name.split(".")[0] ?? "", ...values.keys()]);
}

/** Works out what each of some blocks should hold. */
export function outcomesOf(
  outline: Outline,
  assignments: readonly Assignment[],
  read: ReadSpecs,
  problems: Problems,
): Outcome[] {
  const { specs, imports, causes } = read;
  const imported = importedNames(read);
  const reserved = [
    ...imported,
    ...[...specs.values()].flatMap((spec) => [...declaredNames(spec), ...spec.programNames]),
  ];
  const userNames = new UserNames(outline.file, outline.blocks, reserved);
  const choiceDeclarers = userNames.choiceDeclarers(assignments, specs);
  const [needs, writer] = [new Needs(outline, userNames), new CodeWriter(outline)];

  function writeParsers(assignment: Assignment, surroundings: Surroundings): Outcome["result"] {
    const { scope } = assignment.container;
    const isExported = assignment.specs.some((source) => specs.get(source)?.isExported);
    const parts = choiceDeclarers.has(assignment) ? [choiceDeclaration(isExported)] : [];
    const needed: Need[] = [];
    // The helpers that stand in this block are named after the first spec that needs them.
    const inline = new Set<string>();
    let inlineName: NameOf | undefined;
    for (const source of assignment.specs) {
      const spec = specs.get(source);
      if (!spec) return { source, cause: causes.get(source) };
      const type = needs.ofType(source, spec);
      const helpersPath = helpersPathOf(source.declared, outline.file.path);
      const module = helpersPath === undefined ? undefined : needs.ofHelpers(helpersPath, scope);
      const access = module
        ? importedAs(module.name)
        : { nameOf: (inlineName ??= privateNames(spec.parserName, surroundings)), isImported: false };
      const programNames = module ? new Set([...spec.programNames, module.name]) : spec.programNames;
      const { text, helpers } = writeParser({ ...spec, typeName: type.typeName, programNames }, access, surroundings);
      if (!module) for (const name of helpers) inline.add(name);

      const own = [...type.needs, ...needs.ofValues(imports.get(source) ?? new Map(), text)];
      const claimed = [...declaredNames(spec), ...own.map(({ local }) => local)];
      if (!userNames.claim(claimed, source, scope, problems)) return { source, cause: problems.list.at(-1) };
      parts.push(text);
      needed.push(...own, ...(module?.needs ?? []));
    }
    if (inlineName) parts.push(writeHelpers(inline, inlineName, surroundings));
    return writer.write(assignment.block, parts.join("\n\n"), needed);
  }

  return assignments.map((assignment) => {
    const { block, container } = assignment;
    const surroundings: Surroundings = {
      shadowed: new Set([
        ...userNames.shadowedGlobals(container.scope),
        ...GLOBALS.filter((name) => imported.includes(name)),
      ]),
      takeName: (wanted) => userNames.take(container.scope, wanted),
      load: (source) => writer.lazy(source),
    };
    const result = block?.patterns
      ? writer.writeHelpers(block, writeHelpersBlock(outline, block, surroundings))
      : writeParsers(assignment, surroundings);
    return { assignment, result };
  });
}
