// Bundles the plugin into one file, which loads several times as fast as its modules would.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

const ENTRIES = ["index", "types", "tags", "processor"];
const options = {
  outdir: "dist",
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
};
await build({ ...options, entryPoints: ["index.ts", "types.ts", "tags.ts"] });
// It must share the plugin's state, so it imports the bundle and holds no copy.
await build({ ...options, entryPoints: ["processor.ts"], bundle: false });
await build({ ...options, entryPoints: { cli: "cli/main.ts" } });
// These two run in the process of a program that is being migrated.
await build({ ...options, entryPoints: { "migrate/module-hooks": "migrate/spy/module-hooks.ts" } });
const commonJs = { format: "cjs", outExtension: { ".js": ".cjs" } };
await build({ ...options, ...commonJs, entryPoints: { "migrate/spy": "migrate/spy/main.ts" } });

// Blocks are made from these sources, so they ship as they are.
cpSync("runtime", "dist/runtime", { recursive: true });

for (const entry of ENTRIES) {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(`${entry}.ts`, "utf8"), {});
  if (diagnostics.length > 0) throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n"));
  // Older compilers cannot read a string as an export's name.
  writeFileSync(`dist/${entry}.d.ts`, outputText.replace(', plugin as "module.exports"', ""));
}

// TSDoc refuses a second definition of its own tags. It finds this file by path, so it goes at the package's root.
const TSDOC_HAS = ["deprecated", "example", "override"];
const { tagNames } = await import("../dist/tags.js");
const tsdoc = {
  $schema: "https://developer.microsoft.com/json-schemas/tsdoc/v0/tsdoc.schema.json",
  tagDefinitions: tagNames
    .filter((name) => !TSDOC_HAS.includes(name))
    .map((name) => ({ tagName: `@${name}`, syntaxKind: "block", allowMultiple: true })),
};
writeFileSync("tsdoc.json", `${JSON.stringify(tsdoc, undefined, 2)}\n`);
