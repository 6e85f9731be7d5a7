// Microseconds to build a parser and parse, once the code is hot: the median of many short batches.
import { pathToFileURL } from "node:url";
import { median } from "../harness.js";

const { path, line } = JSON.parse(process.argv[2]);
const { parse, differs } = await import(pathToFileURL(path).href);
const isAsync = parse(line) instanceof Promise;
let result;

function batch(size) {
  for (let index = 0; index < size; index++) result = parse(line);
}

async function asyncBatch(size) {
  for (let index = 0; index < size; index++) result = await parse(line);
}

async function timed(size) {
  const start = performance.now();
  await (isAsync ? asyncBatch(size) : batch(size));
  return performance.now() - start;
}

let size = 1;
for (const end = performance.now() + 300; performance.now() < end;) if ((await timed(size)) < 2) size *= 2;
const times = [];
for (let round = 0; round < 101; round++) times.push(((await timed(size)) * 1000) / size);
console.log(JSON.stringify({ time: median(times), result, differs }));
