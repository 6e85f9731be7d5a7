// Milliseconds to import a parser and parse once.
import { pathToFileURL } from "node:url";

const { path, line } = JSON.parse(process.argv[2]);
const url = pathToFileURL(path).href;
const start = process.hrtime.bigint();
const { parse, differs } = await import(url);
const result = await parse(line);
const time = Number(process.hrtime.bigint() - start) / 1e6;
console.log(JSON.stringify({ time, result, differs }));
