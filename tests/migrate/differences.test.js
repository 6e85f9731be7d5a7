import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import yargs from "yargs";
import { differencesOf, RULES } from "../../migrate/differences.js";
import { fitted } from "../../migrate/fit/commands.js";
import { readYargs } from "../../migrate/readers/yargs/commands.js";
import { watch } from "../../migrate/readers/yargs/instance.js";
import { writeSpec } from "../../migrate/write/spec.js";
import { outcomeOf } from "../properties/differential.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";

const page = readFileSync(new URL("../../docs/equivalents.md", import.meta.url), "utf8");
const [, table] = /\| Difference .*\n.*\n((?:\|.*\n)+)/.exec(page);
const rows = table
  .trim()
  .split("\n")
  .map((line) => {
    const [, name, from, example] = line
      .split(" | ")
      .flatMap((cell, index) => (index === 0 ? ["", cell.slice(2)] : cell));
    const libraries = from.trim().replace("all", "commander, yargs, cac, util").replace("util", "util.parseArgs");
    return { name: name.trim(), libraries: libraries.split(", "), example: example.trim().slice(1, -1) };
  });

test("the manual has a row for each difference that migrate can print, and for no other", () => {
  const documented = rows.flatMap(({ name, libraries }) => libraries.map((each) => `${name}: ${each}`));
  const printable = RULES.flatMap(({ name, says }) => Object.keys(says).map((each) => `${name}: ${each}`));
  expect(new Set(documented)).toEqual(new Set(printable));
});

const declare = (instance) =>
  instance
    .version(false)
    .env("APP")
    .config()
    .options({
      force: { type: "boolean", alias: "f", conflicts: "raw" },
      raw: { type: "boolean" },
      "dry-run": { type: "boolean" },
      verbose: { type: "count", alias: "v" },
      out: { type: "string", alias: "o" },
      host: {},
      jobs: { type: "number" },
      tag: { type: "string", array: true },
      ext: { type: "string", default: ["js"] },
      "db.name": { type: "string" },
    })
    .command("build [src]", "Build it", { mode: { type: "string" } })
    .command("remote", "Change remotes", (inner) =>
      inner.command("add", "Add one", { url: {} }).strict().demandCommand(),
    );

function theirs(words) {
  let outcome;
  declare(yargs()).parse(words, (error, argv, output) => {
    if (error || output) return void (outcome = error ? "error" : "help");
    const keys = [
      "force",
      "raw",
      "dryRun",
      "verbose",
      "out",
      "host",
      "jobs",
      "tag",
      "ext",
      "db",
      "src",
      "mode",
      "config",
    ];
    const rest = argv._[0] === "build" ? { command: "build" } : { _: argv._ };
    outcome = { ...Object.fromEntries(keys.map((key) => [key, argv[key]])), ...rest };
  });
  return outcome;
}

let cli, printed;
beforeAll(async () => {
  const watched = watch(yargs());
  declare(watched.instance);
  const definition = fitted({ ...readYargs(watched, yargs), name: "demo" });
  printed = differencesOf(definition).map(({ name }) => name);
  cli = await load(writeSpec(definition));
});
afterEach(() => vi.unstubAllEnvs());

test.each(["", "-f --out a --jobs 2", "--host --tag a b -vv", "build a --mode m --db.name n --dryRun"])(
  "yargs gives the same for `%s`",
  (line) => expect(outcomeOf(cli.parse(line))).toEqual(theirs(line)),
);

test.each(rows.filter(({ libraries }) => libraries.includes("yargs")))(
  "$name differs from yargs",
  ({ name, example }) => {
    const [, variable, value] = /^(APP_\w+)=(.*)/.exec(example) ?? [];
    if (variable) vi.stubEnv(variable, value);
    const config = join(scratch({ "other.json": '{ "other": 1 }' }), "other.json");
    const words = variable ? [] : example.split(" ").map((word) => (word === "other.json" ? config : word));
    expect(outcomeOf(cli.parse(words, variable ? { [variable]: value } : {}))).not.toEqual(theirs(words));
    expect(printed).toContain(name);
  },
);
