import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect } from "vitest";
import { generate } from "../support/lint.js";
import { scratch } from "../support/scratch.js";

export function config(compilerOptions = {}, more = {}) {
  const base = { module: "esnext", moduleResolution: "bundler", noLib: true, types: [] };
  return JSON.stringify({ compilerOptions: { ...base, ...compilerOptions }, ...more });
}

export function extending(head, base = "Options") {
  return `${head}\n/** @argParser */\nexport interface Args extends ${base} {}\n`;
}

export function options(field) {
  return `export interface Options { ${field}?: string }\n`;
}

/** A folder of files. A value of `{ linkTo }` is a link to another folder in it. */
export function workspace(files) {
  const entries = Object.entries(files);
  const folder = scratch(Object.fromEntries(entries.filter(([, text]) => !text.linkTo)));
  for (const [name, { linkTo }] of entries.filter(([, text]) => text.linkTo)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    symlinkSync(join(folder, linkTo), join(folder, name), "junction");
  }
  return folder;
}

/** The fields that the compiler gives `Args`, once it has built the projects that the config references. */
function compilersFields(configPath, path) {
  const parsed = ts.getParsedCommandLineOfConfigFile(configPath, undefined, ts.sys);
  const { fileNames: rootNames, options, projectReferences = [] } = parsed;
  const references = projectReferences.map(ts.resolveProjectReferencePath);
  const host = ts.createSolutionBuilderHost(ts.sys, undefined, () => {});
  if (references.length > 0) ts.createSolutionBuilder(host, references, { force: true, noCheck: true }).build();
  const program = ts.createProgram({ rootNames, options, projectReferences });
  const checker = program.getTypeChecker();
  const args = checker.tryGetMemberInModuleExports("Args", checker.getSymbolAtLocation(program.getSourceFile(path)));
  return checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(args)).map(({ name }) => name);
}

/** The long options in a block, but for `--help`. */
export function optionsIn(source) {
  return [...new Set(source.match(/(?<="--)[a-z]+(?=")/g))].filter((name) => name !== "help").sort();
}

/** Expects the block and the compiler alike to give the spec in `cli.ts` these fields. */
export function expectFields(fields, files, configName = "tsconfig.json") {
  const folder = workspace(files);
  const filename = join(
    folder,
    Object.keys(files).find((name) => name.endsWith("cli.ts")),
  );
  const ours = optionsIn(generate(readFileSync(filename, "utf8"), { filename }));
  expect({ ours, compilers: compilersFields(join(folder, configName), filename).sort() }).toEqual({
    ours: fields,
    compilers: fields,
  });
}
