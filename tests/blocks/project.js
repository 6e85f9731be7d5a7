import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ESLint } from "eslint";
import { expect } from "vitest";
import argspec from "../../index.js";
import { toJavaScript, typeErrors } from "../support/compile.js";
import { scratch, writeFiles } from "../support/scratch.js";

const PATHS = { "eslint-plugin-argspec/types": [fileURLToPath(new URL("../../types.ts", import.meta.url))] };

export function markers(target) {
  return `// argspec:begin ${target}\n// argspec:end\n`;
}

/** A folder of files, and what a user does in it. Unless `files` say otherwise, it is an ES module under `nodenext`. */
export function project(files, config = []) {
  const settings = {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": '{ "compilerOptions": { "module": "nodenext" } }',
  };
  const folder = scratch({ ...settings, ...files });
  const overrideConfig = [...config, argspec.configs.recommended, argspec.configs.javascript];
  const eslint = (fix) => new ESLint({ cwd: folder, fix, overrideConfigFile: true, overrideConfig });
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const write = (more) => writeFiles(folder, more);

  async function fix(...names) {
    const results = await eslint(true).lintFiles(names);
    await ESLint.outputFixes(results);
    return results.flatMap(({ messages }) => messages);
  }

  return {
    folder,
    read,
    write,
    fix,
    /** The messages for a file, or for a text that an editor has not saved to it yet. */
    lint: async (name, text) =>
      (
        await (text === undefined ? eslint(false).lintFiles([name]) : eslint(false).lintText(text, { filePath: name }))
      )[0].messages,
    /** Fixes a file, which must leave nothing to report, and gives its text. */
    async generate(name) {
      expect((await fix(name)).map(({ message }) => message)).toEqual([]);
      return read(name);
    },
    /** Takes the first suggestion of a report. */
    accept(name, { suggestions: [{ fix }] }) {
      write({ [name]: read(name).slice(0, fix.range[0]) + fix.text + read(name).slice(fix.range[1]) });
    },
    typeErrors: (...names) =>
      typeErrors(
        names.map((name) => join(folder, name)),
        { allowJs: true, checkJs: true, noEmit: true, resolveJsonModule: true, paths: PATHS },
      ),
    compile: (...names) =>
      write(Object.fromEntries(names.map((name) => [name.replace(/ts$/, "js"), toJavaScript(read(name))]))),
    /** What a script prints, on both streams. */
    run(...words) {
      const { stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
      return stdout + stderr;
    },
  };
}

/** The import statements of a text. */
export function importsIn(text) {
  return text.match(/^import [^;]*;/gm) ?? [];
}
