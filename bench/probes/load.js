// Milliseconds to import the plugin, and for the rest of a run that lints one line with typescript-eslint.
const { ESLint } = await import("eslint");
const { default: tseslint } = await import("typescript-eslint");
const start = performance.now();
const { default: argspec } = await import("../../dist/index.js");
const plugin = performance.now() - start;
const overrideConfig = [...tseslint.configs.recommended, argspec.configs.recommended];
await new ESLint({ overrideConfigFile: true, overrideConfig }).lintText("export const a = 1;\n", {
  filePath: "a.ts",
});
console.log(JSON.stringify({ plugin, rest: performance.now() - plugin }));
