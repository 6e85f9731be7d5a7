import type { Origin } from "../reader/checks/origins.js";
import { isJavaScriptFile } from "../reader/file-kinds.js";
import type { LocalSpec } from "../reader/find-specs.js";
import type { SpecSource } from "../reader/read/spec.js";
import type { Bindings } from "../reader/source/bindings.js";
import { isWithin, type Container } from "../reader/source/containers.js";
import { inBackticks } from "../reader/words.js";
import type { Finding } from "./finding.js";
import type { Block } from "./markers.js";
import { findTarget } from "./targets.js";

export interface ServedSpec extends SpecSource {
  /** Where its block imports it from, if the marker has a path. */
  readonly origin?: Origin | undefined;
}

/** A block, present or still to be written, and the specs that it serves. */
export interface Assignment {
  readonly block: Block | undefined;
  readonly container: Container;
  readonly specs: ServedSpec[];
  /** Set if its marker is at fault, so that it must be left alone. */
  fault: Finding | undefined;
}

/** A block of helpers serves no spec of its own. `index` counts such blocks. */
function assignHelpers(block: Block, index: number): Assignment {
  const id = index > 0 ? "secondHelpers" : block.patterns?.length === 0 ? "needsPatterns" : undefined;
  return { block, container: block.container, specs: [], fault: id && { id, range: block.begin.range } };
}

/** Gives a block the specs that its marker names, and adds their declarations to `served`. */
function assignNamed(block: Block, locals: readonly LocalSpec[], bindings: Bindings, served: Set<unknown>): Assignment {
  const file = bindings.modules.home;
  const { container } = block;
  const assignment: Assignment = { block, container, specs: [], fault: undefined };
  const hasPaths = block.targets.length > 0 && block.targets.every(({ path }) => path !== undefined);
  if (isJavaScriptFile(file.path) && !hasPaths) {
    return { ...assignment, fault: { id: "needsPath", range: block.begin.range } };
  }
  for (const target of block.targets) {
    const { name, range } = target;
    const found = findTarget(target, container.scope, bindings);
    if ("reason" in found) {
      const data = { name: file.text.slice(...range), reason: found.reason };
      assignment.fault ??= { id: "unknownSpec", range, data, ...(found.renames && { renames: found.renames }) };
      continue;
    }
    const { declared, origin } = found;
    const local = locals.find((spec) => spec.declared.nodes[0] === declared.nodes[0]);
    if (local?.parserFile) {
      assignment.fault ??= { id: "leftOver", range, data: { name, path: local.parserFile.path } };
    } else if (served.has(declared.nodes[0])) {
      assignment.fault ??= { id: "duplicate", range, data: { subject: inBackticks(name) } };
    } else {
      served.add(declared.nodes[0]);
      const site = local?.site ?? { file, range, via: undefined };
      assignment.specs.push({ name, declared, site, isExported: local?.isExported ?? true, origin });
    }
  }
  return assignment;
}

/** Shares specs among the blocks whose markers name none. Returns those that no such block takes. */
function assignUnnamed(unnamed: readonly LocalSpec[], assignments: readonly Assignment[]): LocalSpec[] {
  const bare = assignments.filter(({ block, fault }) => block?.targets.length === 0 && !fault);
  const homeless: LocalSpec[] = [];
  for (const spec of unnamed) {
    const able = spec.parserFile ? [] : bare.filter(({ container }) => isWithin(container.scope, spec.container.scope));
    const chosen = able.find(({ container }) => container.node === spec.container.node) ?? able[0];
    (chosen?.specs ?? homeless).push(spec);
  }
  for (const assignment of bare.filter(({ specs }) => specs.length === 0)) {
    const isSecond = bare.some((other) => other.specs.length > 0 && other.container.node === assignment.container.node);
    const range = assignment.block?.begin.range ?? [0, 0];
    const moved = homeless.find(({ parserFile }) => parserFile);
    if (isSecond) assignment.fault = { id: "duplicate", range, data: { subject: "Every spec that no marker names" } };
    else if (!moved?.parserFile) assignment.fault = { id: "noSpec", range };
    else assignment.fault = { id: "leftOver", range, data: { name: moved.name, path: moved.parserFile.path } };
  }
  return homeless;
}

/** Gives each block the specs that it names, each bare one the rest, and each spec left over a new one. */
export function assignSpecs(blocks: readonly Block[], locals: readonly LocalSpec[], bindings: Bindings): Assignment[] {
  const served = new Set<unknown>();
  const assignments = blocks.flatMap((block) => (block.patterns ? [] : assignNamed(block, locals, bindings, served)));
  const helpers = blocks.filter(({ patterns }) => patterns).map(assignHelpers);
  const unnamed = locals.filter((spec) => !served.has(spec.declared.nodes[0]));
  const homeless = assignUnnamed(unnamed, assignments);
  const renames = homeless.filter(({ parserFile }) => !parserFile).map(({ name }) => name);
  for (const assignment of assignments) {
    if (assignment.fault?.id === "unknownSpec") assignment.fault = { renames, ...assignment.fault };
  }
  const added = homeless.map((spec) => ({
    block: undefined,
    container: spec.container,
    specs: [spec],
    fault: undefined,
  }));
  return [...helpers, ...assignments, ...added];
}
