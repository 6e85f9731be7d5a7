import type { Spec } from "../spec/model.js";
import { allArguments, bodiesIn, fieldsOf, holdsPositionals, routesOf } from "../spec/walk.js";

/** The conditions that a spec meets, as the `#if` lines in `runtime/` name them. */
export function featuresOf(spec: Spec): Set<string> {
  const routes = routesOf(spec.root);
  const bodies = routes.map(({ command }) => command.body);
  const all = allArguments(spec);
  const fields = bodies.flatMap(fieldsOf);
  const { dialects } = spec;
  const holds = bodies.some((body) =>
    fieldsOf(body).some((field) => field.kind === "alternatives" && holdsPositionals(body, field)),
  );
  const hasRelations = [...bodies, ...fields.flatMap(bodiesIn)].some(({ relations }) => relations.length > 0);
  const features = {
    anyCase: !spec.caseSensitive,
    abbreviations: spec.abbreviations,
    responseFiles: spec.responseFiles,
    commands: routes.length > 1,
    secret: all.some(({ isSecret }) => isSecret),
    sticky: all.some(({ isSticky }) => isSticky),
    flagLike: all.some(({ positional }) => positional?.mode === "includeFlagLike"),
    trailing: holds || all.some(({ choice, positional }) => choice === "items" && positional),
    // Whether an error can be found after a missing argument has been reported.
    lateErrors:
      routes.length > 1 ||
      hasRelations ||
      fields.some(({ kind }) => kind === "alternatives") ||
      all.some(({ defaultFunction }) => defaultFunction),
    shortenedNames: spec.abbreviations && dialects.includes("powershell"),
    respelling: dialects.some((dialect) => dialect !== "url" && dialect !== "posix"),
  };
  return new Set([...dialects, ...Object.entries(features).flatMap(([name, isOn]) => (isOn ? name : []))]);
}
