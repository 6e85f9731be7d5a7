import assert from "node:assert/strict";
import { join } from "node:path";
import { README_SPEC, recipe } from "../manual.js";
import { CONFIG, Project, QUIETLY, SETUPS, tool, WIDE_FILES } from "../stage.js";

const NATIVE = "7.1.2";
/** The least that the manual says a block needs. */
const NODE_TYPES = "20.17.0";
const LIB = ["es2022"];

const FILES = {
  ...WIDE_FILES,
  "base.ts": 'import type { RmOptions } from "node:fs";\nexport type Base = Pick<RmOptions, "force">;\n',
  "greet.ts": `import type { Base } from "./base.js";\n${README_SPEC.replace("Args {", "Args extends Base {")}`,
};
const OXLINT = { jsPlugins: ["eslint-plugin-argspec"], rules: { "argspec/generate-parser": "error" } };

const NPM = ["npm", "install", ...QUIETLY];
const PNPM = [tool(".bin/pnpm"), "install", "--prefer-offline"];

async function install(stage, name, command, dependencies, manifest = {}) {
  const devDependencies = {
    "eslint-plugin-argspec": `file:${await stage.tarball()}`,
    eslint: SETUPS.newest.eslint,
    "@types/node": NODE_TYPES,
    ...dependencies,
  };
  const folder = stage.folder(name).write({ "package.json": { private: true, devDependencies, ...manifest } });
  await folder.run(...command);
  return folder;
}

function projectIn(installation) {
  return new Project(installation).write({ ...FILES, "eslint.config.js": CONFIG, ".oxlintrc.json": OXLINT });
}

/** Both linters must write the usual blocks, and TypeScript 7 must compile them. */
async function works(stage, installation) {
  const expected = await stage.once("typescript files", () => stage.fixed(FILES));
  const [project, oxlinted] = [projectIn(installation), projectIn(installation)];
  await project.eslint("--fix", ".");
  await oxlinted.run(tool("oxlint/bin/oxlint"), "--allow=correctness", "--fix");
  for (const name of Object.keys(FILES))
    assert.deepEqual([project.read(name), oxlinted.read(name)], [expected[name], expected[name]]);
  assert.match((await project.run(join(project.modules, ".bin/tsc"), "--version")).stdout, /^Version 7\./);
  await project.tsc(Object.keys(FILES), { lib: LIB });
  assert.equal((await project.run("node", "greet.js", "Ada")).stdout, "Hello, Ada!\n");
}

export const checks = {};

for (const [name, command] of Object.entries({
  npm: NPM,
  "npm --legacy-peer-deps": [...NPM, "--legacy-peer-deps"],
  pnpm: PNPM,
})) {
  checks[`${NATIVE}, installed by ${name}`] = async (stage) =>
    works(stage, await install(stage, `native-${name.replaceAll(" ", "")}`, command, { typescript: NATIVE }));
}

checks[`${NATIVE} beside 6, by the recipe`] = async (stage) => {
  const installation = await install(stage, "native-both", NPM, { typescript: NATIVE });
  await installation.run("sh", "-c", recipe("TypeScript versions", "sh"));
  await works(stage, installation);
};

checks[`${NATIVE}, forced on the plugin, gives the cause and the recipe`] = async (stage) => {
  const overrides = { typescript: NATIVE };
  const project = projectIn(await install(stage, "native-forced", NPM, overrides, { overrides }));
  for (const linter of [join(project.modules, ".bin/eslint"), tool("oxlint/bin/oxlint")]) {
    const { status, stdout, stderr } = await project.attempt(linter, "greet.ts");
    assert.notEqual(status, 0);
    for (const part of [`replaced by ${NATIVE}`, recipe("TypeScript versions", "sh").trim()])
      assert((stdout + stderr).includes(part), stdout + stderr);
  }
};

checks["typed rules work when the plugin has another TypeScript than the project"] = async (stage) => {
  const dependencies = { typescript: SETUPS.nine.typescript, "typescript-eslint": "8.76.0" };
  const pnpm = { overrides: { "eslint-plugin-argspec>typescript": SETUPS.newest.typescript } };
  const project = new Project(await install(stage, "two-compilers", PNPM, dependencies, { pnpm })).write({
    "eslint.config.js": `import argspec from "eslint-plugin-argspec";
      import tseslint from "typescript-eslint";
      const typed = { languageOptions: { parserOptions: { projectService: true } } };
      const rules = { "@typescript-eslint/restrict-plus-operands": "error" };
      export default [tseslint.configs.base, { ...typed, rules }, argspec.configs.recommended];`,
    "tsconfig.json": { compilerOptions: { strict: true, target: "es2022", module: "nodenext" } },
    "greet.ts": `${README_SPEC}export const sums = [name + name, times + times, times + 1n];\n`,
  });
  assert.deepEqual(await project.reports("--fix", "greet.ts"), ["bigintAndNumber"]);
};
