import { cpSync, existsSync, mkdtempSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { WIDE_SPECS } from "../blocks/specs.js";
import { Folder } from "./folder.js";

const here = new Folder(fileURLToPath(new URL(".", import.meta.url)));
const repository = new Folder(join(here.path, "../.."));

export const QUIETLY = ["--prefer-offline", "--no-audit", "--no-fund"];

/** The ends of the peer ranges, and the last ESLint 9. */
export const SETUPS = {
  newest: { eslint: "10.17.0", typescript: "6.0.3" },
  nine: { eslint: "9.39.5", typescript: "5.9.3" },
  oldest: { eslint: "9.0.0", typescript: "5.4.2" },
};
/** What else the newest versions are installed with, for the checks that need it. */
const EXTRAS = {
  neighbours: [
    "@angular-eslint/eslint-plugin-template@22.8.0",
    "@angular-eslint/template-parser@22.8.0",
    "@trivago/prettier-plugin-sort-imports@6.1.0",
    "eslint-plugin-jsdoc@62.9.0",
    "eslint-plugin-perfectionist@5.14.0",
    "eslint-plugin-tsdoc@0.5.4",
    "eslint-plugin-unicorn@65.0.1",
    "knip@5.88.1",
    "prettier@3.10.3",
    "prettier-plugin-curly@0.4.1",
    "prettier-plugin-jsdoc@1.8.1",
    "tsx@4.23.16",
    "typescript-eslint@8.76.0",
  ],
  xo: ["xo@5.0.1"],
};
const COMPANIONS = ["@types/node@20.19.43", "jiti@2.7.0"];

export const CONFIG = `import argspec from "eslint-plugin-argspec";
export default [argspec.configs.recommended];
`;

/** The path of a file in one of this package's dependencies. */
export function tool(path) {
  return join(here.path, "node_modules", path);
}

/** Installs this package's dependencies and the repository's, unless they are up to date. */
export async function installTools() {
  for (const folder of [repository, here]) {
    const installed = join(folder.path, "node_modules/.package-lock.json");
    const isOutdated = () =>
      folder === here && statSync(installed).mtimeMs < statSync(join(here.path, "package-lock.json")).mtimeMs;
    if (!existsSync(installed) || isOutdated()) await folder.run("npm", "ci", "--include=dev", ...QUIETLY);
  }
}

/** A user's project, below a folder that has the plugin, ESLint and TypeScript installed. */
export class Project extends Folder {
  constructor(installation) {
    super(mkdtempSync(join(installation.path, "project-")));
    this.modules = join(installation.path, "node_modules");
    this.write({ "package.json": { type: "module" } });
  }

  /** Runs ESLint, which must find nothing and warn of nothing. */
  async eslint(...args) {
    const result = await this.run(join(this.modules, ".bin/eslint"), "--max-warnings=0", ...args);
    if (result.stderr.includes("Circular")) throw new Error(result.stderr);
    return result;
  }

  /** The message ids that ESLint reports. */
  async reports(...args) {
    const { stdout, stderr } = await this.attempt(join(this.modules, ".bin/eslint"), "--format=json", ...args);
    if (!stdout) throw new Error(stderr);
    return JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ messageId, message }) => messageId ?? message));
  }

  tsc(files, options) {
    const compilerOptions = {
      strict: true,
      target: "es2022",
      module: "nodenext",
      types: ["node"],
      skipLibCheck: true,
      ...options,
    };
    this.write({ "tsconfig.json": { compilerOptions, files } });
    return this.run(join(this.modules, ".bin/tsc"));
  }
}

/** What the checks share. Each thing is made once, when it is first asked for. */
export class Stage {
  #root;
  #made = new Map();

  constructor(root) {
    this.#root = root;
  }

  once(key, make) {
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key);
  }

  folder(name) {
    return new Folder(join(this.#root, name));
  }

  /** A new git repository that holds the working tree, so that packing leaves `dist` alone. */
  checkout() {
    return this.once("checkout", async () => {
      const copy = this.folder("checkout");
      const { stdout } = await repository.run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
      for (const name of stdout.split("\0").filter(Boolean)) {
        const source = join(repository.path, name);
        if (existsSync(source)) cpSync(source, join(copy.path, name));
      }
      const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
      await copy.run("git", "init");
      await copy.run("git", "add", ".");
      await copy.run("git", ...author, "commit", "--message=Test");
      symlinkSync(join(repository.path, "node_modules"), join(copy.path, "node_modules"));
      return copy;
    });
  }

  tarball() {
    return this.once("tarball", async () => {
      const { path } = this.folder("packed");
      await (await this.checkout()).run("npm", "pack", "--pack-destination", path);
      return join(path, readdirSync(path)[0]);
    });
  }

  /** A new project with these files, on one of `SETUPS` or `EXTRAS`. */
  async project(files, setup = "newest") {
    const installation = await this.once(setup, async () => {
      const folder = this.folder(setup).write({ "package.json": { private: true } });
      const peers = Object.entries(SETUPS[setup] ?? SETUPS.newest).map((entry) => entry.join("@"));
      await folder.run(
        "npm",
        "install",
        ...QUIETLY,
        await this.tarball(),
        ...peers,
        ...COMPANIONS,
        ...(EXTRAS[setup] ?? []),
      );
      return folder;
    });
    return new Project(installation).write(files);
  }

  /** Files as the newest ESLint leaves them after `--fix`. */
  async fixed(files) {
    const project = await this.project({ ...files, "eslint.config.js": CONFIG });
    await project.eslint("--fix", ".");
    return Object.fromEntries(Object.keys(files).map((name) => [name, project.read(name)]));
  }

  /** `WIDE_FILES` with their blocks written. */
  widePrograms() {
    return this.once("wide", () => this.fixed(WIDE_FILES));
  }
}

export const WIDE_FILES = Object.fromEntries(
  Object.entries(WIDE_SPECS).map(([name, source]) => [`${name}.ts`, source]),
);
