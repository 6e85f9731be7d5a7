// Checks the examples in README.md and docs/. A `ts` fence that contains `@argParser` is a whole
// file, and the words after a fence's language say what to do with it:
//
//   ts               It must fix cleanly and compile. Unused locals are allowed.
//   ts wrong         The page's rule must report it; outside docs/rules/, any argspec rule.
//   text reports     Lists all that the example above it gives, as `line:column  message  rule`.
//   ts file=name.ts  Supplies a sibling file to the fences after it on the page.
//   json file=name   Supplies a data file likewise, as does `text` or any other language.
//   console          Each line `$ [NAME=value] program words...` is run by `sh` against the example
//                    above it, and the lines below it must equal its stdout and stderr together.
//                    The program may have any name, or be `node file`. Lines that start with `npm`
//                    or `npx` are not run, but for `npx tsx main.ts`, and `npx tsx --test file`, which must pass.
//   console of=name  The same, against an earlier example. One with no `file=` is `cli.ts`.
//
// An example with `file=` or `@parserFile` also gets the files after it. Its parser's file is fixed first,
// unless the example is wrong, and the program is `main.ts` if there is one.
// An example that prints nothing itself shows `console.log(parseArgs())`, wrapped at 100 columns.
// To set a rule's options, put an `/* eslint argspec/name: [...] */` comment in the example.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import argspec from "../../index.js";
import { toJavaScript, typeErrors } from "../support/compile.js";
import { sweep } from "../support/depth.js";
import { fix, generate, lint } from "../support/lint.js";
import { scratch, writeFiles } from "../support/scratch.js";
import { examplesIn } from "./fences.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md") && existsSync(join(ROOT, page)))
  .sort();

const COMPILER_OPTIONS = {
  allowJs: true,
  checkJs: true,
  noUnusedLocals: false,
  noUnusedParameters: false,
  paths: { "eslint-plugin-argspec/types": [join(ROOT, "types.ts")] },
};

/** Writes an example and its siblings to a folder, and fixes it there. */
function prepare({ name, source, files, isWrong }, config) {
  const folder = scratch({ ...files, [name]: source });
  const filename = join(folder, name);
  const [, parser] = /@parserFile \.\/(\S+)/.exec(source) ?? [];
  if (parser in files && !isWrong) {
    const options = { filename: join(folder, parser), config: [argspec.configs.javascript] };
    writeFiles(folder, { [parser]: generate(files[parser], options) });
  }
  for (const [sibling, text] of Object.entries(files)) {
    if (sibling === name || !sibling.endsWith(".ts") || !/@argParser|argspec:helpers/.test(text)) continue;
    writeFiles(folder, { [sibling]: fix(text, { filename: join(folder, sibling) }).output });
  }
  const { output, messages } = fix(source, { filename, config });
  writeFiles(folder, { [name]: output });
  const program = Object.keys(files).filter((each) => each === parser || /^main\.ts$|\.test\.ts$/.test(each));
  return { folder, filename, output, messages, program };
}

