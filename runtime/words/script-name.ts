import { argsHostVariable, argsIsGranted } from "../errors/permissions.js";

/** The words that the process was given. Under `node -e`, no script comes first. */
export function argsCommandLine(): string[] {
  const { argv, execArgv, versions, env } = process;
  const { defaultApp, type } = process as { defaultApp?: boolean; type?: string };
  const isInline = execArgv.some((flag) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(flag));
  const isApp = versions["electron"] && !env["ELECTRON_RUN_AS_NODE"] && type !== "utility";
  if (!isInline && (!isApp || defaultApp)) return argv.slice(2);
  // A worker inherits all that, and yet has a script.
  return argv.slice(process.getBuiltinModule("worker_threads").isMainThread ? 1 : 2);
}

/** The running script's path, or else the executable's. */
export function argsScriptPath(): string {
  return process.argv.at(-argsCommandLine().length - 1) ?? "program";
}

/** The command that an installed package declares for a script. pnpm's shims do not pass it on. */
export function argsBinName(script: string): string | undefined {
  const fs = process.getBuiltinModule("fs");
  const paths = process.getBuiltinModule("path");
  const isInstalled = `${script} ${argsHostVariable("NODE_PATH")}`.includes("node_modules");
  for (
    let at = paths.dirname(script);
    isInstalled && at !== paths.dirname(at);
    at = paths.dirname(at)
  ) {
    const manifest = paths.join(at, "package.json");
    if (!argsIsGranted({ name: "read", path: manifest })) break;
    try {
      const text = fs.readFileSync(manifest, "utf8").trim();
      const { name, bin } = JSON.parse(text) as { name: string; bin: string | object };
      const bins = typeof bin === "string" ? { [name]: bin } : bin;
      const found = Object.entries(bins).find(
        ([, path]) => paths.join(at, String(path)) === script,
      );
      return found?.[0].replace(/.*\//, "");
    } catch {
      // There is no package with commands here, but there may be one further up.
    }
  }
  return undefined;
}

/** The name that the running script is called by. */
export function argsScriptName(): string {
  const script = argsScriptPath();
  return argsBinName(script) ?? script.replace(/.*[\\/]/s, "");
}
