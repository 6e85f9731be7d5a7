import { argsSleep } from "./sleep.js";
import { argsStorePaths } from "./sticky-paths.js";

/** The values in a store: none if it is absent or damaged, and undefined if it must be left alone. */
export function argsReadStore(path: string): Map<string, unknown> | undefined {
  const fs = process.getBuiltinModule("node:fs");
  let bytes: Buffer;
  try {
    if (!fs.statSync(path).isFile()) return undefined;
    bytes = fs.readFileSync(path);
  } catch (error) {
    return (error as { code?: string }).code === "ENOENT" ? new Map() : undefined;
  }
  try {
    const text = bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8").trim();
    const { version, values } = JSON.parse(text) as { version: number; values: unknown };
    if (version > 1) return undefined;
    return new Map(version === 1 && values instanceof Object ? Object.entries(values) : []);
  } catch {
    return new Map();
  }
}

/** A program's stored values. `name` is the program's, if it has one. Never throws. */
export function argsLoadStore(name?: string): Map<string, unknown> | undefined {
  try {
    const paths = argsStorePaths(name);
    return argsReadStore(paths.find(process.getBuiltinModule("node:fs").existsSync) ?? paths[0]);
  } catch {
    return undefined;
  }
}

/** The file that a path leads to through symbolic links, even if it does not exist yet. */
export function argsLinkTarget(path: string): string {
  const fs = process.getBuiltinModule("node:fs");
  const paths = process.getBuiltinModule("node:path");
  // `statSync` throws if links run in a circle.
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return path;
  return argsLinkTarget(paths.resolve(fs.realpathSync(paths.dirname(path)), fs.readlinkSync(path)));
}

/** Whether another run is writing a draft of a store. Drafts that were abandoned are removed. */
export function argsHasRivalDraft(path: string, own: string): boolean {
  const fs = process.getBuiltinModule("node:fs");
  const paths = process.getBuiltinModule("node:path");
  const abandonedMs = 2000;
  const rivals = fs
    .readdirSync(paths.dirname(path))
    .map((entry) => paths.join(paths.dirname(path), entry))
    .filter((file) => file !== own && file.replace(/(\.\d+)+\.tmp$/, "") === path && file !== path);

  let isBusy = false;
  for (const rival of rivals) {
    const age = Date.now() - (fs.lstatSync(rival, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (Math.abs(age) < abandonedMs) isBusy = true;
    else fs.rmSync(rival, { force: true });
  }
  return isBusy;
}

/**
 * Replaces a store in one step, with a file that only its owner can read. Returns false if it must
 * be tried again. The draft is also the lock: a run only reads the store while it has the only
 * draft, and one that was so slow that its draft was removed has nothing left to rename.
 */
export function argsTryReplaceStore(path: string, write: () => string | undefined): boolean {
  const fs = process.getBuiltinModule("node:fs");
  const draft = `${path}.${process.pid}.${Math.floor(Math.random() * 1e12)}.tmp`;
  fs.writeFileSync(draft, "", { mode: 0o600, flag: "wx" });
  try {
    if (argsHasRivalDraft(path, draft)) return false;
    const text = write();
    if (text === undefined) return true;

    fs.writeFileSync(draft, text, { flag: "r+" });
    // A run under `sudo` must not take the store from its owner.
    const old = process.getuid?.() === 0 && fs.statSync(path, { throwIfNoEntry: false });
    if (old && old.uid !== 0) fs.lchownSync(draft, old.uid, old.gid);
    fs.renameSync(draft, path);
    return true;
  } catch (error) {
    // Windows does not replace a file while another run reads it.
    const passing = process.platform === "win32" ? ["ENOENT", "EPERM", "EBUSY"] : ["ENOENT"];
    return !passing.includes((error as { code?: string }).code ?? "");
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Adds some values to a program's store, unless that cannot be read or written. Never throws. */
export function argsSaveStore(changes: Map<string, unknown>, name?: string): void {
  const fs = process.getBuiltinModule("node:fs");
  const [patienceMs, longestPauseMs] = [10_000, 40];
  const write = () => {
    const stored = argsLoadStore(name);
    if (!stored) return undefined;
    // The latest values go last, which is how a later run tells the alternative that was used last.
    const kept = [...stored].filter(([key]) => !changes.has(key));
    const values = Object.fromEntries([...kept, ...changes]);
    return `${JSON.stringify({ version: 1, values }, null, 2)}\n`;
  };

  try {
    const [place, ...former] = argsStorePaths(name);
    const mustMove = former.some(fs.existsSync) && !fs.existsSync(place);
    if (changes.size === 0 && !mustMove) return;

    const folder = process.getBuiltinModule("node:path").dirname(place);
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    const path = argsLinkTarget(place);
    if (fs.existsSync(path)) {
      // A rename would replace even a file that is read-only.
      fs.accessSync(path, fs.constants.W_OK);
      if ((fs.statSync(path).mode & 0o222) === 0) return;
    }
    const deadline = Date.now() + patienceMs;
    while (!argsTryReplaceStore(path, write) && Date.now() < deadline)
      argsSleep(Math.random() * longestPauseMs);
  } catch {
    // Remembering is a convenience; the program runs without it.
  }
}
