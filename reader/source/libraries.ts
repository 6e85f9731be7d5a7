import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Parser from "@typescript-eslint/parser";
import type Picomatch from "picomatch";
import type * as Tinyglobby from "tinyglobby";
import type TypeScript from "typescript";

// These are required on first use. Importing them would make Node scan megabytes of CommonJS for
// export names whenever the plugin loads.
const require = createRequire(import.meta.url);

const PARSER = "@typescript-eslint/parser";

/** Where the last of some packages is, if each is a dependency of the one before. */
function locate(from: string, ...names: string[]): string | undefined {
  try {
    return names.reduce((path, name) => createRequire(path).resolve(name), from);
  } catch {
    return undefined;
  }
}

/** The version of the TypeScript that a file would load. */
function versionFrom(path: string): string | undefined {
  const manifest = locate(path, "typescript/package.json");
  return manifest && (require(manifest) as { version: string }).version;
}

/** TypeScript 7 is a native program, without the functions that parse and resolve. */
function hasApi(version: string | undefined): boolean {
  return version !== undefined && Number.parseInt(version) < 7;
}

let compiler: typeof TypeScript | undefined;

/** The plugin's own TypeScript, which is the project's too unless that is 7 or later. */
export function typescript(): typeof TypeScript {
  if (compiler) return compiler;
  const version = versionFrom(import.meta.url);
  if (version !== undefined && !hasApi(version)) {
    throw new Error(
      `eslint-plugin-argspec reads code with TypeScript 5.4 to 6.0, but its own copy has been replaced by ${version}, which has no such API. ` +
        'Remove the override of "typescript" from package.json, or install both: ' +
        'npm install --save-dev "@typescript/native@npm:typescript@^7" "typescript@npm:@typescript/typescript6"',
    );
  }
  return (compiler = require("typescript") as typeof TypeScript);
}

/**
 * Loads the plugin's parser. A package manager may hoist parts of it, such as `ts-api-utils`, to
 * where they would find the project's TypeScript 7. While they load, ours stands in for that.
 */
function loadOwnParser(): typeof Parser {
  typescript();
  const own = require.cache[require.resolve("typescript")];
  const estree = [PARSER, "@typescript-eslint/typescript-estree"];
  const parts = [[PARSER], estree, [...estree, "ts-api-utils"]].flatMap(
    (names) => locate(import.meta.url, ...names) ?? [],
  );
  const natives = parts.flatMap((part) => (hasApi(versionFrom(part)) ? [] : (locate(part, "typescript") ?? [])));
  const displaced = new Map(natives.map((path) => [path, require.cache[path]]));
  for (const path of displaced.keys()) require.cache[path] = own;
  try {
    return require(PARSER) as typeof Parser;
  } finally {
    for (const [path, module] of displaced) {
      if (module) require.cache[path] = module;
      else delete require.cache[path];
    }
  }
}

/**
 * The project's own parser, if a package manager has given it another TypeScript than ours. Its
 * typed rules need types from the compiler that they were loaded with.
 */
function projectParser(): string | undefined {
  const project = join(process.cwd(), "package.json");
  const path = locate(project, "typescript-eslint", PARSER) ?? locate(project, PARSER);
  const version = path && versionFrom(path);
  return hasApi(version) && version !== versionFrom(import.meta.url) ? path : undefined;
}

let ownParser: typeof Parser | undefined;
let configParser: typeof Parser | undefined;

/** The parser for the files that the plugin reads itself. */
export function ownTypescriptParser(): typeof Parser {
  return (ownParser ??= loadOwnParser());
}

/** The parser that the configs give to ESLint. */
export function typescriptParser(): typeof Parser {
  if (configParser) return configParser;
  const path = projectParser();
  return (configParser = path === undefined ? ownTypescriptParser() : (require(path) as typeof Parser));
}

export function picomatch(): typeof Picomatch {
  return require("picomatch") as typeof Picomatch;
}

export function tinyglobby(): typeof Tinyglobby {
  return require("tinyglobby") as typeof Tinyglobby;
}
