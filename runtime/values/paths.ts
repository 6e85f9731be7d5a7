import type { ArgsRefuse } from "./reader.js";

/** A path from the root. `~` is the home folder, and a relative one starts at `folder`. */
export function argsResolvePath(path: string, folder = ""): string {
  const isInHome = (process.platform === "win32" ? /^~(?:[/\\]|$)/ : /^~(?:\/|$)/).test(path);
  const expanded = isInHome ? process.getBuiltinModule("node:os").homedir() + path.slice(1) : path;
  return process.getBuiltinModule("node:path").resolve(folder, expanded);
}

/** Reads a path, and makes it absolute. An empty one would be the working directory. */
export function argsAbsolutePath(text: string, refuse: ArgsRefuse): string | undefined {
  return text === "" ? refuse("expected a path") : argsResolvePath(text);
}

/** What a default function gave, with each path in it made absolute. `fixed` values are no paths. */
export function argsWithAbsolutePaths<T>(value: T, fixed: unknown[] = []): T {
  const resolve = (item: unknown) =>
    typeof item === "string" && !fixed.includes(item) ? argsResolvePath(item) : item;
  if (value instanceof Set) return new Set(Array.from(value, resolve)) as T;
  return (Array.isArray(value) ? value.map(resolve) : resolve(value)) as T;
}
