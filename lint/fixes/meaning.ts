import { resolve } from "node:path";
import { outlineOf, placeOfBlock } from "../../block/outline.js";
import { analyseSpec } from "../../reader/analyse-spec.js";
import { findSpecs } from "../../reader/find-specs.js";
import type { Spec } from "../../reader/model.js";
import { preventsGeneration, Problems } from "../../reader/problem.js";
import { declaredNames } from "../../reader/public-names.js";
import { Bindings } from "../../reader/source/bindings.js";
import { Modules, parseFile } from "../../reader/source/modules.js";
import type { Scope, SourceFile } from "../../reader/source/source-file.js";
import { Survey } from "../../reader/source/survey.js";
import { sortChoices, writtenTypes } from "./canonical-syntax.js";
import { digestOf } from "./digest.js";

interface ReadSpec {
  /** Undefined if it has a fault. */
  readonly spec: Spec | undefined;
  readonly scope: Scope;
  readonly faults: readonly string[];
}

function faultsIn({ list }: Problems): string[] {
  return list
    .filter(preventsGeneration)
    .map(({ rule, id }) => `${rule} ${id}`)
    .sort();
}

/** Reads the specs of the home file of `modules`. */
export function readSpecsIn(modules: Modules): ReadSpec[] {
  const bindings = new Bindings(modules);
  return findSpecs(modules.home, new Problems()).map((source) => {
    const [problems, place] = [new Problems(), source.container];
    // The functions that its tags name may be in the file of its block.
    const spec =
      analyseSpec(source, { ...place, isElsewhere: false }, bindings, problems) ??
      analyseSpec(source, { ...place, isElsewhere: true }, bindings, new Problems());
    return { spec, scope: place.scope, faults: faultsIn(problems) };
  });
}

/** Reads the specs of other files that a file's blocks serve, since their tags may name its functions. */
function readGuestsOf(file: SourceFile): ReadSpec[] {
  const outline = outlineOf(file, new Problems());
  return outline.assignments.flatMap((assignment) => {
    const guests = assignment.specs.filter(({ declared }) => declared.file !== file);
    return guests.map((source) => {
      const problems = new Problems();
      const spec = analyseSpec(source, placeOfBlock(outline, assignment, source), outline.bindings, problems);
      return { spec, scope: assignment.container.scope, faults: faultsIn(problems) };
    });
  });
}

/** Tells what versions of one file mean to its own specs, and to those of the files that import from it. */
export class Meanings {
  readonly #path: string;
  readonly #importers: readonly SourceFile[];
  readonly #survey = new Survey();
  /** The public names of the file's parsers. No harmless edit changes them. */
  #generated: readonly string[] | undefined;

  constructor(path: string, importers: readonly SourceFile[]) {
    this.#path = resolve(path);
    this.#importers = importers;
  }

  /** A text that two versions share if they mean the same; undefined if this one cannot be parsed. */
  of(text: string): string | undefined {
    const file = parseFile(this.#path, text);
    if (typeof file === "string") return undefined;
    // A spec with a fault has no model to compare, so until it is mended no type may change.
    const written = writtenTypes(file);
    sortChoices(file);
    const own = [...readSpecsIn(new Modules(file, [], this.#survey)), ...readGuestsOf(file)];
    const others = this.#importers.flatMap((importer) => readSpecsIn(new Modules(importer, [file], this.#survey)));
    const meanings = [...own, ...others].map(({ spec, faults }) => digestOf([spec ?? written, faults]));
    return JSON.stringify([meanings.sort(), this.#clashes(own)]);
  }

  /** The names that both the user's code and a parser declare. */
  #clashes(own: readonly ReadSpec[]): string[] {
    const names = (this.#generated ??= own.flatMap(({ spec }) => (spec ? declaredNames(spec) : [])));
    return names.filter((name) => own.some(({ scope }) => scope.set.get(name)?.defs.length));
  }
}
