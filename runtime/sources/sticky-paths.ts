import { argsHostVariable } from "../errors/permissions.js";
import { argsBinName, argsScriptPath } from "../words/script-name.js";

/** The file that holds the sticky values of a program of some name. */
export function argsStorePath(name: string): string {
  const paths = process.getBuiltinModule("node:path");
  let folder = argsHostVariable("XDG_STATE_HOME") ?? "";
  if (!paths.isAbsolute(folder)) {
    const home = process.getBuiltinModule("node:os").homedir();
    if (process.platform === "darwin") folder = paths.join(home, "Library", "Application Support");
    else if (process.platform !== "win32") folder = paths.join(home, ".local", "state");
    else folder = argsHostVariable("LOCALAPPDATA") ?? paths.join(home, "AppData", "Local");
  }
  return paths.join(folder, name.replace(/[\\/:*?<>|\x22]|^\./g, "_"), "sticky.json");
}

/** A path for a script that outlasts its package's version: where npm would link its command. */
export function argsLastingPath(script: string): string {
  const paths = process.getBuiltinModule("node:path");
  const installation = /[\\/](node_modules|\.pnpm|pnpm(-cache)?[\\/](global|dlx|store))[\\/]/;
  const end = script.search(installation);
  const command = end < 0 ? undefined : argsBinName(script);
  if (command) return paths.join(script.slice(0, end), "node_modules", ".bin", command);
  return script.replace(/\.pnpm[\\/][^\\/]+[\\/]node_modules[\\/]/, "");
}

/** The paths of a script in the other versions of its package that pnpm has kept, newest first. */
export function argsInOtherVersions(script: string): string[] {
  const [, folder, name, rest] = /^(.*\.pnpm[\\/])(@?[^@\\/]+@)[^\\/]*(.*)$/s.exec(script) ?? [];
  const fs = process.getBuiltinModule("node:fs");
  if (!folder || !name || !fs.existsSync(folder)) return [];
  const versions = fs.readdirSync(folder).filter((entry) => entry.startsWith(name));
  versions.sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
  return versions.map((version) => `${folder}${version}${rest}`);
}

/** A program's store, and then the places where it may have been. With no name, its script counts. */
export function argsStorePaths(name?: string): [string, ...string[]] {
  if (name !== undefined) return [argsStorePath(name)];
  const storeOf = (path: string) => {
    const hash = process.getBuiltinModule("node:crypto").createHash("sha256").update(path);
    return argsStorePath(`${path.replace(/.*[\\/]/s, "")}-${hash.digest("hex").slice(0, 8)}`);
  };
  const script = argsScriptPath();
  const former = [script, ...argsInOtherVersions(script)];
  return [storeOf(argsLastingPath(script)), ...former.map(storeOf)];
}
