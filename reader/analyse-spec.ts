import { checkChoices } from "./checks/choices.js";
import { checkDefaultCommand } from "./checks/default-command.js";
import { checkDefaultOrder } from "./checks/default-order.js";
import { checkKeyPrefixes } from "./checks/key-prefixes.js";
import type { BlockPlace } from "./checks/name-lookup.js";
import { checkNameUses } from "./checks/name-uses.js";
import { checkNames } from "./checks/names.js";
import { checkPlacement } from "./checks/placement.js";
import { checkPlainComments } from "./checks/plain-comments.js";
import { checkPositionals } from "./checks/positionals.js";
import { checkConfigFiles, checkDescriptions, checkHandlers } from "./checks/program.js";
import { checkUnions } from "./checks/unions.js";
import type { Spec } from "./model.js";
import type { Problems } from "./problem.js";
import { readSpec, type SpecSource } from "./read/spec.js";
import type { Bindings } from "./source/bindings.js";
import { passingOverLibraryTags } from "./tags/library-tags.js";
import { allCommands } from "./walk.js";

/** Reads and checks a spec. Returns it only if a parser can be generated from it. */
export function analyseSpec(
  source: SpecSource,
  block: BlockPlace,
  bindings: Bindings,
  problems: Problems,
): Spec | undefined {
  return passingOverLibraryTags(bindings.modules, problems, (found) => readAndCheck(source, block, bindings, found));
}

function readAndCheck(source: SpecSource, block: BlockPlace, bindings: Bindings, problems: Problems): Spec | undefined {
  const faultsBefore = problems.faultCount;
  const { spec, reading, resolver } = readSpec(source, bindings, problems);
  if (!spec) return undefined;
  checkPlainComments(resolver.reached, problems);
  const isWhole = problems.faultCount === faultsBefore;
  checkNameUses(reading.uses, spec.parserName, block, resolver, problems);
  if (isWhole) checkDefaultOrder(spec, reading.uses, problems);
  checkChoices(spec.root, reading, !isWhole);
  checkDescriptions(spec.root, problems);
  checkConfigFiles(spec.root, problems);
  if (isWhole) checkHandlers(spec, reading);
  checkPositionals(spec, problems);
  checkNames(spec, checkUnions(spec, problems), problems);
  checkKeyPrefixes(spec, spec.root, problems);
  // Mending any other fault may change which positionals a union has.
  if (problems.faultCount === faultsBefore) {
    for (const command of allCommands(spec)) {
      checkPlacement(command, problems);
      checkDefaultCommand(command, problems);
    }
  }
  return problems.faultCount === faultsBefore ? spec : undefined;
}
