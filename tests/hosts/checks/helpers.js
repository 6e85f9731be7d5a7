import assert from "node:assert/strict";
import { join } from "node:path";
import { README_SPEC } from "../manual.js";
import { CONFIG, tool, WIDE_FILES } from "../stage.js";

const GREET = README_SPEC.replace("@argParser greet", "$& @helpersFile ./argspec.ts");
const SHARED = {
  "eslint.config.mjs": CONFIG,
  "greet.ts": GREET,
  "argspec.ts": "// argspec:helpers ./*.ts\n// argspec:end\n",
};
const SPLIT = {
  "args.ts": `/** @argParser @parserFile ./parser.ts @helpersFile ./argspec.ts */
export interface Args {
  /** @parser trim */
  name: string;
}
export const trim = (text: string): string => text.trim();
`,
  "parser.ts": "// argspec:begin ./args.ts#Args\n// argspec:end\n",
};

const bin = (project, name) => join(project.modules, ".bin", name);

/** A project after one `--fix`, which may warn of a file that it has yet to write. */
async function fixed(stage, files) {
  const project = await stage.project({ ...SHARED, ...files }, "neighbours");
  await project.run(bin(project, "eslint"), "--fix", ".");
  await project.eslint(".");
  return project;
}

async function greets(project, ...command) {
  assert.equal((await project.run(...command, "Ada", "-n2")).stdout, "Hello, Ada! Hello, Ada!\n");
}

/** The formatter and ESLint must both pass, before and after an edit that regenerates the blocks. */
async function settlesUnder(stage, plugin, files) {
  const project = await fixed(stage, { ...files, ".prettierrc.json": { plugins: [plugin] } });
  const prettier = (mode) => project.run(bin(project, "prettier"), mode, "*.ts");
  for (const name of ["greet.ts", "args.ts"]) {
    await prettier("--write");
    await project.eslint(".");
    await prettier("--check");
    project.write({ [name]: project.read(name).replace("  name: string;", "$&\n  since?: Date;") });
    await project.run(bin(project, "eslint"), "--fix", ".");
  }
  await project.eslint(".");
  await project.tsc(["greet.ts", "parser.ts"], { noEmit: true });
}

export const checks = {
  async "the README's program is at most 70 lines, and runs under tsc, tsx and Bun"(stage) {
    const project = await fixed(stage, {});
    assert(project.read("greet.ts").split("\n").length <= 70);
    await greets(project, tool(".bin/bun"), "greet.ts");
    await greets(project, bin(project, "tsx"), "greet.ts");
    await project.tsc(["greet.ts"], { rootDir: ".", outDir: "out", declaration: true });
    await greets(project, process.execPath, "out/greet.js");
    await greets(project.write({ "package.json": {} }), bin(project, "tsx"), "greet.ts");
  },

  async "it runs under type stripping"(stage) {
    const project = await fixed(stage, { "package.json": { type: "module", scripts: { greet: "node greet.ts" } } });
    await greets(project, tool("node/bin/node"), "greet.ts");
  },

  async "it runs under Deno"(stage) {
    const project = await fixed(stage, { "deno.json": {} });
    await greets(project, "env", "DENO_DIR=deno", tool(".bin/deno"), "run", "--allow-env", "greet.ts");
  },

  async "compiled to CommonJS it is reported, and runs with the import at the top"(stage) {
    const tsconfig = { compilerOptions: { module: "nodenext" } };
    const project = await stage.project({ ...SHARED, "package.json": {}, "tsconfig.json": tsconfig });
    await project.eslint("--fix", "argspec.ts");
    assert.deepEqual(await project.reports("--fix", "greet.ts"), ["calledEarly"]);
    project.write({ "greet.ts": `import * as argspec from "./argspec.js";\n${project.read("greet.ts")}` });
    await project.eslint("--fix", "greet.ts");
    await project.tsc(["greet.ts"], { rootDir: ".", outDir: "out" });
    await greets(project, process.execPath, "out/greet.js");
  },

  async "knip finds nothing in a helpers file, but an export that is not used"(stage) {
    const project = await fixed(stage, { ...SPLIT, "knip.json": { entry: ["greet.ts", "parser.ts"] } });
    const knip = () => project.attempt(bin(project, "knip"), "--include", "exports,types,nsExports,nsTypes");
    assert.deepEqual(await knip(), { status: 0, stdout: "", stderr: "" });
    project.write({ "argspec.ts": project.read("argspec.ts").replace("export {", "$& argsWrap as wrap,") });
    assert.match((await knip()).stdout, /wrap/);
  },

  "prettier-plugin-curly and ESLint both pass": (stage) =>
    settlesUnder(stage, "prettier-plugin-curly", { ...SPLIT, ...WIDE_FILES }),

  "@trivago/prettier-plugin-sort-imports and ESLint both pass": (stage) =>
    settlesUnder(stage, "@trivago/prettier-plugin-sort-imports", SPLIT),

  async "Biome may sort the imports and the exports"(stage) {
    const project = await fixed(stage, { ...SPLIT, "biome.json": { linter: { enabled: false } } });
    await project.run(tool("@biomejs/biome/bin/biome"), "check", "--write", "greet.ts", "parser.ts", "argspec.ts");
    await project.eslint(".");
  },
};