/** The statements that make a silent example show its arguments. */
function printer(source, output) {
  if (/\bconsole\.|\bprocess\.std(out|err)\b|\brun[A-Z]\w*\(/.test(source)) return "";
  const [, parser] = /\bfunction tryParse(\w+)\(/.exec(output);
  const inspect = 'process.getBuiltinModule("node:util").inspect';
  return `console.log(${inspect}(parse${parser}(), { breakLength: 100 }));\n`;
}

function run({ name, source }, { folder, output, program: others }, { line, files }) {
  const main = others.find((file) => file === "main.ts");
  const data = Object.entries(files).filter(([file]) => !file.endsWith(".ts"));
  writeFiles(folder, Object.fromEntries(data));
  for (const module of readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file))) {
    const code = toJavaScript(readFileSync(join(folder, module), "utf8"));
    const ending = module === name && !main ? printer(source, output) : "";
    writeFiles(folder, { [module.replace(/\.ts$/, ".js")]: code + ending });
  }
  if (line.startsWith("node --test ")) {
    const test = line.slice("node --test ".length).replace(/\.ts$/, ".js");
    const { status, stdout } = spawnSync(process.execPath, ["--test", test], { cwd: folder, encoding: "utf8" });
    return status === 0 && /pass [1-9]/.test(stdout) ? "" : `failed: ${stdout}`;
  }
  const [, variables, program, words] = /^((?:\w+=(?:"[^"]*"|'[^']*'|\S*) +)*)(?:node +)?(\S+)(.*)$/s.exec(line);
  const script = join(folder, (main ?? name).replace(/\.ts$/, ".js"));
  const launcher = `.bin/${basename(program, ".ts")}`;
  writeFiles(folder, { [launcher]: `#!/bin/sh\nexec "${process.execPath}" "${script}" "$@"\n` });
  chmodSync(join(folder, launcher), 0o755);
  const env = { PATH: join(folder, ".bin") + delimiter + process.env.PATH, HOME: folder, TZ: "UTC" };
  // By its path, since a name such as `test` would be one of the shell's own commands.
  const command = `exec 2>&1; ${variables}${launcher}${words}`;
  return spawnSync("sh", ["-c", command], { cwd: folder, env, encoding: "utf8" }).stdout;
}

function sourcesOf({ folder, filename, program }) {
  return [filename, ...program.map((name) => join(folder, name))];
}

function checkPage(page, examples) {
  const rule = dirname(page) === "docs/rules" && basename(page, ".md");
  const ruleId = rule in argspec.rules ? `argspec/${rule}` : undefined;
  const config = ruleId && rule !== "generate-docs" ? [{ rules: { [ruleId]: "error" } }] : [];
  const prepared = new Map();
  let complaints;

  // One compilation for the page is much quicker than one for each example.
  beforeAll(() => {
    for (const example of examples) prepared.set(example, prepare(example, config));
    const right = examples.filter(({ isWrong }) => !isWrong);
    complaints = typeErrors(
      right.flatMap((example) => sourcesOf(prepared.get(example))),
      COMPILER_OPTIONS,
    );
  });

  for (const example of examples) {
    if (example.isWrong) {
      it(`line ${example.lineNumber} is reported`, () => {
        const { filename, messages } = prepared.get(example);
        // Elsewhere, a block that is merely missing must not pass for the fault.
        const reports = ruleId ? lint(example.source, { filename, config }) : messages;
        const shown = reports.map((each) => `${each.line}:${each.column}  ${each.message}  ${each.ruleId}`);
        if (example.reports) expect(shown).toEqual(example.reports);
        expect(reports.map((report) => report.ruleId)).toContainEqual(ruleId ?? expect.stringMatching(/^argspec\//));
      });
      continue;
    }
    it(`line ${example.lineNumber} fixes cleanly and compiles`, () => {
      const { folder, messages } = prepared.get(example);
      expect(messages.map(({ ruleId, message }) => `${ruleId}: ${message}`)).toEqual([]);
      expect(complaints.filter((complaint) => complaint.startsWith(folder))).toEqual([]);
    });
    for (const command of example.commands) {
      it(`line ${command.lineNumber}: $ ${command.line}`, () => {
        expect(run(example, prepared.get(example), command).trimEnd()).toBe(command.expected.trimEnd());
      });
    }
  }
}

for (const page of sweep(PAGES)) {
  const examples = examplesIn(readFileSync(join(ROOT, page), "utf8"));
  if (examples.length > 0) describe(page, () => checkPage(page, examples));
}

it("finds examples, siblings and commands as the convention says", () => {
  const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n`;
  const page = [
    fence("console", "$ early"),
    fence("ts file=shared.ts", "export {};"),
    fence("ts", "/** @argParser */"),
    fence("json file=app.json", "{}"),
    fence("console", "$ npx eslint\nnoise\n$ A=1 app x\none\n\ntwo"),
    `\`\`\`\`md\n${fence("ts", "/** @argParser quoted */")}\`\`\`\`\n`,
    fence("ts wrong", "/** @argParser */"),
  ].join("");
  expect(examplesIn(page)).toMatchObject([
    {
      lineNumber: 7,
      isWrong: false,
      files: { "shared.ts": "export {};\n" },
      commands: [{ line: "A=1 app x", expected: "one\n\ntwo\n", files: { "app.json": "{}\n" } }],
    },
    { isWrong: true, commands: [] },
  ]);
});
