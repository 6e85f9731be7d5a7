import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly type?: string;
  readonly bin?: string | Readonly<Record<string, string>>;
}

export interface Package extends Manifest {
  readonly folder: string;
}

const packages = new Map<string, Package | undefined>();

function packageIn(folder: string): Package | undefined {
  if (!packages.has(folder)) {
    try {
      const text = readFileSync(join(folder, "package.json"), "utf8").replace(/^\ufeff/, "");
      packages.set(folder, { ...(JSON.parse(text) as Manifest), folder });
    } catch {
      packages.set(folder, undefined);
    }
  }
  return packages.get(folder);
}

/** The package in `node_modules` that a file is part of. */
export function installedPackageOf(path: string): Package | undefined {
  const folder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0];
  return folder === undefined ? undefined : packageIn(folder);
}

/** The nearest package above a file that has a name or a version. */
export function packageAbove(path: string): Package | undefined {
  const folder = dirname(path);
  const found = packageIn(folder);
  if (found?.name ?? found?.version) return found;
  return folder === path ? undefined : packageAbove(folder);
}

/** Whether a file is part of the program that has some script, and not of a dependency. */
export function isOwnFile(path: string, script: string): boolean {
  const home = installedPackageOf(path);
  return home === undefined || home === installedPackageOf(script);
}

export const OLDEST_MAJORS = { commander: 7, yargs: 16, cac: 6 } as const;
export type InstalledLibrary = keyof typeof OLDEST_MAJORS;

/** The library that a package is, whatever its version. */
export function libraryOf({ name = "" }: Manifest): InstalledLibrary | undefined {
  return Object.hasOwn(OLDEST_MAJORS, name) ? (name as InstalledLibrary) : undefined;
}

export function isTooOld(manifest: Manifest): boolean {
  const library = libraryOf(manifest);
  return library !== undefined && parseInt(manifest.version ?? "") < OLDEST_MAJORS[library];
}

/** The files that make a library's objects. Any other that a program imports leads to one of them. */
const ENTRIES = {
  commander: /^index\.js$/,
  cac: /^dist\/index\.m?js$/,
  yargs: /^(?:index\.mjs|build\/index\.cjs)$/,
};

/** The library that a file is an entry of, and whether that is an ES module. */
export function entryAt(path: string): { library: InstalledLibrary; isModule: boolean } | undefined {
  const home = /\.[cm]?js$/.test(path) ? installedPackageOf(path) : undefined;
  const library = home && !isTooOld(home) ? libraryOf(home) : undefined;
  if (!home || !library || !ENTRIES[library].test(path.slice(home.folder.length + 1).replaceAll("\\", "/")))
    return undefined;
  return { library, isModule: path.endsWith(".mjs") || (path.endsWith(".js") && home.type === "module") };
}
