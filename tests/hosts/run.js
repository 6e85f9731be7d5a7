// Packs the plugin and uses it as a user would, in other linters, formatters, editors and runtimes.
// Usage: node tests/hosts/run.js [name of a file in checks/ ...]
import { mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { installTools, Stage } from "./stage.js";

const AT_ONCE = 2;

const known = readdirSync(new URL("checks", import.meta.url)).map((file) => basename(file, ".js"));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
if (wanted.some((name) => !known.includes(name))) {
  console.error(`The groups are: ${known.join(", ")}.`);
  process.exit(2);
}

await installTools();
// Outside the repository, so that nothing resolves to its node_modules.
const folder = realpathSync(mkdtempSync(join(tmpdir(), "argspec-hosts-")));
const stage = new Stage(folder);
const queue = [];
for (const group of wanted) {
  const { checks } = await import(`./checks/${group}.js`);
  for (const [name, check] of Object.entries(checks)) queue.push([`${group}: ${name}`, check]);
}

let [passed, failed] = [0, 0];
async function work() {
  while (queue.length > 0) {
    const [name, check] = queue.shift();
    try {
      await check(stage);
      passed++;
      console.log(`ok    ${name}`);
    } catch (error) {
      failed++;
      console.log(`FAIL  ${name}\n${String(error.stack).slice(0, 3000).replace(/^/gm, "      ")}`);
    }
  }
}
await Promise.all(Array.from({ length: AT_ONCE }, work));

if (failed === 0) rmSync(folder, { recursive: true, force: true });
else console.log(`The projects are kept in ${folder}.`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
