import { resolve } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { twinOf } from "../reader/file-kinds.js";
import { findSpecs, type LocalSpec } from "../reader/find-specs.js";
import { pathBetween } from "../reader/paths.js";
import { Problems } from "../reader/problem.js";
import { readSpec } from "../reader/read/spec.js";
import { additionsIn, targetsOf } from "../reader/source/augmentations.js";
import { Bindings, type Declared } from "../reader/source/bindings.js";
import { compiles } from "../reader/source/compiling-project.js";
import { isInstalled } from "../reader/source/dependency-file.js";
import { isScript, Modules, specifierOf } from "../reader/source/modules.js";
import type { SourceFile } from "../reader/source/source-file.js";
import { Survey } from "../reader/source/survey.js";
import type { Finding } from "./finding.js";

/**
 * Reports what a `declare module` adds to a type in a spec's own file, if that file does not lead
 * to this one. The compiler sees it, but the spec's reader does not search so far.
 */
export function unseenAdditions(file: SourceFile, node: TSESTree.TSModuleDeclaration): Finding[] {
  const [from, specifier, survey] = [resolve(file.path), specifierOf(node), new Survey()];
  if (specifier === undefined || isScript(file)) return [];
  const module = survey.resolverFor(file).resolve({ from, specifier, isRequire: false });
  if (module === undefined || isInstalled(module)) return [];

  function specWithout(added: TSESTree.Node, { file: specFile, nodes }: Declared): LocalSpec | undefined {
    const bindings = new Bindings(new Modules(specFile, [file], survey));
    return findSpecs(specFile, new Problems()).find((spec) => {
      const { reached } = readSpec(spec, bindings, new Problems()).resolver;
      const isMissed = nodes.some((each) => reached.has(each)) && !reached.has(added);
      return isMissed && compiles(survey.resolverFor(specFile).project, from);
    });
  }

  const bindings = new Bindings(new Modules(file, [], survey));
  return additionsIn({ file, node }).flatMap((addition): Finding[] => {
    const [target] = targetsOf(addition, bindings);
    const spec = target && specWithout(addition.node, target);
    if (!spec) return [];
    const { path } = spec.declared.file;
    const text = `import type {} from "${twinOf(pathBetween(path, from), "javascript")}";`;
    const data = { name: spec.name, path: pathBetween(from, path), text };
    return [{ id: "unseenAddition", range: addition.node.id.range, data }];
  });
}
