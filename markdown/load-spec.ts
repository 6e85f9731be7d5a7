import { parse, resolve } from "node:path";
import { placeOfBlock, outlineOf } from "../block/outline.js";
import { analyseSpec } from "../reader/analyse-spec.js";
import { firstMisread } from "../reader/encoding.js";
import type { Spec } from "../reader/model.js";
import { preventsGeneration, Problems } from "../reader/problem.js";
import { loadFile } from "../reader/source/modules.js";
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
  if (firstMisread(file.path, file.text) !== undefined) {
    return { id: "unreadable", data: { path, reason: "it is not valid UTF-8" } };
  }

  const outline = outlineOf(file, new Problems());
  const served = outline.assignments.flatMap((assignment) =>
    assignment.specs.map((source) => {
      const place = { ...placeOfBlock(outline, assignment, source), isElsewhere: !assignment.block };
      return { source, place };
    }),
  );
  const found = served.find(({ source }) => source.name === name);
  if (!found) {
    const names = served.map(({ source }) => inBackticks(source.name));
    const known = names.length > 0 ? `It has ${listed(names, "and")}` : "Tag a type there with `@argParser`";
    return { id: "unknownSpec", data: { path, name, known } };
  }

  const problems = new Problems();
  const spec = analyseSpec(found.source, found.place, outline.bindings, problems);
  if (spec) {
    const programName = spec.programName ?? parse(path).name;
    return { spec, programName, identity: `${found.source.declared.file.path}#${name}` };
  }
  const cause = problems.list.find(preventsGeneration);
  const { range } = cause ? reportedAt(cause.site) : found.source.site;
  const line = String(file.lineAt(range[0]));
  return { id: "cannotGenerate", data: { path, name, line, rule: cause?.rule ?? "" } };
}
