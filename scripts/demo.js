// Takes examples/search.ts from a faulty spec to a running program, in a folder that is then removed.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const TOOLS = {
  eslint: join(root, "node_modules/eslint/bin/eslint.js"),
  tsc: join(root, "node_modules/typescript/bin/tsc"),
};

mkdirSync(join(root, ".tmp"), { recursive: true });
const folder = mkdtempSync(join(root, ".tmp/demo-"));
const write = (name, text) => writeFileSync(join(folder, name), text);

function step(title) {
  console.log(`\n== ${title}`);
}

/** Shows a command, runs it, and stops the demo if it does not end as it should. */
function run(line, expectedStatus) {
  console.log(`\n$ ${line}`);
  const [program, ...words] = line.split(" ");
  const args = program === "node" ? words : [TOOLS[program], ...words];
  const { status } = spawnSync(process.execPath, args, { cwd: folder, stdio: "inherit" });
  if (status !== expectedStatus) throw new Error(`\`${line}\` ended with ${status}, not ${expectedStatus}`);
}

try {
  const example = readFileSync(join(root, "examples/search.ts"), "utf8");
  const source = example.slice(0, example.indexOf("\n// argspec:begin"));
  write(
    "eslint.config.js",
    `import argspec from "../../dist/index.js";\nexport default [argspec.configs.recommended];\n`,
  );
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: ["node"], skipLibCheck: true };
  write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["search.ts"] }));

  step("A spec with two faults: a misspelt tag, and a default function that is gone");
  write("search.ts", source.replace("@minimum", "@minimun").replace("function defaultColor", "function useColor"));
  run("eslint search.ts", 1);

  step("With those fixed, --fix writes the parser");
  write("search.ts", source);
  run("eslint --fix search.ts", 0);
  const added = readFileSync(join(folder, "search.ts"), "utf8").slice(source.length).trim().split("\n");
  console.log(`${added.slice(0, 40).join("\n")}\n... and ${added.length - 40} more lines`);
  run("tsc", 0);

  step("The program");
  run("node search.js --help", 0);
  run("node search.js -i ^FUNCTION.default --ext ts -m5", 0);
  run("node search.js todo --max-count 0 --show file --ignorecase", 2);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
