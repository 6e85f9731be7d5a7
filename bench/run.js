// Prints the figures of docs/performance.md, beside our targets. `parsers`, `files` or `linting` as an argument runs that part alone.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { pathTo } from "./harness.js";
import { measureFiles } from "./measures/files.js";
import { measureGate } from "./measures/gate.js";
import { measureLinting } from "./measures/linting.js";
import { measureParsers } from "./measures/parsers.js";

const TESTS = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};
const figure = (number) =>
  number?.toLocaleString("en-US", Number.isInteger(number) ? {} : { maximumSignificantDigits: 3 }) ?? "";

function printTable(head, rows) {
  console.log(`\n${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

if (!existsSync(pathTo("node_modules/node"))) execSync("npm ci", { cwd: pathTo("."), stdio: "inherit" });
const [only] = process.argv.slice(2);
const wants = (part) => only === undefined || only === part;
console.log(
  `Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model}`,
);

const parsers = wants("parsers") ? await measureParsers() : undefined;
if (parsers) {
  const rows = parsers.times.map(([name, ...times]) => [name, ...times.map(figure)]);
  printTable(["Parser", "Cold, ms", "Cold, bundled, ms", "Warm, µs", "Cold, large spec, ms"], rows);
}
const targets = [
  ...(parsers?.targets ?? []),
  ...(wants("files") ? await measureFiles() : []),
  ...(wants("linting") ? [...measureLinting(), ...measureGate()] : []),
];
printTable(
  ["Measure", "Result", "Target", "Met"],
  targets.map(([name, value, test, target]) => [
    name,
    figure(value),
    `\`${test}\` ${figure(target)}`,
    TESTS[test](value, target) ? "yes" : "no",
  ]),
);
