// Milliseconds and peak bytes to read one large file: by a block if there is a `path`, or else by `JSON.parse`.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const { path, file, line, key } = JSON.parse(process.argv[2]);
const block = path && (await import(pathToFileURL(path).href));
const start = performance.now();
const result = block ? block.tryParseArgs(line) : { value: JSON.parse(readFileSync(file, "utf8")) };
const time = performance.now() - start;
const bytes = process.resourceUsage().maxRSS * 1024;

const items = result.value?.[key];
console.log(JSON.stringify({ time, bytes, count: (items ?? result.errors).length, last: items?.at(-1) }));
