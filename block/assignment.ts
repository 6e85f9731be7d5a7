import { isSpec, type LocalSpec } from "../spec/find-specs.js";
import type { SpecSource } from "../spec/read/spec.js";
import type { Bindings } from "../spec/source/bindings.js";
import { isWithin, type Container } from "../spec/source/containers.js";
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

/** Gives each block the specs that it names, each bare one the rest, and each spec left over a new one. */
export function assignSpecs(blocks: readonly Block[], locals: readonly LocalSpec[], bindings: Bindings): Assignment[] {
  const file = bindings.modules.home;
  const served = new Set<unknown>();
  const assignments = blocks.map((block): Assignment => {
    const { container } = block;
    const assignment: Assignment = { block, container, specs: [], fault: undefined };
    for (const { name, range } of block.names) {
      const declared = bindings.find(file, container.scope, name.split("."), "type");
      if (declared.kind !== "declared" || !isSpec(declared)) {
        const reason =
          declared.kind === "unresolved"
            ? declared.reason
            : declared.kind === "declared"
              ? "its doc comment has no `@argParser`"
              : "no type of that name is in scope";
        assignment.fault ??= { id: "unknownSpec", range, data: { name, reason } };
      } else if (served.has(declared.nodes[0]))
        assignment.fault ??= { id: "duplicate", range, data: { subject: `\`${name}\`` } };
      else {
        served.add(declared.nodes[0]);
        const local = locals.find((spec) => spec.declared.nodes[0] === declared.nodes[0]);
        assignment.specs.push({
          name,
          declared,
          site: local?.site ?? { file, range, via: undefined },
          isExported: local?.isExported ?? true,
        });
      }
    }
    return assignment;
  });

  const unnamed = locals.filter((spec) => !served.has(spec.declared.nodes[0]));
  const bare = assignments.filter(({ block }) => block?.names.length === 0);
  const homeless = unnamed.filter((spec) => {
    const able = bare.filter(({ container }) => isWithin(container.scope, spec.container.scope));
    const chosen = able.find(({ container }) => container.node === spec.container.node) ?? able[0];
    chosen?.specs.push(spec);
    return !chosen;
  });
  for (const assignment of bare.filter(({ specs }) => specs.length === 0)) {
    const isSecond = bare.some((other) => other.specs.length > 0 && other.container.node === assignment.container.node);
    const range = assignment.block?.begin.range ?? [0, 0];
    assignment.fault = isSecond
      ? { id: "duplicate", range, data: { subject: "Every spec that no marker names" } }
      : { id: "noSpec", range };
  }
  for (const assignment of assignments) {
    if (assignment.fault?.id === "unknownSpec")
      assignment.fault = { ...assignment.fault, renames: homeless.map(({ name }) => name) };
  }
  return [
    ...assignments,
    ...homeless.map((spec) => ({
      block: undefined,
      container: spec.container,
      specs: [spec],
      fault: undefined,
    })),
  ];
}
