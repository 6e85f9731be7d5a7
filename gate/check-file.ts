import { describeSpec, type Sites } from "../generator/description/describe.js";
import type { LocalSpec } from "../reader/find-specs.js";
import type { Spec } from "../reader/model.js";
import { pathBeside } from "../reader/paths.js";
import type { Mend, MessageData } from "../reader/problem.js";
import type { Site } from "../reader/source/site.js";
import type { WrittenTag } from "../reader/tags/doc-comment.js";
import { argsShellString } from "../runtime/completion/script.js";
import { argsEscape } from "../runtime/errors/wording.js";
import { findBreaks } from "./find-breaks.js";
import type { Line } from "./parser/observe.js";
import { readSaved, type Unusable } from "./saved.js";
import { keepName, siteOfFault, tagsAt } from "./underline.js";

export interface GateReport {
  readonly id: "breaks" | Unusable["id"];
  readonly site: Site;
  readonly data: MessageData;
  readonly mends: readonly Mend[];
}

function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : argsShellString("bash", word);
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
  if (saved.version === undefined)
    return [{ id: saved.id, site: tagSite, data: { path, reason: saved.reason }, mends: [] }];

  const sites: Sites = new Map();
  const current = describeSpec(spec, saved.name, sites);
  return findBreaks(saved, current).map((found) => {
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

/** Holds each of some specs against its saved description. */
export function checkCompatibility(specs: ReadonlyMap<LocalSpec, Spec>): GateReport[] {
  return [...specs].flatMap(([source, spec]) => checkSpec(source, spec));
}
