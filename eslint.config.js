import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import argspec from "eslint-plugin-argspec";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Imports run one way: each folder may use only those after it. */
const LAYERS = ["cli", "migrate", "rules", "lint", "gate", "markdown", "block", "generator", "reader", "runtime"];

export default defineConfig(
  globalIgnores(["dist", "**/.tmp", "**/node_modules"]),
  {
    files: ["**/*.{js,ts}"],
    extends: [js.configs.recommended],
    languageOptions: { globals: globals.node },
    // The generator marks places in its output with control characters.
    rules: { "no-control-regex": "off" },
  },
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Node types are compared as strings, because importing their enum would slow down loading.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  ...LAYERS.slice(1).map((layer, index) => ({
    files: [`${layer}/**/*.ts`],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: `^(\\.\\./)+(${LAYERS.slice(0, index + 1).join("|")})/` }] },
      ],
    },
  })),
  {
    files: ["rules/*.ts"],
    extends: [eslintPlugin.configs.recommended],
    // Suggestions are made in lint/report.ts, where this rule cannot see them.
    rules: { "eslint-plugin/require-meta-has-suggestions": "off" },
  },
  {
    files: ["runtime/**/*.ts"],
    // The types of a table are inferred, so that the compiler can hold them against the spec.
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off" },
  },
  { files: ["cli/*.ts", "examples/**/*.ts"], extends: [argspec.configs.strict] },
  { files: ["examples/**/*.js"], extends: [argspec.configs.javascript] },
  argspec.configs.markdown,
);
