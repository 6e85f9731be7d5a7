import { preventsGeneration, Problems, type Problem } from "../problem.js";
import { DependencyFile } from "../source/dependency-file.js";
import type { Modules } from "../source/modules.js";

/** Adds problems that were collected apart. */
export function forward(found: readonly Problem[], problems: Problems): void {
  for (const { rule, id, site, data, mends } of found) problems.add(rule, id as never, site, data, mends);
}

/** Whether only an edit to an installed package could mend a problem. */
function isLibrarys({ site, mends }: Problem): boolean {
  return site.file instanceof DependencyFile && !mends.some(({ id }) => id === "import");
}

/**
 * Runs an analysis until no tag in an installed package is at fault, leaving out each one that is.
 * Those tags were written for other tools, and the user cannot mend them.
 */
export function passingOverLibraryTags<T>(modules: Modules, problems: Problems, analyse: (found: Problems) => T): T {
  // A tag that one spec cannot use may serve the next.
  for (const file of modules.files) if (file instanceof DependencyFile) file.restoreTags();
  for (;;) {
    const found = new Problems();
    const result = analyse(found);
    const faults = found.list.filter((problem) => isLibrarys(problem) && preventsGeneration(problem));
    const passed = faults.filter(({ site }) => (site.file as DependencyFile).passOver(site.range));
    if (passed.length > 0) continue;
    const isWanted = (problem: Problem): boolean => !isLibrarys(problem) || preventsGeneration(problem);
    forward(found.list.filter(isWanted), problems);
    return result;
  }
}
