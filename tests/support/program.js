import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import { expect } from "vitest";
import { toJavaScript as asJavaScriptBlock } from "../../generator/javascript/javascript.js";
import { toJavaScript, typeErrors } from "./compile.js";
import { isInSweep } from "./depth.js";
import { generate, generateAtOnce } from "./lint.js";
import { scratch, writeFiles } from "./scratch.js";

/**
 * Takes a source as a user would: fixes it, compiles it under the strictest flags, and writes the
 * program. A short search compiles only some. `files` go beside it; `config` is more ESLint config.
 */
export function build(source, { files = {}, config = [] } = {}) {
  const folder = scratch(files);
  const isThorough = isInSweep(source);
  const output = (isThorough ? generate : generateAtOnce)(source, { filename: join(folder, "cli.ts"), config });
  const modules = Object.entries({ ...files, "cli.ts": output }).filter(([name]) => name.endsWith(".ts"));
  writeFiles(folder, { "cli.ts": output });
  if (isThorough) expect(typeErrors([join(folder, "cli.ts")])).toEqual([]);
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

const TOP_LEVEL_BLOCK = /^\/\/ argspec:begin[^#\n]*\n([^]*?)^\/\/ argspec:end/gm;

/** Imports a built program again, with its blocks as a `.js` file would get them. No compiler sees those. */
async function loadJavaScriptForm({ folder, output }) {
  const linkage = { isCommonJs: false, types: new Map(), values: new Map(), modules: new Map() };
  const blocks = [...output.matchAll(TOP_LEVEL_BLOCK)].map(([, inside]) => asJavaScriptBlock(inside, linkage));
  writeFiles(folder, { "cli.form.js": [toJavaScript(output.replace(TOP_LEVEL_BLOCK, "")), ...blocks].join("\n") });
  return import(pathToFileURL(join(folder, "cli.form.js")).href);
}

/**
 * Builds a program and imports it. A line is an array of words, or a string of them. Each is parsed
 * by the TypeScript block and by its JavaScript form, which must agree. They are separate modules,
 * so a program that exports a variable, which a test may change, has only the first form.
 */
export async function load(source, options) {
  const program = build(source, options);
  const module = await import(pathToFileURL(program.script).href);
  const javascript = /\bexport (?:const|let) /.test(program.output) ? undefined : await loadJavaScriptForm(program);
  const parse = (line, env = {}) => {
    const parseWith = (form) => form.tryParseArgs(Object.freeze(words(line)), { env });
    const result = parseWith(module);
    const other = javascript ? parseWith(javascript) : result;
    // Classes and functions differ between two modules, so a failed quick check is followed by one of the text.
    if (!isDeepStrictEqual(result, other)) expect(shown(other), "the JavaScript form").toBe(shown(result));
    return result;
  };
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

function shown(result) {
  return inspect(result, { depth: null, maxArrayLength: null, maxStringLength: null });
}

function words(line) {
  return Array.isArray(line) ? [...line] : line.split(" ").filter(Boolean);
}
