import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { VITAL_VARIABLES } from "./spy/disguise.js";
import { ORDERS_VARIABLE, readJournal, type Entry, type Orders } from "./spy/journal.js";

/** What came of starting a program. */
export interface Run {
  readonly entries: readonly Entry[];
  /** Undefined if it had to be stopped. */
  readonly exitCode: number | undefined;
  readonly stdout: string;
  readonly stderr: string;
}

/** The build puts the spy beside the bundle of the command. */
const SPY = new URL("migrate/spy.cjs", import.meta.url);
const MOST_OUTPUT = 100_000;
const POLL_MS = 100;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function isTypeScript(script: string): boolean {
  return /\.[cm]?tsx?$/.test(script);
}

/** The option that runs a TypeScript script through the program's own `tsx`, if it has that. */
function loaderFor(script: string): string[] {
  try {
    return isTypeScript(script) ? ["--import", pathToFileURL(createRequire(script).resolve("tsx")).href] : [];
  } catch {
    return [];
  }
}

/** The variables of a run. A disguised one has almost none, and a home of its own. */
function variablesFor(orders: Orders, folder: string): NodeJS.ProcessEnv {
  const vital = Object.entries(process.env).filter(([name]) => VITAL_VARIABLES.test(name));
  const [home, temp] = [join(folder, "home"), join(folder, "temp")];
  const zone = new Date().getTimezoneOffset() === 0 ? "Asia/Tokyo" : "UTC";
  const other = { ...Object.fromEntries(vital), HOME: home, USERPROFILE: home, TMPDIR: temp, TEMP: temp, TZ: zone };
  return {
    ...(orders.disguise === "machine" || orders.disguise === "all" ? other : process.env),
    // A variable reaches the copy of Node that a program may start for itself.
    NODE_OPTIONS: `${process.env["NODE_OPTIONS"] ?? ""} --require ${JSON.stringify(fileURLToPath(SPY))}`,
    [ORDERS_VARIABLE]: JSON.stringify(orders),
  };
}

/** Ends a process that leads a group, and all that it has started. */
function killGroup(pid: number): void {
  if (process.platform === "win32") return void spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // It has ended already, or is in the group of its parent.
  }
}

/** Starts a script with `--help`, and ends it and its children once it has parsed, or after some time. */
export async function runProgram(script: string, disguise: Orders["disguise"], limitMs: number): Promise<Run> {
  const folder = mkdtempSync(join(tmpdir(), "argspec-migrate-"));
  const orders = { journal: join(folder, "journal"), script, disguise };
  writeFileSync(orders.journal, "");
  for (const name of ["home", "temp", "work"]) mkdirSync(join(folder, name));
  const child = spawn(process.execPath, [...loaderFor(script), script, "--help"], {
    cwd: disguise === "all" ? join(folder, "work") : undefined,
    env: variablesFor(orders, folder),
    stdio: ["ignore", "pipe", "pipe"],
    detached: process.platform !== "win32",
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const)
    child[name]
      .setEncoding("utf8")
      .on("data", (text: string) => (output[name] = (output[name] + text).slice(-MOST_OUTPUT)));

  const cleanUp = (): Entry[] => {
    if (child.pid !== undefined) killGroup(child.pid);
    const entries = readJournal(orders.journal);
    for (const entry of entries) if (entry.kind === "child") killGroup(entry.pid);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    return entries;
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);

  const deadline = Date.now() + limitMs;
  let timer: NodeJS.Timeout | undefined;
  await new Promise<void>((resolve) => {
    // A child that the program has left may hold its output open, so `close` may never come.
    const isOver = (): boolean =>
      child.exitCode !== null ||
      Date.now() > deadline ||
      readJournal(orders.journal).some(({ kind }) => kind === "definition");
    timer = setInterval(() => isOver() && resolve(), POLL_MS);
    child.on("close", resolve).on("error", resolve);
  });
  clearInterval(timer);
  for (const signal of SIGNALS) process.off(signal, interrupt);
  const exitCode = child.exitCode ?? (child.signalCode ? 1 : undefined);
  const entries = cleanUp();
  for (const stream of [child.stdout, child.stderr]) stream.destroy();
  return { entries, exitCode, ...output };
}

export function entriesOf<Kind extends Entry["kind"]>(run: Run, kind: Kind): Extract<Entry, { kind: Kind }>[] {
  return run.entries.filter((entry): entry is Extract<Entry, { kind: Kind }> => entry.kind === kind);
}
