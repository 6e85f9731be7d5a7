import { statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import { isJavaScriptFile, twinOf } from "./file-kinds.js";

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that a path names when it is written in another file. */
export function pathBeside(file: string, path: string): string {
  return resolve(dirname(resolve(file)), path.replaceAll("\\", "/"));
}

/** The same, but as in an import, `./parser.js` means `./parser.ts` if there is one. */
export function sourceBeside(file: string, path: string): string {
  const written = pathBeside(file, path);
  const source = twinOf(written, "source");
  return isJavaScriptFile(written) && isFile(source) ? source : written;
}

/** How one file names another: `./args.ts`, with forward slashes on every system. */
export function pathBetween(file: string, target: string): string {
  const path = relative(dirname(resolve(file)), resolve(target)).replaceAll("\\", "/");
  return path.startsWith("../") || isAbsolute(path) ? path : `./${path}`;
}
