import assert from "node:assert/strict";
import { transformSync } from "esbuild";
import { generate, median, probe, writeScratch } from "../harness.js";

const LIMIT = 16 * 1024 * 1024;
const ROUNDS = 5;
const SPEC = `/** @argParser demo @responseFiles */
export interface Args {
  /** @configFile */ config?: string;
  numbers: number[];
  texts: string[];
  /** @separator , */ sizes: number[];
}`;

/** The median time and memory of the first input, as multiples of the second's. They take turns. */
function compare(inputs, check) {
  const rounds = Array.from({ length: ROUNDS }, () => inputs.map((input) => probe("large-file", input)));
  for (const round of rounds) check(...round);
  const ratio = (measure) => {
    const [first, second] = inputs.map((_, index) => median(rounds.map((round) => round[index][measure])));
    return first / second;
  };
  return { time: ratio("time"), bytes: ratio("bytes") };
}

/** A config file at the limit that holds one array, against `JSON.parse` of the same file. */
function configRows(path, name, key, itemAt) {
  const count = Math.floor((LIMIT - 100) / (itemAt(0).length + 1));
  const items = Array.from({ length: count }, (_, index) => itemAt(index));
  const file = writeScratch("large.json", `{"${key}":[${items.join()}]}`);
  const inputs = [
    { path, key, line: ["--config", file] },
    { file, key },
  ];
  const { time, bytes } = compare(inputs, (ours, native) => {
    assert.deepEqual([ours.count, ours.last], [count, native.last]);
  });
  return [
    [`16 MiB config of ${name}: times the time of \`JSON.parse\``, time, "<=", 3],
    ["The same: times its peak memory", bytes, "<=", 3],
  ];
}

/** A response file at the limit that is all errors, against a tenth of it. */
function errorRows(path, name, head, unit) {
  const inputs = [1, 10].map((share) => {
    const text = head + unit.repeat((LIMIT - 100) / share / unit.length);
    return { path, line: [`@${writeScratch(`errors-${share}.txt`, text)}`] };
  });
  const { time, bytes } = compare(inputs, (whole, tenth) => assert.deepEqual([whole.count, tenth.count], [100, 100]));
  return [
    [`16 MiB response file of ${name}, against a tenth: time`, time, "<=", 12],
    ["The same: peak memory", bytes, "<=", 12],
  ];
}

export async function measureFiles() {
  const path = writeScratch("files.js", transformSync(await generate(SPEC), { loader: "ts" }).code);
  return [
    ...configRows(path, "`[1.0,1.0,…]`", "numbers", () => "1.0"),
    ...configRows(path, "numbers that all differ", "numbers", (index) => `${1_000_000 + index}.50`),
    ...configRows(path, "strings", "texts", (index) => `"file${1_000_000 + index}"`),
    ...errorRows(path, "unknown options", "", "--nope\n"),
    ...errorRows(path, "one list of bad values", "--sizes=", "x,"),
  ];
}
