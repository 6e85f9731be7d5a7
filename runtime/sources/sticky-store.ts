import { argsScriptName } from "../words/script-name.js";

/** The file that holds a program's sticky values. One with no name is known by its script's path. */
export function argsStorePath(name?: string): string {
  const paths = process.getBuiltinModule("node:path");
  let folder = process.env["XDG_STATE_HOME"] ?? "";
  if (!paths.isAbsolute(folder)) {
    const home = process.getBuiltinModule("node:os").homedir();
    if (process.platform === "darwin") folder = paths.join(home, "Library", "Application Support");
    else if (process.platform !== "win32") folder = paths.join(home, ".local", "state");
    else folder = process.env["LOCALAPPDATA"] ?? paths.join(home, "AppData", "Local");
  }
  if (name === undefined) {
    const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
    hash.update(process.argv[1] ?? "");
    name = `${argsScriptName()}-${hash.digest("hex").slice(0, 8)}`;
  }
  return paths.join(folder, name.replace(/[\\/:*?<>|\x22]|^\./g, "_"), "sticky.json");
}

/** The stored values: none if the store is damaged, and undefined if a later version wrote it. */
export function argsLoadStore(name?: string): Map<string, unknown> | undefined {
  try {
    const text = process.getBuiltinModule("node:fs").readFileSync(argsStorePath(name), "utf8");
    const { version, values } = JSON.parse(text.trim()) as { version: number; values: unknown };
    return version > 1
      ? undefined
      : new Map(version === 1 && values instanceof Object ? Object.entries(values) : []);
  } catch {
    return new Map();
  }
}

/** Replaces the store in one step, with a file that only its owner can read. Never throws. */
export function argsSaveStore(changes: Map<string, unknown>, name?: string): void {
  const stored = changes.size > 0 ? argsLoadStore(name) : undefined;
  if (!stored) return;
  const fs = process.getBuiltinModule("node:fs");
  // The latest values go last, which is how a later run tells the alternative that was used last.
  const values = Object.fromEntries([
    ...[...stored].filter(([key]) => !changes.has(key)),
    ...changes,
  ]);
  try {
    const path = argsStorePath(name);
    const draft = `${path}.${process.pid}.${Date.now()}.tmp`;
    fs.mkdirSync(process.getBuiltinModule("node:path").dirname(path), {
      recursive: true,
      mode: 0o700,
    });
    try {
      fs.writeFileSync(draft, `${JSON.stringify({ version: 1, values }, null, 2)}\n`, {
        mode: 0o600,
        flag: "wx",
      });
      fs.renameSync(draft, path);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  } catch {
    // Remembering is a convenience; the program runs without it.
  }
}
