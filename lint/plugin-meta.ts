import manifest from "../package.json" with { type: "json" };

export const PLUGIN = { name: manifest.name, version: manifest.version, namespace: "argspec" };
