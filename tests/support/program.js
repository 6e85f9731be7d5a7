import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { toJavaScript, typeErrors } from "./compile.js";
import { generate } from "./lint.js";
import { scratch, writeFiles } from "./scratch.js";

/**
 * Takes a source as a user would: fixes it, compiles it under the strictest flags, and writes the
 * program. `files` go beside it; `config` is more ESLint config.
 */
export function build(source, { files = {}, config = [] } = {}) {
  const folder = scratch(files);
  const output = generate(source, { filename: join(folder, "cli.ts"), config });
  const modules = Object.entries({ ...files, "cli.ts": output }).filter(([name]) => name.endsWith(".ts"));
  writeFiles(folder, { "cli.ts": output });
  expect(typeErrors([join(folder, "cli.ts")])).toEqual([]);
  writeFiles(
    folder,
    Object.fromEntries(modules.map(([name, text]) => [name.replace(/\.ts$/, ".js"), toJavaScript(text)])),
  );
  const script = join(folder, "cli.js");
  return {
    folder,
    script,
    output,
    /** Runs the program in its folder. */
    run: (line, { env, ...options } = {}) =>
      spawnSync(process.execPath, [script, ...words(line)], {
        cwd: folder,
        encoding: "utf8",
        env: { ...process.env, ...env },
        ...options,
      }),
  };
}

/** Builds a program and imports it. A line is an array of words, or a string of them. */
export async function load(source, options) {
  const program = build(source, options);
  const module = await import(pathToFileURL(program.script).href);
  const parse = (line, env = {}) => module.tryParseArgs(Object.freeze(words(line)), { env });
  const expectKind = (kind) => (line, env) => {
    const result = parse(line, env);
    expect(result.kind, result.text).toBe(kind);
    return result;
  };
  return {
    ...program,
    module,
    parse,
    /** The value of a line that must parse. */
    value: (line, env) => expectKind("ok")(line, env).value,
    /** The result of a line that must fail. */
    failure: expectKind("error"),
    /** The error codes of a line that must fail. */
    codes: (line, env) => expectKind("error")(line, env).errors.map(({ code }) => code),
    /** The text of a line that must print. */
    printed: (line, env) => expectKind("print")(line, env).text,
  };
}

function words(line) {
  return Array.isArray(line) ? [...line] : line.split(" ").filter(Boolean);
}
