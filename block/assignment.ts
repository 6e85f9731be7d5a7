import { isSpec, type LocalSpec } from "../reader/find-specs.js";
import type { SpecSource } from "../reader/read/spec.js";
import type { Binding, Bindings } from "../reader/source/bindings.js";
import { isWithin, type Container } from "../reader/source/containers.js";
import { inBackticks } from "../reader/words.js";
import type { Finding } from "./finding.js";
import type { Block } from "./markers.js";

/** A block, present or still to be written, and the specs that it serves. */
export interface Assignment {
  readonly block: Block | undefined;
  readonly container: Container;
  readonly specs: SpecSource[];
  /** Set if its marker is at fault, so that it must be left alone. */
  fault: Finding | undefined;
}

function whyNoSpec(binding: Binding): string {
  if (binding.kind === "unresolved") return binding.reason;
  return binding.kind === "declared" ? "its doc comment has no `@argParser`" : "no type of that name is in scope";
}

/** Gives a block the specs that its marker names, and adds their declarations to `served`. */
function assignNamed(block: Block, locals: readonly LocalSpec[], bindings: Bindings, served: Set<unknown>): Assignment {
  const file = bindings.modules.home;
  const { container } = block;
  const assignment: Assignment = { block, container, specs: [], fault: undefined };
  for (const { name, range } of block.names) {
    const declared = bindings.find(file, container.scope, name.split("."), "type");
    if (declared.kind !== "declared" || !isSpec(declared)) {
      assignment.fault ??= { id: "unknownSpec", range, data: { name, reason: whyNoSpec(declared) } };
    } else if (served.has(declared.nodes[0])) {
      assignment.fault ??= { id: "duplicate", range, data: { subject: inBackticks(name) } };
    } else {
      served.add(declared.nodes[0]);
      const local = locals.find((spec) => spec.declared.nodes[0] === declared.nodes[0]);
      const site = local?.site ?? { file, range, via: undefined };
      assignment.specs.push({ name, declared, site, isExported: local?.isExported ?? true });
    }
  }
  return assignment;
}

/** Shares specs among the blocks whose markers name none. Returns those that no such block can see. */
function assignUnnamed(unnamed: readonly LocalSpec[], assignments: readonly Assignment[]): LocalSpec[] {
  const bare = assignments.filter(({ block }) => block?.names.length === 0);
  const homeless: LocalSpec[] = [];
  for (const spec of unnamed) {
    const able = bare.filter(({ container }) => isWithin(container.scope, spec.container.scope));
    const chosen = able.find(({ container }) => container.node === spec.container.node) ?? able[0];
    (chosen?.specs ?? homeless).push(spec);
  }
  for (const assignment of bare.filter(({ specs }) => specs.length === 0)) {
    const isSecond = bare.some((other) => other.specs.length > 0 && other.container.node === assignment.container.node);
    const range = assignment.block?.begin.range ?? [0, 0];
    assignment.fault = isSecond
      ? { id: "duplicate", range, data: { subject: "Every spec that no marker names" } }
      : { id: "noSpec", range };
  }
  return homeless;
}

/** Gives each block the specs that it names, each bare one the rest, and each spec left over a new one. */
export function assignSpecs(blocks: readonly Block[], locals: readonly LocalSpec[], bindings: Bindings): Assignment[] {
  const served = new Set<unknown>();
  const assignments = blocks.map((block) => assignNamed(block, locals, bindings, served));
  const unnamed = locals.filter((spec) => !served.has(spec.declared.nodes[0]));
  const homeless = assignUnnamed(unnamed, assignments);
  const renames = homeless.map(({ name }) => name);
  for (const assignment of assignments) {
    if (assignment.fault?.id === "unknownSpec") assignment.fault = { ...assignment.fault, renames };
  }
  const added = homeless.map((spec) => ({
    block: undefined,
    container: spec.container,
    specs: [spec],
    fault: undefined,
  }));
  return [...assignments, ...added];
}
