import { parse, resolve } from "node:path";
import { assignSpecs } from "../block/assignment.js";
import { findBlocks } from "../block/markers.js";
import { analyseSpec } from "../reader/analyse-spec.js";
import { findSpecs } from "../reader/find-specs.js";
import type { Spec } from "../reader/model.js";
import { preventsGeneration, Problems } from "../reader/problem.js";
import { Bindings } from "../reader/source/bindings.js";
import { loadFile, Modules } from "../reader/source/modules.js";
import { reportedAt } from "../reader/source/site.js";
import { inBackticks, listed } from "../reader/words.js";
import type { DocsFinding } from "./finding.js";

interface LoadedSpec {
  readonly spec: Spec;
  readonly programName: string;
  /** The same for two markers that name one spec, however they spell its path. */
  readonly identity: string;
}

/** Reads the spec that a marker's `./cli.ts#Args` names, from the file as it is now. */
export function loadSpec(target: string, folder: string): LoadedSpec | Omit<DocsFinding, "range"> {
  const [, path, name] = /^(.+\.[cm]?tsx?)#([^\s#]+)$/.exec(target) ?? [];
  if (path === undefined || name === undefined) return { id: "noTarget" };
  const file = loadFile(resolve(folder, path));
  if (typeof file === "string") return { id: "unreadable", data: { path, reason: file } };

  const bindings = new Bindings(new Modules(file));
  const served = assignSpecs(findBlocks(file).blocks, findSpecs(file, new Problems()), bindings).flatMap(
    ({ block, container, specs }) => specs.map((source) => ({ source, place: { ...container, isElsewhere: !block } })),
  );
  const found = served.find(({ source }) => source.name === name);
  if (!found) {
    const names = served.map(({ source }) => inBackticks(source.name));
    const known = names.length > 0 ? `It has ${listed(names, "and")}` : "Tag a type there with `@argParser`";
    return { id: "unknownSpec", data: { path, name, known } };
  }

  const problems = new Problems();
  const spec = analyseSpec(found.source, found.place, bindings, problems);
  if (spec) {
    const programName = spec.programName ?? parse(path).name;
    return { spec, programName, identity: `${found.source.declared.file.path}#${name}` };
  }
  const cause = problems.list.find(preventsGeneration);
  const { range } = cause ? reportedAt(cause.site) : found.source.site;
  const line = String(file.lineAt(range[0]));
  return { id: "cannotGenerate", data: { path, name, line, rule: cause?.rule ?? "" } };
}
