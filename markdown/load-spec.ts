import { parse, resolve } from "node:path";
import { placeOfBlock, outlineOf } from "../block/outline.js";
import { analyseSpec } from "../reader/analyse-spec.js";
import { firstMisread } from "../reader/encoding.js";
import type { Spec } from "../reader/model.js";
import { preventsGeneration, Problems } from "../reader/problem.js";
import type { SpecSource } from "../reader/read/spec.js";
import { loadFile } from "../reader/source/modules.js";
import { reportedAt } from "../reader/source/site.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { inBackticks, listed } from "../reader/words.js";
import type { DocsFinding } from "./finding.js";

interface LoadedSpec {
  readonly spec: Spec;
  readonly programName: string;
  /** The same for two markers that name one spec, however they spell its path. */
  readonly identity: string;
}

/** A spec that a file declares, or that one of its blocks serves. */
export interface OfferedSpec {
  readonly source: SpecSource;
  /** Returns the spec only if a parser can be generated from it. */
  readonly analyse: (problems: Problems) => Spec | undefined;
}

/** The specs of a file as it is now, or the reason why it cannot be read. */
export function openSpecs(
  path: string,
  problems = new Problems(),
): { file: SourceFile; specs: OfferedSpec[] } | string {
  const file = loadFile(path);
  if (typeof file === "string") return file;
  if (firstMisread(file.path, file.text) !== undefined) return "it is not valid UTF-8";

  const outline = outlineOf(file, problems);
  const specs = outline.assignments.flatMap((assignment) =>
    assignment.specs.map((source): OfferedSpec => {
      const place = { ...placeOfBlock(outline, assignment, source), isElsewhere: !assignment.block };
      return { source, analyse: (found) => analyseSpec(source, place, outline.bindings, found) };
    }),
  );
  return { file, specs };
}

/** Reads the spec that a marker's `./cli.ts#Args` names, from the file as it is now. */
export function loadSpec(target: string, folder: string): LoadedSpec | Omit<DocsFinding, "range"> {
  const [, path, name] = /^(.+\.[cm]?tsx?)#([^\s#]+)$/.exec(target) ?? [];
  if (path === undefined || name === undefined) return { id: "noTarget" };
  const opened = openSpecs(resolve(folder, path));
  if (typeof opened === "string") return { id: "unreadable", data: { path, reason: opened } };

  const { file, specs } = opened;
  const found = specs.find(({ source }) => source.name === name);
  if (!found) {
    const names = specs.map(({ source }) => inBackticks(source.name));
    const known = names.length > 0 ? `It has ${listed(names, "and")}` : "Tag a type there with `@argParser`";
    return { id: "unknownSpec", data: { path, name, known } };
  }

  const problems = new Problems();
  const spec = found.analyse(problems);
  if (spec) {
    const programName = spec.programName ?? parse(path).name;
    return { spec, programName, identity: `${found.source.declared.file.path}#${name}` };
  }
  const cause = problems.list.find(preventsGeneration);
  const { range } = cause ? reportedAt(cause.site) : found.source.site;
  const line = String(file.lineAt(range[0]));
  return { id: "cannotGenerate", data: { path, name, line, rule: cause?.rule ?? "" } };
}
