// Milliseconds and bytes to parse a number of positionals.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { median } from "../harness.js";

const { path, count } = JSON.parse(process.argv[2]);
const { parse } = await import(pathToFileURL(path).href);
const line = ["--out", "dist", ...Array.from({ length: count }, (_, index) => `file${index}`)];
const runs = Array.from({ length: 21 }, () => {
  globalThis.gc();
  const [heap, start] = [process.memoryUsage().heapUsed, performance.now()];
  const { files } = parse(line);
  const run = { time: performance.now() - start, bytes: process.memoryUsage().heapUsed - heap };
  assert.equal(files.length, count);
  return run;
});
console.log(
  JSON.stringify({
    time: median(runs.map(({ time }) => time)),
    bytes: median(runs.map(({ bytes }) => bytes)),
  }),
);
