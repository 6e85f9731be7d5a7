import manifest from "../package.json" with { type: "json" };

export const PLUGIN = { name: manifest.name, version: manifest.version, namespace: "argspec" };

/** A rule's page, which ships in the package. This file and the bundle are both one folder below its root. */
export function rulePage(name: string): string {
  return new URL(`../docs/rules/${name}.md`, import.meta.url).href;
}
