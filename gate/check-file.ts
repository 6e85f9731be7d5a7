import { describeSpec, type Sites } from "../generator/description/describe.js";
import type { LocalSpec } from "../reader/find-specs.js";
import type { Spec } from "../reader/model.js";
import { pathBeside } from "../reader/paths.js";
import type { Mend, MessageData } from "../reader/problem.js";
import type { Site } from "../reader/source/site.js";
import { Declarations } from "./declarations.js";
import { findBreaks } from "./find-breaks.js";
import { isArgument } from "./pairing.js";
import { readSaved, type Unusable } from "./saved.js";
import { keepName, siteOfFault } from "./underline.js";
import { clipped, effectText, lineText } from "./wording.js";

export interface GateReport {
  readonly id: "breaks" | "slowPattern" | Unusable["id"];
  readonly site: Site;
  readonly data: MessageData;
  readonly mends: readonly Mend[];
}

function checkSpec(source: LocalSpec, spec: Spec): GateReport[] {
  if (!spec.compatibleWith) return [];
  const { path, site: tagSite } = spec.compatibleWith;
  const saved = readSaved(pathBeside(tagSite.file.path, path));
  if (saved.version === undefined)
    return [{ id: saved.id, site: tagSite, data: { path, reason: saved.reason }, mends: [] }];

  const sites: Sites = new Map();
  const current = describeSpec(spec, saved.name, sites);
  const declarations = new Declarations(source, spec.root, current, sites);
  const { breaks, slowPatterns } = findBreaks(saved, current, declarations);
  const reports = new Map<string, GateReport>();
  for (const [index, found] of breaks.entries()) {
    const declaration = found.declaration ?? declarations.of(found.place);
    const site = siteOfFault(found, declaration);
    // A field that several commands or records have is still one line of the source.
    const key = isArgument(found.place) && !found.declaration ? [site.file.path, site.range, found.aspect] : [index];
    const data = { path, line: lineText(saved.name, found), effect: effectText(found.effect) };
    if (!reports.has(key.join()))
      reports.set(key.join(), { id: "breaks", site, data, mends: keepName(found, declaration) });
  }
  return [
    ...reports.values(),
    ...slowPatterns.map((pattern): GateReport => {
      return { id: "slowPattern", site: tagSite, data: { path, pattern: clipped(pattern) }, mends: [] };
    }),
  ];
}

/** Holds each of some specs against its saved description. */
export function checkCompatibility(specs: ReadonlyMap<LocalSpec, Spec>): GateReport[] {
  return [...specs].flatMap(([source, spec]) => checkSpec(source, spec));
}
