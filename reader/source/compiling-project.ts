import { lists, type Project } from "./config-file.js";
import { graphOf } from "./import-graph.js";
import type { Projects } from "./projects.js";

/** Whether a project lists a file, or one that leads to it. */
export function compiles(project: Project, file: string): boolean {
  if (lists(project, file)) return true;
  const graph = graphOf(project);
  return graph.reachedFrom(graph.listed).has(file);
}

/** The project that compiles a file. The nearest keeps one that it only imports, though a config further up lists it. */
export function projectOf(file: string, projects: Projects): Project {
  const [listing, nearest] = [projects.listing(file), projects.nearest(file)];
  const family = [...projects.referencedBy(nearest), nearest];
  return family.includes(listing) ? listing : (family.find((project) => compiles(project, file)) ?? listing);
}
