import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { NEVER_SEARCHED } from "../../block/helpers/patterns.js";
import { tinyglobby, typescript } from "../../reader/source/libraries.js";
import { loadFile, Modules } from "../../reader/source/modules.js";
import type { SourceFile } from "../../reader/source/source-file.js";
import { Survey } from "../../reader/source/survey.js";
import { readSpecsIn } from "./meaning.js";

/** What one look through a project found. */
interface Search {
  readonly paths: Set<string>;
  /** For each file with a spec, the files that its specs read; undefined until that is worked out. */
  readonly sources: Map<string, ReadonlySet<string> | undefined>;
  expires: number;
}

const searches = new Map<string, Search>();

/** A search is kept for this many times as long as it took, so that searching is a small share of any run. */
const KEEPING_FACTOR = 50;
const ROOT_MARK = /^(?:eslint\.config\.[cm]?[jt]s|\.git)$/;
const EXTENSIONS = [".ts", ".mts", ".cts", ".tsx"];

/** The nearest folder with an ESLint config or a repository, or else with a package. */
function projectRoot(path: string): string {
  let nearestPackage: string | undefined;
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const names = namesIn(folder);
    if (names.some((name) => ROOT_MARK.test(name))) return folder;
    if (names.includes("package.json")) nearestPackage ??= folder;
    // A search from above would not enter this folder.
    if (basename(dirname(folder)) === "node_modules") return nearestPackage ?? folder;
    if (folder === dirname(folder)) return nearestPackage ?? dirname(path);
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function search(root: string): Search {
  const { sys } = typescript();
  // ESLint lints dot folders, which the compiler's own search skips.
  const options = { cwd: root, dot: true, absolute: true, ignore: NEVER_SEARCHED };
  const paths = tinyglobby()
    .globSync(`**/*{${EXTENSIONS.join()}}`, options)
    .map((path) => resolve(path));
  const withSpecs = paths.filter((path) => /@arg-?pars/i.test(sys.readFile(path) ?? ""));
  return { paths: new Set(paths), sources: new Map(withSpecs.map((path) => [path, undefined])), expires: 0 };
}

function sourcesOf(path: string, survey: Survey): ReadonlySet<string> {
  const file = loadFile(path);
  if (typeof file === "string") return new Set();
  const modules = new Modules(file, [], survey);
  readSpecsIn(modules);
  return new Set(modules.files.map((source) => resolve(source.path)));
}

/** Says that a file with a spec has been linted, and so may be new or changed. */
export function noteSpecFile(filename: string): void {
  const path = resolve(filename);
  for (const [root, { sources }] of searches) if (path.startsWith(join(root, sep))) sources.set(path, undefined);
}

/** The project's other files whose specs read from a file. */
export function importersOf(filename: string, text: string): SourceFile[] {
  const path = resolve(filename);
  const mayLendTypes = /\b(?:export|declare)\b/.test(text) && /\b(?:interface|type|enum|as const)\b/.test(text);
  if (!mayLendTypes || !EXTENSIONS.some((extension) => path.endsWith(extension)) || !existsSync(path)) return [];

  const root = projectRoot(path);
  const start = performance.now();
  let found = searches.get(root);
  if (!found?.paths.has(path) || start > found.expires) {
    searches.set(root, (found = search(root)));
    found.paths.add(path);
  }
  const survey = new Survey();
  const importers: SourceFile[] = [];
  for (const [specPath, known] of found.sources) {
    if (specPath === path) continue;
    const sources = known ?? sourcesOf(specPath, survey);
    found.sources.set(specPath, sources);
    const file = sources.has(path) ? loadFile(specPath) : "";
    if (typeof file !== "string") importers.push(file);
  }
  found.expires ||= start + KEEPING_FACTOR * (performance.now() - start);
  return importers;
}
