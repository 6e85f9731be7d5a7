// Bundles the plugin into one file, which loads several times as fast as its modules would.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

await build({
  entryPoints: ["index.ts", "types.ts"],
  outdir: "dist",
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
});

// Blocks are made from these sources, so they ship as they are.
cpSync("runtime", "dist/runtime", { recursive: true });

for (const entry of ["index", "types"]) {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(`${entry}.ts`, "utf8"), {});
  if (diagnostics.length > 0) throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n"));
  // Older compilers cannot read a string as an export's name.
  writeFileSync(`dist/${entry}.d.ts`, outputText.replace(', plugin as "module.exports"', ""));
}
