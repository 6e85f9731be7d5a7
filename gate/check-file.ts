import { BlockModules } from "../block/modules.js";
import { describeSpec, type Sites } from "../generator/description/describe.js";
import { findSpecs, type LocalSpec } from "../reader/find-specs.js";
import type { Spec } from "../reader/model.js";
import { pathBeside } from "../reader/paths.js";
import { Problems, type Mend, type MessageData } from "../reader/problem.js";
import { readSpec } from "../reader/read/spec.js";
import { Bindings } from "../reader/source/bindings.js";
import type { Site } from "../reader/source/site.js";
import type { SourceFile } from "../reader/source/source-file.js";
import type { WrittenTag } from "../reader/tags/doc-comment.js";
import { passingOverLibraryTags } from "../reader/tags/library-tags.js";
import { argsEscape } from "../runtime/errors/wording.js";
import { findBreaks } from "./find-breaks.js";
import type { Line } from "./replica/observe.js";
import { readSaved, type Unusable } from "./saved.js";
import { keepName, siteOfFault, tagsAt } from "./underline.js";

export interface GateReport {
  readonly id: "breaks" | Unusable["id"];
  readonly site: Site;
  readonly data: MessageData;
  readonly mends: readonly Mend[];
}

function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A line as it would be typed into a POSIX shell. */
function lineText(program: string, { words, env = {} }: Line): string {
  const variables = Object.entries(env).map(([name, value]) => `${name}=${quoted(value)}`);
  return argsEscape([...variables, program, ...words.map(quoted)].join(" "));
}

function tagsOfSpec({ declared: { file, nodes } }: LocalSpec): WrittenTag[] {
  return nodes.flatMap((node) => file.docsBefore(node)).flatMap(({ tags }) => tags);
}

function checkSpec(source: LocalSpec, spec: Spec): GateReport[] {
  if (!spec.compatibleWith) return [];
  const { path, site: tagSite } = spec.compatibleWith;
  const saved = readSaved(pathBeside(tagSite.file.path, path));
  if ("id" in saved) return [{ id: saved.id, site: tagSite, data: { path, reason: saved.reason }, mends: [] }];

  const sites: Sites = new Map();
  const current = describeSpec(spec, saved.name, sites);
  return findBreaks(saved, current, tagSite).map((found) => {
    const site = sites.get(found.place) ?? source.site;
    const tags = found.place === current ? tagsOfSpec(source) : tagsAt(found.place, site);
    const effect = /[.?]$/.test(found.effect) ? found.effect : `${found.effect}.`;
    return {
      id: "breaks",
      site: siteOfFault(found, site, tags),
      data: { path, line: lineText(saved.name, found.line), effect: argsEscape(effect) },
      mends: keepName(found, site, tags),
    };
  });
}

/** Holds each spec that a file declares against its saved description. The specs must have no faults. */
export function checkCompatibility(file: SourceFile): GateReport[] {
  const bindings = new Bindings(new BlockModules(file, file));
  const gated = findSpecs(file, new Problems()).filter((source) =>
    tagsOfSpec(source).some(({ name }) => name === "compatibleWith"),
  );
  return gated.flatMap((source) => {
    const { spec } = passingOverLibraryTags(bindings.modules, new Problems(), (found) =>
      readSpec(source, bindings, found),
    );
    return spec ? checkSpec(source, spec) : [];
  });
}
