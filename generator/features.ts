import type { Spec } from "../reader/model.js";
import { tellsTrailing } from "../reader/traits.js";
import { allArguments, allCommands, fieldsOf, heldAlternatives, relationsOf } from "../reader/walk.js";

/** The conditions that a spec meets, as the `#if` lines in `runtime/` name them. */
export function featuresOf(spec: Spec): Set<string> {
  const bodies = allCommands(spec).map(({ body }) => body);
  const hasCommands = bodies.length > 1;
  const all = allArguments(spec);
  const fields = bodies.flatMap(fieldsOf);
  const { dialects } = spec;
  const hasHeldPositionals = allCommands(spec).some(heldAlternatives);
  const hasRelations = bodies.some((body) => relationsOf(body).length > 0);
  const features = {
    anyCase: !spec.caseSensitive,
    abbreviations: spec.abbreviations,
    responseFiles: spec.responseFiles,
    commands: hasCommands,
    secret: all.some(({ isSecret }) => isSecret),
    sticky: all.some(({ isSticky }) => isSticky),
    flagLike: all.some(({ positional }) => positional?.mode === "includeFlagLike"),
    trailing: hasHeldPositionals || all.some(tellsTrailing),
    // Whether an error can be found after a missing argument has been reported.
    lateErrors:
      hasCommands ||
      hasRelations ||
      fields.some(({ kind }) => kind === "alternatives") ||
      all.some(({ defaultFunction }) => defaultFunction),
    shortenedNames: spec.abbreviations && dialects.includes("powershell"),
    respelling: dialects.some((dialect) => dialect !== "url" && dialect !== "posix"),
  };
  return new Set([...dialects, ...Object.entries(features).flatMap(([name, isOn]) => (isOn ? name : []))]);
}
