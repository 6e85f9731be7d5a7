// Lets a script work in a fresh clone: installs what is missing, then builds.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);
const isInstalled = existsSync(new URL("node_modules/.package-lock.json", root));
// `npm ci` builds too, through `prepare`.
execSync(isInstalled ? "npm run --silent build" : "npm ci --include=dev", { cwd: root, stdio: "inherit" });
